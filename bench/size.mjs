import { gzipSync } from 'node:zlib'
import { printTable, verdict } from './support/report.mjs'
import { IMPORT, membersOf, shapeOf, toJavaScript } from './support/sources.mjs'

console.log('One exported builder, minified by esbuild, in bytes. Target: at most 750 gzipped for 10 members.\n')
printTable(
  ['Members', 'Minified', 'Gzipped'],
  [3, 5, 10, 20, 50].map((size) => {
    const source = `${IMPORT}interface User ${shapeOf(membersOf(size))}\nexport const user = defineBuilder<User>()`
    const code = toJavaScript(source, { minify: true })
    const { length } = gzipSync(code)
    return [size, code.length, size === 10 ? verdict(length, length <= 750) : length]
  }),
)

console.log('Eight exported builders of 30 members, four in five optional. Target: at most 28,000 bytes minified.\n')
const definitions = Array.from({ length: 8 }, (_, index) => {
  const members = membersOf(30).map((member, slot) => ({ ...member, optional: slot % 5 !== 0 }))
  return `interface Type${index} ${shapeOf(members)}\nexport const start${index} = defineBuilder<Type${index}>()\n`
})
const eight = toJavaScript(IMPORT + definitions.join(''), { minify: true })
printTable(['Minified', 'Gzipped'], [[verdict(eight.length, eight.length <= 28_000), gzipSync(eight).length]])
