// Each file in samples/ is a test file of its own that uses the macro. It is played through every front end.
import { spawnSync } from 'node:child_process'
import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import * as vitest from 'vitest'
import { type FrontEnd, frontEnds, runFile, withSwc } from './support/front-ends.ts'

const { describe, expect, test } = vitest
const folder = join(import.meta.dirname, 'samples')
const samples = readdirSync(folder).filter((name) => /\.[cm]?[jt]sx?$/.test(name))

const es5: FrontEnd = {
  name: 'SWC to ES5',
  compile: (code, filename, settings) => withSwc(code, filename, settings, 'es5'),
}
const modes = [
  ...frontEnds.flatMap((frontEnd) => [true, false].map((inline) => ({ frontEnd, settings: { inline } }))),
  { frontEnd: es5, settings: { inline: false } },
]

describe.each(samples)('%s', (sample) => {
  describe.each(modes)('$frontEnd.name, $settings', ({ frontEnd, settings }) => {
    runFile(frontEnd, join(folder, sample), settings, { vitest })
  })
})

test('tsc accepts the samples, so the types agree with what they do', () => {
  const tsc = join(import.meta.dirname, '../node_modules/typescript-7/bin/tsc')
  const { stdout, status } = spawnSync(process.execPath, [tsc, '-p', folder], { encoding: 'utf8' })
  expect(stdout).toBe('')
  expect(status).toBe(0)
})
