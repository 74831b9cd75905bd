import { once } from '@builder-macro/syntax'
import type { SurveyScope } from '../contract.ts'
import { remember } from '../memo.ts'
import { scanText } from '../source/scan.ts'
import { Linker } from './links.ts'
import { ModuleGraph } from './module-graph.ts'
import type { Locator } from './modules.ts'
import { FEW } from './observations.ts'
import { isInPackage, isSourceFile } from './paths.ts'
import { Reachable } from './reachable.ts'
import { NO_FILES, type Workspace } from './workspace.ts'

/** `project` stops at the entry files of the packages that the expanded file imports. `program` goes on through all. */
export type Extent = SurveyScope['extent']

/** The files that `tsc` would read together with the expanded one. */
export interface ProgramFiles {
  /** Those that may hold a `declare module` block. */
  declaringFiles(extent: Extent): readonly string[]
  /** Those of them that every file of the project has in common. `undefined` if the expanded file is in no project. */
  sharedDeclaringFiles(extent: Extent): readonly string[] | undefined
  /** The included files that may declare globals. */
  globalFiles(): readonly string[]
  /** The widest extent that `declaringFiles` has been asked for. */
  searched(): Extent | undefined
  /** Whether the config includes it. Any other file may have been reached through an import in a comment. */
  isIncluded(filename: string): boolean
  /** Whether an installed file imports another, however indirectly. */
  leadsTo(from: string, to: string): boolean
  /** Stands for these files in one build, if they are too many to look at again during it. */
  fixedAs(): object | undefined
}

/** What has been worked out from a graph, and holds until that changes. */
interface Findings {
  readonly declaring: Record<Extent, Reachable>
  /** By the set of included files, the declaring files that they lead to. */
  readonly fromIncluded: WeakMap<object, Map<Extent, ReadonlySet<string>>>
  readonly globals: WeakMap<object, readonly string[]>
  readonly closures: Map<string, ReadonlySet<string>>
}

interface Index {
  readonly graph: ModuleGraph
  findings: Findings
}

/** By config, for the files that it includes and for the rest. Without a config, the key is the map itself. */
type Indexes = WeakMap<object, Map<'included' | 'stray', Index>>

export interface ProgramIndexes {
  readonly lasting: Indexes
  readonly ofBuilds: WeakMap<object, Indexes>
}

function noFindings(): Findings {
  const declaring = { project: new Reachable(), program: new Reachable() }
  return { declaring, fromIncluded: new WeakMap(), globals: new WeakMap(), closures: new Map() }
}

export function openProgramFiles(workspace: Workspace, locator: Locator, indexes: ProgramIndexes): ProgramFiles {
  const { home } = workspace
  // A component belongs to the project around it, though `tsc` does not count it as included.
  const included = once(() => {
    const isMember = !isSourceFile(home.filename) || workspace.readableConfig()?.covers(home.filename)
    return isMember ? workspace.includedFiles() : NO_FILES
  })
  const linker = once(() => new Linker(workspace, locator, included()))
  const fixedFor = once(() => (included().size > FEW ? workspace.build : undefined))
  const index = once((): Index => {
    const build = fixedFor()
    const byConfig = build ? remember(indexes.ofBuilds, build, () => new WeakMap()) : indexes.lasting
    const ofConfig = remember(byConfig, workspace.readableConfig() ?? byConfig, () => new Map())
    const create = (): Index => ({
      graph: new ModuleGraph(workspace.monitor, build !== undefined),
      findings: noFindings(),
    })
    const known = remember(ofConfig, included().size > 0 ? 'included' : 'stray', create)
    if (known.graph.update(linker())) known.findings = noFindings()
    return known
  })

  /** The host's text counts, which is nearly always the disk's. What it imported in vain is always tried again. */
  const ownLinks = once(() => {
    const { graph } = index()
    const scan = scanText(home.code)
    const isOnDisk =
      included().has(home.filename) || (!isInPackage(home.filename) && workspace.disk.read(home.filename))
    if (isOnDisk && graph.holds(home.filename, scan)) return { scan, targets: graph.targetsOf(home.filename, linker()) }
    return { scan, targets: linker().linksOf(scan, home.filename)?.targets ?? [] }
  })

  const isWithin = (extent: Extent) => (filename: string) => extent === 'program' || !isInPackage(filename)

  function declaringFrom(roots: Iterable<string>, extent: Extent): Set<string> {
    const { graph, findings } = index()
    return findings.declaring[extent].from(roots, {
      isWanted: (filename) => graph.scanOf(filename).declaresModule,
      targetsOf: (filename) => graph.targetsOf(filename, linker()).filter(isWithin(extent)),
    })
  }

  function search(extent: Extent, ownTargets: () => Iterable<string>): string[] {
    const { graph, findings } = index()
    const byExtent = remember(findings.fromIncluded, included(), () => new Map())
    const shared = remember(byExtent, extent, () => declaringFrom(included(), extent))
    const roots = [...ownTargets(), ...graph.automaticTargets(linker()).filter(isWithin(extent))]
    return [...new Set([...shared, ...declaringFrom(roots, extent)])]
  }

  function searchFromHome(extent: Extent): string[] {
    const found = search(extent, () => ownLinks().targets)
    return ownLinks().scan.declaresModule ? [...new Set([home.filename, ...found])] : found
  }

  function globalFiles(): readonly string[] {
    const { graph, findings } = index()
    const find = () => [...included()].filter((filename) => graph.scanOf(filename).declaresGlobals)
    return remember(findings.globals, included(), find)
  }

  function closureOf(root: string): Set<string> {
    const reached = new Set([root])
    for (const filename of reached)
      for (const target of index().graph.targetsOf(filename, linker())) reached.add(target)
    return reached
  }

  const declaring = new Map<Extent, string[]>()
  return {
    declaringFiles: (extent) => remember(declaring, extent, () => searchFromHome(extent)),
    sharedDeclaringFiles: (extent) => (included().size > 0 ? search(extent, () => []) : undefined),
    globalFiles,
    searched: () => (declaring.has('program') ? 'program' : [...declaring.keys()][0]),
    isIncluded: (filename) => included().has(filename),
    leadsTo: (from, to) => remember(index().findings.closures, from, () => closureOf(from)).has(to),
    fixedAs: () => fixedFor() && index(),
  }
}
