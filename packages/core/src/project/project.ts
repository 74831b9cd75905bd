// Finds the definitions behind a file's imports, and proves what inlining their chains relies on.
import type { Survey } from '@builder-macro/resolver'
import { isTypeScriptFile, once } from '@builder-macro/syntax'
import { type ImportedDefinition, keyOf } from '../chains/imported/contract.ts'
import { canInlineChainsOf } from '../chains/inlinable.ts'
import type { MacroOptions } from '../contract.ts'
import { isPure } from '../model/inputs.ts'
import { mentionsMacro, sharedResolver } from '../open.ts'
import { type Candidate, candidatesIn, LIKE_A_CHAIN } from './candidates.ts'
import type { Links, Project, ProjectHost, Step } from './contract.ts'
import { type Importer, runsFirst } from './cycles.ts'
import { createExportedReader } from './exported.ts'
import { createFollower, type Way } from './follow.ts'
import { createImportGraph, type Reach } from './import-graph.ts'
import { importsForCopies } from './imports-for-copies.ts'
import { createModules } from './modules.ts'
import { searchCode } from './prose.ts'
import { eagerImportsIn } from './scan.ts'

/** What is gathered while one file is linked. */
interface Linking {
  readonly importer: Importer
  /** False if the chain stands only in a comment or a string. It may take a parse to tell. */
  isInCode(candidate: Candidate): boolean
  readonly files: Set<string>
  readonly surveys: (() => Survey | undefined)[]
  readonly searches: Reach[]
  readonly ways: (readonly Step[])[]
}

const keyFor = ({ specifier, names }: Candidate): string => keyOf(specifier, names)

export function createProject(host: ProjectHost, options: MacroOptions): Project {
  const modules = createModules(host, sharedResolver().openDisk(), options)
  const follow = createFollower(modules)
  const graph = createImportGraph(modules)
  const exportedAt = createExportedReader()

  /** A constant that copies an import is as much at risk in a cycle as the chain is. */
  async function isReadyInTime({ steps }: Way, { importer, searches }: Linking): Promise<boolean> {
    for (const [index, { specifier, importer: filename }] of steps.entries()) {
      const before = steps[index - 1]?.expects
      if (before && !(before.kind === 're-export' && before.of.kind === 'import' && before.of.isCopy)) continue
      const module = before ? modules.read(filename) : importer
      if (!module || !(await runsFirst(specifier, module, graph, searches))) return false
    }
    return true
  }

  /** Once nothing uses their exports, a bundler drops the modules that are said to have no side effects. */
  function mayBeDropped({ steps }: Way, files: Set<string>): boolean {
    return steps.some(({ to }) => {
      const manifest = modules.disk.manifestOf(to.id)
      if (manifest && !host.isOneOff) files.add(manifest.path)
      return to.isDroppable || (manifest?.sideEffects ?? true) !== true
    })
  }

  /** What the definition's file imports may be dropped with it. */
  function importsEffects({ module }: Way): boolean {
    return graph.closureOf(module.filename).some((filename) => modules.read(filename)?.hasActingStatements())
  }

  async function definitionFor(candidate: Candidate, linking: Linking): Promise<ImportedDefinition | undefined> {
    const real = host.loadsWhatItResolves ? linking.importer.eagerImports() : undefined
    if (real?.every(({ specifier }) => specifier !== candidate.specifier)) return undefined
    const { way, visited } = await follow(candidate, linking.importer.filename)
    if (!host.isOneOff) for (const file of visited.flat()) linking.files.add(file)
    if (!way || !linking.isInCode(candidate)) return undefined
    const { definition, files, survey, copies, isCalleeFixed } = exportedAt(way.module, way.callEnd)
    linking.surveys.push(survey)
    if (!host.isOneOff) for (const file of files()) linking.files.add(file)
    if (!definition) return undefined

    const { confirm } = host
    if (!confirm || !(await isReadyInTime(way, linking))) return { definition }
    const hasEffects = !definition.inputs.every(isPure) || way.steps.some(({ to }) => modules.read(to.id)?.hasEffects())
    if (mayBeDropped(way, linking.files) && (hasEffects || importsEffects(way))) return { definition }
    const steps = way.steps.map((step) => ({ ...step, hasEffects }))
    if ((await Promise.all(steps.map(confirm))).includes(false)) return undefined
    linking.ways.push(steps)
    if (!canInlineChainsOf(definition)) return { definition }
    const { imports, originals } = await importsForCopies(copies().values(), way, modules)
    for (const original of originals) linking.ways.push([...steps, original])
    return { definition, inlining: { copies: copies(), imports, isCalleeFixed } }
  }

  async function link(code: string, filename: string, candidates: readonly Candidate[]): Promise<Links> {
    const importer: Importer = { code, filename, eagerImports: once(() => eagerImportsIn(code, filename)) }
    const inCode = once(() => new Set(searchCode(importer, LIKE_A_CHAIN, candidatesIn, candidates).map(keyFor)))
    const isInCode = (candidate: Candidate): boolean => inCode().has(keyFor(candidate))
    const linking: Linking = { importer, isInCode, files: new Set(), surveys: [], searches: [], ways: [] }
    const imported = new Map<string, ImportedDefinition>()
    await Promise.all(
      candidates.map(async (candidate) => {
        const found = await definitionFor(candidate, linking)
        if (found) imported.set(keyFor(candidate), found)
      }),
    )
    // Some hosts keep a byte-order mark, which moves every position.
    const text = code.replace(/^\uFEFF/, '')
    const onDisk = mentionsMacro(code) ? modules.read(filename) : undefined
    const own = onDisk?.code === code ? onDisk : undefined
    linking.files.delete(filename)
    return {
      imported,
      text,
      files: [...linking.files],
      surveys: () => linking.surveys.flatMap((survey) => survey() ?? []),
      searched: () => new Set(linking.searches.flatMap(({ searched }) => searched.map((each) => each.filename))),
      ways: linking.ways,
      isAsRead: onDisk?.code === text,
      mayLackTypes: () => isTypeScriptFile(filename) && (modules.read(filename)?.code ?? text) !== text,
      takeOpened: (name) => (name === filename ? own?.take() : undefined),
    }
  }

  return {
    link(code, filename) {
      const candidates = candidatesIn(code)
      return candidates.length > 0 || mentionsMacro(code) ? link(code, filename, candidates) : undefined
    },
    linkAlone: (code, filename) => (mentionsMacro(code) ? link(code, filename, []) : undefined),
  }
}
