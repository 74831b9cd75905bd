// What the variables, classes and objects of one file are declared to hold.
import type { Node } from '@babel/types'
import { childPath, findAncestor, isFunction, isStaticMember, type Path, unwrapPath } from '@builder-macro/syntax'
import { isAccess, isClassField, keyName } from '../../find/expressions.ts'
import type { References } from '../../find/references.ts'

interface DeclarationParts {
  /** Absent for a pattern. */
  readonly name: string | undefined
  readonly annotation: Node | undefined
  readonly value: Path | undefined
}

/** Of a variable, a parameter, a field or an object's property. */
export function partsOfDeclaration(path: Path): DeclarationParts {
  const { node } = path
  const parts = (name: string | undefined, typed: Node, value?: Node | null): DeclarationParts => ({
    name,
    annotation: ('typeAnnotation' in typed && typed.typeAnnotation) || undefined,
    value: value ? childPath(path, value) : undefined,
  })
  switch (node.type) {
    case 'TSParameterProperty':
      return partsOfDeclaration(childPath(path, node.parameter))
    case 'VariableDeclarator':
      return parts(keyName(node.id, false), node.id, node.init)
    case 'AssignmentPattern':
      return parts(keyName(node.left, false), node.left, node.right)
    case 'ClassPrivateProperty':
      return parts(propertyName(node.key, false), node, node.value)
    case 'ClassProperty':
    case 'ClassAccessorProperty':
    case 'ObjectProperty':
      return parts(propertyName(node.key, node.computed), node, node.value)
    default:
      return parts(keyName(node, false), node)
  }
}

function propertyName(key: Node, computed: boolean): string | undefined {
  return key.type === 'PrivateName' ? `#${key.id.name}` : keyName(key, computed)
}

export interface Properties {
  /** The declaration of the property that an access reads. */
  propertyAt(access: Path): Path | undefined
  /** What a variable or a property starts out as. */
  valueBehind(path: Path): Path | undefined
}

export function createProperties(references: References): Properties {
  const tables = new Map<Node, ReadonlyMap<string, Path>>()

  function propertyOf(holder: Path | undefined, name: string, isStatic: boolean): Path | undefined {
    if (!holder) return undefined
    const table = tables.get(holder.node) ?? propertiesOf(holder)
    tables.set(holder.node, table)
    return table.get(tableKey(name, isStatic && holder.node.type !== 'ObjectExpression'))
  }

  function propertyAt(path: Path): Path | undefined {
    const { node } = path
    const name = isAccess(node) ? propertyName(node.property, node.computed) : undefined
    if (!isAccess(node) || name === undefined) return undefined
    const object = unwrapPath(childPath(path, node.object))
    if (object.node.type === 'ThisExpression') {
      const member = findAncestor(object, (each) => bindsThis(each.node))
      if (member?.parent?.node.type !== 'ClassBody') return undefined
      return propertyOf(member.parent.parent, name, isStaticMember(member.node))
    }
    const value = object.node.type === 'NewExpression' ? object : valueBehind(object)
    if (value?.node.type !== 'NewExpression') return propertyOf(value, name, true)
    return propertyOf(valueBehind(childPath(value, value.node.callee)), name, false)
  }

  function valueBehind(path: Path): Path | undefined {
    const { node } = path
    const isName = node.type === 'Identifier' && references.isStable(path, node.name)
    const declaration = isName ? references.bindingOf(path, node.name)?.declarations[0] : propertyAt(path)
    if (!declaration || declaration.node.type === 'ClassDeclaration' || declaration.node.type === 'ClassExpression')
      return declaration
    const { name, value } = partsOfDeclaration(declaration)
    // A parameter's default is only one of its values.
    return name === undefined || !value || isFunction(declaration.parent?.node) ? undefined : unwrapPath(value)
  }

  return { propertyAt, valueBehind }
}

function bindsThis(node: Node): boolean {
  return (
    (isFunction(node) && node.type !== 'ArrowFunctionExpression') || isClassField(node) || node.type === 'StaticBlock'
  )
}

function tableKey(name: string, isStatic: boolean): string {
  return `${isStatic ? 'static' : 'own'} ${name}`
}

function propertiesOf(holder: Path): Map<string, Path> {
  const table = new Map<string, Path>()
  for (const declaration of declarationsIn(holder)) {
    const { name } = partsOfDeclaration(declaration)
    if (name !== undefined) table.set(tableKey(name, isStaticMember(declaration.node)), declaration)
  }
  return table
}

function declarationsIn(holder: Path): Path[] {
  const { node } = holder
  if (node.type === 'ObjectExpression') return node.properties.map((property) => childPath(holder, property))
  if (node.type !== 'ClassDeclaration' && node.type !== 'ClassExpression') return []
  const body = childPath(holder, node.body)
  return node.body.body.flatMap((member): Path[] => {
    const path = childPath(body, member)
    if (member.type !== 'ClassMethod') return [path]
    return member.params.filter(({ type }) => type === 'TSParameterProperty').map((each) => childPath(path, each))
  })
}
