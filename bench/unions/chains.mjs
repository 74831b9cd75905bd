// A module that builds each alternative of a union twice: with its required members, and with all.

const quote = JSON.stringify

/** Picks an alternative by its keys, its required keys and its literals. */
const PRELUDE = `
type Same<A, B> = [A, B] extends [B, A] ? true : false
type Named<T> = { [K in keyof T as string extends K ? never : number extends K ? never : K]: T[K] }
type RequiredKeys<T> = { [K in keyof T]-?: {} extends Pick<T, K> ? never : K }[keyof T]
type Select<U, Keys, Needed, Literals> = U extends unknown
  ? [Same<keyof Named<U>, Keys>, Same<RequiredKeys<Named<U>>, Needed>] extends [true, true]
    ? Literals extends Pick<U, keyof Literals & keyof U> ? Required<U> : never
    : never
  : never
`

const keysOf = (members) => members.map(({ name }) => quote(name)).join(' | ') || 'never'
const objectOf = (members, codeOf) => `{ ${members.map((each) => `${quote(each.name)}: ${codeOf(each)}`).join(', ')} }`

/** The run time cannot tell a stand-in from a value of the member's type, unless that is a literal. */
const sampleOf = ({ name, literal, enumValue }) => literal ?? quote(enumValue ?? `some ${name}`)

function casesOf(members, index) {
  const allowed = members.filter(({ isForbidden }) => !isForbidden)
  const required = members.filter(({ optional }) => !optional)
  const literals = allowed.filter(({ literal }) => literal !== undefined)
  const sample = `sample${index}`
  const type = `Select<Union, ${keysOf(members)}, ${keysOf(required)}, ${objectOf(literals, sampleOf)}>`
  const setter = ({ name, literal }) => `[${quote(name)}](${literal ?? `${sample}[${quote(name)}]`})`
  const cases = [required, allowed].map(
    (given) => `check(${index}, () => start()${given.map(setter).join('')}.build(), ${objectOf(given, sampleOf)})`,
  )
  // A sample of the type `never` would pass any setter.
  const isFound = `false satisfies Same<typeof ${sample}, never>`
  return [`const ${sample} = ${objectOf(allowed, sampleOf)} as unknown as ${type}`, isFound, ...cases].join('\n')
}

/** Whoever runs it supplies `check`. */
export function moduleFor(packageName, { name, alternatives }) {
  return `import { defineBuilder } from 'builder.macro'
import type * as api from '${packageName}'
${PRELUDE}
type Union = api.${name}
declare function check(alternative: number, build: () => Union, expected: object): void

const start = defineBuilder<Union>()
${alternatives.map(casesOf).join('\n')}
`
}
