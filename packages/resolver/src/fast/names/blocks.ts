import type { Node, StringLiteral, TSModuleDeclaration } from '@babel/types'
import { childPath, type Path, type SourceFile } from '@builder-macro/syntax'
import { ResolveError } from '../../contract.ts'
import { caught } from '../../errors.ts'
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

/** A broken file has none, as it may have nothing to do with the definition. */
export function blocksOf(filename: string, workspace: Workspace, rootOf: (file: SourceFile) => Path): Block[] {
  const file = caught(() => workspace.parse(filename))
  return !file || file instanceof ResolveError ? [] : blocksIn(rootOf(file), file.program.body, file, isModule(file))
}
