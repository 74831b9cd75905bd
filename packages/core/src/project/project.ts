// Finds the definitions behind a file's imports, and proves what inlining their chains relies on.
import type { Survey } from '@builder-macro/resolver'
import { isTypeScriptFile, once } from '@builder-macro/syntax'
import { type ImportedDefinition, type Inlining, keyOf } from '../chains/imported/contract.ts'
import { canInlineChainsOf } from '../chains/inlinable.ts'
import type { MacroOptions } from '../contract.ts'
import type { Definition } from '../model/definition.ts'
import { isPure } from '../model/inputs.ts'
import { mentionsMacro, sharedResolver } from '../open.ts'
import { type Candidate, candidatesIn, LIKE_A_CHAIN } from './candidates.ts'
import type { AddedImport, Links, Project, ProjectHost, Step } from './contract.ts'
import { createCycleTest, type Importer } from './cycles.ts'
import { createLossFinder } from './dropping.ts'
import { createExportedReader, type Exported } from './exported.ts'
import { createFollower, type Way } from './follow.ts'
import type { Reach } from './import-graph.ts'
import { importsForCopies } from './imports-for-copies.ts'
import type { ProjectMemory } from './memory.ts'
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
  readonly checkedWays: (readonly Step[])[]
  readonly addedImports: AddedImport[]
}

/** Whether a definition's chains may be inlined, only checked, or neither, since the bundler has another module. */
type Verdict = 'sound' | 'unproved' | 'replaced'

const keyFor = ({ specifier, names }: Candidate): string => keyOf(specifier, names)

export function createProject(host: ProjectHost, options: MacroOptions, memory?: ProjectMemory): Project {
  const modules = createModules(host, sharedResolver().openDisk(), options, memory)
  const follow = createFollower(modules)
  const stepsInTime = createCycleTest(modules, host)
  const lossOf = createLossFinder(modules)
  const exportedAt = createExportedReader(memory)

  function mayBeDropped({ to }: Step, files: Set<string>): boolean {
    const manifest = modules.disk.manifestOf(to.id)
    if (manifest && !host.isOneOff) files.add(manifest.path)
    return to.isDroppable || (manifest?.sideEffects ?? true) !== true
  }

  async function losesEffects(steps: readonly Step[], files?: Set<string>): Promise<boolean> {
    for (const step of steps) {
      const loss = step.hasEffects === undefined ? await lossOf(step) : undefined
      if (!host.isOneOff) for (const manifest of loss?.manifests ?? []) files?.add(manifest)
      if (step.hasEffects || loss?.hasEffects) return true
    }
    return false
  }

  async function definitionFor(candidate: Candidate, linking: Linking): Promise<ImportedDefinition | undefined> {
    const real = host.loadsWhatItResolves ? linking.importer.eagerImports() : undefined
    if (real?.every(({ specifier }) => specifier !== candidate.specifier)) return undefined
    const { way, visited } = await follow(candidate, linking.importer.filename)
    if (!host.isOneOff) for (const file of visited.flat()) linking.files.add(file)
    if (!way || !linking.isInCode(candidate)) return undefined
    const exported = exportedAt(way.module, way.callEnd)
    linking.surveys.push(exported.survey)
    if (!host.isOneOff) for (const file of exported.files()) linking.files.add(file)
    const { definition } = exported
    if (!definition) return undefined
    linking.checkedWays.push(way.steps)
    const verdict = await verdictOn(way, definition, linking)
    if (verdict === 'replaced') return undefined
    return verdict === 'sound' && canInlineChainsOf(definition)
      ? { definition, inlining: await inliningOf(exported, way, linking) }
      : { definition }
  }

  async function verdictOn(way: Way, definition: Definition, linking: Linking): Promise<Verdict> {
    const { confirm } = host
    const inTime = confirm && (await stepsInTime(way, linking.importer, linking.searches))
    if (!inTime) return 'unproved'
    const confirmed = await Promise.all(inTime.map(confirm))
    const refuted = inTime[confirmed.indexOf(undefined)]
    // An import of types that the compiler has kept makes a cycle, where chains are still checked.
    if (refuted) return refuted.importsOnly ? 'unproved' : 'replaced'
    const first = inTime.findIndex((step, index) => mayBeDropped(step, linking.files) || confirmed[index]?.isDroppable)
    return (await keepsEffects(inTime, first, definition, linking)) ? 'sound' : 'unproved'
  }

  /** `firstDropped` is the first step whose module the bundler may drop, or -1. */
  async function keepsEffects(
    way: readonly Step[],
    firstDropped: number,
    definition: Definition,
    linking: Linking,
  ): Promise<boolean> {
    const hasEffects = !definition.inputs.every(isPure) || way.some(({ to }) => modules.read(to.id)?.hasEffects())
    const steps: Step[] = way.map((step) => (hasEffects ? { ...step, hasEffects } : step))
    const dropped = firstDropped < 0 ? [] : steps.splice(firstDropped)
    if (dropped.length > 0 && (await losesEffects(dropped, linking.files))) return false
    linking.ways.push([...steps, ...dropped.map((step) => ({ ...step, hasEffects: false }))])
    return true
  }

  async function inliningOf({ copies, isCalleeFixed }: Exported, way: Way, linking: Linking): Promise<Inlining> {
    const { imports, added } = await importsForCopies(copies().values(), way, modules, host)
    linking.addedImports.push(...added)
    return { copies: copies(), imports, isCalleeFixed }
  }

  async function link(code: string, filename: string, candidates: readonly Candidate[]): Promise<Links> {
    const importer: Importer = { code, filename, eagerImports: once(() => eagerImportsIn(code, filename)) }
    const inCode = once(() => new Set(searchCode(importer, LIKE_A_CHAIN, candidatesIn, candidates).map(keyFor)))
    const isInCode = (candidate: Candidate): boolean => inCode().has(keyFor(candidate))
    const linking: Linking = {
      importer,
      isInCode,
      files: new Set(),
      surveys: [],
      searches: [],
      ways: [],
      checkedWays: [],
      addedImports: [],
    }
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
      checkedWays: linking.checkedWays,
      addedImports: linking.addedImports,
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
    losesEffects,
  }
}
