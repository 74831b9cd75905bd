import fs, { renameSync, rmSync } from 'node:fs'
import { syncBuiltinESMExports } from 'node:module'
import { join } from 'node:path'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { createDisk } from '../src/files/disk.ts'
import { Journal } from '../src/files/journal.ts'
import { FEW, Observations } from '../src/files/observations.ts'
import { outcome, project, tsconfig } from './support.ts'

const MAIN = "import type { T } from './types'\nprobe<T>()"
const adding = (from, member = 'added') => `export {}\ndeclare module '${from}' { interface T { ${member}: 1 } }`
const filler = (count) =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => [`src/d${index % 20}/f${index}.ts`, 'export {}']))

function largeProject(count = FEW + 1, typescript = '') {
  const config = tsconfig({ lib: ['es5'] }, { include: ['*.ts', 'src'] })
  const files = { 'tsconfig.json': config, 'types.ts': 'export interface T { own: 1 }', 'main.ts': MAIN }
  const subject = project({ ...files, ...filler(count) }, { typescript })
  const answer = (checker?) => outcome(() => subject.ask(MAIN, { checker }))
  return { ...subject, answer, at: (name) => join(subject.root, name) }
}

function callsOf(names, work) {
  const spies = names.map((name) => vi.spyOn(fs, name))
  syncBuiltinESMExports()
  for (const spy of spies) spy.mockClear()
  work()
  return spies.flatMap((spy) => spy.mock.calls).length
}

afterEach(() => {
  vi.restoreAllMocks()
  syncBuiltinESMExports()
})

// No step waits: each change is made in the same tick as the question that must see it.
describe.runIf(process.platform === 'linux')('in a project too large to look at for each expansion', () => {
  // With no TypeScript installed, a block that is seen stops the fast path.
  const SEEN = 'unresolved-type'

  test('a block is seen as it comes and goes, however its file is written', () => {
    const { write, link, answer, at } = largeProject()
    const block = adding('../../types')
    const remove = (name) => rmSync(at(name), { recursive: true })
    const steps: [string, () => void, string][] = [
      ['nothing', () => {}, 'own'],
      ['an edit', () => write({ 'src/d1/f1.ts': block }), SEEN],
      ['its undoing', () => write({ 'src/d1/f1.ts': '' }), 'own'],
      ['a file outside', () => write({ 'out/x/save.ts': block }), 'own'],
      ['a save by renaming', () => renameSync(at('out/x/save.ts'), at('src/d1/f1.ts')), SEEN],
      ['a removal', () => remove('src/d1/f1.ts'), 'own'],
      ['a new folder', () => write({ 'src/new/x.ts': '' }), 'own'],
      ['an edit there', () => write({ 'src/new/x.ts': block }), SEEN],
      ['its moving away', () => renameSync(at('src/new'), at('out/moved')), 'own'],
      ['another in its place', () => write({ 'src/new/x.ts': '' }), 'own'],
      ['an edit in that', () => write({ 'src/new/x.ts': block }), SEEN],
      ['its removal', () => remove('src/new'), 'own'],
      ['an import of nothing', () => write({ 'src/d2/f2.ts': "import '../../out/late/x'" }), 'own'],
      ['what it names', () => write({ 'out/late/x.ts': block }), SEEN],
      ['the import going', () => write({ 'src/d2/f2.ts': '' }), 'own'],
      ['a file to link to', () => write({ 'out/real.ts': '' }), 'own'],
      ['a link', () => link('src/d3/link.ts', at('out/real.ts')), 'own'],
      ['nothing again', () => {}, 'own'],
      ['an edit behind the link', () => write({ 'out/real.ts': block }), SEEN],
      ['the link going', () => remove('src/d3/link.ts'), 'own'],
      ['a flood of events', () => write({ ...filler(2500), 'src/d4/f4.ts': block }), SEEN],
      ['an edit after it', () => write({ 'src/d4/f4.ts': '' }), 'own'],
    ]
    for (const [what, change, expected] of steps) {
      change()
      expect(answer(), what).toBe(expected)
    }
  })

  test('a package is seen when it is installed', () => {
    const { write, ask } = largeProject()
    const answer = () => outcome(() => ask("probe<import('host').T>()"))
    write({ 'node_modules/host/index.d.ts': 'export interface T { own: 1 }', 'src/d1/f1.ts': "import 'plugin'" })
    expect([answer(), answer()]).toEqual(['own', 'own'])
    write({ 'node_modules/@types/plugin/index.d.ts': adding('host') })
    expect(answer()).toBe(SEEN)
  })

  test.each(['typescript', 'typescript-7'])('%s is told of an edit and of a new file', (typescript) => {
    const { write, answer } = largeProject(FEW + 1, typescript)
    expect([answer('always'), answer('always')]).toEqual(['own', 'own'])
    write({ 'src/d1/f1.ts': adding('../../types', 'a') })
    expect([answer('always'), answer('always')]).toEqual(['a own', 'a own'])
    write({ 'src/new/x.ts': adding('../../types', 'b') })
    expect(answer('always')).toBe('a b own')
  })

  test.each(['auto', 'always'])('an expansion takes as many looks at any size, with the checker on %s', (checker) => {
    const [small, large] = [FEW + 1, FEW * 4].map((count) => {
      const { write, answer } = largeProject(count, 'typescript')
      for (let round = 0; round < 2; round++) answer(checker)
      write({ 'src/d1/f1.ts': 'export const edited = 1' })
      return callsOf(['statSync', 'lstatSync'], () => expect(answer(checker)).toBe('own'))
    })
    expect(small).toBeGreaterThan(0)
    expect(large).toBe(small)
  })
})

