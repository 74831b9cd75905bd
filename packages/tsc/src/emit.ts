import { once } from '@builder-macro/syntax'
import type ts from 'typescript'
import { expandedProgramOf } from './expanded-program.ts'
import type { Outcomes } from './expansions.ts'
import { type EmitJavaScript, ONLY_JAVASCRIPT, type Program, type TypeScript } from './internals.ts'
import { javaScriptPathOf } from './outputs.ts'
import { inlineMapToWritten, mapToWritten } from './source-maps.ts'

/**
 * Lets tsc emit as it always does, and exchanges the JavaScript and its map on their way to the disk.
 * So tsc still decides what is written and where. For a file with a build error, neither is.
 */
export function emitExpanded(ts: TypeScript, program: Program, outcomes: Outcomes): void {
  const expandedProgram = once(() => expandedProgramOf(ts, program, outcomes))
  const sourcesByOutput = new Map<string | undefined, ts.SourceFile[]>()
  for (const [file, { expanded, errors }] of outcomes) {
    const output = javaScriptPathOf(ts, file, program)
    if (expanded || errors.length > 0) sourcesByOutput.set(output, [...(sourcesByOutput.get(output) ?? []), file])
  }

  function sourceNamed(name: string) {
    const file = program.getSourceFile(name)
    const expanded = file && outcomes.get(file)?.expanded
    return expanded && { written: file.text, expanded }
  }

  /** By path. With `outFile`, that of the whole program. */
  function javaScriptOf({ fileName }: ts.SourceFile): Map<string, string> {
    const { outFile, inlineSourceMap } = program.getCompilerOptions()
    const texts = new Map<string, string>()
    const emit = expandedProgram().emit as unknown as EmitJavaScript
    const target = outFile ? undefined : expandedProgram().getSourceFile(fileName)
    const keep = (path: string, text: string): void => void texts.set(path, text)
    const { sourceMaps } = emit(target, keep, undefined, ONLY_JAVASCRIPT, undefined, false, true)
    const sources = sourceMaps?.[0]?.inputSourceFileNames.map(sourceNamed) ?? []
    for (const [path, text] of texts) {
      if (path.endsWith('.map')) texts.set(path, mapToWritten(text, sources))
      else if (inlineSourceMap) texts.set(path, inlineMapToWritten(text, sources))
    }
    return texts
  }

  const { emit } = program
  program.emit = (target, write = program.writeFile, ...rest) => {
    const withheld = new Set<string>()
    let latest: Map<string, string> | undefined

    const exchange: ts.WriteFileCallback = (path, text, ...details) => {
      const sources = sourcesByOutput.get(path.replace(/\.map$/, ''))
      if (!sources?.[0]) return write(path, text, ...details)
      if (sources.some((file) => outcomes.get(file)?.errors.length)) return void withheld.add(path)
      if (!latest?.has(path)) latest = javaScriptOf(sources[0])
      const expanded = latest.get(path)
      if (expanded === undefined) throw new Error(`builder.macro: TypeScript emitted no ${path} from the expansion.`)
      write(path, expanded, ...details)
    }

    const result = emit(target, exchange, ...rest)
    return { ...result, emittedFiles: result.emittedFiles?.filter((path) => !withheld.has(path)) }
  }
}
