// Runs a complete chain at build time, as far as its values are known, and leaves the rest as one expression.
import type { Node } from '@babel/types'
import { babelTypes, findAncestor, type Path, unwrap } from '@builder-macro/syntax'
import { type Code, commas, js } from '../code.ts'
import type { FileContext } from '../context.ts'
import type { Replace } from '../edits.ts'
import { absent, type Frame, globalsAt, type ObjectEntry, type Value, type Values } from '../emit/frame.ts'
import { invoke } from '../emit/invoke.ts'
import { derive, settle } from '../emit/settle.ts'
import { collection, storedValue, takesKey } from '../emit/stored-values.ts'
import type { Variables } from '../emit/variables.ts'
import { findSuspension } from '../find/context-use.ts'
import { endOf, ownerOf, startOf } from '../find/expressions.ts'
import { primitiveText } from '../find/literals.ts'
import type { References } from '../find/references.ts'
import type { Definition, Input, Member, MemberMethod } from '../model/definition.ts'
import { type Chain, hasSpread, type Link, type MethodLink, wholeOf } from './chain.ts'
import { presenceOf } from './check.ts'
import { expressionFrame } from './expression-frame.ts'
import { checkRulesAtRunTime } from './rules.ts'

/** Definitions whose finish needs the builder's own helpers are never inlined. */
export function canInlineChainsOf({ validator, sharedDefaults, derived }: Definition): boolean {
  return !validator && sharedDefaults.length === 0 && !derived.some(({ opaque }) => opaque)
}

/** Every call is of a kind that can be replayed, and every argument has a known place. */
export function canInline({ start, links }: Chain, definition: Definition): boolean {
  const fits = (link: Link, most: number): boolean => !hasSpread(link) && link.args.length <= most
  const isPlain = (link: MethodLink): boolean => {
    const { method } = link
    if (method?.kind === 'finisher') return fits(link, definition.finish.length)
    return method !== undefined && 'member' in method && fits(link, mostArgumentsOf(method))
  }
  return fits(start, definition.start.length) && links.every(isPlain)
}

function mostArgumentsOf(method: MemberMethod): number {
  if (method.kind === 'variant') return 0
  if (method.kind === 'setter' && method.member.converter) return Number.POSITIVE_INFINITY
  return takesKey(method) ? 2 : 1
}

/** The text by which a chain reaches what stays with its definition. */
export interface Reach {
  input(input: Input): string
  ruleChecker(): string
  /** Absent where the definition should not or cannot keep such a function for the chain. */
  readonly trimmer: ((entries: readonly ObjectEntry[]) => string) | undefined
}

export function inlineChain(
  chain: Chain,
  definition: Definition,
  reach: Reach,
  variables: Variables,
  context: FileContext,
): Replace {
  const { references } = context
  const path = wholeOf(chain)
  const { owner, part } = ownerOf(path)
  const isInBody = babelTypes().isFunction(owner.node) && part === owner.node.body
  // Trimming makes a second object, so it suits only code that runs often and does not expect `undefined`.
  const trims = isInBody && !chain.links.some(({ method }) => method?.kind === 'maybe')
  const frame = expressionFrame(
    globalsAt(path, references),
    reach.input,
    chain.start.label,
    trims ? reach.trimmer : undefined,
  )
  const values: Values = new Map()
  const added = new Map<Member, Value[]>()

  function pass({ args }: Link, members: readonly Member[]): void {
    args.forEach((argument, index) => {
      const member = members[index] as Member
      values.set(member, evaluate(argument, member.name, frame, references))
    })
  }

  pass(chain.start, definition.start)
  derive(definition.fields, definition.members, values, frame)
  for (const link of chain.links) {
    const { method } = link
    frame.traceTo(link.label)
    if (!method || !('member' in method)) {
      pass(link, definition.finish)
      continue
    }
    const { member } = method
    const args = link.args.map((argument) => evaluate(argument, member.name, frame, references))
    const value = storedValue(method, args, frame)
    if (method.kind === 'adder') {
      if (!added.has(member)) added.set(member, [])
      added.get(member)?.push(value)
    } else {
      values.set(member, value)
      added.delete(member)
    }
  }
  for (const member of definition.members) {
    const items = added.get(member)?.map(({ code }) => code)
    if (!items || !member.adder) continue
    const whole = values.get(member) ?? absent(frame)
    const joined = collection(member.adder.collection, whole, js`[${commas(items)}]`, frame)
    values.set(member, frame.keep(member.name, joined, 'defined'))
  }
  checkRulesAtRunTime(definition, values, reach.ruleChecker, frame)
  settle(definition, values, frame)
  const result = invoke(definition, values, frame)

  const mayFold = isCalleeFixed(definition, references)
  // A function of its own gives each run its own variables, wherever it stands, but cannot hold `await` or `yield`.
  if ((isInBody && !isInDefinition(path, owner, context)) || findSuspension(path)) {
    return { kind: 'replace', path, code: frame.close(result, mayFold, (hint) => variables.declare(owner, hint)) }
  }
  const names: string[] = []
  const code = frame.close(result, mayFold, (hint) => names[names.push(context.freshName(hint)) - 1] as string)
  return { kind: 'replace', path, code: names.length > 0 ? js`((${commas(names)}) => (${code}))()` : code }
}

/** There it may be a default, which runs later and perhaps within itself. */
function isInDefinition(chain: Path, owner: Path, { definitionCalls }: FileContext): boolean {
  return findAncestor(chain, ({ node }) => node === owner.node || definitionCalls.has(node))?.node !== owner.node
}

function evaluate(argument: Path, hint: string, frame: Frame, references: References): Value {
  const presence = presenceOf(argument, references)
  const node = unwrap(argument.node)
  const primitive = primitiveText(node)
  if (primitive !== undefined) return { code: primitive, presence }
  const code: Code = { hole: argument }
  if (presence === 'undefined') {
    if (node.type !== 'Identifier') frame.run(code)
    return absent(frame)
  }
  if (node.type === 'Identifier' && isFixed(argument, node.name, references)) {
    return { code: { text: node.name, origin: node }, presence }
  }
  return frame.keep(hint, isAnonymous(node) ? js`(0, ${code})` : code, presence)
}

/** As a property's value or a variable's, it would take that name, which as an argument it does not. */
function isAnonymous(node: Node): boolean {
  const mayHaveName = node.type === 'FunctionExpression' || node.type === 'ClassExpression'
  return node.type === 'ArrowFunctionExpression' || (mayHaveName && !node.id)
}

/** The name has its one value by now, so it may be read later, twice or not at all. Other files may change an import or a global. */
function isFixed(from: Path, name: string, references: References): boolean {
  const declarations = references.bindingOf(from, name)?.declarations ?? []
  const hasValue = ({ node, parent }: Path): boolean => {
    const isAmbient = parent?.node.type === 'VariableDeclaration' && parent.node.declare
    if (isAmbient || node.type.includes('Import')) return false
    return node.type === 'FunctionDeclaration' || endOf(node) <= startOf(from.node)
  }
  return declarations.length > 0 && declarations.every(hasValue) && references.isStable(from, name)
}

/** A builder looks its target up after the arguments have run, and a plain call before. This says that none can tell. */
function isCalleeFixed({ target, site }: Definition, references: References): boolean {
  if (target.passes === 'nowhere') return true
  const { kind, input } = target.callee
  const node = unwrap(input.path.node)
  if (kind === 'method') return false
  return !input.lazy || (node.type === 'Identifier' && isFixed(site.path, node.name, references))
}
