// The methods that options add. Each has a row in both tables, and only the rows in use are worked out.
import type { AnyDefinition } from './definition.ts'
import type { Entries } from './entries.ts'
import type { WhenComplete } from './finishers.ts'
import type { Get, MemberName, Unset, Without } from './keys.ts'
import type { DerivedNames, SetterNames, VariantNames } from './names.ts'
import type { Setting } from './roles.ts'
import type { Overfull, ShutOut } from './rules.ts'

export interface Extras<in out D extends AnyDefinition> {
  rows:
    | (D['uses'] & keyof Offers<any, any, any>)
    | (D['special'] extends never ? never : 'setters')
    | (D['getters'] extends never ? never : 'getters')
  entries: AllEntries<D, this>

  setterNames: SetterNames<D['settings'], D['special']>
  variantNames: VariantNames<D, D['settable'] & Setting<D, 'variants'>>
  getterNames: DerivedNames<'get', D['settings'], D['getters']>
  maybeAgain: D['maybeNames'][D['maybe'] & D['overwritable']]
  /** The members that the offers depend on. States that differ only in others share them. */
  watched:
    | D['special' | 'collections' | 'getters']
    | Setting<D, 'variants'>
    | Get<Get<Setting<D, 'methods'>, keyof Setting<D, 'methods'>>, 'once'>
    | ('awaitable' extends D['uses'] ? D['needed' | 'ruled'] : never)
    | ('groups' extends D['uses'] ? D['ruled'] : never)
}

export type AnyExtras = Record<keyof Extras<any>, any>

/** What each name stands for. */
type AllEntries<D extends AnyDefinition, X extends AnyExtras, Rows = X['rows']> = ('setters' extends Rows
  ? Entries<D, 'setter', D['special'], X['setterNames']> & D['entries']
  : unknown) &
  ('variants' extends Rows ? Entries<D, 'variant', keyof X['variantNames'], X['variantNames']> : unknown) &
  ('each' extends Rows ? Entries<D, 'adder', D['collections'], Setting<D, 'each'>> : unknown) &
  ('getters' extends Rows ? Entries<D, 'getter', D['getters'], X['getterNames']> : unknown) &
  ('methods' extends Rows ? CustomEntries<Setting<D, 'methods'>> : unknown) &
  FinisherEntries<D['finisher']>

type FinisherEntries<F extends string> = Record<`try${Capitalize<F>}`, { signature: 'try' }> &
  Record<`${F}From`, { signature: 'finishFrom' }> &
  Record<'then', { signature: 'then' }>

/** The names that a builder offers when it has the members `Set`. */
export interface Offers<in out D extends AnyDefinition, in out X extends AnyExtras, in out Set> {
  setters: Unset<X['setterNames'], this['taken']>[D['special']] | X['maybeAgain']
  variants: Unset<X['variantNames'], this['taken']>[keyof X['variantNames']]
  each: Setting<D, 'each'>[Without<D['collections'], ShutOut<Setting<D, 'groups'>, Set>>]
  getters: X['getterNames'][D['getters'] & (Set | D['started'])]
  methods: Callable<D, Set, Setting<D, 'methods'>>
  validate: `try${Capitalize<D['finisher']>}`
  buildFrom: `${D['finisher']}From`
  awaitable: WhenComplete<D, Set, true> extends true ? 'then' : never

  taken: (Set & D['setOnce']) | ('groups' extends D['uses'] ? ShutOut<Setting<D, 'groups'>, Set> & MemberName : never)
}

type CustomEntries<Methods> = { [Name in keyof Methods]: Methods[Name] & { signature: 'custom' } }

type Callable<D extends AnyDefinition, Set, Methods, Name = keyof Methods> = Name extends keyof Methods
  ? [(Get<Methods[Name], 'once'> & Set) | Overfilled<D, Set, Get<Methods[Name], 'sets'>>] extends [never]
    ? Name
    : never
  : never

type Overfilled<D extends AnyDefinition, Set, Sets> = Sets extends [infer K]
  ? Overfull<Setting<D, 'groups'>, Set | K>
  : never
