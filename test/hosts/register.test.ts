import { describe, expect, test } from 'vitest'
import { createApp, REPORT, reportIn } from './support/app.ts'
import { createProject, node22Directory, type Project } from './support/project.ts'

const OURS = '--import builder.macro/register'
const SWC_NODE = '--import @swc-node/register/esm-register'
const NODES = { 'this Node': 'node', 'Node 22': `"${node22Directory}/node"` }
const manifest = (type: string) => ({ 'package.json': JSON.stringify({ type }) })

describe.each(['module', 'commonjs'])('in a package of type %s', (type) => {
  test.each([['@swc/core'], ['esbuild'], ['typescript'], ['@babel/core', '@babel/preset-typescript']])(
    'it compiles with only %s installed',
    async (...only) => {
      const app = createApp(manifest(type), { only })
      expect(reportIn(await app.run(`node ${OURS} src/main.ts`))).toEqual(REPORT)
    },
  )

  test('`./x.js` finds `x.ts`', async () => {
    const files = { 'x.ts': 'export const x: number = 1', 'main.ts': "import { x } from './x.js'\nconsole.log(x)" }
    expect(await createProject({ ...manifest(type), ...files }).run(`node ${OURS} main.ts`)).toBe('1\n')
  })

  describe.each(Object.entries(NODES))('on %s', (_, node) => {
    const swcNode =
      type === 'module'
        ? [`${OURS} ${SWC_NODE}`, `${SWC_NODE} ${OURS}`]
        : ['-r builder.macro/register -r @swc-node/register']
    test.each([`${OURS} --import tsx`, `--import tsx ${OURS}`, ...swcNode])('it works as %s', async (flags) => {
      const app = createApp(manifest(type))
      app.edit('tsconfig.json', '"preserve"', '"esnext", "moduleResolution": "bundler"')
      expect(reportIn(await app.run(`${node} ${flags} src/main.ts`))).toEqual(REPORT)
    })
  })
})

test.each([
  ['an import after another statement', "console.log(typeof require); import 'node:os'", 'undefined'],
  ['an await outside a function', 'console.log(await typeof require)', 'undefined'],
  ['import.meta', 'console.log(import.meta && typeof require)', 'undefined'],
  ['an import in a template', "console.log(`\nimport a from 'a'` && typeof require)", 'function'],
  ['an import of types', "import type { Stats } from 'node:fs'\nconsole.log(typeof require)", 'function'],
])('where no package says, the syntax tells the kind of module: %s', async (_, code, printed) => {
  expect(await createProject({ 'main.ts': code }).run(`node ${OURS} main.ts`)).toBe(`${printed}\n`)
})

test('Node 22 needs no compiler', async () => {
  const app = createApp(manifest('module'), { only: [] })
  expect(reportIn(await app.run(`${NODES['Node 22']} ${OURS} src/main.ts`))).toEqual(REPORT)
})

describe('what Node 22 refuses goes to the compiler', () => {
  const run = (project: Project, file: string) => project.run(`${NODES['Node 22']} --no-warnings ${OURS} ${file}`)

  test('`import` in a CommonJS package, which is what `npm init` makes', async () => {
    expect(reportIn(await run(createApp(manifest('commonjs')), 'src/main.ts'))).toEqual(REPORT)
  })

  const sources = [
    'enum E { A = 1 }\nconsole.log(E.A)',
    'namespace N { export const a = 1 }\nconsole.log(N.a)',
    'console.log(new (class { constructor(readonly a: number) {} })(1).a)',
    'console.log(<number>1)',
    'console.log(new (class { accessor a = 1 })().a)',
    'const log = () => console.log(1)\n@log class A {}',
    // Node leaves spaces where the types were.
    "declare enum E { A }\nconsole.log(Number(String((a: number) => a).includes('   ')))",
  ]
  test.each([
    ['module', 'import'],
    ['commonjs', 'require'],
    ['', 'import'],
    ['', 'require'],
  ])('syntax that is more than types, in a package of type "%s", by %s', async (type, load) => {
    const names = sources.map((_, index) => `./${index}.ts`)
    const project = createProject({
      ...(type && manifest(type)),
      ...Object.fromEntries(names.map((name, index) => [name, sources[index]])),
      'main.cjs': `(async () => { for (const name of ${JSON.stringify(names)}) await ${load}(name) })()`,
    })
    expect(await run(project, 'main.cjs')).toBe('1\n'.repeat(sources.length))
  })
})

