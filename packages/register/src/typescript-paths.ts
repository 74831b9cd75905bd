import { statSync } from 'node:fs'
import { SCRIPT } from '@builder-macro/modules'

export const RELATIVE_PATH = /^\.\.?(\/[^?#]*)?$/
const FOLDER = /(^|\/)\.{0,2}$/
const EXTENSIONS = ['.ts', '.tsx', '.js', '.jsx']

/** In TypeScript, `./user.js` and `./user` may mean `./user.ts`. These are the paths to try, in order. */
export function meaningsOf(specifier: string): string[] {
  const indexes = EXTENSIONS.map((extension) => `${specifier.replace(/\/$/, '')}/index${extension}`)
  if (FOLDER.test(specifier)) return indexes
  const asWritten = SCRIPT.test(specifier)
    ? [specifier, specifier.replace(/js(x?)$/, 'ts$1'), specifier.replace(/js$/, 'tsx')]
    : [specifier]
  return [...asWritten, ...EXTENSIONS.map((extension) => specifier + extension), ...indexes]
}

export function isFile(path: string | URL): boolean {
  try {
    return statSync(path, { throwIfNoEntry: false })?.isFile() === true
  } catch {
    // Part of the way there is a file.
    return false
  }
}
