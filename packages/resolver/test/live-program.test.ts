import { rmSync } from 'node:fs'
import { join } from 'node:path'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { FEW } from '../src/files/observations.ts'
import { createResolver } from '../src/index.ts'
import { outcome, project, tsconfig } from './support.ts'

const asking = (from: string) => `import type { T } from '${from}'\nprobe<T & Everywhere>()`
const ASKERS = {
  'src/direct.ts': asking('./types'),
  'src/barrel.ts': asking('./all'),
  'src/installed.ts': asking('library'),
}

const type = (member: string) => `export interface T { ${member}: 1 }`
const global = (member: string) => `interface Everywhere { ${member}: 1 }`
// With no library, since each comparison makes a new program.
const config = (strict: boolean) => tsconfig({ strict, lib: [] }, { include: ['src'] })

/** What each file may hold. It starts with the first, and `undefined` removes it. */
const VERSIONS: Record<string, (string | undefined)[]> = {
  'tsconfig.json': [config(true), config(false)],
  'src/lib.d.ts': ['interface Array<T> { push(item: T): void }\ninterface ReadonlyArray<T> { at(): T }'],
  'src/globals.d.ts': [global('all'), global('each'), `export {}\ndeclare global { ${global('every')} }`],
  'src/types/index.ts': [type('folder'), "import type { T as B } from '../base'\nexport interface T extends B {}"],
  'src/types.ts': [undefined, type('shadow'), 'export {'],
  'src/base.ts': [type('base'), type('edited'), type('again'), undefined],
  'src/other.ts': [type('other'), type('changed'), "export * from '../outside/type'"],
  'src/all.ts': ["export * from './other'", "export * from './base'"],
  'src/unrelated.ts': [
    'export {}',
    "export {}\n// import 'plugin'",
    "export {}\nimport 'plugin'",
    global('script'),
    "export {}\ndeclare module './base' { interface T { added: 1 } }",
  ],
  'src/new/late.d.ts': [undefined, global('late')],
  'outside/type.ts': [type('outside'), type('beyond')],
  'node_modules/library/index.d.ts': [type('a'), type('patched')],
  'node_modules/plugin/index.d.ts': [`export {}\ndeclare global { ${global('plugged')} }`],
}

function createSubject(typescript: string, padding: number) {
  const filler = Array.from({ length: padding }, (_, index) => [`src/more/m${index}.ts`, 'export {}'])
  const { root, resolver, write, open } = project({ ...ASKERS, ...Object.fromEntries(filler) }, { typescript })
  const ledger = resolver.createLedger()
  const kept = new Map()

  function set(name: string, text: string | undefined) {
    if (text === undefined) rmSync(join(root, name), { force: true })
    else write({ [name]: text })
  }
  for (const [name, [first]] of Object.entries(VERSIONS)) set(name, first)

  function ask(name: string, by = resolver) {
    const { probes, grounds } = open(ASKERS[name], { name, checker: 'always', by })
    return { answer: outcome(probes[0]), grounds }
  }

  /** Gives the names of those that had to be asked again. */
  function rebuild() {
    for (const name of ledger.takeStale()) kept.delete(name)
    const stale = Object.keys(ASKERS).filter((name) => !kept.has(name))
    for (const name of stale) {
      const { answer, grounds } = ask(name)
      kept.set(name, answer)
      ledger.add(name, grounds)
    }
    return stale
  }

  const answersBy = (by) => Object.fromEntries(Object.keys(ASKERS).map((name) => [name, ask(name, by).answer]))
  return { set, rebuild, kept, afresh: () => answersBy(createResolver()), askAgain: () => answersBy(resolver) }
}

const edit = fc
  .constantFrom(...Object.keys(VERSIONS))
  .chain((name) => fc.tuple(fc.constant(name), fc.constantFrom(...VERSIONS[name])))
const rounds = (numRuns: number) => fc.sample(fc.array(edit, { maxLength: 2 }), { seed: 1, numRuns })
const ROUNDS = Number(process.env.ROUNDS ?? 120)

describe.each([0, FEW + 1])('among %i other files', (padding) => {
  test('what the checker has answered equals what a new program gives, after any edits', () => {
    const { set, rebuild, kept, afresh } = createSubject('typescript', padding)
    const seen = new Set()
    for (const edits of rounds(padding ? ROUNDS / 3 : ROUNDS)) {
      for (const [name, text] of edits) set(name, text)
      rebuild()
      expect(Object.fromEntries(kept), JSON.stringify(edits)).toEqual(afresh())
      for (const answer of kept.values()) seen.add(answer)
    }
    expect(seen.size).toBeGreaterThan(15)
  })

  test.each(['typescript', 'typescript-7'])('%s is asked again only for what an edit bears on', (typescript) => {
    const { set, rebuild, kept } = createSubject(typescript, padding)
    rebuild()
    set('src/unrelated.ts', "export {}\n// import 'plugin'")
    expect(rebuild()).toEqual([])
    set('src/other.ts', type('changed'))
    expect(rebuild()).toEqual(['src/barrel.ts'])
    expect(kept.get('src/barrel.ts')).toBe('changed all')
    set('src/unrelated.ts', "export {}\nimport 'plugin'")
    expect(rebuild()).toEqual(Object.keys(ASKERS))
    expect(kept.get('src/direct.ts')).toBe('folder plugged all')
  })
})

test('TypeScript 7 follows the same edits as TypeScript 5', () => {
  const [classic, native] = ['typescript', 'typescript-7'].map((typescript) => createSubject(typescript, 0))
  for (const edits of rounds(ROUNDS / 2)) {
    for (const [name, text] of edits) for (const { set } of [classic, native]) set(name, text)
    expect(native.askAgain(), JSON.stringify(edits)).toEqual(classic.askAgain())
  }
})
