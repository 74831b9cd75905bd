// What the methods that stand for a member are called, under the settings `S`. Each table has the names by member.
import type { Variant } from './arguments.ts'
import type { MemberName } from './keys.ts'
import type { AnyRoles } from './roles.ts'

export type SetterNames<S, Keys extends MemberName> = { [K in Keys]: BaseName<S, K> }

/** Names such as `maybeName` and `getName`. */
export type DerivedNames<Verb extends string, S, Keys extends MemberName> = 'rename' extends keyof S
  ? { [K in Keys]: `${Verb}${Capitalize<`${BaseName<S, K> & MemberName}`>}` }
  : { [K in Keys]: `${Verb}${Capitalize<`${K}`>}` }

export type VariantNames<D extends AnyRoles, Keys extends MemberName> = { [K in Keys]: Variant<D, K> }

type BaseName<S, K> = 'rename' extends keyof S ? (K extends keyof S['rename'] ? S['rename'][K] : K) : K
