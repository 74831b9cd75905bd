import { readFileSync } from 'node:fs'
import Module, { createRequire } from 'node:module'
import { dirname, join, resolve } from 'node:path'
import { findOptional } from '@builder-macro/compilers'
import { isOlder } from '@builder-macro/modules'
import type { Seams, TypeScript } from './internals.ts'
import { createLender, type Lender } from './lender.ts'

/** The project has no TypeScript that can be used. The message has the fix. */
export class NoCompiler extends Error {}

export interface Compiler {
  readonly ts: TypeScript
  readonly seams: Seams
  readonly lending: Lender['lending']
}

interface Installed {
  readonly manifest: string
  readonly version: string
}

/** Before it, `--build` checked and emitted in a way of its own, and left no `.tsbuildinfo` for most projects. */
const OLDEST = '5.6'
/** TypeScript 6 under a name of its own, which is published to be installed beside 7. It wraps `WRAPPED`. */
const BESIDE_7 = '@typescript/typescript6'
const WRAPPED = '@typescript/old'

const SEAMS: readonly (keyof Seams)[] = ['createBuilderProgram', 'emitFilesAndReportErrors', 'getUpToDateStatus']

const require = createRequire(import.meta.url)

export function loadCompiler(): Compiler {
  const { manifest, version } = chooseTypeScript(resolve('package.json'))
  const filename = join(dirname(manifest), 'lib/typescript.js')
  const source = readFileSync(filename, 'utf8')
  const starts = SEAMS.map((name) => source.indexOf(`\nfunction ${name}(`))
  if (starts.includes(-1)) {
    throw new NoCompiler(`${filename} is not TypeScript ${version} as it was published. Install it again.`)
  }
  // The compiler's API has no way to change the text that is emitted, so its own scope is opened, in memory only.
  const accessors = SEAMS.map((name) => `get ${name}() { return ${name} }, set ${name}(to) { ${name} = to }`)
  const opened = `${source.slice(0, starts[0])};exports.seams = { ${accessors} };${source.slice(starts[0])}`

  // As `tsc` does, where Node has it.
  ;(Module as { enableCompileCache?(): void }).enableCompileCache?.()
  const module = new Module(filename) as Module & { _compile(code: string, filename: string): void }
  const firstExports: { seams: Seams } = module.exports
  Object.assign(module, { filename, loaded: true })._compile(opened, filename)
  const ts: TypeScript = module.exports
  const { api, lending } = createLender(ts)
  // The resolver may need the checker too, and loading it again would take a quarter of a second.
  require.cache[filename] = Object.assign(module, { exports: api })
  return { ts, seams: firstExports.seams, lending }
}

function chooseTypeScript(from: string): Installed {
  const own = installed('typescript', from)
  if (own && isOlder(own.version, OLDEST)) {
    throw new NoCompiler(
      `it needs TypeScript ${OLDEST} or later, and this is ${own.version}. Run \`npm install --save-dev typescript@5\`.`,
    )
  }
  const chosen = own && isOlder(own.version, '7') ? own : installed(BESIDE_7, from)
  if (chosen) return chosen
  if (!own) throw new NoCompiler('TypeScript is not installed. Run `npm install --save-dev typescript@6`.')
  throw new NoCompiler(
    `TypeScript ${own.version} is a native program, which cannot be given the expanded text. ` +
      `Run \`npm install --save-dev ${BESIDE_7}\`: this command then builds with that, and \`tsc\` stays as it is.`,
  )
}

function installed(name: string, from: string): Installed | undefined {
  const manifest = findOptional(`${name}/package.json`, from)
  if (!manifest) return undefined
  const { version, dependencies = {} } = require(manifest)
  return WRAPPED in dependencies ? installed(WRAPPED, manifest) : { manifest, version }
}
