import { readFileSync } from 'node:fs'
import { join } from 'node:path'

/** The code blocks under one heading. */
export interface Recipe {
  /** Each block that follows a line such as "`name`:". */
  files: Record<string, string>
  /** The `sh` blocks. */
  commands: string[]
  /** The `text` blocks: what the commands print. */
  outputs: string[]
}

/** Throws on a block of any other kind, since no test would run it. */
export function recipesOf(page: string): Record<string, Recipe> {
  const text = readFileSync(join(import.meta.dirname, '../../../docs', page), 'utf8')
  const recipes: Record<string, Recipe> = {}
  let heading = ''
  for (const [, title, name, language, code] of text.matchAll(
    /^#+ (.+)$|^(?:`(\S+)`:\n\n)?```(\w*)\n([\s\S]*?)^```$/gm,
  )) {
    if (title) {
      heading = title
      continue
    }
    recipes[heading] ??= { files: {}, commands: [], outputs: [] }
    if (name) recipes[heading].files[name] = code
    else if (language === 'sh') recipes[heading].commands.push(code)
    else if (language === 'text') recipes[heading].outputs.push(code)
    else
      throw new Error(`${page} has a ${language} block under "${heading}" that is not a file, a command or an output.`)
  }
  return recipes
}

export const setup = recipesOf('setup.md')
