// What to tell the author of a chain about how a member is set.
import type { Diagnostic } from '../diagnostics/diagnostic.ts'
import { messages } from '../diagnostics/messages.ts'
import { quote } from '../diagnostics/wording.ts'
import type { Definition, Member } from '../model/definition.ts'
import { capitalize, propertyAccess } from '../spelling.ts'

/** Says why a builder has no method `name`: an option took it away, or it is a slip for another. */
export function unknownMethod(name: string, { members, methods }: Definition): Diagnostic {
  const isMeant = (stem: string): boolean => name === stem || name === `maybe${capitalize(stem)}`
  const withheld = methods.get(name)
  const member =
    withheld && 'member' in withheld
      ? withheld.member
      : members.find((each) => isMeant(each.stem) || isMeant(each.name))
  if (member) return messages.withheldMethod(name, member.name, ...reasonFor(name, member))
  const offered = [...methods.values()].filter(({ isHidden }) => !isHidden).map((method) => method.name)
  return messages.unknownMethod(name, offered)
}

function reasonFor(name: string, member: Member): [reason: string, fix: string] {
  switch (member.givenBy) {
    case 'nobody':
      return [member.constant === undefined ? 'is computed' : 'is a constant', 'Remove the call.']
    case 'start function':
    case 'finisher':
      return [`is an argument of the ${member.givenBy}`, 'Pass it there.']
    case 'custom method':
      return ['is only for custom methods', 'Call a custom method that uses it.']
    case 'setter': {
      const useSetter = `Call ${quote(setterNameOf(member))}.`
      if (name !== `maybe${capitalize(member.stem)}`) return ['has its setter under another name', useSetter]
      return [member.isRuled ? 'is in a group or in `requires`' : 'is required', useSetter]
    }
  }
}

export function wayToSet(member: Member): string {
  switch (member.givenBy) {
    case 'start function':
    case 'finisher':
      return `pass ${quote(member.name)} to the ${member.givenBy}`
    case 'custom method':
    case 'nobody':
      return `call a custom method that sets ${quote(member.name)}`
    case 'setter':
      return `call \`${propertyAccess(setterNameOf(member))}(…)\``
  }
}

function setterNameOf({ methods, stem }: Member): string {
  return methods[0]?.name ?? stem
}
