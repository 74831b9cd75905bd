import { createRequire } from 'node:module'
import { ResolveError } from '../contract.ts'
import type { InstalledTypeScript } from '../files/packages.ts'
import { classicCompiler } from './classic.ts'
import type { Compiler } from './compiler.ts'
import { nativeCompiler } from './native.ts'

export const INSTALL = 'npm install --save-dev typescript'

function unusable({ version }: InstalledTypeScript, fix: string): ResolveError {
  const message = `This type needs the type checker, and TypeScript ${version} cannot be used for that here.`
  return new ResolveError('unresolved-type', message, fix)
}

export function loadCompiler(typescript: InstalledTypeScript, directory: string): Compiler {
  const load = createRequire(`${typescript.directory}/package.json`)
  const [major = 0, minor = 0] = typescript.version.split('.').map(Number)
  const isSupported = major === 5 ? minor >= 4 : major === 6 || major > 7 || (major === 7 && minor >= 1)
  if (!isSupported) throw unusable(typescript, `Install TypeScript 5.4 to 6, or 7.1 or later: \`${INSTALL}@latest\`.`)
  if (major < 7) return classicCompiler(load('./'))
  if (!process.features.require_module) {
    throw unusable(typescript, 'Its API needs Node 20.19, 22.12 or later. Update Node, or install TypeScript 6.')
  }
  // The package refers to itself by its own name, whatever it was installed as.
  const modules = { sync: load('typescript/sync'), ast: load('typescript/ast'), fs: load('typescript/fs') }
  return nativeCompiler(modules, directory)
}
