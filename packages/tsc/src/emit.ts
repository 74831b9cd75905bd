import type ts from 'typescript'
import { type ExpandedProgram, expandedProgramOf } from './expanded-program.ts'
import { printingFactories } from './factories.ts'
import { type EmitJavaScript, ONLY_JAVASCRIPT, type Program, type ProgramFile, type TypeScript } from './internals.ts'
import type { Outcomes } from './outcomes.ts'
import { javaScriptPathOf } from './outputs.ts'
import { inlineMapToWritten, mapToWritten } from './source-maps.ts'

/**
 * Lets tsc emit as it always does, and exchanges the JavaScript and its map on their way to the disk.
 * So tsc still decides what is written and where. For a file with a build error, neither is.
 */
export function emitExpanded(ts: TypeScript, program: Program, outcomes: Outcomes): void {
  const sourcesByOutput = new Map<string | undefined, ProgramFile[]>()
  for (const [file, { text, errors }] of outcomes) {
    const output = javaScriptPathOf(ts, file, program)
    if (text || errors.length > 0) sourcesByOutput.set(output, [...(sourcesByOutput.get(output) ?? []), file])
  }

  let latestProgram: ExpandedProgram | undefined

  /** A rebuild seldom emits more than one file that has not changed. If it does, all are expanded. */
  function programFor(sources: readonly ProgramFile[]): ExpandedProgram {
    const last = latestProgram
    if (last && sources.every((file) => last.texts.has(file))) return last
    const wanted = [...outcomes].filter(([file, { isRecalled }]) => last || !isRecalled || sources.includes(file))
    const texts = new Map(wanted.flatMap(([file, { text }]) => (text ? [[file, text()]] : [])))
    latestProgram = expandedProgramOf(ts, program, texts)
    return latestProgram
  }

  /** By path. Only with `outFile` is there more than one source. */
  function javaScriptOf(written: readonly ProgramFile[]): Map<string, string> {
    const { outFile, inlineSourceMap } = program.getCompilerOptions()
    const expanded = programFor(written)
    const factories = new Map(written.flatMap((file) => [...(expanded.texts.get(file)?.factories ?? [])]))
    const transformers = { after: [printingFactories(ts, factories)] }
    const target = outFile ? undefined : expanded.program.getSourceFile(written[0]?.fileName ?? '')
    const texts = new Map<string, string>()
    const keep = (path: string, text: string): void => void texts.set(path, text)
    const emit = expanded.program.emit as unknown as EmitJavaScript
    const { sourceMaps } = emit(target, keep, undefined, ONLY_JAVASCRIPT, transformers, false, true)
    const sources = (sourceMaps?.[0]?.inputSourceFileNames ?? []).map((name) => {
      const file = program.getSourceFile(name)
      const text = file && expanded.texts.get(file)
      return text && { written: file.text, expanded: text }
    })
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
      if (!sources) return write(path, text, ...details)
      if (sources.some((file) => outcomes.get(file)?.errors.length)) return void withheld.add(path)
      if (!latest?.has(path)) latest = javaScriptOf(sources)
      const expanded = latest.get(path)
      if (expanded === undefined) throw new Error(`builder.macro: TypeScript emitted no ${path} from the expansion.`)
      write(path, expanded, ...details)
    }

    const result = emit(target, exchange, ...rest)
    return { ...result, emittedFiles: result.emittedFiles?.filter((path) => !withheld.has(path)) }
  }
}
