import type { Node } from '@babel/types'
import { isFunction, type SourceFile, walk } from '@builder-macro/syntax'
import { isClassField } from '../find/expressions.ts'
import { isTypeSyntax } from '../find/references.ts'

const ACTS =
  /^(\w*Call|New|TaggedTemplate|Assignment|Update|Await|Import)Expression$|^(Decorator|ThrowStatement|JSXElement)$/

/** Whether running the module is seen to do more than make values. The macro's own calls are `exempt`. */
export function hasVisibleEffects({ program }: SourceFile, exempt: ReadonlySet<Node> = new Set()): boolean {
  let hasEffects = false
  walk({ node: program, parent: undefined }, ({ node }) => {
    const runsLater = isFunction(node) || (isClassField(node) && !node.static)
    if (hasEffects || runsLater || exempt.has(node) || isTypeSyntax(node)) return false
    const isBareImport = node.type === 'ImportDeclaration' && node.specifiers.length === 0
    hasEffects = isBareImport || ACTS.test(node.type) || (node.type === 'UnaryExpression' && node.operator === 'delete')
    return true
  })
  return hasEffects
}

/** As `hasVisibleEffects`, but what a declaration calls is taken to do no more than make its value. */
export function hasActingStatements(file: SourceFile): boolean {
  const declarations = file.program.body.filter(({ type }) => /^(Export|Variable|Class)/.test(type))
  return hasVisibleEffects(file, new Set(declarations))
}
