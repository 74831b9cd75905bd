// What `tsc` should say of a chain whose arguments have the types that their setters take.
import { type Argument, baseOf, type Chain, memberSteps, overridesOf, type Seed } from '../data/chain.ts'
import { type Alternative, type Definition, isUnion, type Member, propertiesOf, withRole } from '../data/definition.ts'
import { hasFinishValue, isAlwaysOptional } from './members.ts'
import { finishesOf, fit, isOffered } from './outcome.ts'
import { overfills } from './rules.ts'
import { type Choice, stateAfter } from './state.ts'

export type Verdict = { says: 'accept'; fits: Alternative[] } | { says: 'reject' | 'either' }

const variesByAlternative = ({ kind }: Member) => kind === 'tag' || kind === 'mixed'

/** Every way to choose among the values that the types of the arguments allow, where a union can tell them apart. */
function choicesOf(options: [Argument, Seed[]][]): Choice[] {
  let worlds = [new Map<Argument, Seed>()]
  for (const [argument, seeds] of options) {
    worlds = worlds.flatMap((world) => [...new Set(seeds)].map((seed) => new Map(world).set(argument, seed)))
  }
  return worlds.map((world) => (argument) => (world.has(argument) ? world.get(argument) : argument.seeds[0]))
}

function argumentsOf(definition: Definition, chain: Chain): [Member, Argument][] {
  const positional = (role: Member['role'], args: Argument[]) =>
    args.map((argument, index): [Member, Argument] => [withRole(role, definition)[index] as Member, argument])
  return [
    ...positional('start', chain.start),
    ...memberSteps(chain.steps).map(({ member, argument }): [Member, Argument] => [member, argument]),
    ...(baseOf(chain) ?? []),
    ...(overridesOf(chain) ?? []),
    ...positional('finish', 'args' in chain.ending ? chain.ending.args : []),
  ]
}

function lacksArguments(role: Member['role'], args: Argument[], definition: Definition) {
  const omitted = withRole(role, definition).slice(args.length)
  return !omitted.every((member) => isAlwaysOptional(member, definition, 'types'))
}

/**
 * A chain must be rejected if some choice of its arguments fits no alternative. It must be accepted if its steps leave
 * an alternative that all choices fit. The rest is for the types to decide.
 */
export function verdictOn(definition: Definition, chain: Chain): Verdict {
  const { steps, ending } = chain
  const state = stateAfter(definition, chain, ({ seeds }) => seeds[0])
  const isMistyped = memberSteps(steps).some(
    ({ via, argument }) => via === 'setter' && argument.seeds.includes(undefined),
  )
  if (state.isUnspecified || isMistyped) return { says: 'either' }
  if (state.isBroken || !steps.every((step) => isOffered(step, definition, 'types'))) return { says: 'reject' }
  const fixed = [...(overridesOf(chain) ?? [])].filter(([member]) => hasFinishValue(member))
  if (fixed.some(([, { seeds }]) => seeds.some((seed) => seed !== undefined))) return { says: 'reject' }
  if (ending.via === 'getter' || ending.via === 'inspect') {
    const isPlain = !isUnion(definition) && !state.copied && !overfills([...state.slots.keys()], definition)
    const isOpen = !isPlain || lacksArguments('start', chain.start, definition) || isBeyondTypes(definition, chain)
    if (isOpen) return { says: 'either' }
    return { says: 'accept', fits: [] }
  }

  const checksRules = !baseOf(chain) && ending.via !== 'buildWith' && ending.via !== 'buildList'
  const fitsOf = (choice: Choice) =>
    finishesOf(definition, chain, choice, 'types')
      .finishes.filter((finish) => fit(finish, [], checksRules))
      .map(({ alternative }) => alternative)
  const telling = argumentsOf(definition, chain).filter(
    ([member, { seeds }]) => isUnion(definition) && (variesByAlternative(member) || seeds.includes(undefined)),
  )
  const worlds = choicesOf(telling.map(([, argument]) => [argument, argument.seeds])).map(fitsOf)
  if (worlds.some((fits) => fits.length === 0)) return { says: 'reject' }

  const fits = definition.alternatives.filter(
    (alternative) => worlds.every((each) => each.includes(alternative)) && remains(alternative, definition, chain),
  )
  const set = memberSteps(steps).map(({ member }) => member)
  const isShort =
    lacksArguments('start', chain.start, definition) ||
    ('args' in ending && lacksArguments('finish', ending.args, definition))
  if (fits.length === 0 || isShort || overfills(set, definition) || isBeyondTypes(definition, chain))
    return { says: 'either' }
  return { says: 'accept', fits: [...new Set(worlds.flat())] }
}

/** The alternatives differ in what they take for the member, or in whether they need it. */
const varies = (member: Member, definition: Definition) =>
  variesByAlternative(member) || propertiesOf(member, definition).some(({ optional }) => !optional)

/** Chains that run, and that the types refuse since they keep less state than the builder does. */
function isBeyondTypes(definition: Definition, chain: Chain) {
  const steps = memberSteps(chain.steps)
  const inMethods = steps.filter((step) => !chain.steps.includes(step))
  const isSetAgain = (member: Member) => steps.filter((step) => step.member === member).length > 1
  if (inMethods.some(({ member }) => member.kind === 'either' && member.each && isSetAgain(member))) return true
  if (!baseOf(chain)) return false
  if ('overrides' in chain.ending && withRole('finish', definition).length > 0) return true
  const leavesOut =
    chain.start.length < withRole('start', definition).length ||
    argumentsOf(definition, chain).some(
      ([member, { seeds }]) => seeds.includes(undefined) && varies(member, definition),
    )
  return isUnion(definition) && leavesOut
}

/** Whether the alternative takes every argument, also those that are left out or replaced later. */
function remains({ properties }: Alternative, definition: Definition, chain: Chain) {
  const takesAll = argumentsOf(definition, chain).every(([member, { seeds }]) => {
    const only = properties.get(member)?.only
    const period = member.kind === 'tag' ? member.literals.length : 2
    return properties.has(member) && seeds.every((seed) => seed === undefined || !only || only.includes(seed % period))
  })
  const leavesOut = memberSteps(chain.steps).filter(({ via }) => via === 'maybe' || via === 'without')
  const canLeaveOut = ({ member }: { member: Member }) =>
    properties.get(member)?.optional || isAlwaysOptional(member, definition, 'types')
  return takesAll && leavesOut.every(canLeaveOut)
}
