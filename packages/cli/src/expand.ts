import { readFileSync, statSync } from 'node:fs'
import { resolve } from 'node:path'
import { BuildError, type MacroOptions } from '@builder-macro/core'
import { expandModule, printWarnings } from '@builder-macro/modules'
import { decodeSource } from '@builder-macro/syntax'
import { ExitCode, UsageError } from './exit.ts'

export function expandCommand(path: string, options: MacroOptions): ExitCode {
  const stats = statSync(path, { throwIfNoEntry: false })
  if (!stats) throw new UsageError(`${path} does not exist.`)
  if (stats.isDirectory()) throw new UsageError(`${path} is a directory. expand takes a file.`)

  const code = decodeSource(readFileSync(path))
  try {
    const expansion = expandModule({ code, filename: resolve(path) }, options)
    if (!expansion) console.error(`${path} does not use the macro, so it is printed as it is.`)
    printWarnings(expansion?.warnings)
    process.stdout.write(expansion?.code ?? code)
    return ExitCode.ok
  } catch (error) {
    if (!(error instanceof BuildError)) throw error
    console.error(error.message)
    return ExitCode.buildErrors
  }
}
