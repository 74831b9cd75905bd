import { spawnSync } from 'node:child_process'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

const repository = join(import.meta.dirname, '../../..')

const compilerOptions = {
  strict: true,
  noEmit: true,
  target: 'es2022',
  lib: ['es2022'],
  module: 'preserve',
  allowImportingTsExtensions: true,
  skipLibCheck: true,
  types: [],
  paths: { 'builder.macro': [join(repository, 'packages/macro/src/index.ts')] },
}

/** The first error that `tsc` finds on each of the lines, by its index. */
export function typeErrors(lines: string[], compiler: 'typescript' | 'typescript-7' = 'typescript-7') {
  const folder = mkdtempSync(join(tmpdir(), 'builder-macro-'))
  try {
    writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions }))
    writeFileSync(join(folder, 'random.ts'), lines.join('\n'))
    const args = [join(repository, 'node_modules', compiler, 'bin/tsc'), '-p', '.']
    if (compiler === 'typescript-7') args.push('--singleThreaded')
    const { stdout, stderr, status } = spawnSync(process.execPath, args, {
      cwd: folder,
      encoding: 'utf8',
      maxBuffer: 1e9,
    })
    const found = [...stdout.matchAll(/^random\.ts\((\d+),\d+\): (.*(?:\n .*)*)/gm)]
    // After a syntax error, `tsc` checks no types.
    if (status !== 0 && (found.length === 0 || stdout.includes('expected.\n'))) {
      throw new Error(`tsc did not check the file:\n${stdout.slice(0, 2000)}${stderr}`)
    }
    return new Map(found.reverse().map(([, line, text]) => [Number(line) - 1, text as string]))
  } finally {
    rmSync(folder, { recursive: true })
  }
}
