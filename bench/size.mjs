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
