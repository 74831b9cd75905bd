import type { Node, StringLiteral, TSModuleDeclaration, VariableDeclarator } from '@babel/types'
import { childPath, type Declared, type Meaning, type Path, type Scopes } from '@builder-macro/syntax'
import { keyBoundTo, literalKey } from '../../source/keys.ts'
import { parameterNodes } from '../../source/parameters.ts'
import { decline } from '../context.ts'
import { requiredModule } from './commonjs.ts'
import { isModule, nameOf } from './export-table.ts'
import { type ExportSearch, isContainer } from './exports.ts'
import type { Loader } from './loader.ts'
import type { ModuleReader } from './module-reader.ts'

/** Follows names to their declarations, through namespaces, imports and exports. */
export class NameResolver {
  readonly #scopes: Scopes
  readonly #loader: Loader
  readonly #reader: ModuleReader
  readonly #exports: ExportSearch
  readonly #home: Node
  readonly #following = new Set<Node>()

  constructor(scopes: Scopes, reader: ModuleReader, exports: ExportSearch, home: Node) {
    this.#scopes = scopes
    this.#loader = reader.loader
    this.#reader = reader
    this.#exports = exports
    this.#home = home
  }

  resolve(path: Path, meaning: Meaning): readonly Path[] {
    const { node } = path
    switch (node.type) {
      case 'Identifier':
        return this.#lookup(path, node.name, meaning)
      case 'TSQualifiedName':
        return this.#member(this.resolve(childPath(path, node.left), 'namespace'), node.right.name, meaning)
      case 'MemberExpression': {
        const name = literalKey(node.property, node.computed)?.name
        const owner = this.resolve(childPath(path, node.object), meaning === 'value' ? 'value' : 'namespace')
        return name === undefined ? [] : this.#member(owner, name, meaning)
      }
      case 'TSImportType':
        if (node.options) decline(this.#loader, path)
        return this.#qualified(this.#loader.moduleOf(childPath(path, node.argument), 'import'), node.qualifier, meaning)
      case 'TSExternalModuleReference':
        return this.#whole(this.#loader.moduleOf(childPath(path, node.expression), 'require'), meaning)
      default: {
        const specifier = requiredModule(node)
        return specifier ? this.#whole(this.#loader.moduleOf(childPath(path, specifier), 'require'), meaning) : []
      }
    }
  }

  /** What a module exports under a dotted name. */
  exportedAs(module: readonly Path[], parts: readonly string[], meaning: Meaning): readonly Path[] {
    const last = parts.length - 1
    return parts.reduce((owner, part, index) => this.#member(owner, part, index < last ? 'namespace' : meaning), module)
  }

  #qualified(module: readonly Path[], qualifier: Node | null | undefined, meaning: Meaning): readonly Path[] {
    if (!qualifier) return this.#whole(module, meaning)
    if (qualifier.type !== 'TSQualifiedName') return this.#member(module, nameOf(qualifier), meaning)
    return this.#member(this.#qualified(module, qualifier.left, 'namespace'), qualifier.right.name, meaning)
  }

  #lookup(from: Path, name: string, meaning: Meaning): readonly Path[] {
    const found = this.#visible(from, name, meaning)
    if (found.length === 0) return found
    const declarations = this.#follow(found, name, meaning)
    return declarations.length > 0 ? declarations : decline(this.#loader, from, 'is not exported by its module')
  }

  /** The blocks of one namespace share their exports, which lexical scopes know nothing of. */
  #visible(from: Path, name: string, meaning: Meaning): readonly Path[] {
    const binding = this.#scopes.lookup(from, name, meaning)
    for (let scope = from.parent; scope; scope = scope.parent) {
      const isBinding = scope.node === binding?.scope.node
      const shared = this.#sharedIn(scope, from, name, meaning)
      const isHiddenByLocal = isBinding && !shared.some((path) => path.node === binding.declarations[0]?.node)
      if (shared.length > 0 && !isHiddenByLocal) return shared
      if (!isBinding) continue
      const isGlobal = scope.node.type === 'Program' && scope.node !== this.#home && !this.#reader.isModule(scope)
      if (isGlobal) decline(this.#loader, from, 'is global, so any file may add to it')
      break
    }
    return binding?.declarations ?? []
  }

  #sharedIn(scope: Path, user: Path, name: string, meaning: Meaning): Path[] {
    const namespace = namespaceOpenedBy(scope)
    if (!namespace) return []
    const exported = this.#reader.declaredIn(this.#blocksOf(namespace, user), name)
    return pathsMeaning(exported, meaning).filter(({ node }) => !node.type.startsWith('Export'))
  }

