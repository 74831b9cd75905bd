// Follows an expression back to the definition whose builder it is, through calls and variables of one file.
import type { Identifier, Node } from '@babel/types'
import { childPath, findAncestor, isTypeScriptFile, type Path, unwrap, unwrapPath } from '@builder-macro/syntax'
import type { FileContext } from '../context.ts'
import { isAccess, keyName, outermost } from '../find/expressions.ts'
import { isWritten, type References } from '../find/references.ts'
import type { Definition } from '../model/definition.ts'
import { functionBehind, parametersOf } from '../model/functions.ts'
import { returnsBuilder } from './chain.ts'

/** The little of a definition that is kept until all of the file's have been read. */
export interface Outline {
  readonly call: Node
  /** The names of the methods that return a builder. */
  readonly chainable: ReadonlySet<string>
  readonly isAwaitable: boolean
  /** The first parameter of each custom method. */
  readonly parameters: readonly Node[]
  /** For a method that takes a callback, the start function of the builder that the callback gets. */
  readonly nested: ReadonlyMap<string, Path>
}

export function outlineOf({ site, methods, isAwaitable }: Definition, references: References): Outline {
  const chainable = new Set<string>()
  const parameters: Node[] = []
  const nested = new Map<string, Path>()
  for (const method of methods.values()) {
    if (returnsBuilder(method)) chainable.add(method.name)
    const stores = 'stores' in method ? method.stores : undefined
    const value = stores?.kind === 'entry' ? stores.value : stores
    if (value?.kind === 'built if callback') nested.set(method.name, value.start.path)
    const fn = method.kind === 'custom' ? functionBehind(method.callback.path, references) : undefined
    if (fn) parameters.push(...parametersOf(fn.node).slice(0, 1))
  }
  return { call: site.path.node, chainable, isAwaitable, parameters, nested }
}

/** A variable that is met again while it is being traced, as in `b = b.x(1)`. It agrees with any answer. */
const CIRCULAR = 'circular'

type Traced = Outline | typeof CIRCULAR | undefined

