import { ParseError, parseSource, type SourceFile } from '@builder-macro/syntax'
import { BuildError } from '../diagnostics/build-error.ts'

export function parseIfSound(code: string, filename: string): SourceFile | undefined {
  return unlessBroken(() => parseSource(code, filename))
}

/** The error is reported when the module itself is built. */
export function unlessBroken<T>(read: () => T): T | undefined {
  try {
    return read()
  } catch (error) {
    if (error instanceof BuildError || error instanceof ParseError) return undefined
    throw error
  }
}
