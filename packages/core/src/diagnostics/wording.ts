import { createRequire } from 'node:module'
import { lazy } from '@builder-macro/syntax'

const levenshtein = lazy<typeof import('fastest-levenshtein')>(createRequire(import.meta.url), 'fastest-levenshtein')

const MOST_LISTED = 12

export function quote(name: string): string {
  return JSON.stringify(name)
}

export function quoteAll(names: readonly string[]): string {
  return names.map(quote).join(', ')
}

/** A name as the user would type it into options. */
export function asWritten(name: string): string {
  return /['\\\p{C}\u2028\u2029]/u.test(name) ? JSON.stringify(name) : `'${name}'`
}

export function asWrittenKey(name: string): string {
  return /^[A-Za-z_$][\w$]*$/.test(name) ? name : asWritten(name)
}

export function asWrittenParams(names: readonly string[]): string {
  return `params: [${names.map(asWritten).join(', ')}]`
}

/** Names the nearest of `known` if it is near enough to be a slip, and lists them otherwise. */
export function suggest(name: string, known: readonly string[]): string {
  if (known.length === 0) return 'Remove it: there are none to choose from.'
  const distanceTo = (other: string): number => levenshtein().distance(name.toLowerCase(), other.toLowerCase())
  const ranked = known.map((other) => ({ other, distance: distanceTo(other) })).sort((a, b) => a.distance - b.distance)
  const [nearest] = ranked
  if (nearest && nearest.distance <= Math.max(2, name.length / 3)) return `Did you mean ${quote(nearest.other)}?`
  const listed = ranked.slice(0, MOST_LISTED).map(({ other }) => other)
  return `Use one of ${quoteAll(listed)}${known.length > MOST_LISTED ? ', …' : '.'}`
}
