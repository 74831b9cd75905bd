import type { NodePath } from '@babel/core'
import type { Comment, Node } from '@babel/types'
import {
  type Declare,
  type Edit,
  type Hole,
  messages,
  type RemoveImport,
  type Replace,
  refuse,
} from '@builder-macro/core'
import { babelTypes } from '@builder-macro/syntax'
import { counterpartOf, hostLocation, type TextStart } from './locate.ts'
import { expressionFrom, statementsFrom } from './template.ts'

type HostNode = NodePath['node']

interface HostFile {
  readonly comments: readonly Comment[]
  readonly start: TextStart
}

export function applyEdit(edit: Edit, target: NodePath, file: HostFile): void {
  if (edit.kind === 'replace') replace(edit, target, file)
  else if (edit.kind === 'declare') declare(edit, target.node as Node)
  else if (edit.kind === 'remove-import') removeImport(edit, target)
}

function replace({ path, code, before }: Replace, target: NodePath, file: HostFile): void {
  const original = target.node as Node
  const nodeFor = ({ hole }: Hole): Node =>
    counterpartOf(hole, path, original) ?? refuse(hole.node, messages.treeDiffersFromSource())
  const host = { nodeFor, locationOf: (origin: Node) => hostLocation(origin, file.start) }
  const statements = before ? statementsFrom(before.code, host) : []
  const expression = expressionFrom(code, host)
  // With a position, coverage would count the branches of a generated condition as the user's.
  const branches = expression.type === 'ConditionalExpression' || expression.type === 'LogicalExpression'
  if (!branches) expression.loc ??= original.loc ?? null
  // The printer skips those that it has already met on a grafted node.
  const inside = file.comments.filter(({ start = -1 }) => (original.start ?? 0) < start && start < (original.end ?? 0))
  if (inside.length > 0) babelTypes().addComments(expression, 'trailing', inside)
  target.replaceWith(expression as HostNode)
  if (statements.length > 0) target.getStatementParent()?.insertBefore(statements as HostNode[])
}

function declare({ names }: Declare, owner: Node): void {
  const t = babelTypes()
  const declarators = names.map((name) => t.variableDeclarator(t.identifier(name)))
  if (owner.type === 'Program') owner.body.push(t.variableDeclaration('var', declarators))
  else if (t.isFunction(owner)) {
    if (owner.body.type !== 'BlockStatement') owner.body = t.blockStatement([t.returnStatement(owner.body)])
    owner.body.body.unshift(t.variableDeclaration('let', declarators))
  }
}

function removeImport({ keptTypes }: RemoveImport, target: NodePath): void {
  const node = target.node as Node
  const keptNames = keptTypes.flatMap((kept) => (kept.type === 'ImportSpecifier' ? kept.local.name : []))
  const kept =
    node.type === 'ImportDeclaration' ? node.specifiers.filter(({ local }) => keptNames.includes(local.name)) : []
  if (node.type !== 'ImportDeclaration' || kept.length === 0) {
    target.remove()
    return
  }
  node.importKind = 'type'
  node.specifiers = kept.map((specifier) => Object.assign(specifier, { importKind: 'value' }))
}
