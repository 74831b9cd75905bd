// The project's modules as one build sees them. Each is read, and each import resolved, at most once.
import { type Mention, type ProjectDisk, remember } from '@builder-macro/resolver'
import { once, type SourceFile } from '@builder-macro/syntax'
import type { MacroOptions } from '../contract.ts'
import { endOf, startOf } from '../find/expressions.ts'
import type { Definition } from '../model/definition.ts'
import { type MacroUse, mentionsMacro, type OpenFile, openFile } from '../open.ts'
import { parseIfSound, unlessBroken } from './broken.ts'
import type { ProjectHost, Resolution } from './contract.ts'
import { hasActingStatements, hasVisibleEffects } from './effects.ts'
import { type ExportTable, exportTableOf } from './export-table.ts'
import type { Facts, ProjectMemory } from './memory.ts'
import { eagerImportsIn } from './scan.ts'

export interface ProjectModule {
  readonly filename: string
  readonly code: string
  /** Absent unless it uses the macro. */
  opened(): OpenFile | undefined
  /** As `opened`, but only for the first caller. */
  take(): OpenFile | undefined
  eagerImports(): readonly Mention[] | undefined
  /** Without those like `import { type A } from`, which a compiler may keep or remove. */
  valueImports(): readonly Mention[] | undefined
  exports(): ExportTable | undefined
  hasEffects(): boolean
  hasActingStatements(): boolean
}

export interface Modules {
  readonly disk: ProjectDisk
  resolve(specifier: string, importer: string, syntax?: 'import' | 'require'): Promise<Resolution>
  read(filename: string): ProjectModule | undefined
}

export function createModules(
  host: ProjectHost,
  disk: ProjectDisk,
  options: MacroOptions,
  memory?: ProjectMemory,
): Modules {
  const resolutions = new Map<string, Promise<Resolution>>()
  const modules = new Map<string, ProjectModule | undefined>()
  return {
    disk,
    resolve: (specifier, importer, syntax = 'import') =>
      remember(resolutions, `${syntax}\0${specifier}\0${importer}`, () =>
        host.resolve(specifier, importer, syntax, disk),
      ),
    read: (filename) =>
      remember(modules, filename, () => {
        const code = disk.read(filename)
        return code === undefined ? undefined : moduleOf(code, filename, options, memory?.factsOf({ filename, code }))
      }),
  }
}

function moduleOf(code: string, filename: string, options: MacroOptions, facts: Facts = new Map()): ProjectModule {
  const opened = once(() => {
    const file = mentionsMacro(code) ? unlessBroken(() => openFile(code, { ...options, filename })) : undefined
    return file && withDefinitionsKept(file)
  })
  const parsed = once(() => opened()?.context.file ?? parseIfSound(code, filename))
  const fact =
    <T>(name: string, find: () => T) =>
    (): T =>
      remember(facts, name, find) as T
  let isTaken = false
  return {
    filename,
    code,
    opened,
    take() {
      if (isTaken) return undefined
      isTaken = true
      return opened()
    },
    eagerImports: fact('eagerImports', () => eagerImportsIn(code, filename)),
    valueImports: fact('valueImports', () => {
      const file = parsed()
      return file && eagerImportsIn(withoutTypeImports(file), filename)
    }),
    exports: fact('exports', () => {
      const file = parsed()
      return file && exportTableOf(file)
    }),
    hasEffects: fact('hasEffects', () => {
      const file = parsed()
      return !file || hasVisibleEffects(file, opened()?.context.definitionCalls)
    }),
    hasActingStatements: fact('hasActingStatements', () => {
      const file = parsed()
      return !file || hasActingStatements(file)
    }),
  }
}

function withoutTypeImports({ code, program }: SourceFile): string {
  return program.body.reduceRight((text, node) => {
    const names = node.type === 'ImportDeclaration' ? node.specifiers : []
    const isOfTypes = names.length > 0 && names.every((name) => 'importKind' in name && name.importKind === 'type')
    return isOfTypes ? `${text.slice(0, startOf(node))};${text.slice(endOf(node))}` : text
  }, code)
}

/** A file's own expansion and those of its importers then share one reading of each definition. */
function withDefinitionsKept(file: OpenFile): OpenFile {
  const definitions = new Map<MacroUse, Definition>()
  return { ...file, definitionAt: (use) => remember(definitions, use, () => file.definitionAt(use)) }
}
