// For every `x` that a definition can build, `start().buildFrom(x)` and `start().from(x).build()` equal `x`.
import { isDeepStrictEqual } from 'node:util'
import { baseOf, type Chain, memberSteps, overridesOf } from '../data/chain.ts'
import { type Definition, isUnion, withRole } from '../data/definition.ts'
import { show } from '../data/show.ts'
import { finisherName, fromName } from '../model/names.ts'
import { dropsUndefined } from '../model/settle.ts'

export function resultsIn(value: any, { ending }: Chain): any[] {
  if (value === undefined || ending.via === 'getter' || ending.via === 'inspect') return []
  if (ending.via === 'try') return value.ok ? [value.value] : []
  if (ending.via === 'buildList') return value
  return show(value) === 'a builder' ? [] : [value]
}

/** `buildFrom` gives a member that was cleared its default again. */
function mayClear(chain: Chain) {
  const clearsOverride = [...(overridesOf(chain)?.values() ?? [])].some(({ seeds }) => seeds.includes(undefined))
  const clearsField = [...(baseOf(chain) ?? [])].some(
    ([{ role }, { seeds }]) => role === 'fields' && seeds.includes(undefined),
  )
  const copies = chain.steps.some(({ via }) => via === 'from')
  return clearsOverride || clearsField || copies || memberSteps(chain.steps).some(({ via }) => via === 'without')
}

/** A required member that was given `undefined` is missing from the result of some targets. */
function isWhole(result: object, definition: Definition) {
  if (!dropsUndefined(definition)) return true
  const properties = [...(definition.alternatives[0]?.properties ?? [])]
  return properties.every(([member, { optional }]) => (optional && !member.required) || member.name in result)
}

/** The ways of copying `result` that must give an equal value. */
export function copiesOf(result: any, chain: Chain, definition: Definition, start: any) {
  const copies: Record<string, () => unknown> = {}
  const finisher = finisherName(definition)
  const argumentsFor = (role: 'start' | 'finish') => {
    const names = withRole(role, definition).map(({ name }) => name)
    return names.slice(0, names.findLastIndex((name) => name in result) + 1).map((name) => result[name])
  }
  const builder = () => start(...argumentsFor('start'))
  if (!isWhole(result, definition)) return copies
  if (definition.buildFrom && !mayClear(chain)) copies.buildFrom = () => builder()[`${finisher}From`](result)
  // On a union, an argument of `undefined` is a value for an alternative that needs the member, and not only a gap.
  const hasGap = isUnion(definition) && argumentsFor('finish').includes(undefined)
  if (definition.from && !hasGap)
    copies.from = () =>
      builder()
        [fromName(definition)](result)
        [finisher](...argumentsFor('finish'))
  return copies
}

export function breachOf(copy: () => unknown, result: unknown) {
  try {
    const copied = copy()
    return isDeepStrictEqual(copied, result) ? undefined : `${show(result)} became ${show(copied)}`
  } catch (error) {
    return `${show(result)} was refused: ${error}`
  }
}
