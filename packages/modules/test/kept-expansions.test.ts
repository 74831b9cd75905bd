import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { project } from '../../resolver/test/support.ts'
import { expandModule, keepExpansions } from '../src/index.ts'

const definition = (from: string, type = 'T') =>
  `import { defineBuilder } from 'builder.macro'\nimport type { T } from '${from}'\n` +
  `export interface Own extends T {}\nexport const start = defineBuilder<${type}>()`

const DEFINITIONS = {
  'src/direct.ts': definition('./types'),
  'src/barrel.ts': definition('./all'),
  'src/own.ts': definition('./base', 'Own'),
  'src/inner/aliased.ts': definition('@types'),
  'src/installed.ts': definition('library'),
}

const type = (member: string) => `export interface T { ${member}: 1 }`
const block = (module: string, name: string, member: string) =>
  `export {}\ndeclare module '${module}' { interface ${name} { ${member}: 1 } }`
const config = (target: string) =>
  JSON.stringify({
    compilerOptions: { strict: true, module: 'preserve', types: [], lib: ['es5'], paths: { '@types': [target] } },
  })

/** What each file may hold. It starts with the first, and `undefined` removes it. */
const VERSIONS: Record<string, (string | undefined)[]> = {
  'tsconfig.json': [config('./src/base.ts'), config('./src/types/index.ts'), undefined],
  'src/inner/tsconfig.json': [undefined, config('../other.ts')],
  'src/types/index.ts': [type('folder'), "import type { T as B } from '../base'\nexport interface T extends B {}"],
  'src/types.ts': [undefined, type('shadow'), 'export {'],
  'src/base.ts': [type('base'), type('edited'), undefined],
  'src/other.ts': [type('other'), type('changed')],
  'src/all.ts': ["export * from './other'", "export * from './base'"],
  'src/late.ts': [
    undefined,
    'export {}',
    block('./base', 'T', 'added'),
    block('./base', 'Unrelated', 'added'),
    block('./own', 'Own', 'mine'),
    block('./renaming', 'Renamed', 'added'),
    "declare module 'library' { interface T { ambient: 1 } }",
  ],
  'src/renaming.ts': [
    'export interface Renamed {}',
    "export type { T as Renamed } from './other'",
    "export type { T as Renamed } from 'library'",
    undefined,
  ],
  'src/new/folder/late.d.ts': [undefined, block('library', 'T', 'extended'), "import 'plugin'"],
  'node_modules/library/package.json': ['{ "types": "a.d.ts" }', '{ "types": "b.d.ts" }'],
  'node_modules/library/a.d.ts': [type('a'), type('patched')],
  'node_modules/library/b.d.ts': [type('b')],
  'node_modules/plugin/index.d.ts': [block('library', 'T', 'plugged')],
}

function createSubject(padding: number) {
  const filler = Array.from({ length: padding }, (_, index) => [`src/more/m${index}.ts`, 'export {}'])
  // With no TypeScript, an augmentation shows as an error, and every other result is kept.
  const { root } = project({ ...DEFINITIONS, ...Object.fromEntries(filler) })
  const kept = keepExpansions()

  function set(name: string, text: string | undefined) {
    const path = join(root, name)
    mkdirSync(dirname(path), { recursive: true })
    if (text === undefined) rmSync(path, { force: true })
    else writeFileSync(path, text)
  }
  for (const [name, [first]] of Object.entries(VERSIONS)) set(name, first)

  const outcomes = (expand) =>
    Object.entries(DEFINITIONS).map(([name, code]) => {
      try {
        return expand({ code, filename: join(root, name) }).code
      } catch (error) {
        return error.message
      }
    })
  const askAgain = () => outcomes((module) => kept.expand(module.filename, module, {}))
  function rebuild() {
    kept.refresh()
    return askAgain()
  }
  const versions = () => Object.keys(DEFINITIONS).map((name) => kept.versionOf(join(root, name)))
  return { set, rebuild, askAgain, versions, afresh: () => outcomes((module) => expandModule(module, {})) }
}

const edit = fc
  .constantFrom(...Object.keys(VERSIONS))
  .chain((name) => fc.tuple(fc.constant(name), fc.constantFrom(...VERSIONS[name])))

// Only inotify shows every change to a large project at once.
describe.each(process.platform === 'linux' ? [0, 250] : [0])('among %i other files', (padding) => {
  test('a rebuild gives what a fresh expansion does, after any edits', () => {
    const { set, rebuild, afresh } = createSubject(padding)
    const seen = new Set()
    for (const edits of fc.sample(fc.array(edit, { maxLength: 2 }), { seed: 1, numRuns: 300 })) {
      for (const [name, text] of edits) set(name, text)
      const outcomes = rebuild()
      expect(outcomes, JSON.stringify(edits)).toEqual(afresh())
      for (const outcome of outcomes) seen.add(outcome)
    }
    expect(seen.size).toBeGreaterThan(20)
  })

  test('an edit has only the definitions that it bears on expanded again', () => {
    const { set, rebuild, versions } = createSubject(padding)
    rebuild()
    const before = versions()
    set('src/other.ts', type('changed'))
    set('src/unrelated.ts', 'export {}')
    rebuild()
    expect(Object.keys(DEFINITIONS).filter((_, index) => versions()[index] !== before[index])).toEqual([
      'src/barrel.ts',
    ])
    expect(before).not.toContain(undefined)
  })

  test('an edit beside a block, or to the module that it names, has none expanded again', () => {
    const { set, rebuild, versions } = createSubject(padding)
    set('src/late.ts', block('./renaming', 'Renamed', 'added'))
    rebuild()
    const before = versions()
    set('src/late.ts', `export const more = 1\n${block('./renaming', 'Renamed', 'another')}`)
    set('src/renaming.ts', 'export const more = 1\nexport interface Renamed {}')
    rebuild()
    expect(versions()).toEqual(before)
    set('src/renaming.ts', "export type { T as Renamed } from './other'")
    expect(rebuild()[1]).toContain('may add to `T`')
  })
})

test('a host that starts one build only, and asks again, gets a fresh expansion', () => {
  const { set, rebuild, askAgain } = createSubject(0)
  rebuild()
  set('src/other.ts', type('changed'))
  expect(askAgain()[1]).toContain('changed')
})
