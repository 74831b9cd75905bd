// The data of constants that are declared `as const`.
import type { ArrayExpression, Node, ObjectExpression, TSType, VariableDeclarator } from '@babel/types'
import { childPath, type Path } from '@builder-macro/syntax'
import type { Data } from '../../contract.ts'
import { dataOfType, isDataObject, NotData } from '../../data.ts'
import { quote } from '../../errors.ts'
import { remember } from '../../memo.ts'
import { docOf, typeTag } from '../../source/jsdoc.ts'
import { literalKey, literalValue } from '../../source/keys.ts'
import { annotationOf } from '../../source/parameters.ts'
import { type Context, NO_ENV, placeOf, textOf } from '../context.ts'
import { isContainer } from '../names/exports.ts'
import { isJavaScript } from './untyped.ts'

/** Lists that spread each other can double at each step. */
const MAX_ITEMS = 100_000

export function isConstType(type: TSType): boolean {
  return type.type === 'TSTypeReference' && type.typeName.type === 'Identifier' && type.typeName.name === 'const'
}

/** Evaluates expressions that hold only data. Anything else is thrown as `NotData`. */
export class Constants {
  readonly #context: Context
  readonly #home: string
  readonly #known = new Map<Node, Data>()
  readonly #open = new Set<Node>()

  constructor(context: Context, home: string) {
    this.#context = context
    this.#home = home
  }

  /** Outside an `as const`, the type of a list or an object forgets what it holds. */
  dataOf(path: Path, isInConst = false): Data {
    const { node } = path
    const literal = literalValue(node)
    if (literal !== undefined) return literal
    switch (node.type) {
      case 'TSAsExpression':
      case 'TSTypeAssertion':
        if (!isConstType(node.typeAnnotation)) this.#refuse(path, 'is cast to another type than `const`')
        return this.dataOf(childPath(path, node.expression), true)
      case 'TSSatisfiesExpression':
      case 'TSNonNullExpression':
        return this.dataOf(childPath(path, node.expression), isInConst)
      case 'ArrayExpression':
      case 'ObjectExpression':
        if (!isInConst && !this.#hasConstTag(path)) this.#refuse(path, 'is not declared `as const`')
        return node.type === 'ArrayExpression'
          ? this.#list(path as Path<ArrayExpression>)
          : this.#object(path as Path<ObjectExpression>)
      case 'Identifier':
      case 'MemberExpression':
        return this.#named(path)
      default:
        return this.#refuse(path, /Function|Method/.test(node.type) ? 'is a function' : 'is not plain data')
    }
  }

  #hasConstTag(path: Path): boolean {
    return isJavaScript(this.#context, path) && typeTag(docOf(path, this.#context.fileOf(path))) === 'const'
  }

  #list(path: Path<ArrayExpression>): Data {
    const items = path.node.elements.flatMap((element): readonly Data[] => {
      if (!element) return this.#refuse(path, 'has a hole')
      if (element.type !== 'SpreadElement') return [this.dataOf(childPath(path, element), true)]
      const spread = childPath(childPath(path, element), element.argument)
      const data = this.dataOf(spread, true)
      return Array.isArray(data) ? data : this.#refuse(spread, 'is not a list')
    })
    return items.length > MAX_ITEMS ? this.#refuse(path, `has more than ${MAX_ITEMS} items`) : items
  }

  #object(path: Path<ObjectExpression>): Data {
    const entries = new Map<string, Data>()
    for (const node of path.node.properties) {
      const property = childPath(path, node)
      if (node.type === 'ObjectMethod') this.#refuse(property, 'is a function')
      if (node.type === 'ObjectProperty') {
        const key = literalKey(node.key, node.computed)?.name ?? this.#key(childPath(property, node.key))
        entries.set(key, this.dataOf(childPath(property, node.value), true))
        continue
      }
      const spread = childPath(property, node.argument)
      const data = this.dataOf(spread, true)
      if (!isDataObject(data)) this.#refuse(spread, 'is not an object')
      for (const [key, value] of data) entries.set(key, value)
    }
    return entries
  }

  #key(path: Path): string {
    const key = this.dataOf(path)
    return typeof key === 'object' ? this.#refuse(path, 'is not a name') : String(key)
  }

  #named(use: Path): Data {
    const { node } = use
    const declaration = this.#context.resolve(use, 'value').find((each) => !isContainer(each))
    if (declaration) return remember(this.#known, declaration.node, () => this.#declared(declaration, use))
    if (node.type !== 'MemberExpression') return this.#refuse(use, 'is not a `const` that holds data')
    const owner = this.dataOf(childPath(use, node.object))
    const key = literalKey(node.property, node.computed)?.name ?? this.#key(childPath(use, node.property))
    return (isDataObject(owner) ? owner.get(key) : undefined) ?? this.#refuse(use, 'is not a key of that object')
  }

  #declared(declaration: Path, use: Path): Data {
    const { node, parent } = declaration
    if (this.#open.has(node)) this.#refuse(use, 'depends on itself')
    this.#open.add(node)
    try {
      if (node.type === 'VariableDeclarator') return this.#variable(declaration as Path<VariableDeclarator>, use)
      const isExportedValue = /^(ExportDefaultDeclaration|TSExportAssignment|AssignmentExpression|ObjectProperty)$/
      if (isExportedValue.test(parent?.node.type ?? '')) return this.dataOf(declaration)
      return this.#refuse(use, /Function/.test(node.type) ? 'is a function' : 'is not a `const`', declaration)
    } finally {
      this.#open.delete(node)
    }
  }

  #variable(declarator: Path<VariableDeclarator>, use: Path): Data {
    const { id, init } = declarator.node
    const statement = declarator.parent?.node
    if (statement?.type !== 'VariableDeclaration' || statement.kind !== 'const')
      this.#refuse(use, 'is not a `const`', declarator)
    if (id.type !== 'Identifier') this.#refuse(use, 'is taken from a pattern', declarator)
    const annotation = annotationOf(childPath(declarator, id))
    if (init && annotation)
      this.#refuse(use, 'has a type annotation, which hides what `as const` would show', annotation)
    if (init) return this.dataOf(childPath(declarator, init))
    if (!annotation) this.#refuse(use, 'has no value', declarator)
    // In a declaration file, the type is all that is left of an `as const`.
    const type = this.#context.typeOf(annotation, NO_ENV)
    return dataOfType(type, this.#home, (problem) => this.#refuse(use, problem, declarator))
  }

  #refuse(path: Path, problem: string, at = path): never {
    throw new NotData(`${quote(textOf(this.#context, path))} ${problem}`, placeOf(this.#context, at))
  }
}
