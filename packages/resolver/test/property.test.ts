import fc from 'fast-check'
import ts from 'typescript'
import { expect, test } from 'vitest'
import { expectedFor, programOf, sorted } from './oracle.ts'
import { outcome, project, spell, tsconfig } from './support.ts'

const SEED = Number(process.env.SEED ?? 20_240_607)
const RUNS = Number(process.env.RUNS ?? 1500)

const PRELUDE = `
  export interface A { a: string; b?: boolean; readonly c: 'x' | 'y' }
  interface B<T = A> extends Partial<A> { d: T; 1?: T[] }
  interface Twice { a?: string }
  interface Twice extends Pick<A, 'b'> { e: { a: 1; d?: A } }
  namespace N { export type Both<T, U = Twice> = T & U }
  type Some<T, K extends keyof T> = { [P in K]: T[P] }
  type Needed<T> = { -readonly [P in keyof T]-?: T[P] }
  type Flags<T> = { [P in keyof T]: boolean }
  type Flat<T> = { [P in Exclude<keyof T, 'a'>]: T[P] }
  type KeysOf<T> = keyof T
  type Via<T> = { [P in KeysOf<T>]: T[P] }
  type Over<K extends PropertyKey> = { [P in K]?: P }
  type Insist<T, K extends keyof T> = T & { [_ in K]: {} }
  type Marks<T, K extends keyof T> = { [_ in K]: 1 }
  type Bounded<T extends { a?: unknown; b?: unknown }, K extends keyof T> = { [_ in K]: 1 } & { z?: 1 }
  type Inside<T, K extends keyof T> = Readonly<{ [P in K]: T[P] }>
  type Merge<T, U> = Omit<T, keyof U> & U
  type Loosen<T, K extends keyof T> = Omit<T, K> & Partial<Pick<T, K>>
  enum Level { Low = 'low', High = 'high' }
  enum Rank { First, Second }
  type Tagged<K> = { a: K; b?: boolean }
  type Shape = { c: 'x'; d: 1 } | { c: 'y'; e?: Level }
  type Either = { a: string; b?: never } | { a?: undefined; b: boolean }`

const name = fc.constantFrom('a', 'b', 'c', 'd', 'e', '1', "'1'")
const key = name.map((each) => (/^[a-z]$/.test(each) ? `'${each}'` : each))
const index = fc.constantFrom('number', 'number', 'string', '0', '1', "'0'")
const modifier = fc.constantFrom('', '?', '+?', '-?')

const rareValue = fc.constantFrom(
  ...['never', 'undefined', "'y'", "'x' | null", '-1 | 1n', "'x' | (string & {})", 'string | string[]'],
  ...['Level', 'Level.Low', 'Level.High', 'Rank', 'Rank.Second'],
)

