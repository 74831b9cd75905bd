import { readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { expand, type MacroOptions, mentionsMacro } from '@builder-macro/core'
import { printWarnings } from '@builder-macro/modules'
import { decodeSource } from '@builder-macro/syntax'
import type { Compiler, Output, Program, Options as SwcOptions } from '@swc/core'
import { inputSourceMapFor } from './input-source-map.ts'

/** SWC's own options, and the macro's beside them. */
export interface Options extends SwcOptions, MacroOptions {}

type Transforms = Pick<Compiler, 'transform' | 'transformSync' | 'transformFile' | 'transformFileSync'>
export type Swc = Transforms & Pick<Compiler, 'printSync'>
type Arguments = [source: string | Program, options: SwcOptions | undefined]

/** Wraps SWC's four transforms. Whatever does not use the macro reaches SWC as it came. */
export function withMacro(swc: Swc, defaults: MacroOptions = {}) {
  function expandText(code: string, options: Options | undefined): Arguments | undefined {
    if (!mentionsMacro(code)) return undefined
    const { inline = defaults.inline, checker = defaults.checker, ...swcOptions } = options ?? {}
    const filename = resolve(swcOptions.cwd ?? '', swcOptions.filename || placeholderName(swcOptions))
    const expansion = expand(code, { filename, inline, checker })
    if (!expansion) return undefined
    printWarnings(expansion.warnings)
    const inputSourceMap = inputSourceMapFor(swc, { code, filename, map: expansion.map }, swcOptions)
    return [expansion.code, { ...swcOptions, inputSourceMap }]
  }

  /** The core reads only text, so a parsed program that uses the macro is printed again. */
  function expandProgram(program: Program, options: Options | undefined): Arguments | undefined {
    if (!mentionsMacro(JSON.stringify(program))) return undefined
    const { code, map } = swc.printSync(program, { sourceMaps: true, filename: options?.filename })
    const jsc = { parser: { syntax: 'typescript', tsx: true, decorators: true } as const, ...options?.jsc }
    return expandText(code, { ...options, jsc, inputSourceMap: map })
  }

  function prepare(source: string | Program, options: Options | undefined): Arguments {
    const expanded = typeof source === 'string' ? expandText(source, options) : expandProgram(source, options)
    return expanded ?? [source, withoutMacroOptions(options)]
  }

  /** Hands on the text even where there is nothing to expand, so that no file is read twice. */
  function prepareFile(path: string, options: Options | undefined): Arguments | undefined {
    const code = readIfPossible(path)
    return code === undefined ? undefined : prepare(code, { ...options, filename: path })
  }

  return {
    async transform(source: string | Program, options?: Options): Promise<Output> {
      return swc.transform(...prepare(source, options))
    },
    transformSync(source: string | Program, options?: Options): Output {
      return swc.transformSync(...prepare(source, options))
    },
    async transformFile(path: string, options?: Options): Promise<Output> {
      const prepared = prepareFile(path, options)
      return prepared ? swc.transform(...prepared) : swc.transformFile(path, withoutMacroOptions(options))
    },
    transformFileSync(path: string, options?: Options): Output {
      const prepared = prepareFile(path, options)
      return prepared ? swc.transformSync(...prepared) : swc.transformFileSync(path, withoutMacroOptions(options))
    },
  }
}

/** SWC refuses keys that it does not know. */
function withoutMacroOptions(options: Options | undefined): SwcOptions | undefined {
  if (!options || !('inline' in options || 'checker' in options)) return options
  const { inline, checker, ...swcOptions } = options
  return swcOptions
}

/** For text that comes without a file name. Its imports are looked for in the working directory. */
function placeholderName({ jsc }: SwcOptions): string {
  if (jsc?.parser?.syntax !== 'typescript') return 'unknown.js'
  return jsc.parser.tsx ? 'unknown.tsx' : 'unknown.ts'
}

/** A file that cannot be read is left for SWC to report. */
function readIfPossible(path: string): string | undefined {
  try {
    return decodeSource(readFileSync(path))
  } catch {
    return undefined
  }
}
