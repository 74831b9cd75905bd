import { expect } from 'vitest'
import type { Project } from './project.ts'

/** Adds a line to the fixture that drops a setter's result. */
export function addMistake(app: Project) {
  app.write({ 'src/orders.ts': `${app.read('src/orders.ts')}\npoint().across(1)\n` })
}

export function expectWarnedOnce(output: string) {
  expect(output.match(/orders\.ts:24:\d+: .*\[unused-builder\]/g), output).toHaveLength(1)
  expect(output.match(/Fix: /g), output).toHaveLength(1)
  expect(output).not.toMatch(/^\s+at .*builder\.macro/m)
}