test.each(['auto', 'always'])('builds that watch nothing each see the project as it is: %s', (checker) => {
  const { write, ask } = largeProject(FEW + 1, 'typescript')
  const answer = (build) => outcome(() => ask(MAIN, { checker, build }))
  const first = {}
  expect([answer(first), answer(first)]).toEqual(['own', 'own'])
  write({ 'types.ts': 'export interface T { edited: 1 }' })
  expect(answer(first)).toBe('edited')
  write({ 'src/d1/f1.ts': adding('../../types', 'a'), 'src/new/x.ts': adding('../../types', 'b') })
  expect(answer({})).toBe('a b edited')
  write({ 'src/d1/f1.ts': '' })
  expect(answer(undefined)).toBe('b edited')
})

describe.each([
  ['in one build', () => ({})],
  ...(process.platform === 'linux' ? [['outside a build', () => undefined] as const] : []),
])('%s, a large project', (_, createBuild) => {
  test('takes as many looks for a further definition, however many folders and blocks there are', () => {
    // A file that has only just been written is read again, so the count would depend on the machine's speed.
    vi.spyOn(Date, 'now').mockReturnValue(Date.now() + 3_600_000)
    const [few, many] = [1, 30].map((count) => {
      const { write, open } = largeProject()
      for (let index = 0; index < count; index++)
        write({ [`src/b${index}/x.ts`]: adding('./own'), [`src/b${index}/own.ts`]: 'export interface U {}' })
      write({ 'node_modules/other/index.d.ts': 'export interface Other { other: 1 }' })
      const build = createBuild()
      function answer() {
        const { probes, grounds } = open("import type { Other } from 'other'\nprobe<Other>()", { build })
        expect([outcome(probes[0]), grounds.survey()?.extent]).toEqual(['other', 'program'])
      }
      for (let round = 0; round < 2; round++) answer()
      return callsOf(['statSync', 'lstatSync', 'readFileSync', 'readdirSync'], answer)
    })
    expect(few).toBeGreaterThan(0)
    expect(many).toBe(few)
  })

  test('sees a block that names a type otherwise, after a definition that it does not concern', () => {
    const { write, ask } = largeProject()
    write({
      'other.ts': 'export interface Other { other: 1 }',
      'renamed.ts': "export type { T as Renamed } from './types'",
      'src/x.ts': "export {}\ndeclare module '../renamed' { interface Renamed { added: 1 } }",
    })
    const build = createBuild()
    const answers = ["probe<import('./other').Other>()", MAIN].map((code) => outcome(() => ask(code, { build })))
    expect(answers).toEqual(['other', 'unresolved-type'])
  })
})

test('with no watcher and no time to look at everything, the checker still sees the files that a type is made of', () => {
  const { write, ask, answer } = largeProject(FEW + 1, 'typescript')
  let now = 0
  vi.spyOn(process, 'platform', 'get').mockReturnValue('darwin')
  // The first sweep of each program uses up the time for all that follow.
  vi.spyOn(performance, 'now').mockImplementation(() => (now += 1000))
  const settle = () => [answer('always'), answer('always'), answer('always')]
  expect(settle()).toEqual(['own', 'own', 'own'])
  write({ 'types.ts': 'export interface T { edited: 1 }' })
  expect(settle()).toEqual(['edited', 'edited', 'edited'])
  const edited = 'export {}\nprobe<{ local: 1 }>()'
  write({ 'main.ts': edited })
  expect(outcome(() => ask(edited, { checker: 'always' }))).toBe('local')
})

test('with no watcher, looking at many paths takes a tenth of the time at most', () => {
  let now = 0
  vi.spyOn(performance, 'now').mockImplementation(() => now)
  const observations = new Observations({ disk: createDisk(), journal: new Journal(() => undefined) })
  const values = Array.from({ length: 300 }, () => 'old')
  values.forEach((_, index) => {
    observations.observe(`/${index}`, 'value', () => {
      now += 1
      return values[index]
    })
  })
  values[1] = 'new'
  expect(observations.takeChanges()).toEqual(['/1'])
  values[2] = 'new'
  expect(observations.takeChanges()).toEqual([])
  now += 3000
  expect(observations.takeChanges()).toEqual(['/2'])
})
