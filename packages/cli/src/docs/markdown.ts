// The only ways in which a user's text reaches the Markdown. None lets it become markup.

/** Characters that a terminal acts on, or that reorder or break a line unseen. */
const INVISIBLE = /[^\P{Cc}\n\t]|[\u2028\u2029\u202A-\u202E\u2066-\u2069]/gu
const CODE_SPAN = /(?<!`)(`+)(?!`)([\s\S]+?)(?<!`)\1(?!`)/g
const FENCE = /^\s*(`{3,}(?=[^`]*$)|~{3,})/
/** A tag or an item of a list. */
const STARTS_PARAGRAPH = /^\s*(@\w|[-*+] |\d+[.)] )/

function visible(text: string): string {
  return text.replace(INVISIBLE, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`)
}

function backticksAround(text: string, least: number): string {
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0)
  return '`'.repeat(Math.max(least, longest + 1))
}

export function code(text: string): string {
  const line = visible(text).replaceAll('\n', '\\n') || "''"
  const ticks = backticksAround(line, 1)
  const padding = /^[` ]|[` ]$/.test(line) && line.trim() ? ' ' : ''
  return ticks + padding + line + padding + ticks
}

export function codeBlock(text: string, language = 'ts'): string {
  const fence = backticksAround(text, 3)
  return `${fence}${language}\n${visible(text)}\n${fence}`
}

/** The blocks of a doc comment. Its code is shown as code, and all else as plain text. */
export function prose(doc: string | undefined): string[] {
  const blocks: string[] = []
  const lines = doc?.split('\n') ?? []
  const takeUntil = (ends: (line: string) => boolean): string[] => {
    const end = lines.findIndex(ends)
    return lines.splice(0, end < 0 ? lines.length : end)
  }
  for (let line = lines.shift(); line !== undefined; line = lines.shift()) {
    const fence = FENCE.exec(line)?.[1]
    if (fence) {
      blocks.push(codeBlock(takeUntil((next) => next.trim().startsWith(fence)).join('\n'), ''))
      lines.shift()
    } else if (/^\s*@example\b/.test(line)) {
      const example = takeUntil((next) => /^\s*@\w/.test(next) || FENCE.test(next)).join('\n')
      blocks.push(paragraph(line), ...(example.trim() ? [codeBlock(example.replace(/^\n+|\n+$/g, ''), '')] : []))
    } else if (line.trim()) {
      const rest = takeUntil((next) => !next.trim() || FENCE.test(next) || STARTS_PARAGRAPH.test(next))
      blocks.push(paragraph([line, ...rest].join('\n')))
    }
  }
  return blocks
}

/** On one line, so that only its start could be taken for a heading, a list or the like. */
function paragraph(lines: string): string {
  const text = lines.trim().replace(/\s*\n\s*/g, ' ')
  let result = ''
  let end = 0
  for (const { 0: span, 2: content = '', index } of text.matchAll(CODE_SPAN)) {
    result += escaped(text.slice(end, index)) + code(content.replace(/^ (.*\S.*) $/, '$1'))
    end = index + span.length
  }
  return (result + escaped(text.slice(end))).replace(/^[-+#=]/, '\\$&').replace(/^(\d+)([.)])/, '$1\\$2')
}

/** An `_` inside a word is no markup. Braces and `$` are, to MDX and to GitHub. */
function escaped(text: string): string {
  return visible(text).replace(/[\\`*[\]<>&|~{}$]|(?<![\p{L}\d])_|_(?![\p{L}\d])/gu, '\\$&')
}
