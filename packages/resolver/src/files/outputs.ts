import { dirname } from 'node:path'
import type { Disk } from './disk.ts'
import { normalise } from './paths.ts'
import type { Tsconfig } from './tsconfig.ts'

const OUTPUT = /\.(?:d\.([cm]?)ts|([cm]?)js)$/

/** The file that a config's `tsc` builds this one from, if it lies among that config's output. */
export function sourceOfOutput(filename: string, config: Tsconfig, disk: Disk): string | undefined {
  const match = OUTPUT.exec(filename)
  if (!match) return undefined
  const format = match[1] ?? match[2]
  const extensions = format ? [`.${format}ts`, `.${format}js`] : ['.ts', '.tsx', '.js', '.jsx']
  const { rootDir = '.', outDir, declarationDir } = config.options
  const base = dirname(config.path)
  return [declarationDir, outDir]
    .flatMap((directory) => (directory === undefined ? [] : [`${normalise(base, directory)}/`]))
    .filter((directory) => filename.startsWith(directory))
    .map((directory) => normalise(base, rootDir, filename.slice(directory.length, match.index)))
    .flatMap((stem) => extensions.map((extension) => stem + extension))
    .find((path) => disk.read(path))
}
