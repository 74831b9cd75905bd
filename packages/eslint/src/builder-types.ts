import type { Rule, SourceCode } from 'eslint'
import type ts from 'typescript'

/** What typescript-eslint's parser provides. Without type information it has no program. */
interface ParserServices {
  readonly program?: ts.Program | null
  readonly esTreeNodeToTSNodeMap?: { get(node: unknown): ts.Node }
}

export interface BuilderTypes {
  isBuilder(expression: Expression): boolean
  isAwaitable(expression: Expression): boolean
}

export type Expression = Extract<Rule.Node, { type: 'ExpressionStatement' }>['expression']

/** How TypeScript spells the key `Symbol.species`, under which a builder's type has its state. */
const STATE_KEY = /^__@species@/

export function builderTypesOf({ parserServices }: SourceCode): BuilderTypes | undefined {
  const { program, esTreeNodeToTSNodeMap: nodes }: ParserServices = parserServices ?? {}
  if (!program || !nodes) return undefined

  const alternativesOf = (expression: Expression): readonly ts.Type[] => {
    const type = program.getTypeChecker().getTypeAtLocation(nodes.get(expression))
    const present = (type.getConstraint() ?? type).getNonNullableType()
    return present.isUnion() ? present.types : [present]
  }

  return {
    isBuilder: (expression) => alternativesOf(expression).some(hasState),
    isAwaitable: (expression) => alternativesOf(expression).some((type) => type.getProperty('then')),
  }
}

/** `Array`, `Promise` and the classes that extend them have that key too. */
function hasState(type: ts.Type): boolean {
  const hasKey = type.getProperties().some(({ escapedName }) => STATE_KEY.test(escapedName as string))
  return hasKey && type.getConstructSignatures().length === 0
}
