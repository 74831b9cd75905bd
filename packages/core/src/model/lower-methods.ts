// Names every method of a builder, and refuses two methods of one name.
import type { Node } from '@babel/types'
import { messages } from '../diagnostics/messages.ts'
import { remedies } from '../diagnostics/option-messages.ts'
import { refuse } from '../diagnostics/refusal.ts'
import { quote } from '../diagnostics/wording.ts'
import { capitalize, stringLiteral } from '../spelling.ts'
import type { MemberMethod, Method, Setter, Storage } from './definition.ts'
import type { Draft, DraftMember } from './draft.ts'
import { hasQuestionMark } from './lower-member.ts'

/** A method, with what an error says of it. */
interface Listed {
  readonly method: Method
  readonly node: Node
  readonly role: string
  readonly namedBy: 'rename' | 'finishName' | 'each' | 'variants' | 'from' | 'user'
}

export function methodsOf(draft: Draft): Map<string, Method> {
  const listed: Listed[] = []
  for (const member of draft.members) listMethodsOf(member, draft, listed)
  listFinishers(draft, listed)
  if (draft.copier) {
    const { name, node } = draft.copier
    listed.push({
      method: { kind: 'copy', name, isHidden: false },
      node,
      role: 'the method that `from` adds',
      namedBy: 'from',
    })
  }
  for (const { name, node, callback } of draft.customMethods) {
    const method = { kind: 'custom', name, callback, isHidden: false } as const
    listed.push({ method, node, role: 'a custom method', namedBy: 'user' })
  }
  const methods = new Map<string, Method>()
  for (const each of listed) {
    const { name } = each.method
    if (name === 'then' || methods.has(name)) refuseName(each, listed, draft)
    methods.set(name, each.method)
  }
  return methods
}

function listMethodsOf(member: DraftMember, { site, spell, setterPrefix }: Draft, listed: Listed[]): void {
  const subject = site.subject.path.node
  const { givenBy, rename, variants, adder, getter } = member
  const stem = rename?.name ?? spell(member.name)
  const isHidden = givenBy === 'custom method'
  const methods: MemberMethod[] = []
  member.stem = stem
  member.methods = methods
  function add(method: MemberMethod, role: string, namedBy: Listed['namedBy'] = 'rename', node = rename?.node): void {
    methods.push(method)
    listed.push({ method, node: node ?? subject, role, namedBy })
  }
  function setter(name: string, stores: Storage, isMaybe = false): Setter {
    return { kind: 'setter', name, member, stores, isMaybe, isHidden }
  }

  if (givenBy === 'setter' || isHidden) {
    add(setter(setterPrefix && !rename ? setterPrefix + capitalize(stem) : stem, member.stores), 'the setter')
    if (hasMaybeSetter(member)) {
      add(setter(`maybe${capitalize(stem)}`, member.maybeStores, true), 'the `maybe` setter')
    }
  }
  if (member.clearer) add(setter(`without${capitalize(stem)}`, { kind: 'nothing' }, true), 'the `without` setter')
  for (const value of variants?.values ?? []) {
    add(setter(spell(value), { kind: 'literal', text: stringLiteral(value) }), 'a variant', 'variants', variants?.node)
  }
  if (adder) {
    const item = member.adderStores
    const takesKey = member.collection === 'map' || member.collection === 'record'
    const stores: Storage = takesKey ? { kind: 'entry', value: item } : item
    add(
      { kind: 'adder', name: adder.name, member, stores, isMaybe: false, isHidden: false },
      'the adder',
      'each',
      adder.node,
    )
  }
  if (getter)
    add({ kind: 'getter', name: `get${capitalize(stem)}`, member, isHidden: getter === 'hidden' }, 'the getter')
}

function hasMaybeSetter(member: DraftMember): boolean {
  if (member.isRuled || !(member.isOptional || member.mayBeShared)) return false
  // That other alternatives lack it does not make it optional in those that have it.
  return member.isCommon || hasQuestionMark(member) || member.property.initialised
}

function listFinishers({ finisher: { name, node }, addedFinishers }: Draft, listed: Listed[]): void {
  const plain = { kind: 'finisher', name, takes: 'members', isTrying: false, isHidden: false } as const
  listed.push({ method: plain, node, role: 'the finisher', namedBy: 'finishName' })
  for (const { option, nameFor, takes, isTrying } of addedFinishers) {
    const method = { ...plain, name: nameFor(name), takes, isTrying }
    listed.push({ method, node, role: `the finisher that \`${option}\` adds`, namedBy: 'finishName' })
  }
}

function refuseName(later: Listed, listed: readonly Listed[], { site }: Draft): never {
  const { name } = later.method
  const freeName = (wanted: string): string =>
    listed.some(({ method }) => method.name === wanted) ? freeName(`${wanted}2`) : wanted
  if (name === 'then') refuse(later.node, messages.thenable(capitalize(describe(later)), remedyFor(later, freeName)))
  const earlier = listed.find(({ method }) => method.name === name) as Listed
  const ways = new Set([earlier, later].map((each) => remedyFor(each, freeName)))
  // The finisher has a place of its own only if the user named it.
  const node = later.node === site.path.node ? earlier.node : later.node
  refuse(node, messages.nameTaken(name, describe(earlier), describe(later), [...ways]))
}

function describe({ method, role }: Listed): string {
  return 'member' in method ? `${role} of ${quote(method.member.name)}` : role
}

function remedyFor({ method, namedBy }: Listed, freeName: (wanted: string) => string): string {
  const member = 'member' in method ? method.member.name : ''
  switch (namedBy) {
    case 'rename':
      return remedies.rename(member, freeName(`${member}Value`))
    case 'finishName':
      return remedies.finishName(freeName('finish'))
    case 'each':
      return remedies.adder()
    case 'variants':
      return remedies.variant(member)
    case 'from':
      return remedies.from(freeName('copyOf'))
    case 'user':
      return remedies.custom()
  }
}
