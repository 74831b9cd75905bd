// Values as text, which is how the model's results and the real ones are compared.

/** The messages of the random validators. The wording of all others is not the model's business. */
const isValidators = (message: string) => message === '' || message.includes('invalid!')

/** Shows key order and `undefined` values, and marks an object that was shown before with `&`. */
export function show(value: any, seen: unknown[] = []): string {
  if (typeof value === 'string') return `'${value}'`
  if (typeof value !== 'object' || value === null) return String(value)
  if (value instanceof Error) {
    const messages: string[] = (value as any).issues?.map(({ message }: Error) => message) ?? []
    return [value.name, ...messages.filter(isValidators)].join(' / ')
  }
  const mark = seen.includes(value) ? '&' : ''
  seen.push(value)
  const list = (items: unknown[]) => items.map((item) => show(item, seen)).join(', ')
  if (Array.isArray(value)) return `${mark}[${list(value)}]`
  if (value instanceof Set || value instanceof Map) return `${mark}${value.constructor.name}(${list([...value])})`
  const entries = Object.keys(value).map((key) => `${key}: ${show(value[key], seen)}`)
  if (Object.getPrototypeOf(value) === Object.prototype) return `${mark}{ ${entries.join(', ')} }`
  return value.constructor.name.endsWith('Class') ? `${mark}new { ${entries.join(', ')} }` : 'a builder'
}

/** The members that a validator is given, in no particular order. */
export function showMembers(members: Record<string, unknown>) {
  const names = Object.keys(members).filter((name) => members[name] !== undefined)
  return show(Object.fromEntries(names.sort().map((name) => [name, members[name]])))
}
