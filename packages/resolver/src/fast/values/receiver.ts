import type { Class, ObjectExpression, TSType } from '@babel/types'
import { childPath, isStaticMember, type Path } from '@builder-macro/syntax'
import { parameterNodes, readParameter } from '../../source/parameters.ts'

export type Receiver =
  | { readonly kind: 'instance' | 'static'; readonly owner: Path<Class> }
  | { readonly kind: 'literal'; readonly owner: Path<ObjectExpression> }
  | { readonly kind: 'annotated'; readonly type: Path<TSType> }

const BINDS_THIS = /^(Function(Declaration|Expression)|ObjectMethod|Class\w*(Method|Property)|StaticBlock)$/

/** What `this` is, where syntax says. */
export function receiverAt(use: Path): Receiver | undefined {
  let binder = use.parent
  while (binder && !BINDS_THIS.test(binder.node.type)) binder = binder.parent
  if (!binder?.parent) return undefined
  const { node, parent } = binder
  const [firstNode] = parameterNodes(node)
  const first = firstNode && readParameter(childPath(binder, firstNode))
  if (first?.name === 'this') return first.annotation && { kind: 'annotated', type: first.annotation }
  if (node.type === 'ObjectMethod') {
    // The literal's own type counts only where nothing else gives it one.
    const holder = parent.parent?.node
    const isPlain =
      holder?.type === 'VariableDeclarator' && !('typeAnnotation' in holder.id && holder.id.typeAnnotation)
    return isPlain ? { kind: 'literal', owner: parent as Path<ObjectExpression> } : undefined
  }
  if (parent.node.type !== 'ClassBody') return undefined
  return { kind: isStaticMember(node) ? 'static' : 'instance', owner: parent.parent as Path<Class> }
}
