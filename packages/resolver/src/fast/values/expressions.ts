import type {
  Class,
  NewExpression,
  Node,
  ObjectExpression,
  TSInstantiationExpression,
  TSType,
  VariableDeclarator,
} from '@babel/types'
import { childPath, isTransparent, type Path } from '@builder-macro/syntax'
import { alternativesOf, functionOf, type Type, withoutNullish } from '../../model.ts'
import { docOf, typeTag } from '../../source/jsdoc.ts'
import { keyBoundTo, literalKey } from '../../source/keys.ts'
import { annotationOf, parameterNodes, readParameter } from '../../source/parameters.ts'
import { type Context, decline, type Env, NO_ENV } from '../context.ts'
import { nameOf } from '../names/export-table.ts'
import { isContainer } from '../names/exports.ts'
import { enumType } from '../types/enums.ts'
import { argumentsOf, bind, typeParametersOf } from '../types/generics.ts'
import { globalFunction, globalInstance } from '../types/globals.ts'
import { classBehind, declarationsOfClass, isClass } from '../types/interfaces.ts'
import { constructorType, instanceType, staticMember } from './classes.ts'
import { isConstType } from './constants.ts'
import { hasBody, overloadsOf } from './functions.ts'
import { NarrowingCheck } from './narrowing.ts'
import { typeOfObjectLiteral } from './objects.ts'
import { receiverAt } from './receiver.ts'
import { evidentType, isJavaScript } from './untyped.ts'

/** Reads the types of expressions that name a function, a class, or something that holds one. */
export class Expressions {
  readonly #context: Context
  /** Casts and annotations are passed over, to reach the code that runs. */
  readonly #erased: boolean
  readonly #open = new Set<Node>()
  readonly #narrowing: NarrowingCheck

  constructor(context: Context, erased: boolean) {
    this.#context = context
    this.#erased = erased
    this.#narrowing = new NarrowingCheck(context)
  }

