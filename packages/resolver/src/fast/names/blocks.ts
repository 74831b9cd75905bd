import type { Node, StringLiteral, TSModuleDeclaration } from '@babel/types'
import { childPath, type Path, type SourceFile } from '@builder-macro/syntax'
import { ResolveError } from '../../contract.ts'
import { caught } from '../../errors.ts'
import type { Extent, ProgramFiles } from '../../files/program-files.ts'
import type { Workspace } from '../../files/workspace.ts'
import { isModule } from './export-table.ts'

type ModuleBlock = TSModuleDeclaration & { readonly id: StringLiteral }

/** A `declare module 'name'` block. */
export interface Block {
  readonly path: Path<ModuleBlock>
  readonly file: SourceFile
  readonly name: string
  /** It adds to a module. Otherwise it declares one, which then hides any package of that name. */
  readonly augments: boolean
}

export function isModuleBlock(node: Node): node is ModuleBlock {
  return node.type === 'TSModuleDeclaration' && node.id.type === 'StringLiteral'
}

function blocksIn(container: Path, body: readonly Node[], file: SourceFile, augments: boolean): Block[] {
  return body.filter(isModuleBlock).flatMap((node) => {
    const path = childPath(container, node)
    const inner =
      node.body?.type === 'TSModuleBlock' ? blocksIn(childPath(path, node.body), node.body.body, file, true) : []
    return [{ path, file, name: node.id.value, augments }, ...inner]
  })
}

/** The blocks of the files whose text passes a test, which spares the others from being parsed. */
export type FindBlocks = (extent: Extent, mayMatter: (text: string) => boolean) => Block[]

export function blockFinder(
  workspace: Workspace,
  programFiles: ProgramFiles,
  rootOf: (file: SourceFile) => Path,
): FindBlocks {
  const { home } = workspace
  return (extent, mayMatter) =>
    programFiles.declaringFiles(extent).flatMap((filename) => {
      const disk = programFiles.fixedAs() ? workspace.buildDisk : workspace.disk
      const text = filename === home.filename ? home.code : (disk.read(filename)?.text ?? '')
      const file = mayMatter(text) ? caught(() => workspace.parse(filename)) : undefined
      // A broken file may have nothing to do with the definition.
      if (!file || file instanceof ResolveError) return []
      return blocksIn(rootOf(file), file.program.body, file, isModule(file))
    })
}
