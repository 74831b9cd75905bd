import type { Class, TSInterfaceDeclaration, TSTypeElement } from '@babel/types'
import { childPath, once, type Path } from '@builder-macro/syntax'
import { type Shape, type Structure, shapeOf, type Type } from '../../model.ts'
import { annotationOf } from '../../source/parameters.ts'
import { type Context, decline, type Env, NO_ENV, placeOf } from '../context.ts'
import { nameOf } from '../names/export-table.ts'
import { classStructure } from '../values/class-members.ts'
import { argumentsOf, bind } from './generics.ts'
import { inherit, structureOfElements } from './members.ts'

export function isClass(path: Path): path is Path<Class> {
  return path.node.type === 'ClassDeclaration' || path.node.type === 'ClassExpression'
}

export function isInterface(path: Path): path is Path<TSInterfaceDeclaration> {
  return path.node.type === 'TSInterfaceDeclaration'
}

/** A class and the interfaces that merge with it. */
export function declarationsOfClass(context: Context, owner: Path<Class>): Path[] {
  const { id, type } = owner.node
  const merged = id && type === 'ClassDeclaration' ? context.siblings(owner, id.name, 'type').filter(isInterface) : []
  return [owner, ...merged]
}

/** The class that a class extends, and the arguments that it gives it. */
export function baseOfClass(context: Context, owner: Path<Class>, env: Env) {
  const { superClass, superTypeParameters } = owner.node
  if (!superClass) return undefined
  const name = childPath(owner, superClass)
  const base = classBehind(context, name) ?? decline(context, name, 'is a base class that only the checker can read')
  const declarations = declarationsOfClass(context, base)
  const args = argumentsOf(context, owner, superTypeParameters, env)
  return { base, declarations, env: bind(context, declarations, args, name) }
}

/** The class that a name stands for, if it is declared as one or is a constant that holds one. */
export function classBehind(context: Context, name: Path): Path<Class> | undefined {
  const [declaration] = context.resolve(name, 'value').filter(({ node }) => node.type !== 'TSModuleDeclaration')
  if (!declaration || isClass(declaration)) return declaration
  const { node } = declaration
  if (node.type !== 'VariableDeclarator' || node.init?.type !== 'ClassExpression') return undefined
  return annotationOf(childPath(declaration, node.id)) ? undefined : childPath(declaration, node.init)
}

function basesOf(context: Context, declaration: Path, env: Env): Type[] {
  if (isInterface(declaration)) {
    return (declaration.node.extends ?? []).map((base) => context.typeOf(childPath(declaration, base), env))
  }
  const parent = isClass(declaration) ? baseOfClass(context, declaration, env) : undefined
  return parent ? [declaredShape(context, parent.declarations, parent.env)] : []
}

function readStructure(context: Context, declarations: readonly Path[], env: Env): Structure {
  const elements: Path<TSTypeElement>[] = []
  for (const declaration of declarations.filter(isInterface)) {
    for (const element of declaration.node.body.body) elements.push(childPath(declaration, element))
  }
  let own = structureOfElements(context, elements, env)
  const owner = declarations.find(isClass)
  if (owner) {
    const declared = classStructure(context, owner, 'instance', env)
    const indexes = [...own.indexes, ...declared.indexes]
    for (const name of declared.members.keys()) if (own.members.has(name)) decline(context, owner, 'merges its members')
    own = { ...own, indexes, members: new Map([...own.members, ...declared.members]) }
  }
  const classFirst = declarations.toSorted((a, b) => Number(isClass(b)) - Number(isClass(a)))
  const bases = classFirst.flatMap((declaration) =>
    basesOf(context, declaration, env).map((base) =>
      base.kind === 'shape' ? base.structure() : decline(context, declaration, 'extends what is not a plain object'),
    ),
  )
  return { ...inherit(own, bases), declaringClass: () => owner }
}

/** Libraries declare a class as an interface beside a variable that constructs it. */
function hasConstructorVariable(context: Context, declaration: Path, name: string): boolean {
  return context.siblings(declaration, name, 'value').some((sibling) => {
    const { node } = sibling
    const annotation = node.type === 'VariableDeclarator' ? annotationOf(childPath(sibling, node.id)) : undefined
    const type = annotation && context.typeOf(annotation, NO_ENV)
    return type?.kind === 'shape' && type.structure().constructs.length > 0
  })
}

/** The type that interfaces and a class of one name declare. Nothing is read until it is asked for. */
export function declaredShape(context: Context, declarations: readonly Path[], env: Env): Shape {
  const first = declarations[0] as Path<Class | TSInterfaceDeclaration>
  const name = first.node.id ? nameOf(first.node.id) : 'Class'
  const hasClass = declarations.some(isClass)
  // `interface B extends Partial<A<X>>` may enter `A` again while it is open, with other arguments.
  const entered = { name, node: env.size === 0 ? first.node : undefined, place: () => placeOf(context, first) }
  const read = () => {
    context.assertNotAugmented(first, name)
    return context.limits.within(entered, () => readStructure(context, declarations, env))
  }
  return shapeOf(read, {
    className: once(() => (hasClass || hasConstructorVariable(context, first, name) ? name : undefined)),
    ...(hasClass && !declarations.some(isInterface) && { isCallable: () => false }),
  })
}
