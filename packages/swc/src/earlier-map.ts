import { existsSync, readFileSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import { parseSource } from '@builder-macro/syntax'

const MARK = 'sourceMappingURL='

/**
 * The text of the map that an earlier tool left, found as SWC finds it: by a comment of any kind after the last
 * statement, else in a file named after this one. SWC passes over one that it cannot read.
 */
export function earlierMapOf(code: string, filename: string): string | undefined {
  const url = urlIn(code, filename)
  if (url?.startsWith('data:')) return Buffer.from(url.split('base64,')[1] ?? '', 'base64').toString()
  const named = url === undefined ? [] : [resolve(dirname(filename), url)]
  const path = [...named, `${filename}.map`].find((candidate) => existsSync(candidate))
  try {
    return path && readFileSync(path, 'utf8')
  } catch {
    return undefined
  }
}

function urlIn(code: string, filename: string): string | undefined {
  if (!code.includes(MARK)) return undefined
  const { program, comments } = parseSource(code, filename)
  const end = program.body.at(-1)?.end ?? 0
  const comment = comments.findLast(({ start = 0, value }) => start >= end && value.includes(MARK))
  return comment?.value.split(MARK).at(-1)?.trim()
}
