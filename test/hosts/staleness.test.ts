import { existsSync, rmSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { addNoteMember, breakType, createApp, JEST_TEST, reportIn, VITEST_TEST } from './support/app.ts'
import { setup } from './support/docs.ts'
import { createProject } from './support/project.ts'
import { DEV_SERVER, expectLateFileSeen, lastState, PATIENCE, settle, WATCHERS, watchApp } from './support/watchers.ts'

const TYPE_FILE = 'src/model/order.ts'

const BABEL_LOADER = {
  'babel.config.json': setup.Babel.files['babel.config.json'],
  'webpack.config.js': setup.webpack.files['webpack.config.js'].replace(
    "loader: 'swc-loader'",
    "loader: 'babel-loader', options: { cacheDirectory: 'babel-cache' }",
  ),
}

describe('a watcher sees a new member, and recovers when a broken type is mended', () => {
  test.each(WATCHERS)('%s', async (_, files, command, bundle) => {
    const app = createApp(files)
    const { output, untilNoteSetter } = watchApp(app, command, bundle)
    await untilNoteSetter(false)

    addNoteMember(app)
    await untilNoteSetter(true)

    const mend = breakType(app)
    await expect.poll(output, PATIENCE).toContain('unknown-member')
    await settle()
    mend()
    app.edit('src/model/order.ts', 'note?', 'remark?')
    await untilNoteSetter(false)

    const without = app.read(TYPE_FILE)
    for (const hasNote of [true, false]) {
      app.replace(TYPE_FILE, hasNote ? without.replace('remark?', 'note?') : without)
      await untilNoteSetter(hasNote)
    }

    rmSync(app.path(TYPE_FILE))
    await expect.poll(output, PATIENCE).toContain('unresolved-type')
    await settle()
    app.write({ [TYPE_FILE]: without.replace('remark?', 'note?') })
    await untilNoteSetter(true)
  })

  test('the Vite dev server, in the browser’s module graph and the server’s', async () => {
    const app = createApp(DEV_SERVER)
    // A file that is also imported for a value is the case that Vite gets wrong by itself.
    app.edit('src/orders.ts', "'./model'", "'./model/order'")
    const output = app.background('node serve.mjs')
    const state = () => lastState(output())
    await expect.poll(state, PATIENCE).toBe('server false browser false')

    await settle()
    addNoteMember(app)
    await expect.poll(state, PATIENCE).toBe('server true browser true')

    const mend = breakType(app)
    await expect.poll(state, PATIENCE).toBe('failed unknown-member 4')
    mend()
    await expect.poll(state, PATIENCE).toBe('server true browser true')
  })

  test.each(['rollup', 'rolldown'])('the Vite dev server, when it is given builder.macro/%s', async (entry) => {
    const app = createApp(DEV_SERVER)
    const [config] = Object.keys(setup.Vite.files)
    app.edit(config, 'builder.macro/vite', `builder.macro/${entry}`)
    app.edit(config, 'builders()', "builders({ inline: 'project' })")
    const output = app.background('node serve.mjs')
    await expect.poll(() => lastState(output()), PATIENCE).toBe('server false browser false')
    await settle()
    addNoteMember(app)
    await expect.poll(() => lastState(output()), PATIENCE).toBe('server true browser true')
  })
})

test.each(WATCHERS)('%s sees a type file that is made after its import, in a new folder', (_, files, command, bundle) =>
  expectLateFileSeen(createApp(files), command, bundle),
)

test('a watcher of two configs that share the plugin sees a package of types arrive', async () => {
  const project = createProject({
    'server.ts':
      "import { defineBuilder } from 'builder.macro'\nimport type { T } from 'late-types'\nexport const a = defineBuilder<T>()",
    'client.ts': 'export const b = 1',
    'watch.mjs': `
      import builders from 'builder.macro/rolldown'
      import { watch } from 'rolldown'
      const plugins = [builders()]
      const configs = ['server', 'client'].map((name) => ({ input: name + '.ts', plugins, output: { file: 'dist/' + name + '.js' } }))
      watch(configs).on('event', ({ code, error, output }) => console.log(code, error?.message ?? output))`,
  })
  const output = project.background('node watch.mjs')
  for (const part of ['unresolved-type', 'client.js']) await expect.poll(output, PATIENCE).toContain(part)
  await settle()
  project.write({
    'node_modules/late-types/index.d.ts': 'export interface T { arrived: 1 }',
    'node_modules/late-types/package.json': '{ "name": "late-types" }',
  })
  await expect.poll(() => project.read('dist/server.js'), PATIENCE).toContain('arrived')
})

test('Rollup’s watcher transforms only what an edit bears on, and trusts no cache from before a failure', async () => {
  const definition = (name: string) =>
    `import { defineBuilder } from 'builder.macro'\nimport type { T } from './${name}-type'\nexport const ${name} = defineBuilder<T>()`
  const project = createProject({
    'a.ts': definition('a'),
    'b.ts': definition('b'),
    'a-type.ts': 'export interface T { first: 1 }',
    'b-type.ts': 'export interface T { other: 1 }',
    'main.js': "export * from './a.ts'\nexport * from './b.ts'",
    'watch.mjs': `
      import { existsSync } from 'node:fs'
      import { basename } from 'node:path'
      import { transformSync } from '@swc/core'
      import builders from 'builder.macro/rollup'
      import { watch } from 'rollup'
      const seen = []
      const strip = {
        transform(code, id) {
          if (id.endsWith('.ts')) seen.push(basename(id))
          return transformSync(code, { filename: id, jsc: { target: 'es2022' } })
        },
        buildEnd() {
          if (existsSync('fail')) this.error('on purpose')
        },
      }
      watch({ input: 'main.js', plugins: [builders(), strip], output: { dir: 'dist' } }).on('event', ({ code }) => {
        if (code === 'END') console.log('transformed', seen.splice(0).sort().join(), '.')
      })`,
  })
  const output = project.background('node watch.mjs')
  const after = async (files: Record<string, string>, line: string) => {
    const { length } = output()
    for (const [name, text] of Object.entries(files)) project.replace(name, text)
    await expect.poll(() => output().slice(length), PATIENCE).toContain(line)
    await settle()
  }
  await after({}, 'transformed a.ts,b.ts .')
  await after({ 'b-type.ts': 'export interface T { changed: 1 }' }, 'transformed b.ts .')
  await after({ fail: '', 'a-type.ts': 'export interface T { second: 1 }' }, 'transformed a.ts .')
  rmSync(project.path('fail'))
  await after({ 'main.js': `${project.read('main.js')}\n` }, 'transformed a.ts .')
  expect(project.read('dist/main.js')).toContain('second')
})

describe('a run with a warm cache on disk sees a new member', () => {
  const fileCache = setup.webpack.files['webpack.config.js'].replace(
    'entry:',
    "cache: { type: 'filesystem', cacheDirectory: __dirname + '/cache' }, entry:",
  )
  const webpack = 'npx webpack --mode development && node dist/main.js'
  const jest = 'npx jest --cacheDirectory cache'
  const jestOverBabel = setup.Jest.files['jest.config.js'].replace(
    "'builder.macro/jest'",
    "['builder.macro/jest', { compiler: 'babel' }]",
  )
  const vitest = 'npx vitest run --experimental.fsModuleCache'
  const vitestCache = setup.Vitest.files['vitest.config.mjs'].replace(
    'plugins:',
    "test: { experimental: { fsModuleCachePath: 'cache' } }, plugins:",
  )

  test.each([
    ['webpack', { 'webpack.config.js': fileCache }, webpack, 'cache'],
    ['babel-loader behind the webpack plugin', BABEL_LOADER, webpack, 'babel-cache'],
    ['Jest over SWC', { ...setup.Jest.files, ...JEST_TEST }, jest, 'cache'],
    ['Jest over Babel', { 'jest.config.js': jestOverBabel, ...JEST_TEST }, jest, 'cache'],
    ['Vitest', { 'vitest.config.mjs': vitestCache, ...VITEST_TEST }, vitest, 'cache'],
  ])('%s', async (_, files, script, cache) => {
    const app = createApp(files)
    expect(reportIn(await app.run(script)).hasNoteSetter).toBe(false)
    expect(existsSync(app.path(cache))).toBe(true)
    addNoteMember(app)
    expect(reportIn(await app.run(script)).hasNoteSetter).toBe(true)
  })
})
