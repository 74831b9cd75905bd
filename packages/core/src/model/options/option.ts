import type { Node } from '@babel/types'
import type { ValueKind } from '@builder-macro/resolver'
import type { Path } from '@builder-macro/syntax'
import type { FileContext } from '../../context.ts'
import type { Callback, Input } from '../definition.ts'
import type { Draft, DraftMember } from '../draft.ts'
import type { Entry, Statics } from '../statics.ts'

/** All that the core knows of one option. */
export interface Option {
  readonly name: string
  /** What it does to a member that it names, so that others can rule out a whole kind of option. */
  readonly kind?: OptionKind
  /** The options, by name or kind, that cannot share a member with it, and why. One of a pair says it for both. */
  readonly conflicts?: readonly { readonly with: readonly string[]; readonly because: string }[]
  /** It takes `true` for a list, and is then read after all lists, so as to take the members that those leave. */
  readonly takesTrue?: boolean
  /** It gives a member a value or asks for one, so in a union it takes only members that every alternative has. */
  readonly fills?: boolean
  /** So it cannot be among shared options, which are only data. */
  readonly takesFunctions?: boolean
  read(written: Entry, reader: OptionReader): void
  /** Runs once every option has been read. */
  complete?(written: Entry, reader: OptionReader): void
  /** Runs once the members have been lowered, to refuse or warn of what only shows then. */
  review?(written: Entry, reader: OptionReader): void
}

export type OptionKind = 'shapes the setter' | 'sets a rule' | 'gives a default' | 'takes an argument'

/** What an option works with: the draft, and the ways in which it names members. Naming a member claims it. */
export interface OptionReader {
  readonly draft: Draft
  readonly context: FileContext
  readonly statics: Statics
  /** All the options of the definition. */
  readonly written: ReadonlyMap<string, Entry>
  /** The option is given as a boolean, in place of a list. */
  isAll(option: string): boolean
  member(name: string, node: Node): DraftMember
  list(list: Path): DraftMember[]
  /** As `list`, where order or count matters and so no member may stand twice. */
  distinctList(list: Path): DraftMember[]
  /** As `list`, or for `true`, every member that `suits` the option and can take it. */
  listOrAll(list: Path, suits?: (member: DraftMember) => boolean): DraftMember[]
  /** The member of each key of an object. */
  map(object: Path): [DraftMember, Entry][]
  /** The members that the option has claimed, each with the place that names it. */
  claimed(): [DraftMember, Node][]
  /** Has the builder take the expression. */
  add(input: Input): Input
  function(hint: string, entry: Entry): Input
  callback(hint: string, entry: Entry): Callback
  valueKind(member: DraftMember, node: Node): ValueKind
}
