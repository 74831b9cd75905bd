import { readFileSync } from 'node:fs'
import { relative, sep } from 'node:path'
import type { MacroOptions } from '@builder-macro/core'
import { type ReadScript, referenceOf } from '@builder-macro/core/reference/index'
import { COMPONENT, checkModule } from '@builder-macro/modules'
import { componentScript, decodeSource } from '@builder-macro/syntax'
import { ExitCode } from '../exit.ts'
import { sourceFilesIn } from '../files.ts'
import { createProgress } from '../progress.ts'
import { markdownOf } from './page.ts'

interface DocsOptions extends MacroOptions {
  readonly json: boolean
}

export function docsCommand(paths: readonly string[], { json, ...options }: DocsOptions): ExitCode {
  const files = sourceFilesIn(paths)
  const progress = createProgress(process.stderr, files.length)
  function* shown(): Generator<string> {
    try {
      for (const file of files) {
        progress.advance(relative('', file))
        yield file
      }
    } finally {
      progress.clear()
    }
  }
  // A broken imported file is met once by each of its importers.
  const messages = new Set<string>()
  const read: ReadScript = (filename) => {
    const code = decodeSource(readFileSync(filename))
    const { errors } = checkModule({ code, filename }, options)
    for (const { message } of errors) messages.add(message)
    if (errors.length > 0) return undefined
    return COMPONENT.test(filename) ? componentScript(code, filename) : { code, filename }
  }
  const found = referenceOf(shown(), read, options)
  for (const message of messages) console.error(`${message}\n`)
  if (messages.size > 0) return ExitCode.buildErrors

  const builders = found.map((builder) => ({
    ...builder,
    exports: builder.exports.map(({ file, name }) => ({ file: relative('', file).replaceAll(sep, '/'), name })),
  }))
  if (builders.length === 0) console.error(`No builder is exported in ${paths.join(', ')}.`)
  process.stdout.write(json ? `${JSON.stringify({ builders }, undefined, 2)}\n` : markdownOf(builders))
  return ExitCode.ok
}
