// A release from before the oldest that docs/setup.md names. Whether it then builds is not promised.
import { dirname } from 'node:path'
import { expect, test } from 'vitest'
import { OLDEST_HOSTS } from '../../../packages/modules/src/host-versions.ts'
import { setup } from '../support/docs.ts'
import { createProject, type Files } from '../support/project.ts'

const MAIN = "import { builder } from 'builder.macro'\nconsole.log(builder(({ a }) => a)().a(1).call())"
const script = (code: string): [string, Files] => ['node build.cjs', { 'build.cjs': code }]
const bundle = (entry: string, code: string) =>
  script(`const input = './main.js', plugins = [require('builder.macro/${entry}')()]\n${code}`)
const babel = (plugin: string) =>
  script(`require('@babel/core').transformFileSync('main.js', { plugins: ['${plugin}'] })`)

const cases: [keyof typeof OLDEST_HOSTS, string, Files][] = [
  ['Babel', ...babel('builder.macro/babel')],
  ['Babel', ...babel('babel-plugin-macros')],
  ['SWC', ...script("require('builder.macro/swc').transformFileSync('main.js')")],
  ['SWC', 'node -r builder.macro/swc/preload -e 0', {}],
  ['Vite', ...bundle('vite', "import('vite').then(({ build }) => build({ plugins, build: { ssr: input } }))")],
  ['Rollup', ...bundle('rollup', "require('rollup').rollup({ input, plugins })")],
  ['esbuild', ...bundle('esbuild', "require('esbuild').build({ entryPoints: [input], plugins, write: false })")],
  ['webpack', ...bundle('webpack', "require('webpack')({ entry: input, plugins })")],
  ['Rspack', ...bundle('rspack', "require('@rspack/core').rspack({ entry: input, plugins })")],
  ['Next', 'npx next build', { ...setup.Next.files, 'pages/index.js': 'export default () => null' }],
  ['Bun', 'bun main.js', setup["Bun's runtime"].files],
  ['Jest', 'npx jest', { ...setup.Jest.files, 'main.test.js': "test('loads', () => {})" }],
  ['Node', '../node_modules/node/bin/node --import builder.macro/register main.js', {}],
]

test.each(cases)('%s is told that it is too old: %s', async (name, command, files) => {
  const project = createProject({ 'main.js': MAIN, ...files }, { beside: 'too-old' })
  // The old Node is among these packages, and would come first.
  const { output } = await project.attempt(`PATH="${dirname(process.execPath)}:$PATH"; ${command}`)
  expect(output).toContain(`builder.macro needs ${name} ${OLDEST_HOSTS[name]} or later, and this is `)
})

test('every host that has an oldest version is tried', () => {
  expect([...new Set(cases.map(([name]) => name))].sort()).toEqual(Object.keys(OLDEST_HOSTS).sort())
})
