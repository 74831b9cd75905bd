// The types that users write to name a builder.
import type { Builder, Builders } from './builder.ts'
import type { AnyDefinition } from './definition.ts'
import type { CompleteFinishers } from './finishers.ts'
import type { KeysOf, Named, Spellings } from './keys.ts'
import type { StateKey } from './markers.ts'
import type { Described } from './unions/narrowing.ts'

export type AnyStart = (this: never, ...args: never) => { [K in StateKey]: { definition: AnyDefinition } }

export type DefinitionOf<F extends AnyStart> = ReturnType<F>[StateKey]['definition']

/**
 * The builder that the start function `F` gives, with the members `Set` set. For a union, an object among them says
 * what they hold: `BuilderOf<typeof shape, 'r' | { kind: 'circle' }>`.
 *
 * @example
 * const asAdmin = (b: BuilderOf<typeof user, 'name'>) => b.admin(true)
 */
export type BuilderOf<F extends AnyStart, Set extends Describing<DefinitionOf<F>> = never> =
  DefinitionOf<F> extends infer D extends AnyDefinition
    ? D['alternatives'] extends never
      ? Builder<D, Exclude<Named<D['type'], Set>, D['untracked'] | D['positional'] | D['derived']>>
      : Builders<D, Described<D, Named<D['type'], Set | KeysOf<Extract<Set, object>>>, Extract<Set, object>>>
    : never

type Describing<D extends AnyDefinition> =
  Spellings<D['members']> | (D['alternatives'] extends never ? never : Partial<D['type']>)

/**
 * Any builder from the start function `F` that can finish.
 *
 * @example
 * const save = (b: Complete<typeof user>) => store.add(b.build())
 */
export type Complete<F extends AnyStart> = CompleteFinishers<DefinitionOf<F>>
