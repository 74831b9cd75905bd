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
  /** Those that may hold a `declare module` block: the same list for as long as it holds. */
  declaringFiles(extent: Extent): readonly string[]
  /** Those of them in which a block may name this module. */
  filesDeclaring(name: string, extent: Extent): readonly string[]
  /** Those of them that every file of the project has in common. `undefined` if the expanded file is in no project. */
  sharedDeclaringFiles(extent: Extent): readonly string[] | undefined
  /** The project's own files that may declare globals. */
  globalFiles(): readonly string[]
  /** The widest extent that has been searched for the expanded file. */
  searched(): Extent | undefined
  /** Whether the config includes it. Any other file may have been reached through an import in a comment. */
  isIncluded(filename: string): boolean
  /** Whether an installed file imports another, however indirectly. */
  leadsTo(from: string, to: string): boolean
  /** Whether they are too many to look at again during this build, which watches nothing. */
  isFixed(): boolean
}

/** The declaring files that a whole project leads to. */
interface Declaring {
  readonly files: readonly string[]
  readonly members: ReadonlySet<string>
  readonly byBlockName: ReadonlyMap<string, readonly string[]>
  /** The same files with more, which some of the project's files lead to alone. */
  readonly extended: Map<string, readonly string[]>
}

/** What has been worked out from a graph, and holds until that changes. */
interface Findings {
  readonly declaring: Record<Extent, Reachable>
  /** By the set of included files. */
  readonly fromIncluded: WeakMap<object, Map<Extent, Declaring>>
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
      isWanted: (filename) => graph.scanOf(filename).blockNames.length > 0,
      targetsOf: (filename) => graph.targetsOf(filename, linker()).filter(isWithin(extent)),
    })
  }

  /** Without a config, they depend on where the expanded file is. */
  const automatic = (extent: Extent) => index().graph.automaticTargets(linker()).filter(isWithin(extent))

  function searchProject(extent: Extent): Declaring {
    const { graph } = index()
    const roots = [...included(), ...(workspace.readableConfig() ? automatic(extent) : [])]
    const members = new Set<string>()
    const byBlockName = new Map<string, string[]>()
    for (const filename of closureOf(roots, extent)) {
      for (const name of graph.scanOf(filename).blockNames) {
        members.add(filename)
        remember(byBlockName, name, () => []).push(filename)
      }
    }
    return { files: [...members], members, byBlockName, extended: new Map() }
  }

  function shared(extent: Extent): Declaring {
    const byExtent = remember(index().findings.fromIncluded, included(), () => new Map())
    return remember(byExtent, extent, () => searchProject(extent))
  }

  const beyondShared = new Map<Extent, string[]>()

  /** The declaring files that only the expanded one leads to, itself among them. */
  function ownDeclaring(extent: Extent): string[] {
    return remember(beyondShared, extent, () => {
      const { members } = shared(extent)
      const roots = [...ownLinks().targets, ...(workspace.readableConfig() ? [] : automatic(extent))]
      const found = declaringFrom(roots, extent)
      if (ownLinks().scan.blockNames.length > 0) found.add(home.filename)
      const own = [...found].filter((filename) => !members.has(filename))
      // The survey that a project's files share does not speak for these, so they go on the expansion's record.
      if (included().size > 0) for (const filename of own) workspace.disk.read(filename)
      return own
    })
  }

  function declaringFiles(extent: Extent): readonly string[] {
    const { files, extended } = shared(extent)
    const own = ownDeclaring(extent)
    return own.length === 0 ? files : remember(extended, own.join('\0'), () => [...own, ...files])
  }

  function filesDeclaring(name: string, extent: Extent): string[] {
    const own = ownDeclaring(extent).filter((filename) => index().graph.scanOf(filename).blockNames.includes(name))
    const unsaved = ownLinks().scan.blockNames.includes(name) ? [home.filename] : []
    return [...new Set([...unsaved, ...own, ...(shared(extent).byBlockName.get(name) ?? [])])]
  }

  function globalFiles(): readonly string[] {
    const { graph, findings } = index()
    const find = () =>
      [...closureOf([...included()], 'project')].filter((filename) => graph.scanOf(filename).declaresGlobals)
    return remember(findings.globals, included(), find)
  }

  function closureOf(roots: readonly string[], extent: Extent): Set<string> {
    const { graph } = index()
    const links = linker()
    const reached = new Set(roots)
    for (const filename of reached) {
      for (const target of graph.targetsOf(filename, links)) if (isWithin(extent)(target)) reached.add(target)
    }
    return reached
  }

  return {
    declaringFiles,
    filesDeclaring,
    sharedDeclaringFiles: (extent) => (included().size > 0 ? shared(extent).files : undefined),
    globalFiles,
    searched: () => (beyondShared.has('program') ? 'program' : [...beyondShared.keys()][0]),
    isIncluded: (filename) => included().has(filename),
    leadsTo: (from, to) => remember(index().findings.closures, from, () => closureOf([from], 'program')).has(to),
    isFixed: () => fixedFor() !== undefined,
  }
}
