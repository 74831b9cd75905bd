// Follows a file's expressions as far as they plainly hold builders. It never runs the user's code.
import type { CallExpression, Class, Node, ObjectExpression, TSModuleDeclaration } from '@babel/types'
import { childPath, type Path, unwrapPath } from '@builder-macro/syntax'
import { accessedName, accessOf, argumentsOf, isAccess, keyName, outermost, ownerOf } from '../../find/expressions.ts'
import { type References, stringOf } from '../../find/references.ts'
import type { DefinitionReference } from '../contract.ts'
import { classOf, namespaceOf, objectOf, returnedByGetter } from './holders.ts'
import { addParts, INSTANCE, type Part, partOf, type Reader, type Value } from './value.ts'

export interface Surroundings {
  readonly references: References
  /** By the call of the macro. */
  readonly builders: ReadonlyMap<Node, DefinitionReference>
  /** What importing another file of the project gives. */
  load(specifier: string, syntax: 'import' | 'require'): Value | undefined
}

export class Evaluator implements Reader {
  readonly #surroundings: Surroundings
  readonly #values = new Map<Node, Value | undefined>()
  /** The uses of each variable whose assigned properties have been added. */
  readonly #completed = new WeakSet<readonly Path[]>()

  constructor(surroundings: Surroundings) {
    this.#surroundings = surroundings
  }

  evaluate(path: Path): Value | undefined {
    const inner = unwrapPath(path)
    return this.#remember(inner.node, () => this.#workOut(inner))
  }

  variable(from: Path, name: string): Value | undefined {
    const { references } = this.#surroundings
    const declarations = references.bindingOf(from, name)?.declarations ?? []
    const values = declarations.flatMap((declaration) => this.#declared(declaration, name) ?? [])
    const uses = declarations.length > 0 ? references.usesOf(from, name) : []
    const reassigned = uses.map(assignedTo).findLast(Boolean)
    const value = reassigned ? this.evaluate(reassigned) : values[0]
    if (!value || this.#completed.has(uses)) return value
    this.#completed.add(uses)
    // A namespace merges with a class, a function or another namespace of its name.
    for (const merged of values.slice(1)) addParts(value, merged)
    for (const use of uses) this.addAssigned(value, use)
    return value
  }

  /** Adds what `use.key = …`, `use.prototype.key = …` or `Object.assign(use, …)` gives the value. */
  addAssigned(value: Value | undefined, use: Path): void {
    const call = use.parent?.node.type === 'CallExpression' ? (use.parent as Path<CallExpression>) : undefined
    if (value && call?.node.arguments[0] === use.node && this.#objectMethodIn(call) === 'assign' && runsAtLoad(call)) {
      for (const source of argumentsOf(call).slice(1)) addParts(value, this.evaluate(source))
    }
    const access = accessOf(use)
    const key = access && accessedName(access)
    if (!value || !access || key === undefined) return
    const assigned = assignedTo(access)
    if (assigned) value.parts.set(key, this.part(assigned))
    else if (key === 'prototype') this.addAssigned(partOf(value, INSTANCE), access)
  }

  part(path: Path): Part {
    return () => this.evaluate(path)
  }

  /** While it is being worked out, a value that needs itself is nothing. */
  #remember(node: Node, work: () => Value | undefined): Value | undefined {
    if (!this.#values.has(node)) this.#values.set(node, undefined).set(node, work())
    return this.#values.get(node)
  }

  #workOut(path: Path): Value | undefined {
    const { node } = path
    const builder = this.#surroundings.builders.get(node)
    if (builder) return { builder, parts: new Map() }
    if (isAccess(node))
      return partOf(this.evaluate(childPath(path, node.object)), keyName(node.property, node.computed))
    switch (node.type) {
      case 'Identifier':
        return this.variable(path, node.name)
      case 'AssignmentExpression':
        return this.evaluate(childPath(path, node.right))
      case 'ObjectExpression':
        return objectOf(path as Path<ObjectExpression>, this)
      case 'ClassDeclaration':
      case 'ClassExpression':
        return classOf(path as Path<Class>, this)
      case 'NewExpression':
        return partOf(this.evaluate(childPath(path, node.callee)), INSTANCE)
      case 'CallExpression':
        return this.#call(path as Path<CallExpression>)
      case 'FunctionDeclaration':
      case 'FunctionExpression':
      case 'ArrowFunctionExpression':
        return { parts: new Map() }
      case 'ClassMethod':
      case 'ObjectMethod':
        return returnedByGetter(path, this)
      case 'TSModuleDeclaration':
        return namespaceOf(path as Path<TSModuleDeclaration>, this)
      default:
        return undefined
    }
  }

  #declared(path: Path, name: string): Value | undefined {
    const { node, parent } = path
    const { load } = this.#surroundings
    if (node.type === 'VariableDeclarator') {
      return this.#destructured(node.id, name, node.init ? this.evaluate(childPath(path, node.init)) : undefined)
    }
    if (node.type === 'TSImportEqualsDeclaration' && node.moduleReference.type === 'TSExternalModuleReference') {
      return load(node.moduleReference.expression.value, 'require')
    }
    if (parent?.node.type !== 'ImportDeclaration') return this.evaluate(path)
    if (parent.node.importKind === 'type' || (node.type === 'ImportSpecifier' && node.importKind === 'type')) return
    const module = load(parent.node.source.value, 'import')
    if (node.type === 'ImportNamespaceSpecifier') return module
    return partOf(module, node.type === 'ImportSpecifier' ? keyName(node.imported, false) : 'default')
  }

  #destructured(pattern: Node, name: string, value: Value | undefined): Value | undefined {
    if (pattern.type === 'Identifier') return pattern.name === name ? value : undefined
    for (const property of pattern.type === 'ObjectPattern' ? pattern.properties : []) {
      if (property.type !== 'ObjectProperty') continue
      const found = this.#destructured(property.value, name, partOf(value, keyName(property.key, property.computed)))
      if (found) return found
    }
    return undefined
  }

  #call(path: Path<CallExpression>): Value | undefined {
    const [first, ...others] = argumentsOf(path)
    const specifier = first && this.#isGlobal(path, path.node.callee, 'require') ? stringOf(first.node) : undefined
    if (specifier) return this.#surroundings.load(specifier, 'require')
    if (!first || !['assign', 'freeze', 'seal'].includes(this.#objectMethodIn(path) ?? '')) return undefined
    const value = this.evaluate(first) ?? { parts: new Map() }
    for (const other of others) addParts(value, this.evaluate(other))
    return value
  }

  #objectMethodIn(call: Path<CallExpression>): string | undefined {
    const { callee } = call.node
    if (!isAccess(callee) || !this.#isGlobal(call, callee.object, 'Object')) return undefined
    return keyName(callee.property, callee.computed)
  }

  #isGlobal(from: Path, node: Node, name: string): boolean {
    return node.type === 'Identifier' && node.name === name && !this.#surroundings.references.bindingOf(from, name)
  }
}

function runsAtLoad(path: Path): boolean {
  return ownerOf(path).owner.node.type === 'Program'
}

/** What is assigned to the expression, if that happens as the module loads. */
export function assignedTo(target: Path): Path | undefined {
  const { node, parent } = outermost(target)
  if (parent?.node.type !== 'AssignmentExpression' || parent.node.left !== node) return undefined
  return runsAtLoad(parent) ? childPath(parent, parent.node.right) : undefined
}
