import type { FileResolver } from '@builder-macro/resolver'
import type { SourceFile } from '@builder-macro/syntax'
import type { References } from './find/references.ts'

/** What every stage knows about the file being expanded. */
export interface FileContext {
  readonly file: SourceFile
  readonly references: References
  readonly resolver: FileResolver
  /** A variable name, made of these words, that nothing else in the file has. */
  freshName(...words: readonly string[]): string
}