const { type, union } = fc.letrec<{ type: string; union: string; keys: string; value: string; literal: string }>(
  (tie) => {
    const applied = (names, ...args) =>
      fc.tuple(fc.constantFrom(...names), ...args).map(([generic, ...rest]) => `${generic}<${rest.join(', ')}>`)
    const depth = { maxDepth: 4, depthIdentifier: 'type' }
    const member = fc.tuple(name, fc.constantFrom('', '?'), tie('value'))
    const holder = fc.oneof(
      applied(['Array', 'ReadonlyArray'], tie('type')),
      applied(['Record'], fc.constantFrom('string', 'number'), tie('type')),
      fc.tuple(tie('type'), fc.constantFrom('', ', A?', ', ...Twice[]')).map(([first, more]) => `[${first}${more}]`),
    )
    const collection = fc.oneof(holder, holder, applied(['Partial', 'Required', 'Needed'], holder))
    return {
      value: fc.oneof(
        depth,
        {
          weight: 4,
          arbitrary: fc.constantFrom('string', 'boolean', "'x'", "'y' | 'z'", '1[]', 'true | undefined', 'A | null'),
        },
        { weight: 3, arbitrary: rareValue },
        tie('type'),
      ),
      literal: fc
        .uniqueArray(member, { maxLength: 4, selector: ([each]) => each.replaceAll("'", '') })
        .map((members) => `{ ${members.map(([each, mark, value]) => `${each}${mark}: ${value}`).join('; ')} }`),
      keys: fc.oneof(
        depth,
        { weight: 3, arbitrary: fc.array(key, { minLength: 1, maxLength: 2 }).map((keys) => keys.join(' | ')) },
        tie('type').map((each) => `keyof (${each})`),
        applied(['Exclude', 'Extract'], tie('keys'), tie('keys')),
        fc
          .tuple(tie('keys'), fc.constantFrom('& string', '& number', "| 'a'"))
          .map(([keys, more]) => `(${keys}) ${more}`),
      ),
      union: fc.oneof(
        depth,
        fc.constantFrom('Shape', 'Either'),
        fc
          .array(fc.oneof(tie('literal'), tie('type')), { minLength: 2, maxLength: 3 })
          .map((parts) => `(${parts.join(' | ')})`),
        fc.tuple(tie('value'), tie('value')).map(([one, other]) => `(Tagged<${one}> | Tagged<${other}>)`),
        fc.tuple(tie('union'), fc.oneof(tie('literal'), tie('union'))).map((sides) => `(${sides.join(' & ')})`),
        applied(['Partial', 'Required', 'Needed', 'Flags'], tie('union')),
      ),
      type: fc.oneof(
        depth,
        tie('union'),
        fc.constantFrom('A', 'B', 'Twice', 'Record<string, 1>', '(A | Twice)', '{ b?: true; [key: string]: unknown }'),
        tie('literal'),
        applied(['Partial', 'Required', 'Readonly', 'NonNullable', 'B', 'N.Both'], tie('type')),
        applied(['Needed', 'Flags', 'Flat', 'Via'], tie('type')),
        applied(['Pick', 'Omit', 'Some', 'Loosen', 'Insist', 'Marks', 'Bounded', 'Inside'], tie('type'), tie('keys')),
        applied(['Merge', 'N.Both'], tie('type'), tie('type')),
        applied(['Record'], tie('keys'), tie('value')),
        applied(['Over'], tie('keys')),
        fc.tuple(tie('type'), fc.constantFrom('&', '&', '&', '|'), tie('type')).map((parts) => `(${parts.join(' ')})`),
        fc.tuple(tie('type'), key).map(([owner, each]) => `(${owner})[${each}]`),
        fc.tuple(collection, index).map(([owner, each]) => `(${owner})[${each}]`),
        fc
          .tuple(tie('keys'), modifier, tie('value'))
          .map(([keys, mark, value]) => `{ [K in ${keys}]${mark}: ${value} }`),
        fc.tuple(tie('type'), modifier).map(([each, mark]) => `{ [K in keyof (${each})]${mark}: (${each})[K] }`),
      ),
    }
  },
)

const QUESTIONS = ['value', 'literals', 'strings', 'collectionInUnion']

test('the fast path equals the checker, or declines', () => {
  const types = fc.sample(fc.oneof(type, type, union), { seed: SEED, numRuns: RUNS })
  const code = `${PRELUDE}\ndeclare function probe<T>(): void\n${types.map((each) => `probe<${each}>()`).join('\n')}`
  const files = { 'tsconfig.json': tsconfig({ lib: ['es5'] }), 'main.ts': code }
  const withChecker = project(files, { typescript: 'typescript' })
  const program = programOf(withChecker.root, ['main.ts'])
  const checker = program.getTypeChecker()
  const errors = ts.getPreEmitDiagnostics(program).map(({ start }) => start as number)
  const calls = program.getSourceFile(program.getRootFileNames()[0])?.statements.slice(-types.length) as any[]
  expect(Math.min(...errors)).toBeGreaterThan(calls[0].pos)

  const fast = project(files).open(code).probes
  const exact = withChecker.open(code, { checker: 'always' }).probes
  const counts = { valid: 0, settled: 0, unions: 0 }
  calls.forEach((call, index) => {
    // Nothing is promised for code that `tsc` rejects, except that it fails cleanly.
    const answer = outcome(fast[index], sorted)
    if (errors.some((at) => call.pos <= at && at < call.end)) return
    counts.valid++
    const oracle = checker.getTypeFromTypeNode(call.expression.typeArguments[0])
    const expected = expectedFor(checker, oracle)
    expect(outcome(exact[index], sorted), types[index]).toBe(expected)
    if (answer === 'unresolved-type') return
    counts.settled++
    expect(answer, types[index]).toBe(expected)
    if (answer === 'unsupported-type') return
    const [ours, theirs] = [fast[index](), exact[index]()]
    expect(spell(ours), types[index]).toBe(spell(theirs))
    if (Array.isArray(ours[0])) counts.unions++
    const counterparts = theirs.flat()
    ours.flat().forEach((member, at) => {
      for (const question of QUESTIONS) {
        const said = outcome(member[question], (value) => value)
        if (said === 'unresolved-type') continue
        expect(said, `${question} of ${member.name} in ${types[index]}`).toEqual(counterparts[at][question]())
      }
    })
  })
  expect(counts.unions).toBeGreaterThan(RUNS / 10)
  expect(counts.valid).toBeGreaterThan(RUNS / 3)
  expect(counts.settled).toBeGreaterThan(counts.valid / 2)
})
