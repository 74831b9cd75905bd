import { chmodSync } from 'node:fs'
import { expect, test } from 'vitest'
import { createApp, REPORT, reportIn } from './support/app.ts'
import { createProject } from './support/project.ts'

const EXEC = 'npx builder-macro exec'
const RUN = 'node --enable-source-maps dist/main.js'
const SWCRC = JSON.stringify({
  jsc: { parser: { syntax: 'typescript' }, target: 'es2022' },
  module: { type: 'commonjs' },
  sourceMaps: true,
})
/** With no folder of packages on the PATH, and from a copy of ours whose own path has a space. */
const BARE = 'PATH="$(dirname "$(command -v node)")" node node_modules/builder.macro/dist/cli.mjs'

test('swc expands the macro, and --no-inline reaches it', async () => {
  const app = createApp({ '.swcrc': SWCRC })
  const build = 'exec swc src -d dist --strip-leading-paths'
  expect(reportIn(await app.run(`npx builder-macro ${build} && ${RUN}`))).toEqual(REPORT)
  expect(reportIn(await app.run(`npx builder-macro --no-inline ${build} && ${RUN}`)).inlined).toBe(false)
})

test('nest build expands the macro', async () => {
  const app = createApp({ 'nest-cli.json': '{ "sourceRoot": "src", "compilerOptions": { "builder": "swc" } }' })
  expect(reportIn(await app.run(`${EXEC} nest build && ${RUN}`))).toEqual(REPORT)
})

test('finds a local command, hands it every argument as it is, and keeps NODE_OPTIONS', async () => {
  const tool = `#!/usr/bin/env node
    const isOn = Object.keys(require.cache).some((name) => name.includes('a project-') && name.endsWith('swc-preload.cjs'))
    console.log(JSON.stringify([isOn, process.title, ...process.argv.slice(2)]))`
  const project = createProject({ 'node_modules/.bin/tool': tool }, { only: ['@swc/core'] })
  chmodSync(project.path('node_modules/.bin/tool'), 0o755)
  const output = await project.run(`${BARE} exec -- tool --help 'a b' '$c;"' ''`, { NODE_OPTIONS: '--title=kept' })
  expect(JSON.parse(output)).toEqual([true, 'kept', '--help', 'a b', '$c;"', ''])
})

test.each([
  [`node -e 'process.exit(7)'`, 7, ''],
  ['no-such-command', 127, 'the command "no-such-command" was not found'],
  ['./package.json', 126, 'EACCES'],
  ['', 2, 'exec takes a command'],
])('`exec %s` ends with status %i', async (command, expected, message) => {
  const { status, output } = await createProject().attempt(`${EXEC} ${command}`)
  expect(status).toBe(expected)
  expect(output).toContain(message)
})

test('without SWC it names the fix', async () => {
  const { status, output } = await createProject({}, { only: [] }).attempt(`${BARE} exec node -v`)
  expect({ status, output }).toEqual({ status: 2, output: expect.stringContaining('--save-dev @swc/core') })
})

test('a signal reaches the command, and one that ends the command ends exec', async () => {
  const project = createProject({
    'parent.mjs': `import { spawn } from 'node:child_process'
      for (const handler of ["process.on('SIGTERM', () => process.exit(5))", '']) {
        const script = handler + '; console.log("ready"); setTimeout(() => {}, 60000)'
        const child = spawn('builder-macro', ['exec', 'node', '-e', script])
        child.stdout.once('data', () => child.kill('SIGTERM'))
        await new Promise((resolve) => child.on('close', (...ending) => resolve(console.log(...ending))))
      }`,
  })
  expect(await project.run('node parent.mjs')).toBe('5 null\nnull SIGTERM\n')
})
