// The user's own text, as a reader should see it.
import type { Node } from '@babel/types'
import { createDisk, docOf, docText } from '@builder-macro/resolver'
import type { Path, SourceFile } from '@builder-macro/syntax'
import type { FileContext } from '../context.ts'
import { endOf, outermost, startOf } from '../find/expressions.ts'
import { literalText } from '../find/literals.ts'
import { LINE_BREAK } from '../line-break.ts'
import type { Input } from '../model/definition.ts'
import { functionBehind } from '../model/functions.ts'

const disk = createDisk()

/** A target's own default may stand in another file. */
export function textOf(node: Node, file: SourceFile): string {
  const filename = node.loc?.filename ?? file.filename
  const code = filename === file.filename ? file.code : (disk.read(filename)?.text ?? '')
  const text = code.slice(startOf(node), endOf(node))
  // The literals of shared options are placed at their spread.
  if (text.startsWith('...') && node.type !== 'SpreadElement') return literalText(node) ?? text
  return outdented(text)
}

/** Takes away the indentation that the lines after the first had from their place in a file. */
export function outdented(text: string): string {
  const [first = '', ...others] = text.split(LINE_BREAK)
  // In a template, the indentation may be part of the value.
  if (/`[^`]*$/.test(first.replace(/`[^`]*`/g, ''))) return [first, ...others].join('\n')
  const indents = others.filter((line) => line.trim()).map((line) => line.length - line.trimStart().length)
  const common = indents.reduce((least, indent) => Math.min(least, indent), Number.POSITIVE_INFINITY)
  return [first, ...others.map((line) => line.slice(common))].join('\n')
}

export function writtenPath({ entry, path }: Input): Path {
  return entry ?? path
}

/** The comment on the expression's holder, or else that of the function which `callable` names. */
export function docAt(path: Path, callable: Path, { file, references }: FileContext): string | undefined {
  const fn = functionBehind(callable, references)
  return docText((docOf(outermost(path), file) ?? (fn && docOf(fn, file)))?.value)
}
