import { say } from './diagnostic.ts'
import { asWritten, quote, quoteAll, suggest } from './wording.ts'

/** The errors in chains. */
export const chainMessages = {
  unknownMethod: (name: string, known: readonly string[]) =>
    say('unknown-member', `This builder has no method ${quote(name)}.`, suggest(name, known)),
  withheldMethod: (name: string, member: string, reason: string, fix: string) =>
    say('unknown-member', `This builder has no method ${quote(name)}: ${quote(member)} ${reason}.`, fix),
  missingMembers: (members: readonly string[], ways: readonly string[]) =>
    say(
      'missing-member',
      `This chain finishes without ${quoteAll(members)}.`,
      `Before it finishes, ${ways.join(', ')}.`,
    ),
  setTwice: (member: string) =>
    say(
      'member-set-twice',
      `${quote(member)} is already set in this chain.`,
      `Set it once, and before any adder. Or add \`overwritable: [${asWritten(member)}]\` to the definition.`,
    ),
  wholeAndItems: (member: string) =>
    say(
      'member-set-twice',
      `${quote(member)} need not be a collection, so a chain cannot both set it whole and add to it.`,
      'Use the setter or the adder, not both.',
    ),
  lateCopy: (method: string) =>
    say(
      'member-set-twice',
      `${quote(method)} gives every member, but this chain has set some already.`,
      `Call ${quote(method)} once, first.`,
    ),
  noAlternative: (misfits: readonly string[]) =>
    say(
      'group-violated',
      `This chain fits no alternative of the union. The nearest ${misfits.join(', and ')}.`,
      'Set only the members of one alternative, with the values that it takes.',
    ),
  groupViolated: (rule: string, given: readonly string[]) =>
    say(
      'group-violated',
      `This chain must set ${rule}, but sets ${given.length > 0 ? quoteAll(given) : 'none'}.`,
      'Add or remove setters to meet the count.',
    ),
  requirementUnmet: (member: string, needed: readonly string[]) =>
    say(
      'group-violated',
      `${quote(member)} requires ${quoteAll(needed)}, which this chain does not set.`,
      `Set ${quoteAll(needed)} too, or leave ${quote(member)} out.`,
    ),
}
