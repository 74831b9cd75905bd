// Comments and strings can look like imports and chains. Only a parser tells them from code for certain, since a
// regular expression or JSX can look like either. So a guess decides no more than whether to parse.
import type { Node } from '@babel/types'
import { componentScript, type Path, type SourceFile, walk } from '@builder-macro/syntax'
import { endOf, startOf } from '../find/expressions.ts'
import { parseIfSound } from './broken.ts'
import { COMMENT, STRING, TEMPLATE } from './tokens.ts'

const PROSE = new RegExp(`${COMMENT}|${STRING}|${TEMPLATE}`, 'g')
const TEXT_NODE = /^(StringLiteral|TemplateElement|JSXText)$/

/** What a search finds, less what it finds only in comments and strings. Those that can mislead it match `suspect`. */
export function searchCode<Found extends readonly unknown[] | undefined>(
  { code, filename }: Pick<SourceFile, 'code' | 'filename'>,
  suspect: RegExp,
  search: (text: string) => Found,
  found: Found = search(code),
): Found {
  if (found?.length === 0 || !code.match(PROSE)?.some((text) => suspect.test(text))) return found
  if (search(code.replace(PROSE, (text) => (suspect.test(text) ? ' ' : text)))?.length === found?.length) return found
  const file = parseScripts(code, filename)
  return file && !file.flaw ? search(withoutProse(code, file, suspect)) : found
}

function parseScripts(code: string, filename: string): SourceFile | undefined {
  const script = /\.(vue|svelte)$/.test(filename) ? componentScript(code, filename) : { code, filename }
  return parseIfSound(script.code, script.filename)
}

function withoutProse(code: string, { program, comments }: SourceFile, suspect: RegExp): string {
  // A component's script tags are parsed as comments.
  const ranges: Pick<Node, 'start' | 'end'>[] = comments.filter(({ start }) => code[start ?? 0] === '/')
  walk({ node: program, parent: undefined }, (path) => {
    const { node } = path
    const isText = TEXT_NODE.test(node.type) && !isSpecifier(path)
    if (isText && suspect.test(code.slice(startOf(node), endOf(node)))) ranges.push(node)
    return true
  })
  let text = ''
  let position = 0
  for (const { start, end } of ranges.sort((a, b) => (a.start ?? 0) - (b.start ?? 0))) {
    text += `${code.slice(position, start ?? 0)} `
    position = end ?? 0
  }
  return text + code.slice(position)
}

function isSpecifier({ parent }: Path): boolean {
  const holder = parent?.node
  if (holder?.type !== 'CallExpression') return /^(Import|Export|TSExternalModule)/.test(holder?.type ?? '')
  return holder.callee.type === 'Identifier' && holder.callee.name === 'require'
}
