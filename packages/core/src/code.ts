import type { Node } from '@babel/types'
import type { Path } from '@builder-macro/syntax'

/** The user's own expression, or member of an object literal, carried over as it is. */
export interface Hole {
  readonly hole: Path
}

/** Generated text that a source map leads back to `origin`. All other generated text is left unmapped. */
export interface Traced {
  readonly text: string
  readonly origin: Node
}

export type Piece = string | Hole | Traced

/** A template of plain ES2020. */
export type Code = Piece | readonly Code[]

export function js(strings: TemplateStringsArray, ...parts: readonly Code[]): Code {
  // Text is joined as it comes, so that code without holes is one string and no tree.
  let list: Code[] | undefined
  let filled = 0
  let text = strings[0] as string
  for (let index = 0; index < parts.length; index++) {
    const part = parts[index] as Code
    if (typeof part === 'string') text += part
    else {
      // An array that grows takes room for 17 more.
      list ??= new Array<Code>(2 * (parts.length - index) + 1).fill('')
      list[filled++] = text
      list[filled++] = part
      text = ''
    }
    text += strings[index + 1]
  }
  if (list) list[filled] = text
  return list ?? text
}

export function isList(code: Code): code is readonly Code[] {
  return Array.isArray(code)
}

export function commas(parts: readonly Code[]): Code {
  return join(parts, ', ')
}

function join(parts: readonly Code[], separator: string): Code {
  if (parts.every((part) => typeof part === 'string')) return parts.join(separator)
  return parts.map((part, index) => (index === 0 ? part : [separator, part]))
}

const LONGEST_RUN = 32

/** Joins by an associative operator. Long runs are grouped, since hosts recurse once per operand. */
export function operate(parts: readonly Code[], operator: '&&' | '||' | '+'): Code {
  if (parts.length <= LONGEST_RUN) return join(parts, ` ${operator} `)
  const groups: Code[] = []
  for (let start = 0; start < parts.length; start += LONGEST_RUN) {
    groups.push(js`(${operate(parts.slice(start, start + LONGEST_RUN), operator)})`)
  }
  return operate(groups, operator)
}

/** The code as a flat list, with neighbouring text joined. */
export function piecesOf(code: Code): Piece[] {
  const pieces: Piece[] = []
  let text = ''
  function add(part: Code): void {
    if (typeof part === 'string') text += part
    else if (isList(part)) part.forEach(add)
    else {
      if (text !== '') pieces.push(text)
      pieces.push(part)
      text = ''
    }
  }
  add(code)
  if (text !== '') pieces.push(text)
  return pieces
}

/** For code that is known to have no holes. */
export function textOf(code: Code): string {
  if (typeof code === 'string') return code
  if (!isList(code)) {
    if ('hole' in code) throw new Error('A hole reached code that is emitted as text.')
    return code.text
  }
  let text = ''
  for (const part of code) text += textOf(part)
  return text
}
