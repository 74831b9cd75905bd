import type { Node } from '@babel/types'
import {
  type Binding,
  createScopes,
  isReferenced,
  isTransparent,
  isType,
  type Path,
  type SourceFile,
  walk,
} from '@builder-macro/syntax'
import { isNamespaceVariable, valueLookup } from './namespaces.ts'

/** Who uses which value in one file, from a single walk that skips the types. */
export interface References {
  readonly root: Path
  /** Every string in the code that is the macro's module name. */
  readonly macroSpecifiers: readonly Path[]
  /** The expression of every statement that is only an expression. */
  readonly droppedExpressions: readonly Path[]
  hasName(name: string): boolean
  bindingOf(from: Path, name: string): Binding | undefined
  /** The reads and writes of the value `name` as it is seen from `from`. */
  usesOf(from: Path, name: string): readonly Path[]
  /** Reading `name` later gives what reading it now would. Imports and globals count. */
  isStable(from: Path, name: string): boolean
}

export const MACRO_MODULE = 'builder.macro'

const TYPE_DECLARATIONS: ReadonlySet<string> = new Set([
  'TSTypeAnnotation',
  'TSTypeParameterInstantiation',
  'TSTypeParameterDeclaration',
  'TSInterfaceDeclaration',
  'TSTypeAliasDeclaration',
  'TSDeclareFunction',
  'TSDeclareMethod',
  'TSIndexSignature',
])

export function isTypeSyntax(node: Node): boolean {
  return isType(node) || TYPE_DECLARATIONS.has(node.type)
}

export function indexReferences(file: SourceFile): References {
  const root: Path = { node: file.program, parent: undefined }
  const identifiers = new Map<string, Path[]>()
  const macroSpecifiers: Path[] = []
  const droppedExpressions: Path[] = []
  const namespaceBlocks: Path[] = []
  // A chain nests as deep as it is long. So a name inside it is looked up from its top, and only once.
  const chainTops = new Map<Node | undefined, { path: Path; bindings: Map<string, Binding | undefined> }>()
  walk(root, (path) => {
    const { node } = path
    if (node.type === 'CallExpression' || node.type === 'MemberExpression') {
      chainTops.set(node, chainTops.get(path.parent?.node) ?? { path, bindings: new Map() })
    }
    if (node.type === 'Identifier' || node.type === 'JSXIdentifier') append(identifiers, node.name, path)
    else if (stringOf(node) === MACRO_MODULE) macroSpecifiers.push(path)
    else if (node.type === 'ExpressionStatement') droppedExpressions.push({ node: node.expression, parent: path })
    else if (node.type === 'TSModuleBlock') namespaceBlocks.push(path)
    return !isTypeSyntax(node)
  })
  const lookUp = valueLookup(createScopes(), namespaceBlocks)

  function bindingOf(from: Path, name: string): Binding | undefined {
    const top = from.node.type === 'Identifier' ? chainTops.get(from.parent?.node) : undefined
    if (!top) return lookUp(from, name)
    if (!top.bindings.has(name)) top.bindings.set(name, lookUp(top.path, name))
    return top.bindings.get(name)
  }

  const usesByName = new Map<string, Map<Node | undefined, Path[]>>()
  function usesOf(from: Path, name: string): readonly Path[] {
    let byScope = usesByName.get(name)
    if (!byScope) {
      byScope = new Map()
      for (const path of identifiers.get(name) ?? []) {
        if (isRead(path) || isWritten(path)) append(byScope, bindingOf(path, name)?.scope.node, path)
      }
      usesByName.set(name, byScope)
    }
    return byScope.get(bindingOf(from, name)?.scope.node) ?? []
  }

  const reassigned = new Map<readonly Path[], boolean>()
  function isStable(from: Path, name: string): boolean {
    const declarations = bindingOf(from, name)?.declarations ?? []
    const declaredBy = declarations.map(variableKindOf)
    if (declaredBy.includes('const')) return true
    // A `var` in a loop is assigned again by its own declaration.
    if (declaredBy.includes('var') || name === 'arguments' || declarations.some(isNamespaceVariable)) return false
    const uses = usesOf(from, name)
    if (!reassigned.has(uses)) reassigned.set(uses, uses.some(isWritten))
    return !reassigned.get(uses)
  }

  return {
    root,
    macroSpecifiers,
    droppedExpressions,
    hasName: (name) => identifiers.has(name),
    bindingOf,
    usesOf,
    isStable,
  }
}

function append<K, V>(lists: Map<K, V[]>, key: K, value: V): void {
  const list = lists.get(key)
  if (list) list.push(value)
  else lists.set(key, [value])
}

export function variableKindOf(declaration: Path): string | undefined {
  const list = declaration.parent?.node
  return list?.type === 'VariableDeclaration' ? list.kind : undefined
}

/** The text of a string literal, or of a template without substitutions. */
export function stringOf(node: Node): string | undefined {
  if (node.type === 'StringLiteral') return node.value
  const isPlainTemplate = node.type === 'TemplateLiteral' && node.expressions.length === 0
  return isPlainTemplate ? (node.quasis[0]?.value.cooked ?? undefined) : undefined
}

export function isRead({ node, parent }: Path): boolean {
  if (!parent) return false
  const holder = parent.node
  if (node.type === 'JSXIdentifier' && holder.type !== 'JSXMemberExpression' && /^[a-z]/.test(node.name)) return false
  if (holder.type === 'TSQualifiedName' && holder.right === node) return false
  if (holder.type === 'ExportSpecifier' && [holder, parent.parent?.node].some(isTypeExport)) return false
  return isReferenced(node, holder, parent.parent?.node)
}

function isTypeExport(node: Node | undefined): boolean {
  return node !== undefined && 'exportKind' in node && node.exportKind === 'type'
}

/** The expression is assigned to, directly or through a pattern. */
export function isWritten({ node, parent }: Path): boolean {
  if (!parent) return false
  const holder = parent.node
  switch (holder.type) {
    case 'UpdateExpression':
      return true
    case 'UnaryExpression':
      return holder.operator === 'delete'
    case 'AssignmentExpression':
    case 'ForInStatement':
    case 'ForOfStatement':
      return holder.left === node
    case 'AssignmentPattern':
      return holder.left === node && isWritten(parent)
    case 'ObjectProperty':
      return holder.value === node && isWritten(parent)
    case 'ArrayPattern':
    case 'ObjectPattern':
    case 'RestElement':
      return isWritten(parent)
    default:
      return isTransparent(holder) && isWritten(parent)
  }
}
