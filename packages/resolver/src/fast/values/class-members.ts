import type { Class, Node } from '@babel/types'
import { childPath, once, type Path } from '@builder-macro/syntax'
import {
  alternativesOf,
  functionOf,
  isPrimitive,
  type Member,
  plainMember,
  type Structure,
  structureOf,
  type Type,
} from '../../model.ts'
import { assignsLateFields, classMembers, constructorAssignments } from '../../source/assignments.ts'
import { plainInitialiser } from '../../source/initialisers.ts'
import { docOf, hasTag, typeTag } from '../../source/jsdoc.ts'
import type { Key } from '../../source/keys.ts'
import { writtenParameters } from '../../source/parameters.ts'
import { type Context, decline, type Env, positionOf } from '../context.ts'
import { describeParameter } from '../types/describe.ts'
import {
  formOf,
  groupByKey,
  indexesOf,
  isAccessor,
  isReadonly,
  type Keyed,
  surfaceOf,
  writtenTypeOf,
} from '../types/members.ts'
import { isDefinition } from './definitions.ts'
import { overloadsOf, typeOfParameter } from './functions.ts'
import { isInferred } from './inferred.ts'
import { isJavaScript, typeOfDoc, untyped } from './untyped.ts'

export function isConstructor({ node }: Path): boolean {
  return 'kind' in node && node.kind === 'constructor'
}

function initialiserOf(declaration: Path): Path | undefined {
  const { node } = declaration
  if (node.type === 'AssignmentExpression') return childPath(declaration, node.right)
  return 'value' in node && node.value ? childPath(declaration, node.value as Node) : undefined
}

function typeOfMember(context: Context, declarations: readonly [Path, ...Path[]], env: Env, assigned?: Path): Type {
  const [first] = declarations
  if (formOf(declarations) === 'method') return functionOf(() => ({ calls: overloadsOf(context, declarations, env) }))
  const annotation = writtenTypeOf(declarations)
  if (annotation) return context.typeOf(annotation, env)
  const initialiser = initialiserOf(first)
  if (initialiser && isDefinition(context, initialiser)) return functionOf(() => decline(context, initialiser))
  if (isJavaScript(context, first)) {
    const documented = typeTag(docOf(first, context.fileOf(first)))
    if (documented !== undefined) return typeOfDoc(context, first, documented)
    return untyped(context, initialiser ?? (assigned && initialiserOf(assigned)))
  }
  if (initialiser) {
    const widened = context.typeOfValue(initialiser, env)
    const isInstanceConstant = isReadonly(declarations) && !('static' in first.node && first.node.static)
    return isInstanceConstant && alternativesOf(widened).some(isPrimitive)
      ? decline(context, first, 'keeps its literal type')
      : widened
  }
  return assigned || isAccessor(first) ? decline(context, first, 'has an inferred type') : { kind: 'untyped' }
}

function modifiersOf(context: Context, declarations: readonly [Path, ...Path[]]): Partial<Member> {
  // Types see a pair of accessors as its getter is declared, whatever the setter says.
  const leading = declarations.find(({ node }) => 'kind' in node && node.kind === 'get') ?? declarations[0]
  const { node } = leading
  const doc = isJavaScript(context, leading) ? docOf(leading, context.fileOf(leading)) : undefined
  const isHidden = 'accessibility' in node && (node.accessibility ?? 'public') !== 'public'
  return {
    optional: 'optional' in node && node.optional === true,
    readonly: isReadonly(declarations) || hasTag(doc, 'readonly'),
    public: !isHidden && !hasTag(doc, 'private', 'protected'),
    positions: declarations.map((path) => positionOf(context, path)),
  }
}

function parameterProperties(context: Context, owner: Path<Class>, env: Env): Member[] {
  return classMembers(owner)
    .filter(isConstructor)
    .flatMap((method) =>
      writtenParameters(method)
        .filter(({ path }) => path.node.type === 'TSParameterProperty')
        .map((parameter) =>
          plainMember(parameter.name ?? '', () => typeOfParameter(context, parameter, method, env), {
            ...modifiersOf(context, [parameter.path]),
            optional: parameter.optional,
            hiddenBy: owner.node.id?.name,
            initialised: () => true,
            describe: () => describeParameter(context, parameter, method, env),
          }),
        ),
    )
}

/** What a class itself declares for its instances, or for its constructor. */
export function classStructure(context: Context, owner: Path<Class>, side: 'instance' | 'static', env: Env): Structure {
  const isInstance = side === 'instance'
  const declared = classMembers(owner).filter(
    (path) => path.node.type !== 'StaticBlock' && !path.node.static === isInstance && !isConstructor(path),
  )
  if (isInstance && isInferred(context, owner) && assignsLateFields(owner, context.fileOf(owner))) {
    decline(context, owner, 'gets fields outside its constructor')
  }
  const assignments = isInstance ? constructorAssignments(owner) : new Map<string, Path>()
  const groups: [Key, [Path, ...Path[]]][] = groupByKey(
    context,
    declared.filter(({ node }) => 'key' in node) as Keyed[],
  )
  if (isJavaScript(context, owner)) {
    for (const [name, assignment] of assignments) groups.push([{ name, key: 'string' }, [assignment]])
  }

  const members = new Map<string, Member>()
  for (const [{ name, key }, declarations] of groups) {
    if (members.has(name)) continue
    const [first] = declarations
    const assigned = assignments.get(name)
    const type = once(() => typeOfMember(context, declarations, env, assigned))
    const initialised = () => assigned !== undefined || isAccessor(first) || initialiserOf(first) !== undefined
    const initialiser = () => (assigned ? undefined : plainInitialiser(initialiserOf(first)))
    const modifiers = { ...modifiersOf(context, declarations), ...(name.startsWith('\0#') && { public: false }) }
    members.set(
      name,
      plainMember(name, type, {
        ...modifiers,
        ...surfaceOf(context, declarations, env),
        hiddenBy: owner.node.id?.name,
        key,
        initialised,
        initialiser,
      }),
    )
  }
  for (const member of isInstance ? parameterProperties(context, owner, env) : []) members.set(member.name, member)
  const signatures = declared.filter(({ node }) => node.type === 'TSIndexSignature')
  return structureOf({ members, indexes: signatures.flatMap((signature) => indexesOf(context, signature, env)) })
}