export function createTracer(
  outlines: readonly Outline[],
  { references, file }: FileContext,
): (expression: Path) => Outline | undefined {
  const byCall = new Map(outlines.map((outline) => [outline.call, outline]))
  const byDeclaration = new Map<Node, Traced>(outlines.flatMap((each) => each.parameters.map((node) => [node, each])))
  const declarationOf = (from: Path, name: string): Path | undefined =>
    references.bindingOf(from, name)?.declarations[0]

  /** The definition whose start function the expression is. */
  function startAt(expression: Path, depth = 0): Outline | undefined {
    const path = unwrapPath(expression)
    const value = byCall.has(path.node) || depth > 8 ? undefined : valueBehind(path)
    return value ? startAt(value, depth + 1) : byCall.get(path.node)
  }

  /** What a variable, or a property of a class or object of this file, starts out as. */
  function valueBehind(path: Path): Path | undefined {
    const { node } = path
    if (node.type === 'ThisExpression') return findAncestor(path, (each) => each.node.type === 'ClassBody')?.parent
    if (node.type === 'NewExpression') return valueBehind(childPath(path, node.callee))
    if (node.type === 'Identifier') {
      const declaration = references.isStable(path, node.name) ? declarationOf(path, node.name) : undefined
      if (declaration?.node.type !== 'VariableDeclarator') return declaration
      const { id, init } = declaration.node
      return id.type === 'Identifier' && init ? unwrapPath(childPath(declaration, init)) : undefined
    }
    if (!isAccess(node)) return undefined
    const object = valueBehind(unwrapPath(childPath(path, node.object)))
    const holder = object?.node.type === 'NewExpression' ? valueBehind(object) : object
    return holder && propertyOf(holder, keyName(node.property, node.computed))
  }

  function builderAt(expression: Path): Traced {
    const names: (string | undefined)[] = []
    let path = unwrapPath(expression)
    let found: Traced
    // A loop, since a chain nests as deep as it is long.
    while (path.node.type === 'CallExpression' || path.node.type === 'OptionalCallExpression') {
      const callee = unwrapPath(childPath(path, path.node.callee))
      found = startAt(callee)
      if (found || !isAccess(callee.node)) break
      names.push(keyName(callee.node.property, callee.node.computed))
      path = unwrapPath(childPath(callee, callee.node.object))
    }
    const { node } = path
    if (node.type === 'Identifier') found = heldBy(path as Path<Identifier>)
    else if (node.type === 'ConditionalExpression') {
      found = agreed([node.consequent, node.alternate].map((branch) => builderAt(childPath(path, branch))))
    }
    const outline = found
    return outline === CIRCULAR || names.every((name) => outline?.chainable.has(name as string)) ? outline : undefined
  }

  function heldBy(variable: Path<Identifier>): Traced {
    const declaration = declarationOf(variable, variable.node.name)
    if (!declaration) return undefined
    if (!byDeclaration.has(declaration.node)) {
      byDeclaration.set(declaration.node, CIRCULAR)
      byDeclaration.set(declaration.node, traceVariable(declaration, references.usesOf(variable, variable.node.name)))
    }
    return byDeclaration.get(declaration.node)
  }

  function traceVariable(declaration: Path, uses: readonly Path[]): Traced {
    const { node } = declaration
    const id = node.type === 'VariableDeclarator' ? node.id : node
    if (id.type !== 'Identifier') return undefined
    const annotated = annotatedAs(declaration, id)
    if (annotated || node.type !== 'VariableDeclarator') return annotated ?? passedByNested(declaration)
    const initial = node.init ? [builderAt(childPath(declaration, node.init))] : []
    // `tsc` gives it the type of its first value for good.
    if (node.init && !id.typeAnnotation && isTypeScriptFile(file.filename)) return initial[0]
    const assigned = uses.filter(isWritten).map(({ parent }) => {
      return parent?.node.type === 'AssignmentExpression' ? builderAt(childPath(parent, parent.node.right)) : undefined
    })
    return agreed([...initial, ...assigned])
  }

  /** For `BuilderOf<typeof user>`. */
  function annotatedAs(declaration: Path, { typeAnnotation }: Identifier): Outline | undefined {
    const type = typeAnnotation?.type === 'TSTypeAnnotation' ? typeAnnotation.typeAnnotation : undefined
    if (type?.type !== 'TSTypeReference' || keyName(type.typeName, false) !== 'BuilderOf') return undefined
    const [query] = type.typeParameters?.params ?? []
    return query?.type === 'TSTypeQuery' ? startAt(childPath(declaration, query.exprName)) : undefined
  }

  function passedByNested({ node, parent: fn }: Path): Outline | undefined {
    const call = fn && 'params' in fn.node && fn.node.params[0] === node ? outermost(fn).parent : undefined
    const callee = call?.node.type === 'CallExpression' ? unwrapPath(childPath(call, call.node.callee)) : undefined
    if (!callee || !isAccess(callee.node)) return undefined
    const outer = builderAt(childPath(callee, callee.node.object))
    const name = keyName(callee.node.property, callee.node.computed)
    const start = outer === CIRCULAR ? undefined : outer?.nested.get(name as string)
    return start && startAt(start)
  }

  return (expression) => {
    const traced = builderAt(expression)
    return traced === CIRCULAR ? undefined : traced
  }
}

function agreed(answers: readonly Traced[]): Traced {
  const distinct = new Set(answers.filter((answer) => answer !== CIRCULAR))
  if (distinct.size === 0 && answers.length > 0) return CIRCULAR
  return distinct.size === 1 ? [...distinct][0] : undefined
}

function propertyOf(holder: Path, name: string | undefined): Path | undefined {
  const { node } = holder
  const isClass = node.type === 'ClassDeclaration' || node.type === 'ClassExpression'
  const parent = isClass ? childPath(holder, node.body) : holder
  const properties = node.type === 'ObjectExpression' ? node.properties : []
  for (const property of isClass ? node.body.body : properties) {
    if (property.type !== 'ClassProperty' && property.type !== 'ObjectProperty') continue
    if (name === undefined || keyName(property.key, property.computed) !== name || !property.value) continue
    return childPath(childPath(parent, property), unwrap(property.value))
  }
  return undefined
}
