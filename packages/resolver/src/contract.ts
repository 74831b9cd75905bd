import type { Expression, TSType } from '@babel/types'
import type { Path, SourceFile } from '@builder-macro/syntax'

/** What a member's value is, once `null` and `undefined` are taken out of its type. */
export type ValueKind =
  /** Exactly `boolean`: not `true` alone, not `any`, not a wider union. */
  | { readonly kind: 'boolean' }
  /** One string literal or a union of them. Enums are not. */
  | { readonly kind: 'literals'; readonly values: readonly string[] }
  /** `T[]`, `Set` and `Map` and their readonly forms, but no tuple or subclass. */
  | { readonly kind: 'array' | 'set' | 'map' }
  /** A plain object type that `{}` satisfies: an index signature, or only optional properties. */
  | { readonly kind: 'record' }
  /** JavaScript that has neither a JSDoc type nor a default that shows the kind. */
  | { readonly kind: 'untyped' }
  | { readonly kind: 'other' }

export type Literal = string | number | boolean | bigint | null | undefined

export type Collection = 'array' | 'set' | 'map' | 'record'

/** What a target's own code makes of a member that is left out. */
export interface OwnDefault {
  /** As a boolean, unless it is worked out at run time. */
  readonly truth: boolean | 'unknown'
  /** Its expression, if the code keeps that under this name or the parameter's own. It may be in another file. */
  keptAs(member: string): Expression | undefined
  /** It stands in the default of the whole parameter, which applies only to a call with no argument. */
  readonly isOfWholeArgument: boolean
}

export interface Property {
  /** The key at run time, so a numeric one is in its canonical string form. */
  readonly name: string
  /** Its type has `?`. */
  readonly optional: boolean
  /** The target fills it itself: a default in the parameter list or pattern, or a field initialiser. */
  readonly initialised: boolean
  /** That default, where it is one expression and nothing else is seen to assign the member. It may be in another file. */
  readonly initialiser?: Expression | undefined
  /** That default, or one in the target's body. */
  readonly defaultInCode?: (() => OwnDefault | undefined) | undefined
  /** Opens the value's type, which may read more files or load the checker. So may the methods below. */
  value(): ValueKind
  /**
   * Every value that the type allows, if it consists of literals and members of enums. An optional member allows
   * `undefined` besides, which is never listed. Several members of a numeric enum allow any number, so have no list.
   */
  literals(): readonly Literal[] | undefined
  /** The strings that the type spells out, sorted: beside other types and in enums too. */
  strings(): readonly string[]
  /** For a union of exactly one collection and other types that are not nullish, such as `string | string[]`. */
  collectionInUnion(): Collection | undefined
  /** Whether a value of one of those other types could pass for such a collection at run time, as a tuple does for an array. */
  mayPassFor(collection: Collection): boolean
  /** The type as it is written, else as the checker prints it, and the doc comment with its tags. */
  describe(): { readonly type: string; readonly doc: string | undefined }
}

/** `optional` is as in the signature's parameter tuple, so a default counts unless a required parameter follows. */
export interface Parameter extends Omit<Property, 'name'> {
  /** Absent for a destructured parameter. */
  readonly name: string | undefined
  readonly rest: boolean
}

/**
 * The members of each object type in a union, or of the one object type. In a union, a member that is typed `?: never`
 * or `?: undefined` is left out. Both orders are the same whichever of syntax and the checker answers.
 */
export type Alternatives = readonly (readonly Property[])[]

/** How a function's only parameter is given. */
export type LoneParameter =
  | { readonly kind: 'object'; readonly alternatives: Alternatives }
  /** A primitive, an array, a function, `any`, `unknown`, a union of those, or an untyped plain name. */
  | { readonly kind: 'positional' }
  | { readonly kind: 'instance'; readonly className: string }

/** A field that its class promises with `!`, and that neither the class nor a builder's usual setters fill. */
export interface UnsetField {
  readonly name: string
  readonly reason: 'readonly' | 'function'
}

/** The last overload of a function or constructor. `this` is no parameter, and a rest tuple is spread out. */
export interface Signature {
  readonly kind: 'function' | 'class'
  readonly parameters: readonly Parameter[]
  /** Call only if there is exactly one parameter and it is no rest parameter. */
  loneParameter(): LoneParameter
  /** A class's public, writable, non-function instance fields, inherited ones first. */
  fields(): readonly Property[]
  /** Those, and the `readonly` and function-typed ones. No method, and no getter without a setter. */
  assignableFields(): readonly Property[]
  /** Inherited ones too. It never throws, and leaves out what only a checker that is not yet in use could tell. */
  unsetFields(): readonly UnsetField[]
  /** The fields that a class's code may fill by itself, each with the value if one expression shows it. It never throws. */
  filledFields(): ReadonlyMap<string, Expression | undefined>
}

