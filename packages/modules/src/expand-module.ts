import { basename } from 'node:path'
import {
  BuildError,
  type BuildWarning,
  check,
  codeFrameOf,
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
  if (language) return expandUnderAlias({ code, filename: `${filename}.${language}` }, { code, filename }, expand)
  if (!COMPONENT.test(filename)) return expand(code, filename)
  const script = componentScript(code, filename)
  const expansion = expandUnderAlias(script, { code, filename }, expand)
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
  for (const report of [...findings.errors, ...findings.warnings]) restate(report, script, { code, filename })
  return findings
}

type Expand = (code: string, filename: string) => Expansion | null

type Text = Pick<Module, 'code' | 'filename'>

/** The core takes the language from the file's name, but the user must see the real one. */
function expandUnderAlias(alias: Text, real: Text, expand: Expand): Expansion | null {
  try {
    const expansion = expand(alias.code, alias.filename)
    for (const warning of expansion?.warnings ?? []) restate(warning, alias, real)
    return expansion && { ...expansion, map: { ...expansion.map, sources: [real.filename] } }
  } catch (error) {
    if (error instanceof BuildError) restate(error, alias, real)
    throw error
  }
}

/** Makes an error or a warning about the alias name and quote the real file. */
function restate(report: BuildError | BuildWarning, alias: Text, real: Text): void {
  const isInAlias = report.file === alias.filename
  function restated(text: string): string {
    const quoting = isInAlias
      ? text.replace(codeFrameOf(alias.code, report), () => codeFrameOf(real.code, report))
      : text
    return quoting.replaceAll(basename(alias.filename), () => basename(real.filename))
  }
  Object.assign(report, { file: isInAlias ? real.filename : report.file, message: restated(report.message) })
  if (report instanceof BuildError && report.stack) report.stack = restated(report.stack)
}
