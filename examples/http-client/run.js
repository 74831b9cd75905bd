// Shows the expansion of one file, then builds and runs the example with Babel and with SWC.
import { execFileSync } from 'node:child_process'
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import * as babel from '@babel/core'
import { expand } from 'builder.macro/core'
import * as swc from 'builder.macro/swc'

const sources = join(import.meta.dirname, 'src')

const compilers = {
  // Takes its options from babel.config.js at the repository's root.
  Babel: (file) => babel.transformFileAsync(file, { rootMode: 'upward' }),
  SWC: (file) =>
    swc.transformFile(file, {
      jsc: { parser: { syntax: 'typescript' }, target: 'es2022', rewriteRelativeImportExtensions: true },
    }),
}

function heading(text) {
  console.log(`\n--- ${text} ---\n`)
}

const filename = join(sources, 'request.ts')
const source = readFileSync(filename, 'utf8')
heading('request.ts, as written')
console.log(source.trim())
heading('request.ts, expanded')
console.log(expand(source, { filename }).code.trim())

for (const [name, compile] of Object.entries(compilers)) {
  const output = join(import.meta.dirname, 'dist', name.toLowerCase())
  mkdirSync(output, { recursive: true })
  for (const file of readdirSync(sources)) {
    const { code } = await compile(join(sources, file))
    writeFileSync(join(output, file.replace(/\.ts$/, '.js')), code)
  }
  heading(`Built with ${name}`)
  execFileSync(process.execPath, [join(output, 'main.js')], { stdio: 'inherit' })
}
