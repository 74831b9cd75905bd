import { expect } from 'vitest'
import { setup } from './docs.ts'
import { createProject } from './project.ts'

const FILES = {
  'user.ts': 'export interface User { name: string }',
  'user.spec.ts': `import { expect, test } from '@playwright/test'
import { defineBuilder } from 'builder.macro'
import type { User } from './user'
const user = defineBuilder<User>().with({ defaults: { name: 'Ada' } })
user().name('Bo')
test('builds', () => {
  console.log('has level', 'level' in user())
  expect(user().build()).toEqual({ name: 'Ada' })
  throw new Error('on purpose')
})
`,
}

/** Runs the recipe twice, with a type changed in between. No test of it opens a browser. */
export async function expectPlaywrightWorks(type: string, beside: 'hosts' | 'older', prelude = '') {
  const project = createProject({ ...FILES, 'package.json': JSON.stringify({ type }) }, { beside })
  const run = async () => {
    const env = { PWTEST_CACHE_DIR: project.path('cache') }
    return (await project.attempt(`${prelude}${setup.Playwright.commands[0].trim()} --reporter list`, env)).output
  }
  const output = await run()
  expect(output).toMatch(/user\.spec\.ts:6:\d › builds/)
  expect(output).toMatch(/> +9 \| +throw new Error\('on purpose'\)/)
  expect(output).toContain('has level false')
  expect(output.match(/\[unused-builder\]/g)).toHaveLength(1)

  project.edit('user.ts', 'string', 'string; level?: number')
  expect(await run()).toContain('has level true')
}
