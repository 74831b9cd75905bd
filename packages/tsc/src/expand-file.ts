import { resolve } from 'node:path'
import { BuildError, type BuildWarning, check, expandAndWatch, type MacroOptions } from '@builder-macro/core'
import type ts from 'typescript'
import { collectFactories, type Factories } from './factories.ts'
import type { TypeScript } from './internals.ts'

export interface ExpandedText {
  readonly code: string
  readonly factories: Factories
  /** Empty if the compiler's options have no use for them. */
  readonly mappings: string
}

/** By the file as it was written. */
export type ExpandedTexts = ReadonlyMap<ts.SourceFile, ExpandedText>

export interface ExpandedFile {
  /** Absent if there are errors, or nothing to expand. */
  readonly text?: ExpandedText
  readonly errors: readonly BuildError[]
  readonly warnings: readonly BuildWarning[]
  /** The files that decided it: its own, and absent ones too. */
  readonly inputs: readonly string[]
}

export function expandFile(
  ts: TypeScript,
  file: ts.SourceFile,
  compilerOptions: ts.CompilerOptions,
  macroOptions: MacroOptions,
): ExpandedFile {
  const { sourceMap, inlineSourceMap, emitDecoratorMetadata, noEmit, configFilePath } = compilerOptions
  const { factories, standIn } = collectFactories(ts, compilerOptions)
  const filename = resolve(file.fileName)
  const tsconfig = typeof configFilePath === 'string' ? resolve(configFilePath) : undefined
  const options = { ...macroOptions, filename, tsconfig, standIn }
  let inputs = [filename]
  try {
    const expansion = expandAndWatch(file.text, options, (paths) => {
      inputs = [filename, ...paths]
    })
    if (!expansion) return { errors: [], warnings: [], inputs }
    // Read now or never, since until its map is made an expansion holds on to the file's whole tree.
    const isMapped = !noEmit && (sourceMap || inlineSourceMap || emitDecoratorMetadata)
    const text = { code: expansion.code, factories, mappings: isMapped ? expansion.map.mappings : '' }
    return { text, errors: [], warnings: expansion.warnings, inputs }
  } catch (first) {
    if (!(first instanceof BuildError)) throw first
    const { errors, warnings } = check(file.text, options)
    return { errors: errors.length > 0 ? errors : [first], warnings, inputs }
  }
}
