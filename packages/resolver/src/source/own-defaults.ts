// Where a target's own code fills in a member that is left out. Only warnings use it, so it may miss some.
import type { Class, Node } from '@babel/types'
import { childPath, createScopes, isTransparent, type Path, type Scopes, walk } from '@builder-macro/syntax'
import type { OwnDefault } from '../contract.ts'
import { allConstructorAssignments, classMembers } from './assignments.ts'
import { literalKey } from './keys.ts'
import type { WrittenParameter } from './parameters.ts'
import { propertyValue, truthOf } from './truth.ts'

function described(value: Path | undefined, scopes: Scopes, isOfWholeArgument = false): OwnDefault | undefined {
  const truth = value && truthOf(value, scopes)
  return truth ? { isTrue: truth === true, isOfWholeArgument } : undefined
}

export function defaultOfParameter(parameter: WrittenParameter | undefined): OwnDefault | undefined {
  const scopes = createScopes()
  return parameter && described(parameter.initialiser ?? fallbackOfName(parameter.pattern, scopes), scopes)
}

/** For a member of the object that the parameter takes. */
export function defaultOfKey(parameter: WrittenParameter | undefined, key: string): OwnDefault | undefined {
  if (!parameter) return undefined
  const { pattern, initialiser } = parameter
  const scopes = createScopes()
  const own =
    defaultInPattern(pattern, key, scopes) ??
    usesOf(pattern, scopes).flatMap((use) => defaultAtUse(use, key, scopes) ?? [])[0]
  return own ? described(own, scopes) : described(initialiser && propertyValue(initialiser, key), scopes, true)
}

/** `classes` starts with the most derived, whose word is the last. */
export function defaultOfField(classes: readonly Path<Class>[], name: string): OwnDefault | undefined {
  const scopes = createScopes()
  for (const owner of classes) {
    const assignment = allConstructorAssignments(owner).findLast(([field]) => field === name)?.[1]
    if (assignment) {
      const own = described(childPath(assignment, assignment.node.right), scopes)
      const isCertain =
        assignment.node.operator === '=' && assignment.parent?.parent?.parent?.node.type === 'ClassMethod'
      return own && { ...own, isTrue: own.isTrue && isCertain }
    }
    for (const member of classMembers(owner)) {
      const { node } = member
      if (node.type !== 'ClassProperty' && node.type !== 'ClassAccessorProperty') continue
      if (node.static || node.declare || literalKey(node.key, node.computed)?.name !== name) continue
      return described(node.value ? childPath(member, node.value) : undefined, scopes)
    }
  }
  return undefined
}

function defaultInPattern(pattern: Path, key: string, scopes: Scopes): Path | undefined {
  const value = pattern.node.type === 'ObjectPattern' ? propertyValue(pattern, key) : undefined
  if (value?.node.type === 'AssignmentPattern') return childPath(value, value.node.right)
  return value && fallbackOfName(value, scopes)
}

/** `const { key = … } = o`, `o.key ?? …` or `{ key: …, ...o }`. */
function defaultAtUse(use: Path, key: string, scopes: Scopes): Path | undefined {
  const { node, parent } = use
  switch (parent?.node.type) {
    case 'LogicalExpression':
      return parent.node.left === node && parent.node.operator !== '&&' ? defaultAtUse(parent, key, scopes) : undefined
    case 'VariableDeclarator':
      return defaultInPattern(childPath(parent, parent.node.id), key, scopes)
    case 'MemberExpression':
    case 'OptionalMemberExpression': {
      const isRead = parent.node.object === node && literalKey(parent.node.property, parent.node.computed)?.name === key
      return isRead ? fallbackOf(parent) : undefined
    }
    case 'SpreadElement':
      return parent.parent && propertyValue(parent.parent, key, parent.node)
    default:
      return parent && isTransparent(parent.node) ? defaultAtUse(parent, key, scopes) : undefined
  }
}

function fallbackOfName(id: Path, scopes: Scopes): Path | undefined {
  return usesOf(id, scopes).flatMap((use) => fallbackOf(use) ?? [])[0]
}

/** The right side of `value ?? …` or `value ??= …`. */
function fallbackOf({ node, parent }: Path): Path | undefined {
  if (parent?.node.type !== 'LogicalExpression' && parent?.node.type !== 'AssignmentExpression') return undefined
  const { left, operator, right } = parent.node
  return left === node && operator.startsWith('??') ? childPath(parent, right) : undefined
}

/** The mentions of a declared name, up to where it is assigned something else. */
function usesOf(id: Path, scopes: Scopes): Path[] {
  if (id.node.type !== 'Identifier') return []
  const { name } = id.node
  const scope = scopes.lookup(id, name, 'value')?.scope
  const uses: Path[] = []
  if (!scope) return uses
  walk(scope, (path) => {
    const isNamed = path.node.type === 'Identifier' && path.node.name === name
    if (isNamed && scopes.lookup(path, name, 'value')?.scope.node === scope.node) uses.push(path)
    return true
  })
  const replaced = uses.find(({ node, parent }) => isReplacing(parent?.node, node))?.parent?.node.end ?? Infinity
  return uses.filter(({ node }) => (node.start ?? 0) < replaced)
}

function isReplacing(parent: Node | undefined, node: Node): boolean {
  return parent?.type === 'AssignmentExpression' && parent.operator === '=' && parent.left === node
}
