import { expect, test } from 'vitest'
import { createApp, JEST_TEST, REPORT, reportIn } from './support/app.ts'
import { setup } from './support/docs.ts'

/** A member that only the checker can see: it is added by a package that only another file imports. */
const AUGMENTATION = {
  'node_modules/notes/index.d.ts':
    "export {}\ndeclare module '../../src/model/order' { interface Order { note?: string } }",
  'src/other.ts': "import 'notes'",
}

test('without the option, the member is not seen', async () => {
  const app = createApp({ ...setup.Vite.files, ...AUGMENTATION })
  expect(reportIn(await app.run(setup.Vite.commands.join(''))).hasNoteSetter).toBe(false)
})

// One host for each way in which the packed core is loaded: an ES module, CommonJS, a hook's thread, and Bun.
test.each([
  ['Vite', 'builders()', "builders({ checker: 'always' })"],
  ['Jest', "'builder.macro/jest'", "['builder.macro/jest', { checker: 'always' }]"],
  ['Node', 'node --import', 'BUILDER_MACRO_CHECKER=always node --import'],
  ['Bun', 'builders()', "builders({ checker: 'always' })"],
])('%s asks the project’s TypeScript under checker: always', async (heading, old, replacement) => {
  const { files, commands } = setup[heading]
  const configured = Object.entries(files).map(([name, code]) => [name, code.replace(old, replacement)])
  const app = createApp({ ...Object.fromEntries(configured), ...AUGMENTATION, ...JEST_TEST })
  const output = await app.run(commands.join('').replace(old, replacement))
  expect(reportIn(output)).toMatchObject({ order: REPORT.order, hasNoteSetter: true })
})