  typeOf(path: Path, env: Env): Type {
    if (this.#open.has(path.node)) decline(this.#context, path, 'depends on itself')
    if (!this.#erased) this.#narrowing.assertNone(path)
    this.#open.add(path.node)
    try {
      this.#assertUndocumented(path)
      return this.#read(path, env)
    } finally {
      this.#open.delete(path.node)
    }
  }

  #read(path: Path, env: Env): Type {
    const context = this.#context
    const { node } = path
    if (this.#erased && isTransparent(node)) return this.typeOf(childPath(path, node.expression), env)
    if (isClass(path)) return constructorType(context, path, env)
    if (hasBody(path)) return functionOf(() => ({ calls: overloadsOf(context, [path], env) }))
    switch (node.type) {
      case 'TSAsExpression':
      case 'TSTypeAssertion':
        return this.#cast(childPath(path, node.expression), childPath(path, node.typeAnnotation), env)
      case 'TSSatisfiesExpression':
        // It can keep a literal from being widened.
        return evidentType(node.expression)
          ? decline(context, path)
          : this.typeOf(childPath(path, node.expression), env)
      case 'TSNonNullExpression':
        return withoutNullish(this.typeOf(childPath(path, node.expression), env))
      case 'TSInstantiationExpression':
        return this.#instantiated(path as Path<TSInstantiationExpression>, env)
      case 'ObjectExpression':
        return typeOfObjectLiteral(context, path as Path<ObjectExpression>, env, (value) => this.typeOf(value, env))
      case 'NewExpression':
        return this.#constructed(path as Path<NewExpression>, env)
      case 'ThisExpression':
        return this.#receiver(path, env)
      case 'NullLiteral':
        return { kind: 'null' }
      default:
        return evidentType(node) ?? this.#named(path, env)
    }
  }

  #assertUndocumented(path: Path): void {
    const context = this.#context
    if (this.#erased || !isJavaScript(context, path)) return
    if (typeTag(docOf(path, context.fileOf(path))) !== undefined) decline(context, path, 'is typed by JSDoc')
  }

  #cast(value: Path, type: Path<TSType>, env: Env): Type {
    if (!isConstType(type.node)) return this.#context.typeOf(type, env)
    return value.node.type === 'ObjectExpression'
      ? this.typeOf(value, env)
      : decline(this.#context, value.parent as Path)
  }

  #named(path: Path, env: Env): Type {
    const context = this.#context
    const { node } = path
    const declarations = context.resolve(path, 'value')
    if (declarations.length > 0) return this.#declared(declarations, path)
    if (node.type === 'Identifier') {
      if (node.name === 'undefined') return { kind: 'undefined' }
      const known = globalFunction(node.name, () => decline(context, path))
      return known ?? decline(context, path, 'is neither declared in its file nor found among its imports')
    }
    const key = node.type === 'MemberExpression' ? literalKey(node.property, node.computed) : undefined
    if (node.type !== 'MemberExpression' || !key) return decline(context, path, 'has an inferred type')
    const type = this.#property(childPath(path, node.object), key.name, env) ?? decline(context, path)
    // Any test or assignment may pick one of the alternatives.
    const present = withoutNullish(type)
    const mayNarrow = present.kind === 'union' && present.types.some(({ kind }) => kind === 'shape')
    return mayNarrow ? decline(context, path, 'may be narrowed') : type
  }

  #property(object: Path, name: string, env: Env): Type | undefined {
    const receiver = object.node.type === 'ThisExpression' ? receiverAt(object) : undefined
    const owner = receiver?.kind === 'static' ? receiver.owner : classBehind(this.#context, object)
    if (owner) return staticMember(this.#context, owner, name)?.type()
    const declarations = this.#context.resolve(object, 'value')
    if (declarations.some(isEnumWith(name))) return enumType(this.#context, declarations)
    const type = withoutNullish(this.typeOf(object, env))
    return type.kind === 'shape' ? type.structure().members.get(name)?.type() : undefined
  }

  #declared(all: readonly Path[], use: Path): Type {
    const context = this.#context
    const declarations = all.filter((declaration) => !isContainer(declaration))
    const [first] = declarations
    if (!first) return decline(context, use, 'is a module or a namespace')
    const { node } = first
    if (node.type === 'FunctionDeclaration' || node.type === 'TSDeclareFunction') {
      return functionOf(() => ({ calls: overloadsOf(context, declarations, NO_ENV) }))
    }
    if (declarations.length > 1) return decline(context, use, 'is declared more than once')
    if (node.type === 'VariableDeclarator') return this.#variable(first as Path<VariableDeclarator>, use)
    if (first.parent && parameterNodes(first.parent.node).includes(node)) {
      const { annotation, name } = readParameter(first)
      return annotation && name ? this.#annotated(annotation, use) : decline(context, use, 'has an inferred type')
    }
    return this.typeOf(first, NO_ENV)
  }

  /** Control flow may narrow a union, or `unknown`. */
  #annotated(annotation: Path<TSType>, use: Path): Type {
    const type = this.#context.typeOf(annotation, NO_ENV)
    const present = withoutNullish(type)
    const isEnum = alternativesOf(present).every(({ kind }) => kind === 'primitive')
    const mayNarrow = !isEnum && ['union', 'unknown', 'unbound'].includes(present.kind)
    return mayNarrow ? decline(this.#context, use, 'may be narrowed') : type
  }

  #variable(declarator: Path<VariableDeclarator>, use: Path): Type {
    const { id, init } = declarator.node
    const statement = declarator.parent?.node
    const isConstant = statement?.type === 'VariableDeclaration' && statement.kind === 'const'
    const annotation = annotationOf(childPath(declarator, id))
    const isTyped = annotation !== undefined && !(this.#erased && isConstant)
    if (id.type === 'Identifier' && isTyped) return this.#annotated(annotation, use)
    if (init && id.type === 'Identifier') return this.typeOf(childPath(declarator, init), NO_ENV)
    // An import may have renamed what the pattern binds.
    const name = nameOf(use.node)
    const isLocal = this.#context.siblings(use, name, 'value')[0]?.node === declarator.node
    const key = isLocal && !annotation ? keyBoundTo(id, name) : undefined
    const type = init && key !== undefined ? this.#property(childPath(declarator, init), key, NO_ENV) : undefined
    return type ?? decline(this.#context, use, 'has an inferred type')
  }

  #receiver(path: Path, env: Env): Type {
    const receiver = receiverAt(path) ?? decline(this.#context, path)
    if (receiver.kind === 'annotated') return this.#context.typeOf(receiver.type, env)
    if (receiver.kind === 'instance') return instanceType(this.#context, receiver.owner, env)
    return receiver.kind === 'static'
      ? constructorType(this.#context, receiver.owner, env)
      : this.#read(receiver.owner, env)
  }

  #constructed(path: Path<NewExpression>, env: Env): Type {
    const context = this.#context
    const { callee, typeParameters } = path.node
    const giveUp = () => decline(context, path, 'has an inferred type')
    const name = childPath(path, callee)
    const owner: Path<Class> | undefined = classBehind(context, name)
    if (!owner) {
      const isGlobal = callee.type === 'Identifier' && context.resolve(name, 'value').length === 0
      return (isGlobal ? globalInstance(callee.name, giveUp) : undefined) ?? giveUp()
    }
    const args = typeParameters
      ? argumentsOf(context, path, typeParameters, env)
      : typeParametersOf(owner).map(() => giveUp)
    return instanceType(context, owner, bind(context, declarationsOfClass(context, owner), args, path))
  }

  #instantiated(path: Path<TSInstantiationExpression>, env: Env): Type {
    const context = this.#context
    const [first, ...others] = context.resolve(childPath(path, path.node.expression), 'value')
    const { node } = first ?? decline(context, path)
    const isPlainVariable = node.type === 'VariableDeclarator' && !annotationOf(childPath(path, node.id))
    const target = isPlainVariable && node.init ? childPath(first as Path, node.init) : (first as Path)
    if (others.length > 0 || !(hasBody(target) || isClass(target))) return decline(context, path)
    const args = argumentsOf(context, path, path.node.typeParameters, env)
    return this.typeOf(
      target,
      bind(context, isClass(target) ? declarationsOfClass(context, target) : [target], args, path),
    )
  }
}

function isEnumWith(name: string): (declaration: Path) => boolean {
  return ({ node }) => node.type === 'TSEnumDeclaration' && node.members.some(({ id }) => nameOf(id) === name)
}
