import type { Draft } from '../draft.ts'
import { lowerMember } from '../lower-member.ts'
import { finish, start } from './arguments.ts'
import { computed, defaultsFrom, fields } from './callbacks.ts'
import { each } from './collections.ts'
import { convert, nested } from './conversions.ts'
import { defaults } from './defaults.ts'
import { awaitable, buildFrom, finishName, inspect, validate } from './finishers.ts'
import { flags } from './flags.ts'
import { rename } from './names.ts'
import type { Option, OptionReader } from './option.ts'
import { readersFor } from './reader.ts'
import { groups, required, requires } from './rules.ts'
import { getters, hidden, overwritable, variants } from './setters.ts'

/** Options are read in this order, however they are written: one may rely on those above it. */
const OPTIONS: readonly Option[] = [
  start,
  finish,
  fields,
  defaults,
  defaultsFrom,
  computed,
  rename,
  convert,
  nested,
  each,
  variants,
  hidden,
  groups,
  requires,
  flags,
  required,
  overwritable,
  getters,
  finishName,
  validate,
  buildFrom,
  awaitable,
  inspect,
]

const BY_NAME: ReadonlyMap<string, Option> = new Map(OPTIONS.map((option) => [option.name, option]))

/** `params` decides the members, so it is read with the target, before all others. */
export const OPTION_NAMES: readonly string[] = ['params', ...BY_NAME.keys()]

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
  draft.members.forEach(lowerMember)
  for (const { option, entry, reader } of used) option.review?.(entry, reader)
}
