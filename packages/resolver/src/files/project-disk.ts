import { dirname, resolve } from 'node:path'
import { parseSource } from '@builder-macro/syntax'
import type { ProjectDisk } from '../contract.ts'
import { remember } from '../memo.ts'
import { snapshotOf } from './disk.ts'
import { Locator } from './modules.ts'
import { type Manifest, readManifest } from './packages.ts'
import { isSourceFile, normalise } from './paths.ts'
import { type Caches, openWorkspace } from './workspace.ts'

function locatorFor(importer: string, caches: Caches): Locator {
  // A component belongs to the project that a script in its place would.
  const script = isSourceFile(importer) ? importer : `${importer}.ts`
  return new Locator(openWorkspace(parseSource('', script), caches))
}

export function openProjectDisk(caches: Caches): ProjectDisk {
  const disk = snapshotOf(caches.monitor.disk)
  const locators = new Map<string, Locator>()
  const manifests = new Map<string, Manifest | undefined>()
  const manifestIn = (directory: string): Manifest | undefined =>
    remember(manifests, directory, () => {
      const own = readManifest(normalise(directory, 'package.json'), disk)
      return own ?? (dirname(directory) === directory ? undefined : manifestIn(dirname(directory)))
    })
  return {
    read: (filename) => disk.read(normalise(filename))?.text,
    manifestOf: (filename) => manifestIn(dirname(normalise(filename))),
    locate(specifier, importer) {
      const locator = remember(locators, importer, () => locatorFor(importer, caches))
      const { filename } = locator.locate(specifier, normalise(importer), 'import')
      return filename && resolve(filename)
    },
  }
}
