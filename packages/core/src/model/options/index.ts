import { childPath, type Path, unwrap, unwrapPath } from '@builder-macro/syntax'
import { messages } from '../../diagnostics/messages.ts'
import { refuse } from '../../diagnostics/refusal.ts'
import type { Entry, Statics } from '../statics.ts'
import { readDefaults, readSharedDefaults } from './defaults.ts'
import { derivationReader } from './derived.ts'
import { positionalReader, readFinishName, readValidate, switchReader } from './finishing.ts'
import type { OptionReader, Reading } from './reading.ts'
import { readGroups, readRequires } from './rules.ts'
import { readConvert, readEach, readFlags, readNested, readRename, readRequired, readVariants } from './setters.ts'

/** Options are read in this order, however they are written: a reader may rely on those above it. */
const READERS: Readonly<Record<string, OptionReader>> = {
  start: positionalReader('start'),
  finish: positionalReader('finish'),
  fields: derivationReader('fields'),
  defaults: readDefaults,
  defaultsFrom: derivationReader('defaultsFrom'),
  computed: derivationReader('computed'),
  rename: readRename,
  convert: readConvert,
  nested: readNested,
  each: readEach,
  variants: readVariants,
  hidden: (_option, reading) => reading.listOrAll('hidden'),
  groups: readGroups,
  requires: readRequires,
  flags: readFlags,
  required: readRequired,
  overwritable: (_option, reading) => reading.listOrAll('overwritable'),
  getters: (_option, reading) => reading.listOrAll('getters'),
  finishName: readFinishName,
  validate: readValidate,
  buildFrom: switchReader('buildFrom'),
  awaitable: switchReader('awaitable'),
  inspect: switchReader('inspect'),
}

/** `params` decides the members, so it is read with the subject, before all others. */
export const OPTION_NAMES: readonly string[] = ['params', ...Object.keys(READERS)]

const TAKE_TRUE: readonly string[] = ['flags', 'variants', 'required', 'overwritable', 'hidden', 'getters']

export function collectOptions(path: Path | undefined, statics: Statics): Map<string, Entry> {
  const options = new Map<string, Entry>()
  if (!path) return options
  const object = unwrapPath(path)
  if (object.node.type !== 'ObjectExpression') refuse(path.node, messages.optionsNotLiteral())
  for (const node of object.node.properties) {
    if (node.type === 'SpreadElement') refuse(node, messages.optionsNotLiteral())
    const entry = statics.entry(childPath(object, node))
    if (!OPTION_NAMES.includes(entry.name)) refuse(entry.key, messages.unknownOption(entry.name, OPTION_NAMES))
    if (node.type === 'ObjectMethod' && entry.name !== 'validate') refuse(node, messages.optionsNotLiteral())
    if (options.has(entry.name)) refuse(entry.key, messages.listedTwice(entry.name, 'the options'))
    const value = unwrap(entry.value.node)
    if (value.type !== 'Identifier' || value.name !== 'undefined') options.set(entry.name, entry)
  }
  return options
}

export function readOptions(reading: Reading): void {
  const names = Object.keys(READERS).filter((name) => reading.written.has(name))
  // `true` takes the members that the lists leave, so it goes last.
  const last = TAKE_TRUE.filter(reading.isAll)
  for (const name of [...names.filter((each) => !last.includes(each)), ...last]) {
    READERS[name]?.(reading.written.get(name) as Entry, reading)
  }
  readSharedDefaults(reading)
}
