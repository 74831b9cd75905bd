import { MACRO_NAME } from '@builder-macro/modules'

export interface Turbopack {
  root?: string
  rules?: Record<string, unknown>
  conditions?: Record<string, unknown>
}

const TYPESCRIPT = '*.{ts,tsx,mts,cts}'
const JAVASCRIPT = '*.{js,jsx,mjs,cjs}'

/** Rules run in order, so ours come before any of the user's that strips types. */
export function withRules(turbopack: Turbopack, loaders: readonly object[]): Turbopack {
  const { rules = {} } = turbopack
  const usesMacro = { content: MACRO_NAME }
  const ours = {
    [TYPESCRIPT]: { condition: usesMacro, loaders },
    [JAVASCRIPT]: { condition: { all: [{ not: 'foreign' }, usesMacro] }, loaders },
  }
  const merged: Record<string, unknown> = { ...ours, ...rules }
  for (const [glob, rule] of Object.entries(ours)) merged[glob] = [rule, rules[glob] ?? []].flat()
  return { ...turbopack, rules: merged }
}

/** Next 15 takes one rule to a key, and its conditions stand apart, under names. */
export function withRulesOfNext15(turbopack: Turbopack, loaders: readonly object[]): Turbopack {
  return {
    ...turbopack,
    conditions: {
      '#builder-macro-ts': { path: TYPESCRIPT, content: MACRO_NAME },
      '#builder-macro-js': { path: JAVASCRIPT, content: MACRO_NAME },
      ...turbopack.conditions,
    },
    rules: {
      '#builder-macro-ts': { loaders },
      '#builder-macro-js': { foreign: false, default: { loaders } },
      ...turbopack.rules,
    },
  }
}
