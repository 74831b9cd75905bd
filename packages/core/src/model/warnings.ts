// Definitions that do as documented, but hardly what was meant.
import { unwrap } from '@builder-macro/syntax'
import type { FileContext } from '../context.ts'
import { warnings } from '../diagnostics/warnings.ts'
import type { Definition, Member, Reader } from './definition.ts'
import { fallsToOwnDefault, hasAny, hasPlainOwnDefault } from './member.ts'
import type { Statics } from './statics.ts'

export function warnOfOverriddenDefaults(definition: Definition, statics: Statics, { warn }: FileContext): void {
  for (const member of definition.members) {
    const node = member.options.get('flags')
    const own = member.property.initialiser && unwrap(member.property.initialiser)
    if (!node || !own || hasAny(member, 'defaults', 'defaultsFrom')) continue
    if (own.type === 'BooleanLiteral' && !own.value) continue
    const isShared = definition.sharedDefaults.some(({ source }) => statics.hasKey(source.path, member.name))
    if (!isShared) warn(node, warnings.overriddenDefault(member.name, own.type === 'BooleanLiteral'))
  }
}

export function warnOfUnseenDefaults({ members, fields, derived, validator }: Definition, { warn }: FileContext): void {
  const warnOfReads = (readers: readonly Reader[], isUnseen: (member: Member) => boolean): void => {
    if (readers.length === 0) return
    const unseen = new Set(members.filter(isUnseen).map(({ name }) => name))
    for (const { reads } of readers) {
      const firstReads = new Map(reads.toReversed().map(({ name, node }) => [name, node]))
      for (const [name, node] of firstReads)
        if (unseen.has(name)) warn(node, warnings.unseenDefault(name, readers === fields))
    }
  }
  warnOfReads(fields, fallsToOwnDefault)
  warnOfReads(
    validator ? [...derived, validator] : derived,
    (member) => fallsToOwnDefault(member) && !hasPlainOwnDefault(member),
  )
}
