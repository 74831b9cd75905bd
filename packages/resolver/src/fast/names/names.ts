import type { Node, StringLiteral, TSModuleDeclaration, VariableDeclarator } from '@babel/types'
import { ancestorsOf, childPath, type Declared, type Meaning, type Path, type Scopes } from '@builder-macro/syntax'
import { literalKey } from '../../source/keys.ts'
import { parameterNodes } from '../../source/parameters.ts'
import { decline } from '../context.ts'
import { requiredModule } from './commonjs.ts'
import { isModule, nameOf } from './export-table.ts'
import { type ExportSearch, isContainer } from './exports.ts'
import type { Loader } from './loader.ts'

/** Follows names to their declarations, through namespaces, imports and exports. */
export class NameResolver {
  readonly #scopes: Scopes
  readonly #loader: Loader
  readonly #exports: ExportSearch
  readonly #home: Node
  readonly #following = new Set<Node>()

  constructor(scopes: Scopes, loader: Loader, exports: ExportSearch, home: Node) {
    this.#scopes = scopes
    this.#loader = loader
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
    for (const scope of ancestorsOf(from)) {
      const isBlock = scope.node.type === 'TSModuleBlock'
      const isBinding = scope.node === binding?.scope.node
      const namespace = isBlock ? scope.parent : scope
      if (
        namespace?.node.type === 'TSModuleDeclaration' &&
        (isBlock || namespace.node.body?.type !== 'TSModuleBlock')
      ) {
        const blocks = this.#blocksOf(namespace as Path<TSModuleDeclaration>, from)
        const shared = pathsMeaning(this.#exports.declaredIn(blocks, name), meaning).filter(
          (path) => !path.node.type.startsWith('Export'),
        )
        const isShared = !isBinding || shared.some((path) => path.node === binding?.declarations[0]?.node)
        if (shared.length > 0 && isShared) return shared
      }
      if (!isBinding) continue
      const isGlobal = scope.node.type === 'Program' && scope.node !== this.#home && !this.#exports.isModule(scope)
      if (isGlobal) decline(this.#loader, from, 'is global, so any file may add to it')
      break
    }
    return binding?.declarations ?? []
  }

  #blocksOf(namespace: Path<TSModuleDeclaration>, user: Path): readonly Path[] {
    const { id, kind } = namespace.node
    if (kind === 'global') return decline(this.#loader, user, 'is used in a global declaration')
    const { parent } = namespace
    if (id.type !== 'StringLiteral') return this.#visible(childPath(parent as Path, id), id.name, 'namespace')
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
    const assigned = this.#exports.assignedIn(module)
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
    const module = this.#exports.sourceOf(alias.parent as Path)
    if (!module) return node.type === 'ExportSpecifier' ? this.resolve(childPath(alias, node.local), meaning) : []
    if (node.type.includes('Namespace')) return this.#whole(module, meaning)
    let imported = 'default'
    if (node.type === 'ImportSpecifier') imported = nameOf(node.imported)
    else if (node.type === 'ExportSpecifier') imported = nameOf(node.local)
    const found = this.#member(module, imported, meaning)
    if (found.length > 0) return found
    if (imported === 'default')
      return this.#whole(module, meaning).filter((path) => meaning !== 'type' || !isContainer(path))
    return meaning === 'value' ? this.#assignedProperty(module, imported) : []
  }

  #required(declarator: Path<VariableDeclarator>, name: string, meaning: Meaning): readonly Path[] {
    const { id, init } = declarator.node
    if (id.type === 'Identifier') return this.resolve(childPath(declarator, init as Node), meaning)
    const specifier = requiredModule(init as Node) as StringLiteral
    const property = (id.type === 'ObjectPattern' ? id.properties : []).find(
      (each) => each.type === 'ObjectProperty' && nameOf(each.value) === name,
    )
    const key = property?.type === 'ObjectProperty' ? literalKey(property.key, property.computed) : undefined
    return key
      ? this.#member(this.#loader.moduleOf(childPath(declarator, specifier), 'require'), key.name, meaning)
      : []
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
