import type { Definition, Input } from '../../model/definition.ts'

/** Something that a copy needs of another module. */
export interface Imported {
  /** As the definition's file has it. Absent for that file itself. */
  readonly specifier: string | undefined
  /** Absent for the namespace. */
  readonly name: string | undefined
}

export type CopyPiece = string | Imported

/** An input as a one-line function for another file: the input itself, or for a lazy one what gives its value. */
export interface Copy {
  readonly parameters: readonly CopyPiece[]
  readonly body: readonly CopyPiece[]
  readonly isBlock?: boolean
  readonly isAsync: boolean
  /** The names that must mean globals where it is declared. */
  readonly globals: ReadonlySet<string>
  /** All that there is to it, if it is only a name. Then it needs no function. */
  readonly direct?: CopyPiece | undefined
}

/** How one file can inline the chains of a definition in another. */
export interface Inlining {
  readonly copies: ReadonlyMap<Input, Copy>
  /** The specifier that this file must write for each import of the copies, if it can make that import. */
  readonly imports: ReadonlyMap<Imported, string>
  readonly isCalleeFixed: boolean
}

export interface ImportedDefinition {
  readonly definition: Definition
  /** Without it, chains are only checked. */
  readonly inlining?: Inlining
}

export type ImportedDefinitions = ReadonlyMap<string, ImportedDefinition>

/** What a project knows of one file's imports. */
export interface Imports {
  readonly imported: ImportedDefinitions
  /** Another tool has changed this TypeScript file, so the casts that excuse a chain may be gone. */
  mayLackTypes(): boolean
  /** The file as the host has it, with a component's markup. */
  readonly text: string
}

/** `names` are the export, and each property on the way from it to the start function. */
export function keyOf(specifier: string, names: readonly string[]): string {
  return [specifier, ...names].join('\0')
}

/** Whether a file's chains come out the same under both. */
export function areSameDefinitions(one: ImportedDefinitions, other: ImportedDefinitions): boolean {
  return areSameMaps(one, other, (a, b) => {
    if (a.definition !== b.definition || a.inlining?.copies !== b.inlining?.copies) return false
    return !a.inlining || !b.inlining || areSameMaps(a.inlining.imports, b.inlining.imports, Object.is)
  })
}

function areSameMaps<K, V>(one: ReadonlyMap<K, V>, other: ReadonlyMap<K, V>, isSame: (a: V, b: V) => boolean): boolean {
  return (
    one.size === other.size && [...one].every(([key, value]) => other.has(key) && isSame(value, other.get(key) as V))
  )
}
