import type { Node, StringLiteral } from '@babel/types'
import { childPath, type Declared, type Path, walk } from '@builder-macro/syntax'
import { literalKey } from '../../source/keys.ts'

export function requiredModule(node: Node): StringLiteral | undefined {
  if (node.type !== 'CallExpression' || node.callee.type !== 'Identifier' || node.callee.name !== 'require') return
  return node.arguments[0]?.type === 'StringLiteral' ? node.arguments[0] : undefined
}

function isModuleExports(node: Node): boolean {
  if (node.type !== 'MemberExpression' || node.object.type !== 'Identifier') return false
  return node.object.name === 'module' && literalKey(node.property, node.computed)?.name === 'exports'
}

function exportedName(target: Node): string | undefined {
  if (target.type !== 'MemberExpression') return undefined
  const { object } = target
  const isExports = isModuleExports(object) || (object.type === 'Identifier' && object.name === 'exports')
  return isExports ? literalKey(target.property, target.computed)?.name : undefined
}

/** Compilers declare their exports with `exports.a = exports.b = void 0`. */
function isPlaceholder(value: Node): boolean {
  if (value.type === 'AssignmentExpression') return isPlaceholder(value.right)
  return value.type === 'UnaryExpression' && value.operator === 'void'
}

/** Only what is assigned once has one meaning, so a name that is assigned twice is left out. */
export function commonJsExports(program: Path): { named: Map<string, Declared[]>; assigned: Path | undefined } {
  const wholes: Path[] = []
  const parts: [string, Path][] = []
  walk(program, (path) => {
    const { node } = path
    if (node.type !== 'AssignmentExpression' || isPlaceholder(node.right)) return !node.type.includes('Function')
    const name = exportedName(node.left)
    if (name !== undefined) parts.push([name, childPath(path, node.right)])
    else if (isModuleExports(node.left)) wholes.push(childPath(path, node.right))
    return true
  })
  const named = new Map<string, Declared[]>()
  if (wholes.length > 1) return { named, assigned: undefined }
  const [assigned] = wholes
  for (const [name, path] of parts) {
    const isReplaced = (path.node.start ?? 0) < (assigned?.node.start ?? 0)
    if (!isReplaced) named.set(name, named.has(name) ? [] : [{ path, meanings: ['value'] }])
  }
  return { named, assigned }
}
