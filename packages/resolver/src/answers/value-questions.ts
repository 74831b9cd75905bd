import { type Property, ResolveError } from '../contract.ts'
import { caught } from '../errors.ts'
import { literalsOf, stringsOf, type Typed } from '../literals.ts'
import type { Member } from '../model.ts'
import type { Tiered } from './tiered.ts'
import { collectionInUnionOf, mayPassFor, valueKindOf } from './value-kind.ts'

export type Holder = Typed & Pick<Member, 'describe'>

/** Only the code of a function without types can name a member or a parameter that the checker does not see. */
export const UNTYPED: Holder = { optional: false, type: () => ({ kind: 'untyped' }) }

type ValueQuestions = Pick<Property, 'value' | 'literals' | 'strings' | 'collectionInUnion' | 'mayPassFor' | 'describe'>

/** What can be asked about the value of a member or a parameter. Each question opens only what it needs. */
export function valueQuestions(holder: Tiered<Holder>): ValueQuestions {
  return {
    value: () => holder.ask(({ type }) => valueKindOf(type())),
    literals: () => holder.ask(literalsOf),
    strings: () => holder.ask(({ type }) => stringsOf(type())),
    collectionInUnion: () => holder.ask(({ type }) => collectionInUnionOf(type())),
    mayPassFor: (collection) => holder.ask(({ type }) => mayPassFor(collection, type())),
    describe: () => describe(holder),
  }
}

/** A reference is still of use where there is no checker to print a type. */
function describe(holder: Tiered<Holder>): ReturnType<Property['describe']> {
  const description = holder.part((each) => each.describe?.())
  const { doc, written } = description.ask((each) => ({ doc: each?.doc, written: each?.written }))
  const printed = caught(() => description.ask((each) => each?.type()))
  const type = (printed instanceof ResolveError ? written : printed) ?? 'unknown'
  return { type: type.replace(/\r\n?/g, '\n'), doc }
}
