// The only ways in which a user's name or text reaches generated code.

const PLAIN_NAME = /^[A-Za-z_$][\w$]*$/
const PLAIN_WORD = /^[A-Za-z\d]+$/

/** Names that every object seems to have, so that reading or assigning them is not what it looks like. */
export const INHERITED_NAMES: ReadonlySet<string> = new Set(Object.getOwnPropertyNames(Object.prototype))

export function stringLiteral(text: string): string {
  if (PLAIN_NAME.test(text)) return `"${text}"`
  // `<` is escaped where it could end or confuse an inline script.
  return JSON.stringify(text).replace(
    /[\u2028\u2029]|<(?=[/!])/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  )
}

export function literalSource(value: string | number | boolean | bigint | null | undefined): string {
  if (typeof value === 'string') return stringLiteral(value)
  return typeof value === 'bigint' ? `${value}n` : `${value}`
}

/** A key in an object literal or a class. Two names would mean something else unless computed. */
export function propertyKey(name: string): string {
  if (name === '__proto__' || name === 'constructor') return `[${stringLiteral(name)}]`
  return PLAIN_NAME.test(name) ? name : stringLiteral(name)
}

export function propertyAccess(name: string): string {
  return PLAIN_NAME.test(name) ? `.${name}` : `[${stringLiteral(name)}]`
}

/** As TypeScript's `Capitalize`. */
export function capitalize(name: string): string {
  return name.charAt(0).toUpperCase() + name.slice(1)
}

/** Joins words into an identifier, dropping whatever an identifier cannot hold. */
export function identifierFrom(...words: readonly string[]): string {
  let name = ''
  for (const word of words) {
    const parts = PLAIN_WORD.test(word) ? [word] : (word.match(/[A-Za-z\d]+/g) ?? [])
    for (const part of parts) name += name === '' ? part : capitalize(part)
  }
  // Digits sort before letters.
  return name < 'A' ? `member${name}` : name
}

/** Returns a function that gives out each name once, numbering a name that is taken. */
export function createNamer(isTaken: (name: string) => boolean = () => false): (wanted: string) => string {
  const given = new Set<string>()
  const nextNumber = new Map<string, number>()
  return (wanted) => {
    let name = wanted
    while (given.has(name) || isTaken(name)) {
      const number = nextNumber.get(wanted) ?? 2
      nextNumber.set(wanted, number + 1)
      name = `${wanted}${number}`
    }
    given.add(name)
    return name
  }
}
