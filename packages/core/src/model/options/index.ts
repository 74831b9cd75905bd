import type { Draft } from '../draft.ts'
import { alternativesOf } from '../lower-alternatives.ts'
import { lowerMember } from '../lower-member.ts'
import { TARGET_OPTIONS } from '../target.ts'
import { finish, start } from './arguments.ts'
import { computed, defaultsFrom, fields } from './callbacks.ts'
import { each } from './collections.ts'
import { constants } from './constants.ts'
import { convert, nested } from './conversions.ts'
import { defaults } from './defaults.ts'
import { awaitable, buildFrom, buildList, buildWith, finishName, from, inspect, validate } from './finishers.ts'
import { flags } from './flags.ts'
import { camelCase, prefix, rename } from './names.ts'
import type { Option, OptionReader } from './option.ts'
import { readersFor } from './reader.ts'
import { groups, required, requires } from './rules.ts'
import { getters, hidden, overwritable, variants, without } from './setters.ts'

/** Options are read in this order, however they are written: one may rely on those above it. */
const OPTIONS: readonly Option[] = [
  start,
  finish,
  fields,
  defaults,
  defaultsFrom,
  computed,
  constants,
  camelCase,
  prefix,
  rename,
  convert,
  each,
  nested,
  variants,
  hidden,
  groups,
  requires,
  flags,
  required,
  without,
  overwritable,
  getters,
  finishName,
  validate,
  buildFrom,
  buildWith,
  buildList,
  from,
  awaitable,
  inspect,
]

const BY_NAME: ReadonlyMap<string, Option> = new Map(OPTIONS.map((option) => [option.name, option]))

export const OPTION_NAMES: readonly string[] = [...TARGET_OPTIONS, ...BY_NAME.keys()]

export function takesFunctions(option: string): boolean {
  return BY_NAME.get(option)?.takesFunctions === true
}

/** Has each option that is written say what it means, and lowers the members. */
export function readOptions(draft: Draft, given: Pick<OptionReader, 'context' | 'statics' | 'written'>): void {
  const readerFor = readersFor({ draft, ...given }, BY_NAME)
  const used = OPTIONS.flatMap((option) => {
    const entry = given.written.get(option.name)
    if (!entry) return []
    const reader = readerFor(option)
    return { option, entry, reader, isLate: option.takesTrue === true && reader.isAll(option.name) }
  })
  for (const { option, entry, reader } of used.toSorted((a, b) => Number(a.isLate) - Number(b.isLate))) {
    option.read(entry, reader)
  }
  for (const { option, entry, reader } of used) option.complete?.(entry, reader)
  for (const member of draft.members) lowerMember(member, draft)
  draft.alternatives = alternativesOf(draft)
  for (const { option, entry, reader } of used) option.review?.(entry, reader)
}
