import type { Diagnostic } from '../diagnostics/diagnostic.ts'
import { messages } from '../diagnostics/messages.ts'
import { quote } from '../diagnostics/wording.ts'
import type { Definition, Member } from '../model/definition.ts'
import { hasAny, isRuled } from '../model/member.ts'
import { capitalize } from '../spelling.ts'

/** Says why a builder has no method `name`: an option took it away, or it is a slip for another. */
export function unknownMethod(name: string, { members, methods }: Definition): Diagnostic {
  const namesMember = (own: string): boolean => name === own || name === `maybe${capitalize(own)}`
  const withheld = methods.get(name)
  const member =
    (withheld && 'member' in withheld ? withheld.member : undefined) ??
    members.find((each) => namesMember(each.setterName) || namesMember(each.name))
  if (member) return messages.withheldMethod(name, member.name, ...reasonFor(name, member))
  const offered = [...methods.values()].filter(({ hidden }) => !hidden)
  return messages.unknownMethod(
    name,
    offered.map((method) => method.name),
  )
}

function reasonFor(name: string, member: Member): [reason: string, fix: string] {
  const { options, setterName } = member
  if (options.has('computed')) return ['is computed', 'Remove the call.']
  if (options.has('start')) return ['is an argument of the start function', 'Pass it there.']
  if (options.has('finish')) return ['is an argument of the finisher', 'Pass it there.']
  if (hasAny(member, 'hidden', 'fields')) return ['is only for custom methods', 'Call a custom method that uses it.']
  const useSetter = `Call ${quote(setterName)}.`
  if (name !== `maybe${capitalize(setterName)}`) return ['is renamed', useSetter]
  return [isRuled(member) ? 'is in a group or in `requires`' : 'is required', useSetter]
}
