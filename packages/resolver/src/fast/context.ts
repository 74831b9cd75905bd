import type { Node, TSType } from '@babel/types'
import type { Path, SourceFile } from '@builder-macro/syntax'
import type { Place } from '../contract.ts'
import { Decline, quote } from '../errors.ts'
import type { Position, Type } from '../model.ts'
import type { Limits } from './limits.ts'
import type { Settings } from './settings.ts'

/** The arguments of the type parameters in scope, by their declarations. */
export type Env = ReadonlyMap<Node, () => Type>

export const NO_ENV: Env = new Map()

/** Hands the question to the checker, naming the type being read. */
export type GiveUp = () => never

export interface Files {
  fileOf(path: Path): SourceFile
}

export interface Names extends Files {
  /**
   * The declarations behind a name, a dotted name, an `import()` type or a `require()` call, with imports followed.
   * A module stands for itself. It is empty for a global, and for an expression that is no name.
   */
  resolve(name: Path, meaning: 'value' | 'type'): readonly Path[]
  /** The declarations in the same scope that share a declaration's name. */
  siblings(declaration: Path, name: string, meaning: 'value' | 'type'): readonly Path[]
  /** Declines if some `declare module` block may add to the declaration. */
  assertNotAugmented(declaration: Path, name: string): void
}

/** The fast path's parts call each other through this, as types and expressions hold each other. */
export interface Context extends Names {
  readonly limits: Limits
  readonly settings: Settings
  /** Declared types that take no arguments, by their first declaration. */
  readonly declared: Map<Node, Type>
  typeOf(type: Path<TSType>, env: Env): Type
  /** The type that a declaration gets from this initialiser, so literals are widened. */
  typeOfValue(expression: Path, env: Env): Type
}

export function placeOf(files: Files, path: Path): Place {
  const { filename, code } = files.fileOf(path)
  return { filename, code, offset: path.node.start ?? 0 }
}

export function positionOf(files: Files, path: Path): Position {
  return { filename: files.fileOf(path).filename, offset: path.node.start ?? 0 }
}

export function textOf(files: Files, path: Path): string {
  return files.fileOf(path).code.slice(path.node.start ?? 0, path.node.end ?? 0)
}

/** `problem` completes a sentence about the node. */
export function decline(files: Files, path: Path, problem = 'needs the type checker'): never {
  throw new Decline(`${quote(textOf(files, path))} ${problem}`, placeOf(files, path))
}
