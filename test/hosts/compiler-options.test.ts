// Babel and SWC, with and without the macro, under options that move or map the text.
import { expect, test } from 'vitest'
import { createProject } from './support/project.ts'

const PRELUDE = `
  const IMPORT = "import { builder } from 'builder.macro'; "
  const SOURCE = IMPORT + 'const sum = builder(({ a }) => a); exports.out = sum().a(1).call()\\nlandmark()\\n'
  const PLAIN = SOURCE.replace(IMPORT, ' '.repeat(IMPORT.length))
`

test('/swc follows the same earlier source map as SWC, and passes over the same broken ones', async () => {
  const map = (source: string) => JSON.stringify({ version: 3, names: [], sources: [source], mappings: 'AAUA;AACA' })
  const comments = [
    '',
    `/*# sourceMappingURL=data:application/json;base64,${btoa(map('inline.ts'))} */`,
    '//@ sourceMappingURL=good.map\n// the end',
    '//# sourceMappingURL=good.map\nlater()',
    'later(`\n//# sourceMappingURL=good.map\n`)',
    ...['bad.map', 'absent.map', '.', 'data:application/json;base64,!!'].map((url) => `//# sourceMappingURL=${url}`),
  ]
  const project = createProject({
    'good.map': map('good.ts'),
    'bad.map': '{',
    'beside.js.map': map('beside.ts'),
    'run.cjs': `${PRELUDE}
      const sourcesBy = (swc, code) => ['alone.js', 'beside.js'].flatMap((name) => ${JSON.stringify(comments)}.map((comment) =>
        JSON.parse(swc.transformSync(code + comment, { filename: __dirname + '/' + name, sourceMaps: true }).map).sources[0]))
      const both = [sourcesBy(require('builder.macro/swc'), SOURCE), sourcesBy(require('@swc/core'), PLAIN)]
      require('node:fs').writeFileSync('both.json', JSON.stringify(both))`,
  })
  await project.run('node run.cjs')
  const [ours, theirs] = JSON.parse(project.read('both.json'))
  expect(ours).toEqual(theirs)
  expect(ours).toEqual(expect.arrayContaining(['inline.ts', 'good.ts', 'beside.ts', project.path('alone.js')]))
})

test('Babel may be told that the text starts further into a file', async () => {
  const project = createProject({
    'run.cjs': `${PRELUDE}
      const { transformSync } = require('@babel/core')
      for (const plugin of ['builder.macro/babel', 'babel-plugin-macros']) {
        for (const parserOpts of [{ startColumn: 8 }, { startLine: 3, startColumn: 8, startIndex: 90 }, { startLine: 3 }]) {
          const { code, map } = transformSync(SOURCE, { filename: 'a.js', plugins: [plugin], parserOpts, sourceMaps: true })
          const exports = {}
          new Function('exports', 'landmark', code)(exports, () => {})
          const lines = require('@jridgewell/sourcemap-codec').decode(map.mappings).flat().flatMap((segment) => segment[2] ?? [])
          console.log(exports.out, Math.min(...lines) + 1)
        }
      }`,
  })
  expect(await project.run('node run.cjs')).toBe('1 1\n1 3\n1 3\n'.repeat(2))
})
