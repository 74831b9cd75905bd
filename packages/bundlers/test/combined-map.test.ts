import { join } from 'node:path'
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping'
import { rolldown } from 'rolldown'
import { expect, test } from 'vitest'
import { project } from '../../resolver/test/support.ts'
import builders from '../src/rolldown.ts'

test('a later plugin of Rolldown gets a true source map, though the output has none', async () => {
  const { root } = project({
    'main.ts':
      "import { defineBuilder } from 'builder.macro'\nexport const user = defineBuilder<{ id: 1 }>()\nuse(user)",
  })
  const lines = []
  const later = {
    name: 'later',
    transform(code, id) {
      if (!id.endsWith('main.ts')) return
      const line = code.split('\n').indexOf('use(user)') + 1
      const map = new TraceMap(JSON.stringify(this.getCombinedSourcemap()))
      lines.push(line > 3, originalPositionFor(map, { line, column: 0 }).line)
    },
  }
  const bundle = await rolldown({ input: join(root, 'main.ts'), plugins: [builders(), later] })
  await bundle.generate({ sourcemap: false })
  await bundle.close()
  expect(lines).toEqual([true, 3])
})
