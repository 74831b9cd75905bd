import type { Expression } from '@babel/types'
import { babelTypes, type Path } from '@builder-macro/syntax'
import type { FileContext } from '../../context.ts'
import { messages } from '../../diagnostics/messages.ts'
import { refuse, resolving } from '../../diagnostics/refusal.ts'
import { quote } from '../../diagnostics/wording.ts'
import type { Definition, Member } from '../definition.ts'
import { parametersOf } from '../functions.ts'
import { hasAny, isOptional, isRuled, mustBeSet } from '../member.ts'
import { hasSharedDefaults } from './defaults.ts'
import type { OptionReader } from './reading.ts'

export const readRename: OptionReader = (option, reading) => {
  for (const [member, entry] of reading.map('rename', option.value))
    member.setterName = reading.statics.name(entry.value)
}

export const readNested: OptionReader = (option, reading) => {
  for (const [member, entry] of reading.map('nested', option.value)) {
    member.nested = reading.callback(`start ${member.name}`, entry)
  }
}

export const readConvert: OptionReader = (option, reading) => {
  for (const [member, entry] of reading.map('convert', option.value)) {
    const input = reading.callback(`convert ${member.name}`, entry)
    // Only a `maybe` setter needs to know, and finding out may load the checker.
    member.converter = { input, takesTuple: () => !hasOneParameter(entry.value, reading.context) }
  }
}

function hasOneParameter(converter: Path, { resolver }: FileContext): boolean {
  const { node } = converter
  const written = babelTypes().isFunction(node) ? parametersOf(node) : undefined
  // The type of a rest parameter may be a tuple of any length.
  if (written && written.at(-1)?.type !== 'RestElement') return written.length === 1
  const { parameters } = resolving(node, () => resolver.signatureOf(converter as Path<Expression>))
  return parameters.length === 1 && !parameters[0]?.rest
}

export const readEach: OptionReader = (option, reading) => {
  for (const [member, entry] of reading.map('each', option.value)) {
    const { kind } = reading.valueKind(member, entry.key)
    if (kind !== 'array' && kind !== 'set' && kind !== 'map' && kind !== 'record') {
      refuse(entry.key, messages.notACollection(member.name))
    }
    member.adder = { name: reading.statics.name(entry.value), collection: kind }
  }
}

export const readVariants: OptionReader = (option, reading) => {
  const hasLiterals = (member: Member): boolean => reading.valueKind(member, option.key).kind === 'literals'
  for (const member of reading.listOrAll('variants', hasLiterals)) {
    const node = member.options.get('variants') ?? option.key
    const value = reading.valueKind(member, node)
    member.variants = value.kind === 'literals' ? value.values : refuse(node, messages.notLiterals(member.name))
  }
}

export const readFlags: OptionReader = (option, reading) => {
  reading.listOrAll('flags', (member) => reading.valueKind(member, option.key).kind === 'boolean')
}

export const readRequired: OptionReader = (option, reading) => {
  const { members } = reading.definition
  // Listing a required member still has a use where it keeps `flags: true` or a shared default away.
  const mayBecomeOptional = reading.isAll('flags') || hasSharedDefaults(reading)
  const canBeLeftOut = new Set(mayBecomeOptional ? members : members.filter(isOptional))
  const applied = reading.listOrAll('required', (member) => isOptional(member) && !isRuled(member))
  const needless = applied.find((member) => !canBeLeftOut.has(member))
  if (needless) {
    const node = needless.options.get('required') ?? option.key
    refuse(node, messages.wouldBeIgnored(`\`required\` for ${quote(needless.name)}`, 'it is required anyway'))
  }
}

/** Finds what only shows once all options are known. */
export function checkSetters(definition: Definition, hasCustomMethods: boolean): void {
  const canBeFilled = hasCustomMethods || definition.switches.has('buildFrom')
  for (const member of definition.members) {
    const renamed = member.options.get('rename')
    if (renamed && member.options.has('start') && !member.options.has('getters')) {
      refuse(renamed, messages.wouldBeIgnored(`\`rename\` for ${quote(member.name)}`, 'it has no setter or getter'))
    }
    const hidden = member.options.get('hidden')
    if (hidden && mustBeSet(member) && !member.mayBeShared && !hasAny(member, 'each') && !canBeFilled) {
      refuse(hidden, messages.unreachableSetter(member.name))
    }
  }
}
