// The oldest versions that docs/setup.md names.
import { cpSync, mkdirSync, symlinkSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { addNoteMember, createApp, JEST_TEST, REPORT, RESULTS, reportIn, VITEST_TEST } from '../support/app.ts'
import { recipesOf, setup } from '../support/docs.ts'
import { EXPORTED_DEFINITION, jestConfig, statementsOf } from '../support/jest.ts'
import { expectPlaywrightWorks } from '../support/playwright.ts'
import { createProject, node22Directory, repository, sandbox } from '../support/project.ts'
import { expectDependencyExpanded, expectNewMemberServed } from '../support/vite.ts'
import { addMistake, expectWarnedOnce } from '../support/warnings.ts'
import { expectAugmentationSeen, expectLateFileSeen, WATCHERS } from '../support/watchers.ts'

const beside = 'older'
const TESTS = { Jest: JEST_TEST, Vitest: VITEST_TEST }

test.each([
  'Babel',
  'Babel without babel-plugin-macros',
  'SWC',
  'Vite',
  'Vitest',
  'Rollup',
  'Rolldown',
  'esbuild',
  'webpack',
  'Rspack',
  'Bun',
  "Bun's runtime",
  'Jest',
  'Node',
])('the recipe for %s', async (heading) => {
  const { files, commands } = setup[heading]
  const app = createApp({ ...files, ...TESTS[heading] }, { beside })
  addMistake(app)
  const output = await app.run(`node() { command node --enable-source-maps "$@"; }\n${commands.join('')}`)
  expect(reportIn(output)).toEqual(REPORT)
  expectWarnedOnce(output)
  expect(output).not.toContain('builder.macro needs')
})

test.each(WATCHERS)('a new augmentation reaches the builder while %s watches', (_, files, command, bundle) =>
  expectAugmentationSeen(createApp(files, { beside }), command, bundle),
)

// This Rspack does not rebuild when the file arrives, as docs/setup.md says.
test.each(WATCHERS.filter(([name]) => name !== 'Rspack'))(
  '%s sees a type file that is made after its import',
  (_, files, command, bundle) => expectLateFileSeen(createApp(files, { beside }), command, bundle),
)

test.each(['vite-6', 'vite-7'])('a new augmentation reaches the builder while the build of %s watches', (vite) => {
  const command = `node ../node_modules/${vite}/bin/vite.js build --ssr src/main.ts --watch`
  const app = createApp(setup.Vite.files, { beside: 'between' })
  mkdirSync(app.path('node_modules'))
  symlinkSync(`${sandbox}/older/node_modules/typescript`, app.path('node_modules/typescript'))
  return expectAugmentationSeen(app, command, 'dist/main.mjs')
})

test.each(['swc', 'babel'])('Jest’s coverage over %s', async (compiler) => {
  const project = createProject(
    { ...EXPORTED_DEFINITION, ...jestConfig(['builder.macro/jest', { compiler }]) },
    { beside },
  )
  await project.run('npx jest --coverage --coverageReporters json')
  expect(statementsOf(project, 'src/user.ts')).toEqual([
    [2, 1],
    [4, 0],
  ])
})

describe.each([
  ['vite', 'older'],
  ['vite-6', 'between'],
  ['vite-7', 'between'],
] as const)('the dev server of %s', (vite, folder) => {
  test('expands a dependency that ships its source', () => expectDependencyExpanded(folder, vite))
  test('sees a new member', () => expectNewMemberServed(folder, vite))
})

test.each(['vite-6', 'vite-7'])('the recipe for Vite, under %s', async (vite) => {
  const { files, commands } = setup.Vite
  const app = createApp(files, { beside: 'between' })
  addMistake(app)
  const prelude = `vite() { node ../node_modules/${vite}/bin/vite.js "$@"; }\n`
  const output = await app.run(prelude + commands.join(''), { NODE_OPTIONS: '--enable-source-maps' })
  expect(reportIn(output)).toEqual(REPORT)
  expectWarnedOnce(output)
})

test.each([
  ['module', ''],
  ['commonjs', ''],
  ['module', `PATH="${node22Directory}:$PATH"; `],
])('Playwright’s runner: %s %s', (type, prelude) => expectPlaywrightWorks(type, beside, prelude))

test.each(['', '--turbopack'])('next build %s is clean, and sees a changed type', async (flag) => {
  const app = createProject(
    {
      ...setup.Next.files,
      'app/report/page.jsx': `
        import { builder } from 'builder.macro'
        import { report } from '../../src/report'
        const text = builder(({ json }) => 'report ' + json)
        export default () => <p dangerouslySetInnerHTML={{ __html: text().json(JSON.stringify(report())).call() }} />`,
    },
    { from: 'examples/next-app', beside },
  )
  cpSync(`${repository}/test/hosts/fixtures/app/src`, app.path('src'), { recursive: true })
  const rendered = () => reportIn(app.read('.next/server/app/report.html').replace(/<\/p>.*/s, ''))
  expect(await app.run(`npx next build ${flag}`)).not.toMatch(/invalid|unrecognized|builder\.macro/i)
  expect(rendered()).toMatchObject({ ...RESULTS, hasNoteSetter: false })
  expect(app.read('.next/server/app/index.html')).toContain('1 for €4.50')

  addNoteMember(app)
  await app.run(`npx next build ${flag}`)
  expect(rendered().hasNoteSetter).toBe(true)
})

test('the oldest TypeScript checks the fixture, the README and an example, and reads their types', async () => {
  const app = createApp({ 'src/readme.ts': recipesOf('../README.md').Start.files['main.ts'] }, { beside })
  cpSync(`${repository}/examples/http-client/src`, app.path('src/client'), { recursive: true })
  const flags = '--noEmit --types node --skipLibCheck --allowImportingTsExtensions'
  expect(await app.run(`npx tsc --version && npx tsc ${flags}`)).toMatch(/^Version 5\.4\.\d+\n$/)
  expect(await app.run('npx builder-macro check --checker always')).toContain('0 errors')
})
