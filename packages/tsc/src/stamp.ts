// What a build leaves for the next, under one more key of the project's `.tsbuildinfo`. Plain `tsc` drops that key.
import { dirname, relative, resolve } from 'node:path'
import type ts from 'typescript'
import type { Program, TypeScript } from './internals.ts'

export interface StampedFile {
  /** Changes when its JavaScript may have. */
  readonly version: string
  /** It has an expansion, and nothing to report. */
  readonly isClean: boolean
  /** The fingerprint of each file that decided it. */
  readonly inputs: ReadonlyMap<string, string>
}

export interface Stamp {
  /** Our version and options. */
  readonly settings: string
  readonly hasFailed: boolean
  /** The fingerprint of what can change an expansion without being one of its inputs. */
  readonly surroundings: string
  readonly files: ReadonlyMap<string, StampedFile>
  /** The JavaScript that was made from expansions. Plain `tsc` may write over it and leave the stamp alone. */
  readonly outputs: readonly string[]
}

/** Paths start from the `.tsbuildinfo`. Many files share inputs, so each names its own by their places in one list. */
interface StoredStamp extends Omit<Stamp, 'files'> {
  readonly inputs: readonly (readonly [path: string, fingerprint: string])[]
  readonly files: readonly (readonly [path: string, version: string, isClean: boolean, inputs: readonly number[]])[]
}

export function addStamp(ts: TypeScript, program: Program, stamp: () => Stamp): void {
  const { getBuildInfo } = program
  const path = ts.getTsBuildInfoEmitOutputFilePath(program.getCompilerOptions())
  if (!getBuildInfo || !path) return
  program.getBuildInfo = () => ({ ...getBuildInfo(), builderMacro: stored(stamp(), dirname(path)) })
}

function stored({ files, outputs, ...rest }: Stamp, directory: string): StoredStamp {
  const fromThere = (path: string): string => relative(directory, path).replaceAll('\\', '/')
  const all = new Map([...files.values()].flatMap(({ inputs }) => [...inputs]))
  const places = new Map([...all.keys()].map((path, index) => [path, index]))
  return {
    ...rest,
    inputs: [...all].map(([path, fingerprint]) => [fromThere(path), fingerprint]),
    files: [...files].map(([path, { version, isClean, inputs }]) => {
      return [fromThere(path), version, isClean, [...inputs.keys()].map((input) => places.get(input) ?? -1)]
    }),
    outputs: outputs.map(fromThere),
  }
}

/** None if the file is absent, cut short, or of a form that another version of ours wrote. */
export function readStamp(ts: TypeScript, options: ts.CompilerOptions): Stamp | undefined {
  const path = ts.getTsBuildInfoEmitOutputFilePath(options)
  const text = path && ts.sys.readFile(path)
  if (!text) return undefined
  try {
    const { builderMacro }: { builderMacro?: StoredStamp } = JSON.parse(text)
    return builderMacro && restored(builderMacro, dirname(path))
  } catch {
    return undefined
  }
}

function restored({ inputs, files, outputs, ...rest }: StoredStamp, directory: string): Stamp {
  const located = (path: string): string => resolve(directory, path)
  const all = inputs.map(([path, fingerprint]) => [located(path), fingerprint] as const)
  const entries = files.map(([path, version, isClean, places]) => {
    const own = new Map(places.map((place) => all[place] as readonly [string, string]))
    return [located(path), { version, isClean, inputs: own }] as const
  })
  return { ...rest, files: new Map(entries), outputs: outputs.map(located) }
}
