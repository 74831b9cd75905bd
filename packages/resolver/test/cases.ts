import { describe, expect, test } from 'vitest'
import { COMPILERS, outcome, project, spellAnswer, tsconfig } from './support.ts'

export interface Case {
  /** The file being expanded. Each `probe` is followed by `// ` and what it should give. */
  code: string
  name?: string
  /** Beside that file. */
  files?: Record<string, string>
  /** Syntax alone cannot answer. */
  needsChecker?: boolean
  /** Compilers that would need more installed to play it. */
  skip?: string[]
}

const PROBE = 'declare function probe<T>(target?: unknown): void'

/** Plays each case on the fast path, with no TypeScript in reach, and then on every version of the checker. */
export function playCases(
  cases: Record<string, Case | string>,
  { show = spellAnswer, packages = [] as string[], options = {} } = {},
) {
  const files = { 'tsconfig.json': tsconfig({ allowJs: true, ...options }), 'probe.d.ts': PROBE }
  const played = Object.entries(cases).map(([title, given], index) => {
    const each = typeof given === 'string' ? { code: given } : given
    const name = `case${index}/${each.name ?? 'main.ts'}`
    // A call of a function that syntax cannot find may be an assertion, which would narrow its argument.
    const ending = name.endsWith('.ts') ? `${PROBE}\nexport {}` : 'export {}'
    const code = name.endsWith('.cjs') ? each.code : `${each.code}\n${ending}`
    files[name] = code
    for (const [path, text] of Object.entries(each.files ?? {})) files[`case${index}/${path}`] = text
    const expected = [...code.matchAll(/\bprobe[<(].*\/\/ ?(.*)$/gm)].map((match) => match[1])
    return { ...each, title, name, code, expected }
  })

  describe.each(['syntax', ...COMPILERS])('%s', (mode) => {
    const isFast = mode === 'syntax'
    const subject = project(files, { typescript: isFast ? '' : mode, packages })
    const runnable = played.filter((each) => !each.skip?.includes(mode))
    test.each(runnable.map((each) => [each.title, each] as const))(
      '%s',
      (_, { code, name, expected, needsChecker }) => {
        const answers = (checker) => subject.open(code, { name, checker }).probes.map((probe) => outcome(probe, show))
        expect(expected.length).toBeGreaterThan(0)
        expect(answers('auto')).toEqual(isFast && needsChecker ? expected.map(() => 'unresolved-type') : expected)
        if (!isFast) expect(answers('always')).toEqual(expected)
      },
    )
  })
}
