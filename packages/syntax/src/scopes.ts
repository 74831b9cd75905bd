// @babel/traverse has no scopes for types, and misses enums, namespaces and parameter properties as values.
import type { Node } from '@babel/types'
import { type Declared, declarationsIn, type Meaning } from './declarations.ts'
import { findAncestor, type Path } from './path.ts'

export type { Meaning }

export interface Binding {
  /** The node whose scope holds the name. Two bindings of one name are the same if these nodes are. */
  readonly scope: Path
  /**
   * Every declaration of the name there, in source order: a declarator, function, class, interface, alias, enum,
   * namespace, import specifier, `import =`, type parameter, catch clause, or a whole parameter.
   */
  readonly declarations: readonly Path[]
}

export interface Scopes {
  /** The nearest binding of `name` seen from `from`, or `undefined` for a global. An import has every meaning. */
  lookup(from: Path, name: string, meaning: Meaning): Binding | undefined
  /** Every name that the node's own scope declares. */
  tableOf(scope: Path): ReadonlyMap<string, readonly Declared[]> | undefined
}

type Table = ReadonlyMap<string, readonly Declared[]>

/** Where the scopes of modules and namespaces, which can be large, are kept for other lookups. */
interface Shared {
  readonly tables: WeakMap<Node, Table>
  /** The `Program` whose scopes are not. */
  readonly except: Node
}

/** Lexical lookup for any number of trees, which it keeps alive. Each scope is indexed when it is first asked. */
export function createScopes(shared?: Shared): Scopes {
  const own = new Map<Node, Table>()

  function tableOf(scope: Path): Table | undefined {
    const tables = shared && isShared(scope, shared) ? shared.tables : own
    const table = tables.get(scope.node) ?? declarationsIn(scope)
    if (table) tables.set(scope.node, table)
    return table
  }

  return {
    tableOf,
    lookup(from, name, meaning) {
      for (let inner: Path | undefined, scope: Path | undefined = from; scope; inner = scope, scope = scope.parent) {
        if (inner && standsOutside(inner.node, scope.node)) continue
        const found = tableOf(scope)
          ?.get(name)
          ?.filter((declared) => declared.meanings.includes(meaning))
        if (found?.length) return { scope, declarations: found.map((declared) => declared.path) }
      }
      return undefined
    },
  }
}

function isShared(scope: Path, { except }: Shared): boolean {
  if (scope.node.type === 'Program') return scope.node !== except
  return scope.node.type === 'TSModuleBlock' && !findAncestor(scope, ({ node }) => node === except)
}

/** Children that are written inside a scope's node but evaluated around it. */
function standsOutside(child: Node, scope: Node): boolean {
  if (child.type === 'Decorator') return true
  if (scope.type === 'SwitchStatement') return child === scope.discriminant
  if (scope.type === 'TSMappedType') return child === scope.typeParameter || child === scope.typeParameter.constraint
  return 'key' in scope && child === scope.key
}
