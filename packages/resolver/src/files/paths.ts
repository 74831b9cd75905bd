import { dirname, resolve, sep } from 'node:path'

export const MACRO_PACKAGE = 'builder.macro'

/** A POSIX path that is absolute, and has no empty, `.` or `..` segment. */
const NORMAL = /^(?:\/(?!\.\.?(?:\/|$))[^/]+)+$/

/** Absolute, with forward slashes, as TypeScript spells paths. */
export function normalise(...segments: string[]): string {
  if (sep !== '/') return resolve(...segments).replaceAll(sep, '/')
  // Most need only joining, and `resolve` goes through them a character at a time.
  const joined = segments.join('/').replace('/./', '/')
  return NORMAL.test(joined) ? joined : resolve(...segments)
}

/** As the system spells it. */
export function nativePathOf(path: string): string {
  return sep === '/' ? normalise(path) : resolve(path)
}

/** The directories that hold a path, nearest first. */
export function* directoriesAbove(path: string): Generator<string> {
  for (let inner = path, outer = dirname(path); outer !== inner; inner = outer, outer = dirname(outer)) yield outer
}

export function isRelative(specifier: string): boolean {
  return /^\.\.?(\/|$)/.test(specifier)
}

export function isInPackage(path: string): boolean {
  return path.includes('/node_modules/')
}

/** The folder of the installed package that holds a path. */
export function packageRootOf(path: string): string | undefined {
  return /^.*\/node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0]
}

export function isSourceFile(path: string): boolean {
  return /\.[cm]?[jt]sx?$/.test(path)
}

export function isJavaScriptFile(path: string): boolean {
  return /\.[cm]?jsx?$/.test(path)
}

export function isDeclarationFile(path: string): boolean {
  return /\.d\.([cm]?|[^./]+\.)ts$/.test(path)
}

/** The TypeScript files that an import of `path` may mean, in the order in which they are tried. */
export function sourcesFor(path: string): string[] {
  if (/\.[cm]?tsx?$/.test(path)) return [path]
  const [, stem, format] = /^(.*)\.([cm]?)jsx?$/.exec(path) ?? []
  const endings = format ? [`.${format}ts`, `.d.${format}ts`] : ['.ts', '.tsx', '.d.ts']
  return (stem ? [stem] : [path, `${path}/index`]).flatMap((start) => endings.map((ending) => start + ending))
}

/** One of TypeScript's own `lib.*.d.ts`. */
export function isLibraryFile(filename: string): boolean {
  return /typescript[^/]*\/lib\/lib(\.[\w.]+)?\.d\.ts$/.test(filename)
}
