// Spares each definition from going through every `declare module` block of its project.
import { isBuiltin } from 'node:module'
import type { Path } from '@builder-macro/syntax'
import type { Snapshot } from '../../files/disk.ts'
import { Locator } from '../../files/modules.ts'
import { Observations } from '../../files/observations.ts'
import { isInPackage, isJavaScriptFile, isSourceFile } from '../../files/paths.ts'
import type { ProgramFiles } from '../../files/program-files.ts'
import type { Workspace } from '../../files/workspace.ts'
import { remember } from '../../memo.ts'
import type { Files } from '../context.ts'
import { Limits } from '../limits.ts'
import { augmentationsAmong, type Recipient, suspectsAmong, targetOf } from './additions.ts'
import { nameOf } from './export-table.ts'
import { type NameCaches, openLookups } from './lookups.ts'

/** What the blocks of some files could add to, as those files are on the disk. */
interface Concerns {
  readonly names: ReadonlySet<string>
  readonly declarations: ReadonlySet<string>
  /** Differs whenever the blocks could bear otherwise on a type that is read from syntax. */
  readonly summary: readonly string[]
  readonly seen: Snapshot['files']
  /** The blocks whose module has no types yet. They may arrive in a file that was never looked for. */
  readonly waiting: readonly { name: string; importer: string; target: string | undefined }[]
  /** Absent where they serve one build. */
  readonly observations: Observations | undefined
}

/** All the project's own declarations have the same suspects. */
const ANY_OF_PROJECT: Recipient = { owner: 'project', filename: '' }

/** By a list of declaring files, which stays one object while it holds, and then by recipient. */
const known = new WeakMap<readonly string[], Map<string, Concerns>>()

/** Tells a declaration from most others, and is the same after an edit elsewhere in its file. */
function keyOf(declaration: Path, files: Files): string {
  const { node } = declaration
  return `${files.fileOf(declaration).filename}\0${'id' in node && node.id ? nameOf(node.id) : ''}`
}

/** One expansion's view of what is worked out once, and again only when a file that it rests on has changed. */
export class SharedConcerns {
  readonly #workspace: Workspace
  readonly #programFiles: ProgramFiles
  readonly #caches: NameCaches
  readonly #checked = new Set<Concerns>()

  constructor(workspace: Workspace, programFiles: ProgramFiles, caches: NameCaches) {
    this.#workspace = workspace
    this.#programFiles = programFiles
    this.#caches = caches
  }

  /** False if no block of the declaring files can add to the declaration. */
  mayInclude(
    declaring: readonly string[],
    recipient: Recipient,
    declaration: Path,
    name: string,
    files: Files,
  ): boolean {
    if (declaring.length === 0) return false
    const { home } = this.#workspace
    const { names, declarations, seen } = this.#of(
      declaring,
      recipient.owner === 'project' ? ANY_OF_PROJECT : recipient,
    )
    const isOfOtherText = seen.has(home.filename) && seen.get(home.filename)?.text !== home.code
    return isOfOtherText || names.has(name) || declarations.has(keyOf(declaration, files))
  }

  summaryOf(declaring: readonly string[]): readonly string[] {
    return declaring.length === 0 ? [] : this.#of(declaring, ANY_OF_PROJECT).summary
  }

  #of(declaring: readonly string[], recipient: Recipient): Concerns {
    const byRecipient = remember(known, declaring, () => new Map<string, Concerns>())
    const key = `${recipient.owner} ${recipient.filename}`
    const kept = byRecipient.get(key)
    if (kept && !this.#checked.has(kept) && this.#isStale(kept)) byRecipient.delete(key)
    const concerns = remember(byRecipient, key, () => this.#find(declaring, recipient))
    this.#checked.add(concerns)
    return concerns
  }

  #isStale({ observations, waiting }: Concerns): boolean {
    if (!observations) return false
    if (observations.takeChanges().length > 0) return true
    if (waiting.length === 0) return false
    const workspace = this.#workspace.aside()
    const files = { workspace, locator: new Locator(workspace) }
    return waiting.some(({ name, importer, target }) => targetOf(name, importer, files) !== target)
  }

  #find(declaring: readonly string[], recipient: Recipient): Concerns {
    const workspace = this.#workspace.aside()
    const files = { workspace, locator: new Locator(workspace), programFiles: this.#programFiles }
    const lookups = openLookups(files, this.#caches, new Limits())
    const blocks = lookups.loader.blocksIn(declaring)
    const augmentations = augmentationsAmong(blocks, lookups)
    const names = new Set<string>()
    const declarations = new Set<string>()
    for (const { name, mayRename, merged } of suspectsAmong(augmentations, recipient, lookups)) {
      names.add(name)
      for (const path of mayRename ? merged() : []) declarations.add(keyOf(path, lookups.loader))
    }
    const summary = [
      ...blocks.map(({ file, name, augments }) => [file.filename, name, augments].join()),
      ...augmentations.map(({ target, additions }) => [target, ...additions().map((each) => each.exportedName)].join()),
      ...declarations,
    ]
    const seen = workspace.seenFiles()
    const waiting = augmentations
      .filter(
        ({ name, file, target }) =>
          !isBuiltin(name) && !isInPackage(file.filename) && (!target || isJavaScriptFile(target)),
      )
      .map(({ name, file, target }) => ({ name, importer: file.filename, target }))
    return { names, declarations, summary, seen, waiting, observations: this.#observe(seen) }
  }

  /** Installed files are taken to change with their manifests, and then so does the list of declaring files. */
  #observe(seen: Snapshot['files']): Observations | undefined {
    if (this.#programFiles.isFixed()) return undefined
    const observations = new Observations(this.#workspace.monitor)
    for (const [path, file] of seen) if (!isInPackage(path) || !isSourceFile(path)) observations.expect(path, file)
    return observations
  }
}
