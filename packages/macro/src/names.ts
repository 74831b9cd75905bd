// What the methods that stand for a member are called, under the settings `S`. Each table has the names by member.
import type { CamelCase } from './camel-case.ts'
import type { ByName, Get, MemberName, StringLiterals } from './keys.ts'

/** What all of a member's names are made from. */
export type BaseNames<S, Keys extends MemberName> = 'rename' extends keyof S
  ? Cased<S, Exclude<Keys, keyof S['rename']>> & S['rename']
  : Cased<S, Keys>

type Cased<S, Keys extends MemberName> = 'camelCase' extends keyof S ? { [K in Keys]: CamelCase<`${K}`> } : ByName<Keys>

export type SetterNames<S, Bases extends Record<any, any>, Keys extends MemberName> = [
  Exclude<Get<S, 'prefix'>, ''>,
] extends [never]
  ? Bases
  : 'rename' extends keyof S
    ? DerivedNames<Get<S, 'prefix'> & string, Bases, Exclude<Keys, keyof S['rename']>> & S['rename']
    : DerivedNames<Get<S, 'prefix'> & string, Bases, Keys>

/** Names such as `maybeName` and `getName`. */
export type DerivedNames<Verb extends string, Bases extends Record<any, any>, Keys extends MemberName> = {
  [K in Keys]: `${Verb}${Capitalize<`${Bases[K]}`>}`
}

export type VariantNames<S, Values, Keys extends MemberName> = {
  [K in Keys]: VariantName<S, StringLiterals<Get<Values, K>>>
}

/** The name of the method that sets the string `V`. */
export type VariantName<S, V> = V extends string ? ('camelCase' extends keyof S ? CamelCase<`${V}`> : `${V}`) : never
