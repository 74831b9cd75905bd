// What users get, pinned so that a review shows each change to it. `npx vitest run test/expansions -u` writes the files again.
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expand } from '@builder-macro/core'
import { expect, test } from 'vitest'
import { runFile, swc } from './support/front-ends.ts'

const folder = join(import.meta.dirname, 'expansions')
const sources = readdirSync(folder).filter((name) => !name.endsWith('.expanded.ts'))

test.each(sources)('%s', async (name) => {
  const filename = join(folder, name)
  const expansion = expand(readFileSync(filename, 'utf8'), { filename })
  expect(expansion?.warnings).toEqual([])
  await expect(expansion?.code).toMatchFileSnapshot(filename.replace(/\.ts$/, '.expanded.ts'))
  expect(Object.keys(runFile(swc, filename, {}, {}) as object)).not.toEqual([])
})