/** What a value's type says of its keys. */
export interface Keys {
  promises(name: string): boolean
  allows(name: string): boolean
}

/** An object is a map, in the order in which its keys were first written. */
export type Data = string | number | boolean | readonly Data[] | ReadonlyMap<string, Data>

export type Constant =
  | { readonly kind: 'data'; readonly value: Data }
  /** `reason` is a sentence with no full stop, about what stands at `place`. That may be in another file. */
  | { readonly kind: 'not-data'; readonly reason: string; readonly place: Place }

/** Answers questions about one text of one file. Every method, the lazy ones above too, may throw a `ResolveError`. */
export interface FileResolver {
  alternativesOf(type: Path<TSType>): Alternatives
  /** The expression is as the user wrote it: where it has a cast, the cast's type counts. With a `key`, it is that property's. */
  signatureOf(callable: Path<Expression>, key?: string): Signature
  /** `undefined` if the type cannot be read, or says nothing. It never throws. */
  keysOf(expression: Path<Expression>): Keys | undefined
  /** What a name or a dotted name holds, if that is a `const` declared `as const`, here or in another file. */
  constantOf(expression: Path<Expression>): Constant
  /** The file that an import in this one leads to, unless it is not found or belongs to an installed package. */
  projectFileOf(specifier: string, syntax: 'import' | 'require'): string | undefined
  /** Absolute paths of the other files that the answers so far, failed ones too, depend on. */
  dependencies(): string[]
  /** Absolute paths of files that do not exist, and would change those answers if they did. */
  absentFiles(): string[]
  /** What those answers rest on, for a host that keeps what it makes of them. */
  readonly grounds: Grounds
}

/** A search of a file's whole program for what may add to its types. */
export interface SurveyScope {
  readonly filename: string
  /** Where `declare module` blocks are looked for: `'program'` includes the installed packages. */
  readonly extent: 'project' | 'program'
  /** The project's files that declare globals count too. */
  readonly hasGlobals: boolean
}

/** It is plain JSON, so that a bundler's cache can keep it. */
export interface Survey extends SurveyScope {
  /** The files of one project share it, for as long as the findings are the same. */
  readonly stamp: string
}

export interface ProgramHistory {
  /** The files that have been edited so far, in order. `undefined` once anything else has changed. */
  edits(): readonly string[] | undefined
}

/** The checker's answers hold until one of these files is edited, or anything else changes in the program. */
export interface ProgramGrounds {
  readonly history: ProgramHistory
  readonly files: readonly string[]
}

export interface Grounds {
  /** Each file that was looked for, but not by the checker, with what was found. */
  files(): ReadonlyMap<string, object | undefined>
  /** `undefined` unless the checker answered. */
  program(): ProgramGrounds | undefined
  /** `undefined` if no search was needed. */
  survey(): Survey | undefined
}

/** Tells a host which of the results that it keeps have lost their grounds. */
export interface Ledger {
  add(key: string, grounds: Grounds): void
  /** It may also name a key for grounds that it was once added with. */
  takeStale(): ReadonlySet<string>
}

export interface ResolveOptions {
  /** `'always'` skips the fast path and asks the project's TypeScript. */
  readonly checker?: 'auto' | 'always' | undefined
  /** The path of the config that is being built, where the host knows it. Otherwise it is found as an editor would. */
  readonly tsconfig?: string | undefined
  /** Stands for a build that watches nothing. A large project is looked over once for all expansions that share it. */
  readonly build?: object | undefined
}

/** The files as one build sees them: each is looked at once. */
export interface ProjectDisk {
  read(filename: string): string | undefined
  /** The nearest `package.json`. */
  manifestOf(filename: string): { readonly path: string; readonly sideEffects?: unknown } | undefined
  /** The file that `tsc` takes an import to mean. */
  locate(specifier: string, importer: string): string | undefined
}

/** Holds the caches that files share. */
export interface Resolver {
  open(file: SourceFile, options?: ResolveOptions): FileResolver
  openDisk(): ProjectDisk
  /** Looks once, and keeps no watch on the files. */
  survey(scope: SurveyScope): Survey | undefined
  /** Returns a test of whether a survey still holds. It serves one rebuild. */
  createSurveyTest(): (survey: Survey) => boolean
  createLedger(): Ledger
}

export interface Place {
  readonly filename: string
  readonly code: string
  readonly offset: number
}

export type ResolveErrorCode = 'unresolved-type' | 'unsupported-type' | 'limit-exceeded' | 'syntax-error'

export class ResolveError extends Error {
  readonly code: ResolveErrorCode
  /** One or two sentences that say what to do. */
  readonly fix: string
  /** Where the trouble lies, if that is not the node that was asked about. */
  readonly place: Place | undefined

  constructor(code: ResolveErrorCode, message: string, fix: string, place?: Place) {
    super(message)
    this.code = code
    this.fix = fix
    this.place = place
  }
}
