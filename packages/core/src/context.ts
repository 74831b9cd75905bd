import type { Node } from '@babel/types'
import type { FileResolver } from '@builder-macro/resolver'
import type { SourceFile } from '@builder-macro/syntax'
import type { CompilerHooks } from './contract.ts'
import type { Diagnostic, WarningCode } from './diagnostics/diagnostic.ts'
import type { References } from './find/references.ts'

/** What every stage knows about the file being expanded. */
export interface FileContext {
  readonly file: SourceFile
  readonly references: References
  readonly resolver: FileResolver
  /** Every call of the macro, and of its `.with`. */
  readonly definitionCalls: ReadonlySet<Node>
  readonly standIn?: CompilerHooks['standIn']
  warn(node: Node, diagnostic: Diagnostic<WarningCode>): void
  /** A variable name, made of these words, that nothing else in the file has. */
  freshName(...words: readonly string[]): string
}
