import type { Node } from '@babel/types'
import type { Path } from '@builder-macro/syntax'
import type ts from 'typescript'
import type { JavaScriptParameter } from '../fast/values/functions.ts'
import type { Structure, Type } from '../model.ts'
import type { Program } from './compiler.ts'

/** The parts that turn the checker's types into the model call each other through this. */
export interface Context {
  readonly program: Program
  /** Throws if the type is, or draws its members from, one that cannot be resolved. */
  typeOf(type: ts.Type, written?: ts.Node): Type
  structureOf(type: ts.Type): Structure
  /** A declaration in Babel's tree, where it has code: both paths read defaults from there. */
  sourceOf(declaration: ts.Node, matches: (node: Node) => boolean): Path | undefined
  javaScriptParameters(source: Path): JavaScriptParameter[] | undefined
  infersJavaScript(): boolean
}
