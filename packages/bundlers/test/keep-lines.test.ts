import { expand } from '@builder-macro/core'
import { transformSync } from 'esbuild'
import { expect, test } from 'vitest'
import { keepLines } from '../src/keep-lines.ts'

const SOURCE = `// A comment before the import
import { builder, defineBuilder } from 'builder.macro'
const before = {}
const post = defineBuilder<{ title: string; text?: string; tags: string[] }>().with({
  // A comment that is left behind
  each: { tags: 'tag' },
  defaults: { text: \`two

  lines\` },
})
landmark(11)
const greet = builder(({ name }: { name: string }) => {
  landmark(13)
  return name
})
const point = defineBuilder<{ x: number; y: string }>()
const origin = point()
  .x(0) // across
  .y('')
  .build(), label = \`a
b\`
landmark(22)
function inner() {
  return defineBuilder<{ a: 1 }>()
}
landmark(26)
export { before, post, greet, origin, label, inner }
`

test.each(['\n', '\r\n'])('the user’s code stays on its lines, and the program is the same, with %j', (lineBreak) => {
  const expansion = expand(SOURCE.replaceAll('\n', lineBreak), { filename: '/a.ts' })
  if (!expansion) throw new Error('Nothing was expanded')
  const laidOut = keepLines(expansion, '/a.ts')

  const landmarks = laidOut.split('\n').flatMap((line, index) => (line.includes('landmark') ? index + 1 : []))
  expect(landmarks).toEqual([11, 13, 22, 26])
  const normalised = (code: string) => transformSync(code, { loader: 'ts', minifyWhitespace: true }).code
  expect(normalised(laidOut)).toBe(normalised(expansion.code))
})
