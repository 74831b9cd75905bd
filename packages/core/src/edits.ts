import type { Node } from '@babel/types'
import type { Path } from '@builder-macro/syntax'
import type { Code } from './code.ts'

/** Puts `code` in place of a definition or chain. All of its holes lie inside `path`, and each is used once. */
export interface Replace {
  readonly kind: 'replace'
  readonly path: Path
  readonly code: Code
  /** Statements to put before the statement that holds `path`. */
  readonly before?: { readonly statement: Path; readonly code: Code } | undefined
}

/** Declares variables: in a function with `let` at its top, in the `Program` with `var`, which needs no initialising. */
export interface Declare {
  readonly kind: 'declare'
  readonly path: Path
  readonly names: readonly string[]
}

/** Removes an import declaration or a `require` declarator. Types that it named stay, as a type-only import. */
export interface RemoveImport {
  readonly kind: 'remove-import'
  readonly path: Path
  readonly keptTypes: readonly Node[]
}

/** Adds statements after one of the top level. Only a project asks for it, so only front ends that work on text see it. */
export interface Append {
  readonly kind: 'append'
  readonly path: Path
  readonly statements: readonly string[]
  /** Where stack traces show them. */
  readonly origin: Node
}

/** What the core asks a front end to do to a file. An edit may lie in the hole of another. */
export type Edit = Replace | Declare | RemoveImport | Append
