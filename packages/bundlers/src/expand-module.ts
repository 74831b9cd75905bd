import { basename } from 'node:path'
import { BuildError, type Expansion, expand, type MacroOptions, mentionsMacro } from '@builder-macro/core'
import { componentScript } from './component.ts'
import { COMPONENT } from './files.ts'

export interface Module {
  readonly code: string
  readonly filename: string
  /** The language, where the host has already cut `code` out of a component or a page. */
  readonly language?: string | undefined
}

/**
 * Expands a script or a component for a host. `watch` gets the dependencies even if that fails, so that mending
 * an imported file ends the failure.
 */
export function expandModule(
  module: Module,
  options: MacroOptions,
  watch?: (dependencies: readonly string[]) => void,
): Expansion | null {
  if (!mentionsMacro(module.code)) return null
  try {
    const expansion = expandAnyKind(module, options)
    if (expansion) watch?.(expansion.dependencies)
    return expansion
  } catch (error) {
    if (error instanceof BuildError) watch?.(error.dependencies)
    throw error
  }
}

function expandAnyKind({ code, filename, language }: Module, options: MacroOptions): Expansion | null {
  if (language) return expandUnderAlias(code, filename, `${filename}.${language}`, options)
  if (!COMPONENT.test(filename)) return expand(code, { ...options, filename })
  const script = componentScript(code, filename)
  const expansion = expandUnderAlias(script.code, filename, script.filename, options)
  if (!expansion) return null
  return { ...expansion, code: script.restore(expansion.code), map: { ...expansion.map, sourcesContent: [code] } }
}

/** The core takes the language from the file's name, but the user must see the real one. */
function expandUnderAlias(code: string, filename: string, alias: string, options: MacroOptions): Expansion | null {
  try {
    const expansion = expand(code, { ...options, filename: alias })
    return expansion && { ...expansion, map: { ...expansion.map, sources: [filename] } }
  } catch (error) {
    throw error instanceof BuildError ? renamed(error, alias, filename) : error
  }
}

/** Makes an error about `alias` speak of `filename`. */
export function renamed(error: BuildError, alias: string, filename: string): BuildError {
  const rename = (text: string) => text.replaceAll(basename(alias), () => basename(filename))
  return Object.assign(error, {
    file: error.file === alias ? filename : error.file,
    message: rename(error.message),
    stack: error.stack && rename(error.stack),
  })
}
