import type { ProjectDisk, Survey } from '@builder-macro/resolver'
import type { Imports } from '../chains/imported/contract.ts'
import type { OpenFile } from '../open.ts'
import type { Export } from './export-table.ts'

/** Where an import leads. */
export interface Resolution {
  /** The file's path for a script or a component. Otherwise it serves only to compare. */
  readonly id: string
  /**
   * A `leaf` imports nothing of the project: an installed package, an external, an asset, or no module at all.
   * Nothing can be said of what an `unknown` module exports or imports.
   */
  readonly kind: 'script' | 'component' | 'leaf' | 'unknown'
  /** The bundler leaves the module out if none of its exports is used. */
  readonly isDroppable?: boolean | undefined
}

/** What was read of a module, and has to be so in the code that the bundler makes of it. */
export type Expectation =
  | { readonly kind: 'definition' }
  | { readonly kind: 're-export'; readonly name: string; readonly of: Export }
  | { readonly kind: 'star'; readonly name: string; readonly specifier: string }

/** One import that an inlined chain relies on. It is plain JSON, so that a bundler's cache can keep it. */
export interface Step {
  readonly importer: string
  readonly specifier: string
  readonly to: Resolution
  readonly expects?: Expectation | undefined
  /** The compiler must have removed the module's other imports, which name only types and lead back to the chain. */
  readonly importsOnly?: readonly string[] | undefined
  /** Dropping the module would lose side effects. Absent if that depends on its imports, and they were not searched. */
  readonly hasEffects?: boolean | undefined
}

/** An import that copies may add to a file. It must give the module that the definition's file gets. */
export interface AddedImport {
  readonly specifier: string
  /** From the file to that module. */
  readonly way: readonly Step[]
}

export interface ProjectHost {
  /** It builds once and keeps nothing, so it need not be told of files to watch. */
  readonly isOneOff?: boolean
  /** So it must not be asked about an import in a comment. */
  readonly loadsWhatItResolves?: boolean
  resolve(specifier: string, importer: string, syntax: 'import' | 'require', disk: ProjectDisk): Promise<Resolution>
  /**
   * `undefined` unless the bundler loads the module as it was read. It is asked only of modules that do not lead back to the file
   * being linked, so it may wait for them. Without it, chains are checked and not inlined.
   */
  confirm?(step: Step): Promise<Pick<Resolution, 'isDroppable'> | undefined>
  /** Whether it removes `import { type A } from` in this file. If it is not certain, `confirm` has to see to it. */
  dropsTypeImports?(filename: string): boolean
  /** For a host whose rules may let one file write an import that another cannot. No `name` means the namespace. */
  mayImport?(specifier: string, importer: string, name: string | undefined): Promise<boolean>
}

/** What the rest of the project means for one file. */
export interface Links extends Imports {
  /** Those that decide the definitions, absent ones too. None if the host does not watch. */
  readonly files: readonly string[]
  /** Those that the definitions rest on. */
  surveys(): readonly Survey[]
  /** The modules that were searched for an import cycle. */
  searched(): ReadonlySet<string>
  /** The imports of every definition that may be inlined. */
  readonly ways: readonly (readonly Step[])[]
  /** Those of every definition that chains are checked against. */
  readonly checkedWays: readonly (readonly Step[])[]
  readonly addedImports: readonly AddedImport[]
  /** The file uses the macro, and its text is what other files were told. */
  readonly isAsRead: boolean
  /** The file, if it was parsed for the sake of another and has not been planned yet. */
  takeOpened(filename: string): OpenFile | undefined
}

/** Remembers what each module exports and imports. It serves one build. */
export interface Project {
  /** `undefined` if the text shows that the file has no definition, and no chain on an import. */
  link(code: string, filename: string): Promise<Links> | undefined
  /** For a file whose chains on imports are to stay as they are. Other files may still inline its definitions. */
  linkAlone(code: string, filename: string): Promise<Links> | undefined
  /** For a host that learns only later that the first of these modules is droppable. The rest may go with it. */
  losesEffects(steps: readonly Step[]): Promise<boolean>
}
