import { expect } from 'vitest'
import { createProject, type Files, type Project } from './project.ts'

/** The one fixture that every host builds. */
export function createApp(files: Files = {}, options: Parameters<typeof createProject>[1] = {}) {
  return createProject(files, { from: 'test/hosts/fixtures/app', ...options })
}

export const RESULTS = { order: { id: 7, item: 'tea', quantity: 1 }, price: '400 EUR', shelf: 'none 3' }
export const REPORT = { ...RESULTS, hasNoteSetter: false, inlined: true, thrownAt: 'orders.ts:8' }

/** What src/main.ts printed. */
export function reportIn(output: string) {
  const json = /report (\{.*\})/.exec(output)?.[1]
  if (!json) throw new Error(`No report in:\n${output}`)
  return JSON.parse(json)
}

export const JEST_TEST = { 'src/main.test.ts': "import './main'\ntest('loads', () => {})\n" }
export const VITEST_TEST = { 'src/main.test.ts': `import { test } from 'vitest'\n${JEST_TEST['src/main.test.ts']}` }

/** Adds a member to the type behind the barrel. The definition's own file stays as it is. */
export function addNoteMember(app: Project) {
  app.edit('src/model/order.ts', '  item: string\n', '  item: string\n  note?: string\n')
}

/** Adds that member from a new file, which nothing imports. */
export function augmentOrder(app: Project, members = 'note?: string') {
  app.write({ 'src/notes.d.ts': `export {}\ndeclare module './model/order' { interface Order { ${members} } }` })
}

/** Makes the definition fail by a change to its type alone, and returns the way back. */
export function breakType(app: Project) {
  app.edit('src/model/order.ts', 'quantity?', 'amount?')
  return () => app.edit('src/model/order.ts', 'amount?', 'quantity?')
}

/** Every line of the message that the core gives for the broken definition is in the host's output. */
export async function expectBuildError(app: Project, output: string) {
  const { stdout } = await app.attempt('npx builder-macro check src/orders.ts')
  const message = /^[\s\S]*?^Fix: .*/m.exec(stdout)?.[0] ?? ''
  expect(message).toMatch(/orders\.ts:4:\d+.*unknown-member/s)
  expect(output).not.toMatch(/dependencies\W+\[/)
  for (const line of message.split('\n')) expect(output).toContain(line.trim().replace(/^.*(?=orders\.ts:)/, ''))
}
