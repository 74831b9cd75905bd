// The names of a builder's methods.
import { type Definition, isClass, type Member } from '../data/definition.ts'

type Naming = Pick<Definition, 'camelCase' | 'prefix'>
type Named = Pick<Member, 'name' | 'rename'>

/** As TypeScript's `Capitalize`, which changes the first UTF-16 unit. */
export const capitalize = (name: string) => name.charAt(0).toUpperCase() + name.slice(1)

function toCamelCase(name: string) {
  const lowered = name.toUpperCase() === name ? name.toLowerCase() : name
  const joined = lowered.replace(/(?<=[^-_. ])[-_. ]+([^-_. ])/g, (_run, next) => next.toUpperCase())
  return joined.charAt(0).toLowerCase() + joined.slice(1)
}

export const variantName = (value: string, { camelCase }: Naming) => (camelCase ? toCamelCase(value) : value)

const baseName = ({ name, rename }: Named, naming: Naming) => rename ?? variantName(name, naming)

export function setterName(member: Named, naming: Naming) {
  const base = baseName(member, naming)
  return naming.prefix && member.rename === undefined ? naming.prefix + capitalize(base) : base
}

export const derivedName = (word: 'maybe' | 'get' | 'without', member: Named, naming: Naming) =>
  word + capitalize(baseName(member, naming))

export function finisherName(definition: Definition) {
  return definition.finishName ?? (definition.form === 'type' || isClass(definition) ? 'build' : 'call')
}

export const fromName = ({ from }: Definition) => (from === true ? 'from' : String(from))
