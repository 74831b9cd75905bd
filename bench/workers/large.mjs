// Times one large input. Arguments: a generator of test/support/large-files.mjs or "getterLoop", and its count.
import assert from 'node:assert/strict'
import { expand } from 'builder.macro/core'
import * as files from '../../test/support/large-files.mjs'
import { FILENAME, IMPORT, toJavaScript } from '../support/sources.mjs'

const [name, count] = process.argv.slice(2)

function timed(action) {
  const before = process.cpuUsage()
  const result = action()
  const { user, system } = process.cpuUsage(before)
  return { result, seconds: (user + system) / 1e6 }
}

if (name === 'getterLoop') {
  const code = toJavaScript(`${IMPORT}export const start = defineBuilder<{ step: number; items: number[] }>().with(
    { start: ['step'], getters: ['step'], each: { items: 'item' } },
    { next: (b, index: number) => b.item(index * b.getStep()) },
  )`)
  const { start } = await import(`data:text/javascript,${encodeURIComponent(code)}`)
  const { result, seconds } = timed(() => {
    let builder = start(2)
    for (let index = 0; index < count; index++) builder = builder.next(index)
    return builder.build()
  })
  assert.equal(result.items.at(-1), 2 * (count - 1))
  console.log(JSON.stringify({ seconds }))
} else {
  const source = { ...files }[name](Number(count))
  const { result, seconds } = timed(() => expand(source, { filename: FILENAME }).code)
  console.log(JSON.stringify({ seconds, growth: result.length / source.length }))
}
