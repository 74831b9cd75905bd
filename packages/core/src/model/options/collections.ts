import { messages } from '../../diagnostics/messages.ts'
import { refuse, resolving } from '../../diagnostics/refusal.ts'
import { shownOwnDefault } from '../lower-member.ts'
import { collectionOf } from '../union-members.ts'
import type { Option } from './option.ts'

export const each: Option = {
  name: 'each',
  kind: 'shapes the setter',
  conflicts: [{ with: ['variants'], because: 'a member cannot be both a string and a collection' }],
  read({ value }, { map, statics, valueKind }) {
    for (const [member, entry] of map(value)) {
      const only = collectionOf(valueKind(member, entry.key))
      member.isWholeOrItems = !only
      member.collection = only ?? resolving(entry.key, () => member.property.collectionInUnion())
      if (!member.collection) refuse(entry.key, messages.notACollection(member.name))
      member.adder = { name: statics.name(entry.value), node: entry.key }
    }
  },
  // A member may now be left out whose type tells callbacks that it is there. They must then be shown a value.
  review(_written, { draft: { derivations, validator, copier }, claimed }) {
    const callbacks = validator ? [...derivations, validator] : derivations
    for (const [member, node] of claimed()) {
      const { collection, isWholeOrItems, property } = member
      if (copier && collection && isWholeOrItems && resolving(node, () => property.mayPassFor(collection))) {
        refuse(node, messages.copyOfLookalike(member.name))
      }
      if (property.optional || isWholeOrItems || !member.ownDefault || shownOwnDefault(member)) continue
      const mayBeRead = callbacks.some(
        ({ reads, hidesReads }) => hidesReads || reads.some(({ name }) => name === member.name),
      )
      if (mayBeRead) refuse(node, messages.ownDefaultUnseen(member.name))
    }
  },
}
