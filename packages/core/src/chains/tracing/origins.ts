// One step back from an expression or a declaration: to all the places that its value may come from.
import type { CallExpression, Function as FunctionNode, Node, OptionalCallExpression } from '@babel/types'
import {
  childPath,
  isFunction,
  isTransparent,
  isTypeScriptFile,
  type Path,
  unwrap,
  unwrapPath,
} from '@builder-macro/syntax'
import type { FileContext } from '../../context.ts'
import { isAccess, isClassField, keyName, outermost } from '../../find/expressions.ts'
import { isWritten } from '../../find/references.ts'
import { functionBehind, returnedFrom } from '../../model/functions.ts'
import { createAnnotations } from './annotations.ts'
import { declarationByCallee, reductionAt } from './callbacks.ts'
import { createProperties, partsOfDeclaration } from './holders.ts'
import type { Outline } from './outline.ts'

/** A value is a definition's builder if all its sources are. One with no sources is never an object. */
export interface Flow {
  readonly sources: readonly Path[]
  /** Where the value is not its source's own, but one made from it. */
  readonly through?: (source: Outline) => Outline | undefined
}

/** A definition where the value is plainly its builder, and `undefined` where it may be anything. */
type Origins = Flow | Outline | undefined

export function createOrigins(
  outlines: readonly Outline[],
  { references, file }: FileContext,
): (path: Path) => Origins {
  const byCall = new Map(outlines.map((outline) => [outline.call, outline]))
  const byParameter = new Map(outlines.flatMap((each) => each.parameters.map((node): [Node, Outline] => [node, each])))
  const isTyped = isTypeScriptFile(file.filename)
  const { propertyAt, valueBehind } = createProperties(references)
  const builderNamedBy = createAnnotations(startAt)

  function annotatedAs(owner: Path, annotation: Node | null | undefined): Origins {
    const type = annotation?.type === 'TSTypeAnnotation' ? annotation.typeAnnotation : undefined
    // `typeof b` is a builder if `b` is.
    const isQuery = type?.type === 'TSTypeQuery' && type.exprName.type === 'Identifier'
    return isQuery ? { sources: [childPath(owner, type.exprName)] } : builderNamedBy(owner, annotation)
  }

  /** The definition whose start function the expression is. */
  function startAt(expression: Path, depth = 0): Outline | undefined {
    const path = unwrapPath(expression)
    const value = byCall.has(path.node) || depth > 8 ? undefined : valueBehind(path)
    return value ? startAt(value, depth + 1) : byCall.get(path.node)
  }

  function ofCall(call: Path<CallExpression | OptionalCallExpression>): Origins {
    const callee = unwrapPath(childPath(call, call.node.callee))
    const started = startAt(callee)
    if (started) return started
    if (!isAccess(callee.node)) return ofResult(functionBehind(callee, references))
    const name = keyName(callee.node.property, callee.node.computed) as string
    return (
      reductionAt(call) ?? {
        sources: [childPath(callee, callee.node.object)],
        through: (outline) => (outline.chainable.has(name) ? outline : undefined),
      }
    )
  }

  function ofResult(fn: Path<FunctionNode> | undefined): Origins {
    if (!fn || fn.node.async || fn.node.generator) return undefined
    return annotatedAs(fn, fn.node.returnType) ?? { sources: [childPath(fn, fn.node.body)] }
  }

  function ofName(path: Path, name: string): Origins {
    const [declaration, another] = references.bindingOf(path, name)?.declarations ?? []
    if (!declaration) return name === 'undefined' ? { sources: [] } : undefined
    if (another) return undefined
    // A plain parameter is its own declaration.
    return declaration.node === path.node ? ofParameter(path) : { sources: [declaration] }
  }

  function ofVariable(declarator: Path): Origins {
    const { name, annotation, value } = partsOfDeclaration(declarator)
    const annotated = name === undefined ? undefined : annotatedAs(declarator, annotation)
    if (annotated || name === undefined || (!value && isFilledElsewhere(declarator))) return annotated
    if (value && hasTypeOf(value, annotation)) return { sources: [value] }
    const sources = value ? [value] : []
    for (const { parent } of references.usesOf(declarator, name).filter(isWritten)) {
      if (parent?.node.type !== 'AssignmentExpression') return undefined
      sources.push(childPath(parent, parent.node.right))
    }
    return { sources }
  }

  /** `tsc` gives it the type of its first value for good. */
  function hasTypeOf(value: Path, annotation: Node | undefined): boolean {
    return isTyped && !annotation && !isNullish(value.node)
  }

  /** Of a field or a parameter, which other files can fill, so that only its type can tell. */
  function ofType(declaration: Path): Origins {
    const { name, annotation, value } = partsOfDeclaration(declaration)
    if (name === undefined) return undefined
    // A callback's parameter takes its type from where the callback is passed.
    const isInferred = !/^(Arrow)?FunctionExpression$|^ObjectMethod$/.test(declaration.parent?.node.type ?? '')
    return isInferred && value && hasTypeOf(value, annotation)
      ? { sources: [value] }
      : annotatedAs(declaration, annotation)
  }

  function ofParameter(parameter: Path): Origins {
    return byParameter.get(parameter.node) ?? ofType(parameter) ?? passedTo(parameter)
  }

  function passedTo(parameter: Path): Origins {
    const { node, parent: fn } = parameter
    if (node.type !== 'Identifier' || !fn || !isFunction(fn.node)) return undefined
    const call = outermost(fn).parent
    const reduction = call && reductionAt(call)
    if (reduction?.total === node) return reduction
    const declared = node.typeAnnotation ? undefined : declarationByCallee(parameter, references)
    return declared ? annotatedAs(declared, partsOfDeclaration(declared).annotation) : passedByNested(parameter)
  }

  function passedByNested({ node, parent: fn }: Path): Origins {
    const isFirst = node.type === 'Identifier' && fn && 'params' in fn.node && fn.node.params[0] === node
    const call = isFirst ? outermost(fn).parent : undefined
    const callee = call?.node.type === 'CallExpression' ? unwrapPath(childPath(call, call.node.callee)) : undefined
    if (!callee || !isAccess(callee.node)) return undefined
    const name = keyName(callee.node.property, callee.node.computed) as string
    return {
      sources: [childPath(callee, callee.node.object)],
      through({ nested }) {
        const start = nested.get(name)
        return start && startAt(start)
      },
    }
  }

  return (path) => {
    const { node } = path
    const anyOf = (...parts: Node[]): Flow => ({ sources: parts.map((part) => childPath(path, part)) })
    if (isTransparent(node)) return anyOf(node.expression)
    if (isClassField(node)) return ofType(path)
    switch (node.type) {
      case 'CallExpression':
      case 'OptionalCallExpression':
        return ofCall({ ...path, node })
      case 'MemberExpression':
      case 'OptionalMemberExpression': {
        const field = unwrap(node.object).type === 'ThisExpression' ? propertyAt(path) : undefined
        return field && { sources: [field] }
      }
      case 'Identifier':
        return ofName(path, node.name)
      case 'NullLiteral':
        return anyOf()
      case 'ConditionalExpression':
        return anyOf(node.consequent, node.alternate)
      case 'LogicalExpression':
      case 'AssignmentExpression':
        return anyOf(node.left, node.right)
      case 'VariableDeclarator':
        return ofVariable(path)
      case 'AssignmentPattern':
      case 'TSParameterProperty':
        return ofParameter(path)
      case 'BlockStatement':
        return { sources: returnedFrom(path) }
      default:
        return undefined
    }
  }
}

function isNullish(expression: Node): boolean {
  const node = unwrap(expression)
  return node.type === 'NullLiteral' || (node.type === 'Identifier' && node.name === 'undefined')
}

/** By a loop, or by whatever a `declare` stands for. */
function isFilledElsewhere({ parent: list }: Path): boolean {
  const isAmbient = list?.node.type === 'VariableDeclaration' && list.node.declare === true
  return isAmbient || /^For(In|Of)Statement$/.test(list?.parent?.node.type ?? '')
}
