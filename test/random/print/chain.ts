// A chain as source text.
import type { Argument, Chain, Ending, Entries, MemberStep, Seed, Step } from '../data/chain.ts'
import { type Definition, isKeyed, type Member, withRole } from '../data/definition.ts'
import { itemFor, keyFor, valueFor } from '../data/values.ts'
import { capitalize, derivedName, finisherName, fromName, setterName, variantName } from '../model/names.ts'
import { accessText, exactText, keyText, literalText, valueText } from './values.ts'

/** In a generator or an async function, each noted argument suspends, and the turn is a parameter. */
export type Suspend = 'yield' | 'await' | undefined

/** The `const`s that arguments of the style `name` stand for. */
export const NAMED_VALUES = 'const nothing = undefined, two: number = 2'

function argumentText(member: Member, { seeds, style }: Argument, text: (seed: Seed) => string, suspend: Suspend) {
  const [first, second] = seeds.map(text) as [string, string]
  if (style === 'name' && member.literals.length === 0) return { undefined: 'nothing', 2: 'two' }[first] ?? first
  if (style === 'literal' || style === 'name') return first
  const chosen = `${suspend ? 'turn' : 'rig.turn'} ? ${second} : ${first}`
  if (style === 'conditional') return chosen
  return `${suspend ? `${suspend} ` : ''}note('${member.id}', ${chosen})`
}

function valueArgument(member: Member, argument: Argument, suspend: Suspend) {
  // Of two object literals in a conditional, each gets the other's keys as `?: undefined`, which no record takes.
  const isWidened = argument.style === 'noted' || (argument.style === 'conditional' && member.kind === 'record')
  const print = isWidened ? exactText : valueText
  return argumentText(member, argument, (seed) => print(member, seed), suspend)
}

function stepArguments({ via, member, argument, byCallback }: MemberStep, suspend: Suspend) {
  const pass = (text: (seed: Seed) => string) => argumentText(member, argument, text, suspend)
  const key = via === 'adder' && isKeyed(member) ? `'${keyFor(argument.seeds[0] as number)}', ` : ''
  // Nothing can suspend inside a callback.
  if (byCallback)
    return `${key}(b) => b.n(${argumentText(member, argument, String, undefined).replace('rig.', suspend ? '' : 'rig.')})`
  if (via === 'adder') return key + pass((seed) => literalText(itemFor(member, seed as number)))
  if (member.convert === 2 && via === 'maybe') {
    return pass((seed) => (seed === undefined ? 'undefined' : `['first', ${seed}] as [string, number]`))
  }
  if (member.convert) return `${member.convert === 2 ? "'first', " : ''}${pass(String)}`
  return valueArgument(member, argument, suspend)
}

function entriesText(entries: Entries, suspend: Suspend) {
  const texts = [...entries].map(
    ([member, value]) => `${keyText(member.name)}: ${valueArgument(member, value, suspend)}`,
  )
  return `{ ${texts.join(', ')} }`
}

export function printStep(step: Step, definition: Definition, suspend?: Suspend): string {
  const call = (name: string, args = '') => `${accessText(name)}(${args})`
  if (step.via === 'method') return call(step.method.name, `'${step.method.name}'`)
  if (step.via === 'from') return call(fromName(definition), entriesText(step.base, suspend))
  const { member, argument } = step
  switch (step.via) {
    case 'bare':
      return call(setterName(member, definition))
    case 'variant':
      return call(variantName(valueFor(member, argument.seeds[0]) as string, definition))
    case 'without':
      return call(derivedName('without', member, definition))
    case 'adder':
      return call(member.each as string, stepArguments(step, suspend))
    case 'maybe':
      return call(derivedName('maybe', member, definition), stepArguments(step, suspend))
    case 'setter':
      return call(setterName(member, definition), stepArguments(step, suspend))
  }
}

export function positionalText(role: Member['role'], args: Argument[], definition: Definition, suspend?: Suspend) {
  const listed = withRole(role, definition)
  return args.map((argument, index) => valueArgument(listed[index] as Member, argument, suspend)).join(', ')
}

/** The text of `builder`, brought to its end. */
export function printEnding(builder: string, ending: Ending, definition: Definition, suspend?: Suspend) {
  const finisher = finisherName(definition)
  switch (ending.via) {
    case 'finish':
      return `${builder}.${finisher}(${positionalText('finish', ending.args, definition, suspend)})`
    case 'try':
      return `${builder}.try${capitalize(finisher)}(${positionalText('finish', ending.args, definition, suspend)})`
    case 'buildFrom':
      return `${builder}.${finisher}From(${entriesText(ending.base, suspend)})`
    case 'buildWith':
      return `${builder}.${finisher}With(${entriesText(ending.overrides, suspend)})`
    case 'buildList': {
      if (!ending.overrides) return `${builder}.${finisher}List(${ending.count})`
      const overrides = entriesText(ending.overrides, suspend)
      // The object is made once, before the call, as it is where no callback hands it out.
      return `${builder}.${finisher}List(${ending.count}, ${ending.byCallback ? `byIndex(${overrides})` : overrides})`
    }
    case 'getter':
      return `${builder}${accessText(derivedName('get', ending.member, definition))}()`
    case 'inspect': {
      const fields = withRole('fields', definition).map(({ id }) => id)
      return `shownIn(String(${builder}), ${literalText(fields)})`
    }
    case 'await':
      return suspend ? `(await ${builder})` : `${builder}.then((result) => result)`
  }
}

export function printChain(start: string, chain: Chain, definition: Definition, suspend?: Suspend) {
  const steps = chain.steps.map((step) => printStep(step, definition, suspend)).join('')
  const builder = `${start}(${positionalText('start', chain.start, definition, suspend)})${steps}`
  return printEnding(builder, chain.ending, definition, suspend)
}
