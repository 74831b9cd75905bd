// What a setter, variant or adder with the entry `E` gives its member, on a builder of a union.
import type { AnyDefinition } from '../definition.ts'
import type { AnyEntry } from '../entries.ts'
import type { Get, StringLiterals } from '../keys.ts'
import type { VariantName } from '../names.ts'
import type { Setting } from '../roles.ts'
import type { Differs } from './alternatives.ts'
import type { Forgetting } from './facts.ts'
import type { AddedTo } from './narrowing.ts'
import type { AnyView } from './view.ts'

/** Where the value comes from, as far as it can rule out an alternative. */
export type Source<D extends AnyDefinition, V extends AnyView, E extends AnyEntry> = E['kind'] extends 'without'
  ? 'cleared'
  : Differs<V['rivals'][E['member']]> extends never
    ? 'irrelevant'
    : Sources<D, E>[E['kind']]

interface Sources<in out D extends AnyDefinition, in out E extends AnyEntry> {
  variant: 'variant'
  adder: E['takes']['length'] extends 1 ? 'item' : 'entry'
  maybe: E['member'] extends D['converted'] ? 'converter' : 'argument'
  setter: E['member'] extends D['flags'] ? 'flag' : this['maybe']
}

/** The state that follows `Set`, but for what the value tells. An overwritten value no longer counts. */
export type Stepped<D extends AnyDefinition, Set, E extends AnyEntry> = E['kind'] extends 'adder'
  ? Set | AddedTo<D, Set, E['member']> | E['sets']
  : (E['member'] extends D['overwritable'] ? Forgetting<Set, E['member']> : Set) | E['sets']

/** The string that the variant called `Name` sets. */
export type VariantValue<D extends AnyDefinition, K, Name, V = StringLiterals<Get<D['values'], K>>> = V extends unknown
  ? VariantName<D['settings'], V> extends Name
    ? V
    : never
  : never

/** What the converter gives. `never` if every alternative takes all of that. */
export type ConvertedValue<D extends AnyDefinition, E extends AnyEntry> =
  Get<Setting<D, 'converted'>, E['member']> | (E['kind'] extends 'maybe' ? undefined : never)

/** The argument `V`, where the callback of a `nested` member stands for what its builder builds. */
export type ArgumentValue<D extends AnyDefinition, K, V> = K extends D['nested']
  ? V extends (builder: never) => { build: () => infer Result }
    ? Result
    : V
  : V
