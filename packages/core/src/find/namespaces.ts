// The blocks of one namespace share their exports, which lexical scopes know nothing of.
import type { Node } from '@babel/types'
import { ancestorsOf, type Binding, findWithin, type Path, type Scopes } from '@builder-macro/syntax'

export type Lookup = (from: Path, name: string) => Binding | undefined

/** Looks up values, in a file that has these blocks of namespaces. */
export function valueLookup(scopes: Scopes, blocks: readonly Path[]): Lookup {
  if (blocks.length < 2) return (from, name) => scopes.lookup(from, name, 'value')
  const byNamespace = new Map<string, Map<string, Binding>>()
  const exportsAround = new Map<Node, Map<string, Binding>>()
  for (const scope of blocks) {
    const key = namespaceKey(scope.parent as Path)
    const exported = byNamespace.get(key) ?? new Map<string, Binding>()
    byNamespace.set(key, exported)
    exportsAround.set(scope.node, exported)
    for (const [name, all] of scopes.tableOf(scope) ?? []) {
      const declarations = all.flatMap(({ path, meanings }) =>
        meanings.includes('value') && !hasOnlyTypes(path) ? path : [],
      )
      if (declarations.some(isExported)) exported.set(name, { scope, declarations })
    }
  }

  return (from, name) => {
    const lexical = scopes.lookup(from, name, 'value')
    for (const { node } of ancestorsOf(from)) {
      if (node === lexical?.scope.node) break
      const shared = exportsAround.get(node)?.get(name)
      if (shared) return shared
    }
    return lexical
  }
}

/** Such a namespace is no value. */
function hasOnlyTypes(declaration: Path): boolean {
  const isValue = ({ node }: Path): boolean => /^(Variable|Function|Class|TSEnum)Declaration$/.test(node.type)
  return declaration.node.type === 'TSModuleDeclaration' && !findWithin(declaration, isValue)
}

/** The same for the declarations that merge. */
function namespaceKey(declaration: Path): string {
  const { node, parent } = declaration
  const name = node.type === 'TSModuleDeclaration' && node.id.type === 'Identifier' ? node.id.name : `@${node.start}`
  if (parent?.node.type === 'TSModuleDeclaration') return `${namespaceKey(parent)}.${name}`
  const container = isExported(declaration) ? parent?.parent : parent
  if (container?.node.type !== 'TSModuleBlock') return name
  return `${isExported(declaration) ? namespaceKey(container.parent as Path) : container.node.start}.${name}`
}

function exportOf({ node, parent }: Path): Path | undefined {
  const holder = node.type === 'VariableDeclarator' ? parent?.parent : parent
  return holder?.node.type === 'ExportNamedDeclaration' ? holder : undefined
}

export function isExported(declaration: Path): boolean {
  return exportOf(declaration) !== undefined
}

/** Such a variable is a property of the namespace, which any code may assign. */
export function isNamespaceVariable(declaration: Path): boolean {
  const isVariable = declaration.node.type === 'VariableDeclarator'
  return isVariable && exportOf(declaration)?.parent?.node.type === 'TSModuleBlock'
}
