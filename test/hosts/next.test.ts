import { cpSync, renameSync } from 'node:fs'
import { basename } from 'node:path'
import { expect, test } from 'vitest'
import { SLOW } from '../support/slow.ts'
import { addNoteMember, augmentOrder, breakType, expectBuildError, RESULTS, reportIn } from './support/app.ts'
import { setup } from './support/docs.ts'
import { createProject, type Project, repository } from './support/project.ts'
import { addMistake, expectWarnedOnce } from './support/warnings.ts'

const [build] = setup.Next.commands.map((command) => command.trim())

/** The example, with a page added that renders the common fixture. */
function createNextApp(files: Record<string, string>) {
  const app = createProject(
    {
      'app/report/page.jsx': `
        import { report } from '../../src/report'
        export default () => <p dangerouslySetInnerHTML={{ __html: \`report \${JSON.stringify(report())}\` }} />`,
      ...files,
    },
    { from: 'examples/next-app' },
  )
  cpSync(`${repository}/test/hosts/fixtures/app/src`, app.path('src'), { recursive: true })
  return app
}

/** Makes the example import its types from outside Turbopack's root, where no loader may watch a file. */
function moveTypesOut(app: Project) {
  const outside = createProject({}, { beside: '.' })
  renameSync(app.path('app/shop.ts'), outside.path('shop.ts'))
  app.write({ 'app/shop.ts': `export type * from '../../../${basename(outside.directory)}/shop'` })
}

function renderedReport(app: Project) {
  return reportIn(app.read('.next/server/app/report.html').replace(/<\/p>.*/s, ''))
}

function expectExampleRendered(app: Project) {
  const page = app.read('.next/server/app/index.html')
  expect(page).toContain('<section id="green-tea"><h2>Green tea</h2>')
  expect(page).toContain('1 for €4.50')
}

test('Turbopack builds the example and the fixture, and a warm build sees a changed type', async () => {
  const app = createNextApp(setup.Next.files)
  moveTypesOut(app)
  addMistake(app)
  const output = await app.run(build)
  expect(output).toContain("shop.ts, which is outside Turbopack's root")
  expectWarnedOnce(output)
  expectExampleRendered(app)
  expect(renderedReport(app)).toMatchObject({ ...RESULTS, hasNoteSetter: false })

  const mend = breakType(app)
  await expectBuildError(app, (await app.attempt(build)).output)

  mend()
  addNoteMember(app)
  await app.run(build)
  expect(renderedReport(app).hasNoteSetter).toBe(true)
})

test('so does webpack, under a function that has a webpack key of its own', async () => {
  const app = createNextApp({
    'next.config.mjs': `
      import { withBuilders } from 'builder.macro/next'
      export default withBuilders(async () => ({
        typescript: { ignoreBuildErrors: true },
        outputFileTracingRoot: import.meta.dirname,
        webpack(config) {
          console.log('own webpack key')
          config.optimization.minimize = false
          return config
        },
      }))`,
  })
  addMistake(app)
  const output = await app.run(`${build} --webpack`)
  expect(output).toContain('own webpack key')
  expectWarnedOnce(output)
  expectExampleRendered(app)
  expect(renderedReport(app)).toMatchObject({ ...RESULTS, hasNoteSetter: false })

  addNoteMember(app)
  await app.run(`${build} --webpack`)
  expect(renderedReport(app).hasNoteSetter).toBe(true)
})

test.each(['--turbopack', '--webpack'])('a warm build with %s sees a new augmentation', SLOW, async (flag) => {
  const app = createNextApp(setup.Next.files)
  app.edit('tsconfig.json', '"app",', '"app", "src",')
  // The first build also writes types that the project includes.
  await app.run(`${build} ${flag} && ${build} ${flag}`)
  expect(renderedReport(app).hasNoteSetter).toBe(false)
  augmentOrder(app)
  await app.run(`${build} ${flag}`)
  expect(renderedReport(app).hasNoteSetter).toBe(true)
})

test('Turbopack keeps the user’s rules, and runs the macro before one that strips types', SLOW, async () => {
  const app = createNextApp({
    'strip.cjs': `
      module.exports = (code) => require('@swc/core')
        .transformSync(code.replace('tea', 'coffee'), { jsc: { parser: { syntax: 'typescript' }, target: 'es2022' } }).code`,
    'next.config.mjs': `
      import { withBuilders } from 'builder.macro/next'
      const rule = { condition: { path: /src\\// }, loaders: [import.meta.dirname + '/strip.cjs'] }
      export default withBuilders(
        { typescript: { ignoreBuildErrors: true }, turbopack: { rules: { '*.{ts,tsx,mts,cts}': rule, '*.ts': rule } } },
        { inline: false, checker: 'always' },
      )`,
  })
  await app.run(build)
  expect(renderedReport(app)).toMatchObject({ order: { item: 'coffee' }, inlined: false })
})
