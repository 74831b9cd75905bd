import type { Expansion } from '@builder-macro/core'
import { parseSource, walk } from '@builder-macro/syntax'
import { decode, type SourceMapSegment } from '@jridgewell/sourcemap-codec'

const LINE_BREAK = /(\r\n|[\n\r\u2028\u2029])/
const TEXT_NODES = new Set(['TemplateElement', 'StringLiteral', 'DirectiveLiteral', 'JSXText'])

/**
 * Lays an expansion out so that the user's code stays on its own lines, for a host that ignores source maps.
 * Generated lines are joined, and blank ones added. A default that moved past other code cannot be put back.
 */
export function keepLines({ code, map }: Expansion, filename: string): string {
  const segmentsByLine = decode(map.mappings)
  const fixed = fixedPositions(code, filename)
  const [firstLine = '', ...rest] = code.split(LINE_BREAK)
  let output = firstLine
  let outputLine = 0
  let position = firstLine.length
  let endsGenerated = !isMapped(segmentsByLine[0]?.at(-1))

  for (let index = 0; index < rest.length; index += 2) {
    const [lineBreak = '', text = ''] = rest.slice(index, index + 2)
    const segments = segmentsByLine[index / 2 + 1] ?? []
    const indent = text.search(/\S/)
    const startsGenerated = indent >= 0 && !(isMapped(segments[0]) && segments[0]?.[0] === indent)
    const linesBehind = (segments.findLast(isMapped)?.[2] ?? 0) - outputLine

    let breaks = Math.max(linesBehind, endsGenerated && startsGenerated ? 0 : 1)
    if (fixed[position]) breaks = 1
    output += (lineBreak.repeat(breaks) || ' ') + text
    outputLine += breaks
    position += lineBreak.length + text.length
    endsGenerated = indent >= 0 && !isMapped(segments.at(-1))
  }
  return output
}

function isMapped(segment: SourceMapSegment | undefined): boolean {
  return segment !== undefined && segment.length > 1
}

/** Where a line break means something: in a literal or a comment, or at the end of a line comment. */
function fixedPositions(code: string, filename: string): Uint8Array {
  const { program, comments } = parseSource(code, filename)
  const fixed = new Uint8Array(code.length + 1)
  for (const { type, start, end = 0 } of comments) fixed.fill(1, start, type === 'CommentLine' ? end + 1 : end)
  walk({ node: program, parent: undefined }, ({ node }) => {
    if (TEXT_NODES.has(node.type)) fixed.fill(1, node.start ?? 0, node.end ?? 0)
    return true
  })
  return fixed
}
