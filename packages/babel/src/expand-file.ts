import { resolve } from 'node:path'
import type { BabelFile, NodePath } from '@babel/core'
import type { Comment, Node } from '@babel/types'
import {
  type BuildWarning,
  type Edit,
  type MacroOptions,
  messages,
  plan,
  refuse,
  toBuildError,
} from '@builder-macro/core'
import { applyEdit } from './apply-edits.ts'
import { findByPosition, findByShape, textStartOf } from './locate.ts'

interface Metadata {
  /** Babel has no per-file dependencies of its own. A host that wants them reads them here. */
  builderMacroDependencies?: string[]
}

/** The whole of the plugin and of the macro. A second call on a file does nothing. Returns what to warn of. */
export function expandFile(file: BabelFile, { inline, checker }: MacroOptions): readonly BuildWarning[] {
  const metadata = file.metadata as Metadata
  if (metadata.builderMacroDependencies) return []
  const program = file.path as NodePath
  // `transformFromAst` may be called without the text.
  const code = file.code || (file.path.node.body.length > 0 ? program.toString() : '')
  const filename = file.opts.filename ?? resolve(file.opts.cwd ?? '.', 'unknown.tsx')
  const planned = plan(code, { filename, inline, checker })
  if (!planned) return []
  metadata.builderMacroDependencies = planned.dependencies

  const editAt = new Map(planned.edits.map((edit) => [edit.path, edit]))
  const comments = (file.code ? (file.ast.comments ?? []) : []) as Comment[]
  const wanted = [...editAt.keys()]
  const start = textStartOf(file.ast as Node)
  try {
    const found = file.code ? findByPosition(program, wanted, start) : findByShape(program, wanted)
    const foundPaths = new Set(found.map(([path]) => path))
    const lost = planned.definitions.find(({ site }) => !foundPaths.has(site.path))
    if (lost) refuse(lost.site.path.node, messages.treeDiffersFromSource())
    for (const [path, target] of found) applyEdit(editAt.get(path) as Edit, target, { comments, start })
  } catch (error) {
    throw toBuildError(error, planned.file)
  }
  // Without this, the TypeScript plugin would drop an import that now only generated code uses.
  program.scope.crawl()
  return planned.warnings
}
