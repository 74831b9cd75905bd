import type { Rule, SourceCode } from 'eslint'
import type ts from 'typescript'

/** What typescript-eslint's parser provides. Without type information it has no program. */
interface ParserServices {
  readonly program?: ts.Program | null
  readonly esTreeNodeToTSNodeMap?: { get(node: unknown): ts.Node }
}

export interface BuilderTypes {
  /** Both are builders of one definition. So the call is no finisher, whose result may be some other builder. */
  continues(call: Expression, receiver: Expression): boolean
  isAwaitable(expression: Expression): boolean
}

export type Expression = Extract<Rule.Node, { type: 'ExpressionStatement' }>['expression']

/** How TypeScript spells the key `Symbol.species`, under which a builder's type has its state. */
const STATE_KEY = /^__@species@/

export function builderTypesOf({ parserServices }: SourceCode): BuilderTypes | undefined {
  const { program, esTreeNodeToTSNodeMap: nodes }: ParserServices = parserServices ?? {}
  if (!program || !nodes) return undefined
  const checker = program.getTypeChecker()

  const alternativesOf = (expression: Expression): readonly ts.Type[] => {
    const type = checker.getTypeAtLocation(nodes.get(expression))
    const present = (type.getConstraint() ?? type).getNonNullableType()
    return present.isUnion() ? present.types : [present]
  }

  function definitionOf(type: ts.Type): ts.Type[] {
    const state = type.getProperties().find(({ escapedName }) => STATE_KEY.test(escapedName as string))
    const definition = state && checker.getTypeOfSymbol(state).getProperty('definition')
    return definition ? [checker.getTypeOfSymbol(definition)] : []
  }

  return {
    continues(call, receiver) {
      const after = alternativesOf(call).flatMap(definitionOf)
      if (after.length === 0) return false
      return alternativesOf(receiver)
        .flatMap(definitionOf)
        .some((before) => after.includes(before))
    },
    isAwaitable: (expression) => alternativesOf(expression).some((type) => type.getProperty('then')),
  }
}
