import type { CallExpression, Expression, Identifier, TSType, VariableDeclarator } from '@babel/types'
import { childPath, type Path, unwrap } from '@builder-macro/syntax'
import { messages } from '../diagnostics/messages.ts'
import { refuse } from '../diagnostics/refusal.ts'
import { accessedName, accessOf, argumentsOf, callOf, outermost } from './expressions.ts'
import type { MacroName } from './imports.ts'
import { type References, variableKindOf } from './references.ts'

/** A call of the macro, taken apart. */
export interface Site {
  /** The whole definition, with its `.with(…)`. */
  readonly path: Path<CallExpression>
  readonly subject:
    | { readonly kind: 'type'; readonly path: Path<TSType> }
    | { readonly kind: 'callable'; readonly path: Path<Expression> }
  readonly options: Path | undefined
  /** The objects of custom methods, earliest layer first. */
  readonly methods: readonly Path[]
  /** The `const` that holds the start function, if one does. */
  readonly constant: Variable | undefined
}

export interface Variable {
  readonly declarator: Path<VariableDeclarator>
  readonly id: Identifier
  readonly uses: readonly Path[]
}

const BUILDER_USAGE = 'builder(target, options?, ...methods)'
const DEFINE_USAGE = 'defineBuilder<T>().with(options, ...methods)'
const MOST_LAYERS = 4

export function readSite(macro: MacroName, use: Path, references: References): Site {
  const call = callOf(use) ?? refuse(use.node, messages.notCalled(macro))
  const { path, subject, options, methods } = macro === 'builder' ? readBuilder(call) : readDefineBuilder(call)
  const variable = variableHolding(path, references)
  for (const start of [path, ...(variable?.uses ?? [])]) {
    const access = accessOf(start)
    if (access && accessedName(access) === 'with') refuse(access.node.property, messages.detachedWith())
  }
  const constant = variable && variableKindOf(variable.declarator) === 'const' ? variable : undefined
  return { path, subject, options, methods, constant }
}

function readBuilder(call: Path<CallExpression>): Omit<Site, 'constant'> {
  const [target, options, ...methods] = plainArguments(call, 2 + MOST_LAYERS, BUILDER_USAGE)
  if (!target || call.node.typeParameters) refuse(call.node, messages.callShape(BUILDER_USAGE))
  return {
    path: call,
    subject: { kind: 'callable', path: target as Path<Expression> },
    options,
    methods: written(methods),
  }
}

function readDefineBuilder(call: Path<CallExpression>): Omit<Site, 'constant'> {
  const subject = { kind: 'type', path: typeArgumentOf(call) } as const
  const [options, ...methods] = plainArguments(call, 1 + MOST_LAYERS, DEFINE_USAGE)
  const withCall = withCallOn(call)
  if (!withCall) return { path: call, subject, options, methods: written(methods) }
  const [early] = written([options, ...methods])
  if (early) refuse(early.node, messages.optionsTwice())
  const [withOptions, ...withMethods] = plainArguments(withCall, 1 + MOST_LAYERS, DEFINE_USAGE)
  return { path: withCall, subject, options: withOptions, methods: written(withMethods) }
}

function written(args: readonly (Path | undefined)[]): Path[] {
  return args.filter((argument) => argument !== undefined)
}

function typeArgumentOf(call: Path<CallExpression>): Path<TSType> {
  const { callee } = call.node
  const holder = callee.type === 'TSInstantiationExpression' ? childPath(call, callee) : call
  const list = holder.node.typeParameters
  const [type, extra] = list?.params ?? []
  if (!list || !type) refuse(call.node, messages.noTypeArgument())
  if (extra) refuse(extra, messages.callShape(DEFINE_USAGE))
  return childPath(childPath(holder, list), type)
}

/** An argument written as `undefined` counts as left out. */
function plainArguments(call: Path<CallExpression>, most: number, usage: string): (Path | undefined)[] {
  return argumentsOf(call).map((argument, index) => {
    if (argument.node.type === 'SpreadElement') refuse(argument.node, messages.notStatic('each argument written out'))
    if (index >= most) refuse(argument.node, messages.callShape(usage))
    const value = unwrap(argument.node)
    return value.type === 'Identifier' && value.name === 'undefined' ? undefined : argument
  })
}

function variableHolding(definition: Path, references: References): Variable | undefined {
  const holder = outermost(definition).parent
  if (holder?.node.type !== 'VariableDeclarator') return undefined
  const { id } = holder.node
  if (id.type !== 'Identifier') return undefined
  return { declarator: holder as Path<VariableDeclarator>, id, uses: references.usesOf(holder, id.name) }
}

/** The macro's call and that of its `.with`, as far as they are there. */
export function callsAt(use: Path): Path<CallExpression>[] {
  const call = callOf(use)
  return call ? [call, withCallOn(call) ?? call] : []
}

function withCallOn(call: Path): Path<CallExpression> | undefined {
  const access = accessOf(call)
  return access && accessedName(access) === 'with' ? callOf(access) : undefined
}
