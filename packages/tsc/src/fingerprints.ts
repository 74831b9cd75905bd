import { createHash } from 'node:crypto'
import { dirname, relative } from 'node:path'
import type { Program, TypeScript } from './internals.ts'

/** Gives a short text that changes when a file's content does. It is empty for a file that is absent. */
export type Fingerprints = (path: string) => string

export function hashOf(text: string): string {
  return createHash('sha256').update(text).digest('base64url').slice(0, 22)
}

/** Looks at each file once. The program's copy goes first: it is older than any expansion, so no edit is missed. */
export function fingerprintsOf(ts: TypeScript, program?: Program): Fingerprints {
  const known = new Map<string, string>()
  return (path) => {
    let fingerprint = known.get(path)
    if (fingerprint === undefined) {
      const file = program?.getSourceFile(path)
      // For the source of a referenced project, the program answers with its declarations.
      const isItself = file && (!file.isDeclarationFile || file.fileName === path.replaceAll('\\', '/'))
      const text = isItself ? file.text : ts.sys.readFile(path)
      fingerprint = text === undefined ? '' : hashOf(text)
      known.set(path, fingerprint)
    }
    return fingerprint
  }
}

/** Which files the program has, and the text of each that can add to the types of others. */
export function surroundingsOf(ts: TypeScript, program: Program, fingerprint: Fingerprints): string {
  const { configFilePath, configFile } = program.getCompilerOptions()
  const directory = dirname(String(configFilePath ?? ''))
  const configs = configFile ? [configFile.fileName, ...(configFile.extendedSourceFiles ?? [])] : []
  const files = program.getSourceFiles().map((file) => {
    const isAmbient = !ts.isExternalModule(file) || file.moduleAugmentations.length > 0
    const content = isAmbient && !program.isSourceFileDefaultLibrary(file) ? fingerprint(file.fileName) : ''
    return relative(directory, file.fileName) + content
  })
  return hashOf([ts.version, ...configs.map(fingerprint), ...files].join())
}
