// The types that users write to name a builder.
import type { Builder, StateKey } from './builder.ts'
import type { AnyDefinition } from './definition.ts'
import type { CompleteFinishers } from './finishers.ts'
import type { Named, Spellings } from './keys.ts'

export type AnyStart = (this: never, ...args: never) => { [K in StateKey]: { definition: AnyDefinition } }

export type DefinitionOf<F extends AnyStart> = ReturnType<F>[StateKey]['definition']

/**
 * The builder that the start function `F` gives, with the members `Set` set.
 *
 * @example
 * const asAdmin = (b: BuilderOf<typeof user, 'name'>) => b.admin(true)
 */
export type BuilderOf<F extends AnyStart, Set extends Spellings<DefinitionOf<F>['members']> = never> =
  DefinitionOf<F> extends infer D extends AnyDefinition
    ? Builder<D, Exclude<Named<D['type'], Set>, D['untracked'] | D['positional'] | D['derived']>>
    : never

/**
 * Any builder from the start function `F` that can finish.
 *
 * @example
 * const save = (b: Complete<typeof user>) => store.add(b.build())
 */
export type Complete<F extends AnyStart> = CompleteFinishers<DefinitionOf<F>>
