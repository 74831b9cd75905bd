// What `groups` and `requires` say about the members `Set` that a builder has. Each group is walked once per state,
// so the cost is linear in the groups' size, whatever their counts.
import type { Get, ItemsOf, MemberName } from './keys.ts'

/** A tuple with one element for each listed member that is set. */
type Tally<List, Set, Found extends 0[] = []> = List extends [infer Member, ...infer Rest]
  ? Tally<Rest, Set, Member extends Set ? [...Found, 0] : Found>
  : Found

type LongerThan<List, Count> = `${Count & number}` extends keyof List ? true : false

type Reaches<Group, Set, Count> = Count extends number ? LongerThan<[0, ...Tally<Get<Group, 'of'>, Set>], Count> : never

type Exceeds<Group, Set, Count> = Count extends number ? LongerThan<Tally<Get<Group, 'of'>, Set>, Count> : never

type Least<Group> = Get<Group, 'exactly' | 'atLeast'>

type Most<Group> = Get<Group, 'exactly' | 'atMost'>

type Unset<Group, Set> = Exclude<ItemsOf<Get<Group, 'of'>>, Set>

type Capped = { exactly: number } | { atMost: number }

/** The members that can no longer be set, because a group of theirs is full. */
export type ShutOut<Groups, Set> = Groups extends Capped
  ? true extends Reaches<Groups, Set, Most<Groups>>
    ? Unset<Groups, Set>
    : never
  : never

/** The groups that have too many members. Only a custom method, which sets several at once, could get there. */
export type Overfull<Groups, Set> = Groups extends Capped
  ? true extends Exceeds<Groups, Set, Most<Groups>>
    ? Groups
    : never
  : never

/** Each rule that is not met yet, as the members that would help and the rule in words. */
export type Unmet<Settings, Set> = ShortGroups<Get<Settings, 'groups'>, Set> | Implied<Get<Settings, 'requires'>, Set>

type ShortGroups<Groups, Set> = Groups extends unknown
  ? false extends Reaches<Groups, Set, Least<Groups>>
    ? { members: Unset<Groups, Set>; text: `set ${Demand<Groups>} of ${Joined<Get<Groups, 'of'>>}` }
    : never
  : never

type Demand<Group> = 'exactly' extends keyof Group
  ? `exactly ${Group['exactly'] & number}`
  : `at least ${Least<Group> & number}`

type Joined<List, Text extends string = ''> = List extends [infer Member extends MemberName, ...infer Rest]
  ? Joined<Rest, Text extends '' ? `${Member}` : `${Text}, ${Member}`>
  : Text

type Implied<Requires, Set> = Requires extends unknown
  ? { [K in keyof Requires & Set]: Requirement<K, Exclude<Requires[K], Set>> }[keyof Requires & Set]
  : never

type Requirement<By, Member> = Member extends MemberName
  ? { members: Member; text: `${By & MemberName} requires ${Member}` }
  : never
