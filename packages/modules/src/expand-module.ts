import { basename } from 'node:path'
import {
  BuildError,
  type BuildWarning,
  check,
  type Expansion,
  expandAndWatch,
  type Links,
  type MacroOptions,
  mentionsMacro,
  type Watch,
} from '@builder-macro/core'
import { componentScript } from '@builder-macro/syntax'
import { COMPONENT } from './files.ts'

export interface Module {
  readonly code: string
  readonly filename: string
  /** The language, where the host has already cut `code` out of a component or a page. */
  readonly language?: string | undefined
  /** What a project has found out about its imports. */
  readonly links?: Links | undefined
}

/** Expands a script or a component for a host. */
export function expandModule(
  { code, filename, language, links }: Module,
  options: MacroOptions,
  watch?: Watch,
): Expansion | null {
  if (!mentionsMacro(code) && !links) return null
  const expand: Expand = (text, name) => expandAndWatch(text, { ...options, filename: name, links }, watch)
  if (language) return expandUnderAlias(code, filename, `${filename}.${language}`, expand)
  if (!COMPONENT.test(filename)) return expand(code, filename)
  const script = componentScript(code, filename)
  const expansion = expandUnderAlias(script.code, filename, script.filename, expand)
  if (!expansion) return null
  return { ...expansion, code: script.restore(expansion.code), map: { ...expansion.map, sourcesContent: [code] } }
}

/** As `expandModule`, for the module that a host knows by this id. */
export type Expander = (
  id: string,
  module: Module,
  options: MacroOptions,
  watch?: (files: readonly string[], hasFailed: boolean) => void,
) => Expansion | null

export const expandAfresh: Expander = (_, ...rest) => expandModule(...rest)

/** All that is wrong with a script or a component. Offsets are those of the whole file. */
export function checkModule({ code, filename, links }: Module, options: MacroOptions): ReturnType<typeof check> {
  if (!COMPONENT.test(filename)) return check(code, { ...options, filename, links })
  const script = componentScript(code, filename)
  const findings = check(script.code, { ...options, filename: script.filename, links })
  for (const report of [...findings.errors, ...findings.warnings]) rename(report, script.filename, filename)
  return findings
}

type Expand = (code: string, filename: string) => Expansion | null

/** The core takes the language from the file's name, but the user must see the real one. */
function expandUnderAlias(code: string, filename: string, alias: string, expand: Expand): Expansion | null {
  try {
    const expansion = expand(code, alias)
    for (const warning of expansion?.warnings ?? []) rename(warning, alias, filename)
    return expansion && { ...expansion, map: { ...expansion.map, sources: [filename] } }
  } catch (error) {
    if (error instanceof BuildError) rename(error, alias, filename)
    throw error
  }
}

/** Makes an error or a warning about `alias` speak of `filename`. */
function rename(report: BuildError | BuildWarning, alias: string, filename: string): void {
  const renamed = (text: string) => text.replaceAll(basename(alias), () => basename(filename))
  Object.assign(report, { file: report.file === alias ? filename : report.file, message: renamed(report.message) })
  if (report instanceof BuildError && report.stack) report.stack = renamed(report.stack)
}
