// The reference of the builders that some files export, made from the same model as their code.
import type { Node } from '@babel/types'
import type { SourceFile } from '@builder-macro/syntax'
import type { MacroOptions } from '../contract.ts'
import { openFile } from '../open.ts'
import type { BuilderReference, DefinitionReference, ExportReference } from './contract.ts'
import { describeDefinition } from './definition.ts'
import { emptyModule, type Module, readExports } from './exports/module.ts'
import { buildersIn, type Value } from './exports/value.ts'

export type * from './contract.ts'
export { parameterText } from './methods.ts'

/** Gives a file's script and the name that tells its language, or nothing if it has build errors. */
export type ReadScript = (file: string) => Pick<SourceFile, 'code' | 'filename'> | undefined

/** It also reads the files that the exports of `files` come from. */
export function referenceOf(files: Iterable<string>, read: ReadScript, options: MacroOptions): BuilderReference[] {
  const modules = new Map<string, Module>()
  const homes = new Map<DefinitionReference, string>()

  function moduleAt(path: string): Module {
    const known = modules.get(path)
    if (known) return known
    const module = emptyModule()
    modules.set(path, module)
    const script = read(path)
    const opened = script && openFile(script.code, { ...options, filename: script.filename })
    if (!opened) return module

    const { context } = opened
    const builders = new Map<Node, DefinitionReference>()
    for (const use of opened.uses) {
      const definition = opened.definitionAt(use)
      const builder = describeDefinition(definition, context)
      builders.set(definition.site.path.node, builder)
      homes.set(builder, path)
    }
    function load(specifier: string, syntax: 'import' | 'require'): Value | undefined {
      const other = context.resolver.projectFileOf(specifier, syntax)
      return other === undefined ? undefined : moduleAt(other)[syntax === 'import' ? 'imported' : 'required']
    }
    readExports(module, { references: context.references, builders, load })
    return module
  }

  const names = new Map<DefinitionReference, Named[]>()
  for (const file of files) {
    const { roots, ownName } = moduleAt(file)
    for (const [root, part] of roots) {
      const value = part()
      const isUnnamed = root === 'default' || root === 'module.exports'
      for (const { builder, suffix } of value ? buildersIn(value) : []) {
        const title = (isUnnamed ? (ownName ?? root) : root) + suffix
        const rank = Number(homes.get(builder) !== file) * 2 + Number(isUnnamed)
        names.set(builder, [...(names.get(builder) ?? []), { file, name: root + suffix, title, rank }])
      }
    }
  }
  return [...names].map(([builder, named]) => withNames(builder, named))
}

interface Named extends ExportReference {
  readonly title: string
  /** Lowest for a named export of the file that defines it. */
  readonly rank: number
}

function withNames(builder: DefinitionReference, named: readonly Named[]): BuilderReference {
  const ranked = named.toSorted((a, b) => a.rank - b.rank || a.name.length - b.name.length)
  return { name: (ranked[0] as Named).title, exports: ranked.map(({ file, name }) => ({ file, name })), ...builder }
}
