import { existsSync, rmSync } from 'node:fs'
import { setTimeout } from 'node:timers/promises'
import { describe, expect, test } from 'vitest'
import { addNoteMember, breakType, createApp, JEST_TEST, reportIn, VITEST_TEST } from './support/app.ts'
import { setup } from './support/docs.ts'

const PATIENCE = { timeout: 60_000, interval: 200 }
const TYPE_FILE = 'src/model/order.ts'
/** A watcher starts listening a moment after it has reported a build. */
const settle = () => setTimeout(500)

const BABEL_LOADER = {
  'babel.config.json': setup.Babel.files['babel.config.json'],
  'webpack.config.js': setup.webpack.files['webpack.config.js'].replace(
    "loader: 'swc-loader'",
    "loader: 'babel-loader', options: { cacheDirectory: 'babel-cache' }",
  ),
}

describe('a watcher sees a new member, and recovers when a broken type is mended', () => {
  const esbuildWatch = setup.esbuild.files['build.mjs']
    .replace('{ build }', '{ context }')
    .replace(/await build\(([\s\S]*)\)/, 'await (await context($1)).watch()')

  test.each([
    ['webpack', setup.webpack.files, 'webpack --mode development --watch', 'dist/main.js'],
    ['Rspack', setup.Rspack.files, 'rspack build --mode development --watch', 'dist/main.js'],
    ['Rollup', setup.Rollup.files, 'rollup --config --watch', 'dist/main.mjs'],
    ['Rolldown', setup.Rolldown.files, 'rolldown --config --watch', 'dist/main.mjs'],
    ['esbuild', { 'build.mjs': esbuildWatch }, 'node build.mjs', 'dist/main.js'],
  ])('%s', async (_, files, command, bundle) => {
    const app = createApp(files)
    const output = app.background(command)
    const hasNoteSetter = async () => reportIn(await app.run(`node ${bundle}`)).hasNoteSetter
    await expect.poll(hasNoteSetter, PATIENCE).toBe(false)

    await settle()
    addNoteMember(app)
    await expect.poll(hasNoteSetter, PATIENCE).toBe(true)

    await settle()
    const mend = breakType(app)
    await expect.poll(output, PATIENCE).toContain('unknown-member')
    await settle()
    mend()
    app.edit('src/model/order.ts', 'note?', 'remark?')
    await expect.poll(hasNoteSetter, PATIENCE).toBe(false)

    const without = app.read(TYPE_FILE)
    for (const hasNote of [true, false]) {
      await settle()
      app.replace(TYPE_FILE, hasNote ? without.replace('remark?', 'note?') : without)
      await expect.poll(hasNoteSetter, PATIENCE).toBe(hasNote)
    }

    await settle()
    rmSync(app.path(TYPE_FILE))
    await expect.poll(output, PATIENCE).toContain('unresolved-type')
    await settle()
    app.write({ [TYPE_FILE]: without.replace('remark?', 'note?') })
    await expect.poll(hasNoteSetter, PATIENCE).toBe(true)
  })

  test('the Vite dev server, in the browser’s module graph and the server’s', async () => {
    const app = createApp({
      ...setup.Vite.files,
      'serve.mjs': `
        import { createServer } from 'vite'
        const vite = await createServer({ server: { middlewareMode: true, ws: false } })
        setInterval(async () => {
          try {
            const { report } = await vite.ssrLoadModule('/src/report.ts')
            const { code } = await vite.transformRequest('/src/orders.ts')
            console.log('server', report().hasNoteSetter, 'browser', code.includes('maybeNote'))
          } catch (error) {
            console.log('failed', error.code, error.loc?.line)
          }
        }, 200)`,
    })
    // A file that is also imported for a value is the case that Vite gets wrong by itself.
    app.edit('src/orders.ts', "'./model'", "'./model/order'")
    const output = app.background('node serve.mjs')
    const state = () =>
      output()
        .match(/^(server|failed) .*/gm)
        ?.at(-1)
    await expect.poll(state, PATIENCE).toBe('server false browser false')

    await settle()
    addNoteMember(app)
    await expect.poll(state, PATIENCE).toBe('server true browser true')

    const mend = breakType(app)
    await expect.poll(state, PATIENCE).toBe('failed unknown-member 4')
    mend()
    await expect.poll(state, PATIENCE).toBe('server true browser true')
  })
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
