import { readdirSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { slowIf } from '../support/slow.ts'
import { breakType, createApp, expectBuildError, JEST_TEST, REPORT, reportIn, VITEST_TEST } from './support/app.ts'
import { setup } from './support/docs.ts'
import type { Files, Project } from './support/project.ts'
import { addMistake, expectWarnedOnce } from './support/warnings.ts'

interface Host {
  /** Passes `inline: false`, as the table of options says: the text to replace, and its replacement. */
  inlineOff?: [string, string]
  bundles?: boolean
  extraFiles?: Files
}

const plugin: Host = { inlineOff: ['builders()', 'builders({ inline: false })'], bundles: true }
const preload: Host = { inlineOff: ['npx', 'BUILDER_MACRO_INLINE=false npx'] }

const FOR_TS_NODE = { target: 'es2022', module: 'nodenext', strict: true, types: [], skipLibCheck: true }

/** By their headings in docs/setup.md. */
const hosts: Record<string, Host> = {
  Babel: { inlineOff: ['"babel-plugin-macros"', '["babel-plugin-macros", { "builder": { "inline": false } }]'] },
  'Babel without babel-plugin-macros': {
    inlineOff: ['"builder.macro/babel"', '["builder.macro/babel", { "inline": false }]'],
  },
  SWC: { inlineOff: ['sourceMaps:', 'inline: false, sourceMaps:'] },
  'The SWC command': preload,
  'The Nest CLI': {},
  Vite: plugin,
  Rollup: plugin,
  Rolldown: plugin,
  esbuild: plugin,
  webpack: plugin,
  Rspack: plugin,
  'The loader': {
    inlineOff: ["'builder.macro/loader'", "{ loader: 'builder.macro/loader', options: { inline: false } }"],
  },
  Bun: plugin,
  "Bun's runtime": {},
  Vitest: { extraFiles: VITEST_TEST },
  Jest: { extraFiles: JEST_TEST, inlineOff: ["'builder.macro/jest'", "['builder.macro/jest', { inline: false }]"] },
  'Jest in a Next project': { extraFiles: { ...JEST_TEST, 'pages/index.js': 'export default () => null' } },
  Node: { inlineOff: ['node --import', 'BUILDER_MACRO_INLINE=false node --import'] },
  'Node with another hook': {},
  'ts-node': { extraFiles: { 'tsconfig.json': JSON.stringify({ compilerOptions: FOR_TS_NODE }) } },
}

const MAPPED_STACKS = 'node() { command node --enable-source-maps "$@"; }\n'

function prepare(heading: string, [old, replacement] = ['', '']) {
  const { files, commands } = setup[heading]
  const changed = Object.entries(files).map(([name, code]) => [name, code.replace(old, replacement)])
  const app = createApp({ ...Object.fromEntries(changed), ...hosts[heading].extraFiles })
  return { app, script: MAPPED_STACKS + commands.join('').replace(old, replacement) }
}

function bundleOf(app: Project) {
  const scripts = readdirSync(app.path('dist')).filter((name) => /\.m?js$/.test(name))
  return scripts.map((name) => app.read(`dist/${name}`)).join('')
}

test('every recipe of docs/setup.md is run', () => {
  // next.test.ts and register-originals.test.ts run the last two.
  expect(Object.keys(setup).sort()).toEqual([...Object.keys(hosts), 'Next', 'Playwright'].sort())
})

test('Rollup builds the fixture with @rollup/plugin-typescript too', async () => {
  const { app, script } = prepare('Rollup', ['@rollup/plugin-swc', '@rollup/plugin-typescript'])
  app.edit('tsconfig.json', '"preserve"', '"esnext", "moduleResolution": "bundler"')
  addMistake(app)
  const output = await app.run(script)
  expect(reportIn(output)).toEqual(REPORT)
  expectWarnedOnce(output)
  expect(bundleOf(app)).not.toContain('neverBundled')
})

test('the SWC command writes a single file with its source map', async () => {
  const { app } = prepare('The SWC command')
  await app.run('NODE_OPTIONS="-r builder.macro/swc/preload" npx swc src/orders.ts -o orders.js')
  expect(app.read('orders.js')).toContain('maybeDiscount')
  expect(JSON.parse(app.read('orders.js.map')).sourcesContent).toEqual([app.read('src/orders.ts')])
})

describe.each(Object.entries(hosts))('%s', (heading, { inlineOff, bundles }) => {
  test('builds and runs the fixture, warns once, and maps a throw back to its line', async () => {
    const { app, script } = prepare(heading)
    addMistake(app)
    const output = await app.run(script)
    expect(reportIn(output)).toEqual(REPORT)
    expectWarnedOnce(output)
    if (bundles) {
      expect(bundleOf(app)).toContain('maybeDiscount')
      expect(bundleOf(app)).not.toContain('neverBundled')
    }
  })

  test('fails with the whole message of a build error', async () => {
    const { app, script } = prepare(heading)
    breakType(app)
    const { status, output } = await app.attempt(script)
    expect(status).not.toBe(0)
    await expectBuildError(app, output)
  })

  if (!inlineOff) return
  test('takes inline: false', slowIf(!['Babel', 'SWC', 'Vite'].includes(heading)), async () => {
    const { app, script } = prepare(heading, inlineOff)
    expect(reportIn(await app.run(script))).toEqual({ ...REPORT, inlined: false })
  })
})
