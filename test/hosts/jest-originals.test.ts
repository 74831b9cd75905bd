// The transformer against those that it replaces.
import { describe, expect, test } from 'vitest'
import { coverageOf, EXPORTED_DEFINITION, jestConfig, statementsOf } from './support/jest.ts'
import { createProject, type Files, hostModules } from './support/project.ts'

const OURS = 'builder.macro/jest'
const JEST = `node "${hostModules}/jest/bin/jest.js" -i --cacheDirectory cache`
const COVERAGE = `${JEST} --coverage --coverageReporters json`
const BABEL = { presets: ['@babel/preset-typescript'], plugins: ['@babel/plugin-transform-modules-commonjs'] }
const TSCONFIG = { 'tsconfig.json': '{ "compilerOptions": { "strict": true, "target": "es2022", "types": [] } }' }
const GLOBALS = 'declare const test: any, expect: any, process: any\n'

const PLAIN = {
  'src/plain.ts': `export function uncalled(a: number) {
  return a ?? 1
}
export class Thrower {
  field = async () => 1
  throw(): never {
    throw new Error()
  }
}
`,
  'src/plain.test.ts': `import { Thrower } from './plain'
${GLOBALS}test('shows', () => {
  try {
    new Thrower().throw()
  } catch (error: any) {
    const places = error.stack.match(/plain[.\\w]+:\\d+:\\d+/g)
    process.stdout.write(JSON.stringify({ places, code: String(Thrower) }))
  }
})
`,
}

describe('a file without the macro has the output, the coverage and the stack of', () => {
  const typescript = { parser: { syntax: 'typescript' } }
  const es2015 = { jsc: { ...typescript, target: 'es2015' } }
  const swcrc = { '.swcrc': `// no target\n${JSON.stringify({ jsc: typescript })}` }
  const cases: [string, string, object, object, Files, string[]?][] = [
    ['@swc/jest', '@swc/jest', {}, {}, {}],
    ['@swc/jest, where only SWC is installed', '@swc/jest', {}, {}, {}, ['jest', '@swc/core']],
    ['@swc/jest with options', '@swc/jest', es2015, {}, {}],
    ['@swc/jest with options, where only SWC is installed', '@swc/jest', es2015, {}, {}, ['jest', '@swc/core']],
    ['@swc/jest with a .swcrc, where only SWC is installed', '@swc/jest', {}, {}, swcrc, ['jest', '@swc/core']],
    ['babel-jest with options', 'babel-jest', BABEL, { compiler: 'babel' }, {}],
    ['ts-jest', 'ts-jest', { tsconfig: { isolatedModules: true } }, { compiler: 'ts-jest' }, {}],
  ]

  test.each(cases)('%s', async (_, original, options, ours, files, only?) => {
    async function observe(transformer: [string, object], only?: string[]) {
      const project = createProject({ ...PLAIN, ...files, ...jestConfig(transformer) }, { only })
      const { status, stdout, output } = await project.attempt(COVERAGE)
      expect(status, output).toBe(0)
      const shown = JSON.parse(stdout.replace(/cov_\w+/g, 'cov'))
      return { ...shown, coverage: coverageOf(project, 'src/plain.ts') }
    }
    const expected = await observe([original, options])
    expect(expected.places[0]).toMatch(/^plain\.ts:7:/)
    expect(await observe([OURS, { ...options, ...ours }], only)).toEqual(expected)
  })
})

test('a file with the macro has the coverage of babel-jest with the Babel plugin, whatever compiles it', async () => {
  const plugins = ['builder.macro/babel', ...BABEL.plugins]
  const project = createProject({
    ...EXPORTED_DEFINITION,
    ...jestConfig(['babel-jest', { ...BABEL, plugins }]),
    'src/untested.ts': EXPORTED_DEFINITION['src/user.ts'],
  })
  const command = `${COVERAGE} --collectCoverageFrom 'src/*.ts'`
  const observe = () => ['src/user.ts', 'src/untested.ts'].map((file) => coverageOf(project, file))
  await project.run(command)
  const expected = observe()
  expect(statementsOf(project, 'src/user.ts')).toEqual([
    [2, 1],
    [4, 0],
  ])
  for (const options of [{}, { compiler: 'babel' }, { compiler: 'ts-jest', tsconfig: { isolatedModules: true } }]) {
    project.write(jestConfig([OURS, options]))
    await project.run(`rm -r coverage; ${command}`)
    expect(observe()).toEqual(expected)
  }
})

test.each(['swc', 'babel'])('under coverage, %s still maps a throw to its line', async (compiler) => {
  const project = createProject({
    ...jestConfig([OURS, { compiler }]),
    'src/user.ts': `${EXPORTED_DEFINITION['src/user.ts']}throw new Error('here')\n`,
    'src/user.test.ts': EXPORTED_DEFINITION['src/user.test.ts'],
  })
  expect((await project.attempt(COVERAGE)).output).toContain('src/user.ts:6:7')
})

test('ts-jest checks the source as written, and what imports it', async () => {
  const project = createProject({
    ...EXPORTED_DEFINITION,
    ...TSCONFIG,
    ...jestConfig([OURS, { compiler: 'ts-jest' }]),
    'src/a.test.ts': `import { user } from './user'\n${GLOBALS}test('a', () => expect(user().name('Ada').build()).toEqual({ name: 'Ada' }))`,
    'src/b.test.ts': "import { user } from './user'\nuser().name(1)",
    'src/user.test.ts': `import './user'\n${GLOBALS}test('loads', () => {})`,
  })
  const { output } = await project.attempt(JEST)
  expect(output).toMatch(/b\.test\.ts:2:13 - error TS2345/)
  expect(output).toContain('1 failed, 2 passed, 3 total')
})

test('a tsconfig of only references gives the decorators of the one that it names', async () => {
  const decorated = (name: string) => `export let ${name} = 0
    class A { @((...args: unknown[]) => void (${name} = args.length)) method() {} }`
  const project = createProject({
    ...jestConfig(OURS),
    'tsconfig.json': '{ "files": [], "references": [{ "path": "./tsconfig.app.json" }] }',
    'tsconfig.app.json': '{ "compilerOptions": { "experimentalDecorators": true }, "include": ["src"] }',
    'src/a.ts': decorated('covered'),
    'a.test.ts': `import { covered } from './src/a'
      ${decorated('leftOut')}
      test('legacy', () => expect([covered, leftOut]).toEqual([3, 3]))`,
  })
  expect(await project.run(JEST)).toContain('1 passed, 1 total')
})

test('an option that nobody knows is refused', async () => {
  const project = createProject({ ...EXPORTED_DEFINITION, ...jestConfig([OURS, { inlined: false }]) })
  expect((await project.attempt(JEST)).output).toMatch(/unknown field `inlined`/)
})

test('a transformer may be a plain object in a file, and one that is not there is refused', async () => {
  const project = createProject({
    ...EXPORTED_DEFINITION,
    ...jestConfig([OURS, { compiler: './own.js', format: 'cjs' }]),
    'own.js': `exports.process = (code, sourcefile, { transformerConfig }) =>
      require('esbuild').transformSync(code, { ...transformerConfig, loader: 'ts', sourcefile, sourcemap: true })`,
    'src/user.ts': `${EXPORTED_DEFINITION['src/user.ts']}throw new Error(named('Ada').name)\n`,
  })
  expect((await project.attempt(JEST)).output).toMatch(/ Ada\n.*src\/user\.ts:6:7/s)

  project.write(jestConfig([OURS, { compiler: 'sucrase' }]))
  expect((await project.attempt(JEST)).output).toContain('"sucrase" is not installed')
})
