// Finds the mistakes in a chain that are certain. Whatever might be right is left to run time.
import type { Path } from '@builder-macro/syntax'
import type { FileContext } from '../context.ts'
import { messages } from '../diagnostics/messages.ts'
import { refuse } from '../diagnostics/refusal.ts'
import { primitiveText } from '../find/literals.ts'
import type { References } from '../find/references.ts'
import type { Known } from '../model/alternatives.ts'
import type { Definition, Finisher, Member, Setter } from '../model/definition.ts'
import { INHERITED_NAMES } from '../spelling.ts'
import { unknownMethod } from './advice.ts'
import { presenceOf } from './arguments.ts'
import { type Chain, hasSpread, type Link } from './chain.ts'
import { mistakeIn, type State } from './mistakes.ts'
import { overridesOf } from './overrides.ts'

const ANY_VALUE: Known = { presence: 'unknown', isSet: true }
const SOME_VALUE: Known = { presence: 'defined', isSet: true }

/** Refuses a chain that is certainly wrong. Returns whether it finishes, with every member that it sets in plain view. */
export function checkChain(chain: Chain, definition: Definition, { references }: FileContext): boolean {
  const state: State = { given: new Map(), isOpen: false, isOverridden: false }
  const { given } = state
  const setWhole = new Set<Member>()
  let hasSetAny = false

  function passArguments(link: Link, members: readonly Member[]): void {
    if (hasSpread(link)) state.isOpen = true
    else {
      members.slice(0, link.args.length).forEach((member, index) => {
        given.set(member, { ...knownOf(link.args[index], references), presence: 'unknown' })
      })
    }
  }

  function set(method: Setter, link: Link): void {
    const { member } = method
    const isAgain = method.kind === 'setter' && given.has(member) && !member.isOverwritable
    if (member.isWholeOrItems && (method.kind === 'adder' ? setWhole.has(member) : isAgain && !setWhole.has(member))) {
      refuse(link.label, messages.wholeAndItems(member.name))
    }
    if (isAgain) refuse(link.label, messages.setTwice(member.name))
    if (method.kind === 'setter') setWhole.add(member)
    given.set(member, { ...storedBy(method, link, references), isSet: !method.isMaybe })
    hasSetAny = true
  }

  function finish({ takes }: Finisher, link: Link): void {
    state.isOverridden = takes === 'overrides' || takes === 'count'
    if (takes === 'members') passArguments(link, definition.finishArguments)
    const overrides = takes === 'overrides' ? overridesOf(link, definition) : undefined
    for (const { member, value } of overrides ?? []) {
      const known = knownOf(value, references)
      if (!member || (known.presence === 'undefined' && !member.isClearedByUndefined)) continue
      given.set(member, { ...known, isSet: false })
    }
    if (takes === 'members' || overrides) return
    state.isOpen = true
    // Overrides that we cannot see may replace anything.
    if (state.isOverridden) given.clear()
  }

  passArguments(chain.start, definition.startArguments)
  for (const link of chain.links) {
    const { method } = link
    switch (method?.kind) {
      case undefined: {
        const isBuiltIn = INHERITED_NAMES.has(link.name) || (link.name === 'then' && definition.isAwaitable)
        return isBuiltIn ? false : refuse(link.label, unknownMethod(link.name, definition))
      }
      case 'setter':
      case 'adder':
        set(method, link)
        break
      case 'finisher':
        // Without types, a `try` finisher is a fair way to ask what is wrong.
        if (method.isTrying && !definition.isTyped) return false
        finish(method, link)
        break
      case 'copy':
        if (hasSetAny) refuse(link.label, messages.lateCopy(link.name))
        hasSetAny = true
        state.isOpen = true
        break
      case 'custom':
        state.isOpen = true
        break
      case 'getter':
        break
      default:
        method satisfies never
    }
  }

  const last = chain.links.at(-1)
  if (!last) return false
  const isFinal = last.method?.kind === 'finisher' && !state.isOpen
  const mistake = mistakeIn(state, isFinal, definition)
  return mistake ? refuse(last.label, mistake) : isFinal
}

function knownOf(argument: Path | undefined, references: References): Known {
  return { presence: presenceOf(argument, references), isSet: true, text: argument && primitiveText(argument.node) }
}

function storedBy({ kind, stores }: Setter, link: Link, references: References): Known {
  if (kind === 'adder') return SOME_VALUE
  const passed = hasSpread(link) ? ANY_VALUE : knownOf(link.args[0], references)
  switch (stores.kind) {
    case 'argument':
      return passed
    case 'argument or true':
      return link.args.length === 0 ? { ...SOME_VALUE, text: 'true' } : passed
    case 'literal':
      return { ...SOME_VALUE, text: stores.text }
    case 'nothing':
      return { ...knownOf(undefined, references), isCleared: true }
    case 'entry':
      return SOME_VALUE
    case 'converted':
    case 'converted if defined':
      return ANY_VALUE
    case 'built if callback':
      return passed.presence === 'undefined' ? passed : ANY_VALUE
  }
}
