// A watcher under `inline: 'project'` keeps what an edit does not bear on. esbuild rebuilds when it is told to.
import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { babelParser } from '@builder-macro/syntax'
import { build, context } from 'esbuild'
import fc from 'fast-check'
import { expect, onTestFinished, test, vi } from 'vitest'
import builders from '../packages/bundlers/src/esbuild.ts'
import { project, tsconfig } from '../packages/resolver/test/support.ts'

const defining = (name: string, type: string, options = '{}', before = '') =>
  `import { defineBuilder } from 'builder.macro'\nimport type { ${type} } from './${type}.types.ts'\n${before}
  export const ${name} = defineBuilder<${type}>().with(${options})`
const user = (id: string, before?: string) => defining('user', 'User', `{ defaults: { id: ${id} } }`, before)

/** What each file may hold. It starts with the first, and `undefined` removes it. */
const VERSIONS: Record<string, (string | undefined)[]> = {
  'User.types.ts': [
    'export interface User { id: number; name: string }',
    'export interface User { name: string; id: number }',
    'export interface User { id: number; name: string; age: number }',
    "import type { Tag } from './Tag.types.ts'\nexport interface User extends Partial<Tag> { id: number; name: string }",
  ],
  'Tag.types.ts': ['export interface Tag { text: string }', 'export interface Tag { text: string; size?: 1 }'],
  'user.ts': [
    user('1'),
    user('2'),
    user('next()', "import { next } from './ids'"),
    user('++last', 'let last = 0'),
    user('1', "import './use.ts'"),
  ],
  'ids/index.ts': ['export const next = () => 3', "import '../use.ts'\nexport const next = () => 4"],
  'ids.ts': [undefined, 'export const next = () => 5'],
  'barrel.ts': ["export * from './user.ts'", "export { user } from './staff.ts'", "export * from './mock.ts'"],
  'late.ts': [undefined, "export {}\ndeclare module './User.types.ts' { interface User { added?: 1 } }"],
  'package.json': ['{}', '{ "sideEffects": false }'],
}

function createSubject() {
  const { root, write } = project({
    'tsconfig.json': tsconfig({ lib: ['es5'] }),
    'staff.ts': user('9'),
    'mock.ts': 'export const user = () => ({ name: () => ({ build: () => 0 }) })',
    'tag.ts': defining('tag', 'Tag'),
    'use.ts': "import { user } from './barrel.ts'\nexport const made = user().name('Ada').build()",
    'direct.ts': "import { user } from './user.ts'\nexport const direct = user().name('Bo').build()",
    'main.ts':
      "import { tag } from './tag.ts'\nexport * from './use.ts'\nexport * from './direct.ts'\nexport const a = tag().text('a').build()",
  })
  const set = (name: string, text: string | undefined) =>
    text === undefined ? rmSync(join(root, name), { force: true }) : write({ [name]: text })
  for (const [name, [first]] of Object.entries(VERSIONS)) set(name, first)
  const options = () => ({
    entryPoints: [join(root, 'main.ts')],
    bundle: true,
    write: false,
    format: 'esm' as const,
    logLevel: 'silent' as const,
    plugins: [builders({ inline: 'project' })],
  })
  const outcomeOf = (result: Promise<any>): Promise<string> =>
    result.then(
      ({ outputFiles }) => outputFiles[0].text,
      ({ errors }) =>
        errors
          .map(({ text }) => text)
          .sort()
          .join(),
    )
  const watcher = context(options())
  onTestFinished(async () => (await watcher).dispose())
  return { set, rebuild: async () => outcomeOf((await watcher).rebuild()), afresh: () => outcomeOf(build(options())) }
}

const edit = fc
  .constantFrom(...Object.keys(VERSIONS))
  .chain((name) => fc.tuple(fc.constant(name), fc.constantFrom(...VERSIONS[name])))

test('a rebuild gives what a fresh build does, after any edits', async () => {
  const { set, rebuild, afresh } = createSubject()
  const seen = new Set()
  for (const edits of fc.sample(fc.array(edit, { maxLength: 2 }), { seed: 1, numRuns: 300 })) {
    for (const [name, text] of edits) set(name, text)
    const outcome = await rebuild()
    expect(outcome, JSON.stringify(edits)).toBe(await afresh())
    seen.add(outcome)
    // An error would hide what later edits do.
    if (!outcome.includes('export {')) for (const [name] of edits) set(name, VERSIONS[name][0])
  }
  expect(seen.size).toBeGreaterThan(20)
})

test('an edit has only the files that it bears on parsed again', async () => {
  const { set, rebuild } = createSubject()
  await rebuild()
  const parse = vi.spyOn(babelParser(), 'parse')
  onTestFinished(() => parse.mockRestore())
  set('Tag.types.ts', VERSIONS['Tag.types.ts'][1])
  expect(await rebuild()).not.toContain('.build()')
  const parsed = parse.mock.calls.filter(([code]) => code !== '').map(([, options]) => options?.sourceFilename)
  expect(parsed.map((file) => file?.replace(/.*[\\/]/, '')).sort()).toEqual(['Tag.types.ts', 'main.ts', 'tag.ts'])
})

test('a type that is saved during a build is read again by the next, for every definition', async () => {
  const type = (name: string) => ({ 'User.types.ts': `export interface User { ${name}: boolean }` })
  const { root, write } = project({
    ...type('before'),
    'main.ts': "import './a.ts'\nimport './rest.ts'",
    'rest.ts': "import 'first'",
    'a.ts': `import 'node:os'\n${defining('a', 'User', '{ flags: true }')}`,
    'b.ts': defining('b', 'User', '{ flags: true }'),
    'first.ts': "import { b } from './b.ts'\nimport 'second'\nuse(b().build())",
    'second.ts': "import { a } from './a.ts'\nuse(a().build())",
  })
  // `a` is read before the save and `b` after it, but the chain on `b` is linked first.
  let isRead = false
  const saving = {
    name: 'saving',
    setup: ({ onResolve }) =>
      onResolve({ filter: /^(node:os|first|second)$/ }, async ({ path }) => {
        if (path === 'node:os') isRead = true
        if (path === 'first') await vi.waitUntil(() => isRead, 30_000).then(() => write(type('after')))
        return path === 'node:os' ? { path, external: true } : { path: join(root, `${path}.ts`) }
      }),
  }
  const plugins = [builders({ inline: 'project' }), saving]
  const watcher = await context({ entryPoints: [join(root, 'main.ts')], bundle: true, write: false, plugins })
  onTestFinished(() => watcher.dispose())
  const rebuild = async () => (await watcher.rebuild()).outputFiles[0].text
  expect(await rebuild()).toContain('before')
  expect(await rebuild()).not.toContain('before')
})
