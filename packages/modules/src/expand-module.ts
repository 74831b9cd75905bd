import { basename } from 'node:path'
import {
  BuildError,
  check,
  type Expansion,
  expandAndWatch,
  type MacroOptions,
  mentionsMacro,
  type Watch,
} from '@builder-macro/core'
import { componentScript } from './component.ts'
import { COMPONENT } from './files.ts'

export interface Module {
  readonly code: string
  readonly filename: string
  /** The language, where the host has already cut `code` out of a component or a page. */
  readonly language?: string | undefined
}

/** Expands a script or a component for a host. */
export function expandModule(
  { code, filename, language }: Module,
  options: MacroOptions,
  watch?: Watch,
): Expansion | null {
  if (!mentionsMacro(code)) return null
  const expand: Expand = (text, name) => expandAndWatch(text, { ...options, filename: name }, watch)
  if (language) return expandUnderAlias(code, filename, `${filename}.${language}`, expand)
  if (!COMPONENT.test(filename)) return expand(code, filename)
  const script = componentScript(code, filename)
  const expansion = expandUnderAlias(script.code, filename, script.filename, expand)
  if (!expansion) return null
  return { ...expansion, code: script.restore(expansion.code), map: { ...expansion.map, sourcesContent: [code] } }
}

/** All that is wrong with a script or a component. Offsets are those of the whole file. */
export function checkModule({ code, filename }: Module, options: MacroOptions): ReturnType<typeof check> {
  if (!COMPONENT.test(filename)) return check(code, { ...options, filename })
  const script = componentScript(code, filename)
  const findings = check(script.code, { ...options, filename: script.filename })
  return { ...findings, errors: findings.errors.map((error) => renamed(error, script.filename, filename)) }
}

type Expand = (code: string, filename: string) => Expansion | null

/** The core takes the language from the file's name, but the user must see the real one. */
function expandUnderAlias(code: string, filename: string, alias: string, expand: Expand): Expansion | null {
  try {
    const expansion = expand(code, alias)
    return expansion && { ...expansion, map: { ...expansion.map, sources: [filename] } }
  } catch (error) {
    throw error instanceof BuildError ? renamed(error, alias, filename) : error
  }
}

/** Makes an error about `alias` speak of `filename`. */
function renamed(error: BuildError, alias: string, filename: string): BuildError {
  const rename = (text: string) => text.replaceAll(basename(alias), () => basename(filename))
  return Object.assign(error, {
    file: error.file === alias ? filename : error.file,
    message: rename(error.message),
    stack: error.stack && rename(error.stack),
  })
}
