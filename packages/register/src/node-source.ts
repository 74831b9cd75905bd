import { existsSync, readFileSync } from 'node:fs'
import { basename } from 'node:path'
import { pathToFileURL } from 'node:url'
import { type CompilerOptionsOf, compile, createTsconfigReader, type Format } from '@builder-macro/compilers'
import type { Expansion } from '@builder-macro/core'
import {
  expandModule,
  isBuiltDependency,
  mappedThrough,
  optionsFromEnvironment,
  printerForRun,
  SCRIPT,
  withInlineMap,
} from '@builder-macro/modules'
import { decodeSource, once } from '@builder-macro/syntax'
import { withOriginals } from './reads.ts'

export const NEEDS_COMPILING = /\.([cm]?ts|[jt]sx)$/
const MACRO_IMPORTS = /\b(?:from|require\()\s*['"]builder\.macro['"]/g

/** A file as it stands on disk, which still has its types whatever other hooks have made of it. */
export interface Source {
  readonly filename: string
  readonly original: string
  readonly expansion: Expansion | null
  /** What another hook is to compile: the expansion with its map inline. Absent without the macro. */
  readonly expanded: string | undefined
}

const options = optionsFromEnvironment()
const printOnce = printerForRun()
const tsconfigReader = once(createTsconfigReader)

export const compilerOptionsOf: CompilerOptionsOf = (filename) => tsconfigReader()(filename)

export function isSourceFile(filename: string): boolean {
  return SCRIPT.test(filename) && !isBuiltDependency(filename) && existsSync(filename)
}

export function readSource(filename: string): Source {
  return withOriginals(() => {
    const original = decodeSource(readFileSync(filename))
    const expansion = expandModule({ code: original, filename }, options)
    if (!expansion) return { filename, original, expansion, expanded: undefined }
    printOnce(expansion.warnings)
    const expanded = withInlineMap(expansion.code, { ...expansion.map, sources: [basename(filename)] })
    return { filename, original, expansion, expanded }
  })
}

/** For a file that no other hook compiles. */
export function compileSource({ filename, original, expansion }: Source, format: Format): string {
  const code = expansion?.code ?? original
  const output = withOriginals(() => compile({ code, filename, format, compilerOptions: compilerOptionsOf(filename) }))
  const mapped = mappedThrough(output, expansion?.map)
  if (!mapped.map) return mapped.code
  const map = { ...mapped.map, sourceRoot: undefined, sources: [pathToFileURL(filename).href] }
  return mappedThrough({ code: output.code, map }).code
}

/** Whether a hook that was offered the expansion found the original by some other way, such as a cache. */
export function missedExpansion({ expansion }: Source, output: string): boolean {
  const importsIn = (text: string): number => text.match(MACRO_IMPORTS)?.length ?? 0
  return expansion !== null && importsIn(output) > importsIn(expansion.code)
}
