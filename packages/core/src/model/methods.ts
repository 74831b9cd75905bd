import type { Node } from '@babel/types'
import { messages, remedies } from '../diagnostics/messages.ts'
import { refuse } from '../diagnostics/refusal.ts'
import { quote } from '../diagnostics/wording.ts'
import { capitalize } from '../spelling.ts'
import type { Definition, Member, MemberMethod, MemberOption, Method } from './definition.ts'
import { hasMaybeSetter, hasSetter } from './member.ts'

/** Fills `definition.methods`, and refuses two methods of one name. */
export function listMethods(definition: Definition, custom: readonly Method[]): void {
  const { methods } = definition
  const all: Method[] = []
  for (const member of definition.members) addMethodsOf(member, definition.site.subject.path.node, all)
  all.push(...finishersOf(definition), ...custom)
  const freeName = (wanted: string): string =>
    all.some(({ name }) => name === wanted) ? freeName(`${wanted}2`) : wanted
  for (const method of all) {
    if (method.name === 'then') {
      refuse(method.node, messages.thenable(capitalize(describe(method)), remedyFor(method, freeName)))
    }
    const earlier = methods.get(method.name)
    if (earlier) {
      const ways = new Set([earlier, method].map((each) => remedyFor(each, freeName)))
      // The finisher has a place of its own only if the user named it.
      const node = method.node === definition.site.path.node ? earlier.node : method.node
      refuse(node, messages.nameTaken(method.name, describe(earlier), describe(method), [...ways]))
    }
    methods.set(method.name, method)
  }
}

function addMethodsOf(member: Member, subject: Node, methods: Method[]): void {
  const { setterName, options } = member
  const isField = options.has('fields')
  const isHidden = isField || options.has('hidden')
  const add = (kind: MemberMethod['kind'], name: string, namedBy: MemberOption, hidden = isHidden): void => {
    methods.push({ kind, name, member, node: options.get(namedBy) ?? subject, hidden })
  }
  if (hasSetter(member)) add('setter', setterName, 'rename')
  if (hasMaybeSetter(member)) add('maybe', `maybe${capitalize(setterName)}`, 'rename')
  for (const name of member.variants ?? []) add('variant', name, 'variants')
  if (member.adder) add('adder', member.adder.name, 'each', false)
  if (isField || options.has('getters')) add('getter', `get${capitalize(setterName)}`, 'rename', isField)
}

function finishersOf({ finisher: { name, node }, validator, switches }: Definition): Method[] {
  const methods: Method[] = [{ kind: 'finisher', name, node, hidden: false }]
  if (validator) methods.push({ kind: 'try', name: `try${capitalize(name)}`, node, hidden: false })
  if (switches.has('buildFrom')) methods.push({ kind: 'from', name: `${name}From`, node, hidden: false })
  return methods
}

const ROLES: Readonly<Record<Method['kind'], string>> = {
  setter: 'the setter',
  maybe: 'the `maybe` setter',
  variant: 'a variant',
  adder: 'the adder',
  getter: 'the getter',
  finisher: 'the finisher',
  try: 'the finisher that `validate` adds',
  from: 'the finisher that `buildFrom` adds',
  custom: 'a custom method',
}

function describe(method: Method): string {
  return 'member' in method ? `${ROLES[method.kind]} of ${quote(method.member.name)}` : ROLES[method.kind]
}

function remedyFor(method: Method, freeName: (wanted: string) => string): string {
  if (method.kind === 'custom') return remedies.custom()
  if (method.kind === 'adder') return remedies.adder()
  if (!('member' in method)) return remedies.finishName(freeName('finish'))
  if (method.kind === 'variant') return remedies.variant(method.member.name)
  return remedies.rename(method.member.name, freeName(`${method.member.setterName}Value`))
}
