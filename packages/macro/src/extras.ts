// The methods that options add. Each option has a row in `AllEntries` and in `Offers`, which is worked out only if a
// definition uses it.
import type { AnyDefinition } from './definition.ts'
import type { Entries } from './entries.ts'
import type { FinisherNames, WhenComplete } from './finishers.ts'
import type { Get, KeysOf, MemberName, Unset, Without } from './keys.ts'
import type { SetWhole } from './markers.ts'
import type { DerivedNames, SetterNames, VariantNames } from './names.ts'
import type { Setting } from './roles.ts'
import type { Overfull, ShutOut } from './rules.ts'

export interface Extras<in out D extends AnyDefinition> {
  /** The rows of `Offers` that apply. */
  rows:
    | (D['uses'] & keyof Offers<any, any, any>)
    | (D['special'] extends never ? never : 'setters')
    | ('inside' extends D['uses'] ? 'getters' : never)
  entries: AllEntries<D, this>

  setterNames: 'prefix' extends D['uses'] ? SetterNames<D['settings'], D['baseNames'], D['special']> : D['baseNames']
  variantNames: VariantNames<D['settings'], D['values'], D['settable'] & Setting<D, 'variants'>>
  withoutNames: DerivedNames<'without', D['baseNames'], D['clearable']>
  /** The view of a union's alternatives may lack a member that the options name. */
  withGetter: D['getters'] & D['members']
  getterNames: DerivedNames<'get', D['baseNames'], this['withGetter']>
  finisherNames: FinisherNames<D['finisher']>
  fromName: Setting<D, 'from'> extends true ? 'from' : Setting<D, 'from'>
  maybeAgain: D['maybeNames'][D['maybe'] & D['overwritable']]

  /** What the offers depend on. States that differ only in other members share them. */
  watched: D['uses'] & ('from' | 'awaitable') extends never
    ? D['special' | 'collections' | 'getters'] | Watched<D>[D['uses'] & keyof Watched<D>]
    : unknown
}

/** What each option adds to `watched`. */
interface Watched<in out D extends AnyDefinition> {
  groups: D['ruled']
  without: D['clearable']
  each: SetWhole<D['mixed']>
  variants: Setting<D, 'variants'>
  methods: Get<Get<Setting<D, 'methods'>, KeysOf<Setting<D, 'methods'>>>, 'once'>
}

export type AnyExtras = Record<keyof Extras<any>, any>

/** What each name stands for. */
type AllEntries<D extends AnyDefinition, X extends AnyExtras, Rows = X['rows']> = ('setters' extends Rows
  ? Entries<D, 'setter', D['special'], X['setterNames']> & D['entries']
  : unknown) &
  ([Rows] extends ['setters'] ? unknown : AddedEntries<D, X, Rows>)

type AddedEntries<D extends AnyDefinition, X extends AnyExtras, Rows> = ('variants' extends Rows
  ? Entries<D, 'variant', keyof X['variantNames'], X['variantNames']>
  : unknown) &
  ('without' extends Rows ? Entries<D, 'without', D['clearable'], X['withoutNames']> : unknown) &
  ('each' extends Rows ? Entries<D, 'adder', D['collections'], Setting<D, 'each'>> : unknown) &
  ('getters' extends Rows ? Entries<D, 'getter', X['withGetter'], X['getterNames']> : unknown) &
  ('methods' extends Rows ? CustomEntries<Setting<D, 'methods'>> : unknown) &
  ('from' extends Rows ? Record<X['fromName'], { signature: 'from' }> : unknown) &
  (Rows & keyof FinisherNames<string> extends never ? unknown : FinisherEntries<X['finisherNames'], Rows>)

/** The names that a builder offers when it has the members `Set`. */
export interface Offers<in out D extends AnyDefinition, in out X extends AnyExtras, in out Set extends D['marks']> {
  setters: Unset<X['setterNames'], this['taken']>[D['special']] | X['maybeAgain']
  variants: Unset<X['variantNames'], this['taken']>[keyof X['variantNames']]
  without: Unset<X['withoutNames'], this['taken']>[D['clearable']]
  each: Setting<D, 'each'>[Without<D['collections'], this['shutOut'] | Whole<D['mixed'], Set>>]
  getters: X['getterNames'][X['withGetter'] & (Set | D['started'])]
  methods: Callable<D, Set, Setting<D, 'methods'>>
  from: [Set | (D['uses'] & 'inside')] extends [never] ? X['fromName'] : never
  validate: X['finisherNames']['validate']
  buildFrom: X['finisherNames']['buildFrom']
  buildWith: X['finisherNames']['buildWith']
  buildList: X['finisherNames']['buildList']
  awaitable: WhenComplete<D, Set, true> extends true ? 'then' : never

  /** The members that can no longer be set. */
  taken: (Set & D['setOnce']) | this['shutOut']
  shutOut: 'groups' extends D['uses'] ? ShutOut<D['settings']['groups'], Set> & MemberName : never
}

type FinisherEntries<Names extends Record<any, any>, Rows> = {
  [Option in keyof Names & Rows as Names[Option]]: { signature: Option }
}

type CustomEntries<Methods> = { [Name in keyof Methods]: Methods[Name] & { signature: 'custom' } }

/** Those of the members `K` that were set whole. */
type Whole<K, Set> = K extends unknown ? (SetWhole<K> extends Set ? K : never) : never

/** The custom methods that would set no member twice, and overfill no group. */
type Callable<D extends AnyDefinition, Set, Methods, Name = keyof Methods> = Name extends keyof Methods
  ? [(Get<Methods[Name], 'once'> & Set) | Overfilled<D, Set, Get<Methods[Name], 'sets'>>] extends [never]
    ? Name
    : never
  : never

type Overfilled<D extends AnyDefinition, Set, Sets> = Sets extends [infer K]
  ? Overfull<Setting<D, 'groups'>, Set | K>
  : never