  #blocksOf(namespace: Path<TSModuleDeclaration>, user: Path): readonly Path[] {
    const { id, kind } = namespace.node
    if (kind === 'global') return decline(this.#loader, user, 'is used in a global declaration')
    if (id.type !== 'StringLiteral') return this.#visible(namespace, id.name, 'namespace')
    if (isModule(this.#loader.fileOf(namespace))) decline(this.#loader, user, 'is used in a module augmentation')
    return this.#loader.moduleOf(childPath(namespace, id), 'import')
  }

  #member(owner: readonly Path[], name: string, meaning: Meaning): readonly Path[] {
    const containers = owner.filter(isContainer)
    const found = this.#exports.find(containers, name, (assigned) => this.resolve(assigned, 'namespace'))
    return found ? this.#follow(pathsMeaning(found.declared, meaning), found.name, meaning) : []
  }

  /** A module as one thing: what it assigns to `export =`, or else itself. */
  #whole(module: readonly Path[], meaning: Meaning): readonly Path[] {
    const assigned = this.#reader.assignedIn(module)
    if (!assigned) return module
    const target = this.#follow([assigned], '', meaning)
    // `module.exports = f` may be followed by `module.exports.g = …`.
    return meaning === 'value' ? [...target, ...module] : target
  }

  #follow(declarations: readonly Path[], name: string, meaning: Meaning): readonly Path[] {
    const alias = declarations[0]
    const own = declarations.filter((declaration) => !isAlias(declaration))
    if (!alias || own.length > 0) return own
    if (this.#following.has(alias.node)) decline(this.#loader, alias, 'leads back to itself')
    this.#following.add(alias.node)
    try {
      const target = this.#targetOf(alias, name, meaning)
      const isValue = meaning === 'value' && /^(MemberExpression|VariableDeclarator)$/.test(alias.node.type)
      return target.length === 0 && isValue ? [alias] : target
    } finally {
      this.#following.delete(alias.node)
    }
  }

  #targetOf(alias: Path, name: string, meaning: Meaning): readonly Path[] {
    const { node } = alias
    if (node.type === 'TSImportEqualsDeclaration') return this.resolve(childPath(alias, node.moduleReference), meaning)
    if (node.type === 'VariableDeclarator') return this.#required(alias as Path<VariableDeclarator>, name, meaning)
    if (!node.type.endsWith('Specifier')) return this.resolve(alias, meaning)
    const module = this.#reader.sourceOf(alias.parent as Path)
    if (!module) return node.type === 'ExportSpecifier' ? this.resolve(childPath(alias, node.local), meaning) : []
    if (node.type.includes('Namespace')) return this.#whole(module, meaning)
    let imported = 'default'
    if (node.type === 'ImportSpecifier') imported = nameOf(node.imported)
    else if (node.type === 'ExportSpecifier') imported = nameOf(node.local)
    const found = this.#member(module, imported, meaning)
    if (found.length > 0) return found
    if (imported !== 'default') return meaning === 'value' ? this.#assignedProperty(module, imported) : []
    return this.#whole(module, meaning).filter((path) => meaning !== 'type' || !isContainer(path))
  }

  #required(declarator: Path<VariableDeclarator>, name: string, meaning: Meaning): readonly Path[] {
    const { id, init } = declarator.node
    if (id.type === 'Identifier') return this.resolve(childPath(declarator, init as Node), meaning)
    const specifier = requiredModule(init as Node) as StringLiteral
    const key = keyBoundTo(id, name)
    if (key === undefined) return []
    return this.#member(this.#loader.moduleOf(childPath(declarator, specifier), 'require'), key, meaning)
  }

  /** A named import from `module.exports = { f }`. */
  #assignedProperty(module: readonly Path[], name: string): readonly Path[] {
    const [object] = this.#whole(module, 'value')
    if (object?.node.type !== 'ObjectExpression') return []
    const last = object.node.properties.findLast(
      (each) => each.type === 'SpreadElement' || (literalKey(each.key, each.computed)?.name ?? name) === name,
    )
    if (!last || last.type === 'SpreadElement' || last.computed) return []
    const property = childPath(object, last)
    return last.type === 'ObjectMethod' ? [property] : this.#follow([childPath(property, last.value)], name, 'value')
  }
}

/** A block opens its namespace. In `namespace A.B {}`, the declaration of `B` opens `A`. */
function namespaceOpenedBy({ node, parent }: Path): Path<TSModuleDeclaration> | undefined {
  const isBody = parent?.node.type === 'TSModuleDeclaration' && parent.node.body === node
  return isBody ? (parent as Path<TSModuleDeclaration>) : undefined
}

function pathsMeaning(declared: readonly Declared[], meaning: Meaning): Path[] {
  return declared.filter((each) => each.meanings.includes(meaning)).map((each) => each.path)
}

/** A declaration or an exported expression that only gives another name to something. */
function isAlias({ node, parent }: Path): boolean {
  if (node.type === 'Identifier') return !parent || !parameterNodes(parent.node).includes(node)
  return /Specifier$|^TSImportEqualsDeclaration$|^MemberExpression$/.test(node.type) || isRequiring(node)
}

/** `const x = require('x')` and `const { x } = require('x')`, with no annotation. */
function isRequiring(node: Node): boolean {
  if (node.type !== 'VariableDeclarator' || !node.init || !requiredModule(node.init)) return false
  return !('typeAnnotation' in node.id && node.id.typeAnnotation)
}
