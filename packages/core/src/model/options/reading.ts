import type { Node } from '@babel/types'
import type { ValueKind } from '@builder-macro/resolver'
import { once, type Path } from '@builder-macro/syntax'
import type { FileContext } from '../../context.ts'
import { messages } from '../../diagnostics/messages.ts'
import { refuse, resolving } from '../../diagnostics/refusal.ts'
import { collectionMadeBy } from '../../find/literals.ts'
import { applyOption, canTake } from '../conflicts.ts'
import type { Definition, Input, Member, MemberOption } from '../definition.ts'
import { callbackInput } from '../inputs.ts'
import type { Entry, Statics } from '../statics.ts'

/** What an option's reader works with: the definition so far, and the ways in which options name members. */
export interface Reading {
  readonly definition: Definition
  readonly context: FileContext
  readonly statics: Statics
  readonly written: ReadonlyMap<string, Entry>
  /** The option is given as a boolean, in place of a list. */
  isAll(option: string): boolean
  /** Applies `option` to the member that `name` names. */
  apply(option: MemberOption, name: string, node: Node): Member
  /** Applies `option` to each member of a list. */
  list(option: MemberOption, list: Path): Member[]
  /** As `list`, where order or count matters and so no member may stand twice. */
  distinctList(option: MemberOption, list: Path): Member[]
  /** As `list`, or for `true`, applies `option` to every member that `suits` it and can take it. */
  listOrAll(option: MemberOption, suits?: (member: Member) => boolean): Member[]
  /** Applies `option` to the member of each key of an object. */
  map(option: MemberOption, object: Path): [Member, Entry][]
  add(input: Input): Input
  callback(hint: string, entry: Entry): Input
  valueKind(member: Member, node: Node): ValueKind
}

export type OptionReader = (option: Entry, reading: Reading) => void

export function startReading(
  definition: Definition,
  written: ReadonlyMap<string, Entry>,
  statics: Statics,
  context: FileContext,
): Reading {
  const byName = once(() => new Map(definition.members.map((member) => [member.name, member])))

  function apply(option: MemberOption, name: string, node: Node): Member {
    const member = byName().get(name) ?? refuse(node, messages.unknownMember(name, option, [...byName().keys()]))
    applyOption(member, option, node)
    return member
  }

  function list(option: MemberOption, path: Path, expected?: string): Member[] {
    const members = statics.list(path, expected).map((item) => apply(option, statics.name(item), item.node))
    return [...new Set(members)]
  }

  function add(input: Input): Input {
    if (input.literal === undefined) definition.inputs.push(input)
    return input
  }

  return {
    definition,
    context,
    statics,
    written,
    isAll(option) {
      const entry = written.get(option)
      return entry !== undefined && statics.follow(entry.value).node.type === 'BooleanLiteral'
    },
    apply,
    list,
    add,
    distinctList(option, path) {
      const members = new Set<Member>()
      for (const item of statics.list(path)) {
        const member = apply(option, statics.name(item), item.node)
        if (members.has(member)) refuse(item.node, messages.listedTwice(member.name, `a list in \`${option}\``))
        members.add(member)
      }
      return [...members]
    },
    listOrAll(option, suits = () => true) {
      const { value } = written.get(option) as Entry
      const { node } = statics.follow(value)
      if (node.type !== 'BooleanLiteral') return list(option, value, 'an array or `true`')
      const members = definition.members.filter((member) => node.value && canTake(member, option) && suits(member))
      for (const member of members) applyOption(member, option, value.node)
      return members
    },
    map: (option, object) => statics.entries(object).map((entry) => [apply(option, entry.name, entry.key), entry]),
    callback: (hint, entry) => add(callbackInput(hint, entry, context.references)),
    valueKind(member, node) {
      const declared = resolving(node, () => member.property.value())
      if (declared.kind !== 'untyped') return declared
      // Without types, an entry of `defaults` shows the kind as well as a parameter's default does.
      const shown = definition.defaults.find((entry) => entry.member === member)?.value.path.node
      if (shown?.type === 'BooleanLiteral') return { kind: 'boolean' }
      return (shown && collectionMadeBy(shown)) ?? declared
    },
  }
}