test('without a compiler, a file that needs one says what to install', async () => {
  const project = createProject({ 'page.tsx': 'export default <p />' }, { only: [] })
  expect((await project.attempt(`node ${OURS} page.tsx`)).output).toMatch(/page\.tsx.*Install one of @swc\/core/)
})

describe.each(Object.entries(NODES))('on %s', (_, node) => {
  const definition = 'builder(({ a, b = 2 }) => a + b, {})'
  const typed = 'defineBuilder<{ a: number }>()().a(3).build().a'
  const files = {
    'one.mjs': `import { builder } from 'builder.macro'\nexport default ${definition}().a(1).call()`,
    'two.cjs': `const { builder } = require('builder.macro')\nmodule.exports = ${definition}().a(1).call()`,
    'three.mts': `import { defineBuilder } from 'builder.macro'\nexport default ${typed}`,
    'four.cts': `const { defineBuilder } = require('builder.macro')\nmodule.exports = ${typed}`,
    'five.tsx': `import { defineBuilder } from 'builder.macro'\nexport const page = <p id={${typed}} />`,
  }

  test('it imports every kind of file', async () => {
    const project = createProject({
      ...files,
      'main.ts': `
        import one from './one.mjs?query'
        import two from './two.cjs'
        import three from './three.mjs'
        import four from './four.cts'
        import { page } from './five'
        console.log([one, two, three, four, page.props.id].join())`,
    })
    expect(await project.run(`${node} --no-warnings ${OURS} main.ts`)).toBe('3,3,3,3,3\n')
  })

  test('it requires them, when it is itself required', async () => {
    const project = createProject({
      ...files,
      'main.cjs': `
        const { page } = require('./five')
        console.log([require('./one.mjs').default, require('./two.cjs'), require('./four.cts'), page.props.id].join())`,
    })
    expect(await project.run(`${node} --no-warnings -r builder.macro/register main.cjs`)).toBe('3,3,3,3\n')
  })
})

test('on Node 22, a later hook may wait for the main thread', async () => {
  const app = createApp({
    ...manifest('module'),
    'hooks.mjs': `import { once } from 'node:events'
      let port
      export const initialize = (given) => void (port = given)
      export async function load(url, context, next) {
        if (url.endsWith('main.ts')) await once((port.postMessage(url), port), 'message', { signal: AbortSignal.timeout(30_000) })
        return next(url, context)
      }`,
    'tool.mjs': `import { register } from 'node:module'
      const { port1, port2 } = new MessageChannel()
      port1.on('message', () => port1.postMessage('seen')).unref()
      register('./hooks.mjs', import.meta.url, { data: port2, transferList: [port2] })`,
    'required.cjs': "require('./outer.mjs')",
    'outer.mjs': "import { report } from './src/report.ts'\nconsole.log('report', JSON.stringify(report()))",
  })
  for (const entry of ['src/main.ts', 'required.cjs']) {
    expect(reportIn(await app.run(`${NODES['Node 22']} ${OURS} --import ./tool.mjs ${entry}`))).toEqual(REPORT)
  }
})

test('a wrong value in the environment is refused', async () => {
  const { output } = await createApp().attempt(`BUILDER_MACRO_INLINE=no node ${OURS} src/main.ts`)
  expect(output).toContain('BUILDER_MACRO_INLINE must be true or false, but is "no".')
})
