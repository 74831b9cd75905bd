/** A Vue or Svelte file, seen as one module. */
export interface ComponentScript {
  /** The file with its markup blanked out. Every position is as it was. */
  readonly code: string
  /** The file's name, with the extension of the scripts' language added. */
  readonly filename: string
  /** Puts the markup back into an expansion of `code`. */
  restore(expanded: string): string
}

const ATTRIBUTES = `(?:"[^"]*"|'[^']*'|[^"'>])*`
const COMMENT_OR_SCRIPT = new RegExp(`<!--[^]*?-->|(<script(?:\\s${ATTRIBUTES})?(?<!/)>)([^]*?)</script\\s*>`, 'g')
const LANGUAGE = /\slang\s*=\s*["']?(tsx?|jsx)\b/
const FOREIGN_TYPE = /\stype\s*=\s*(?!["']?(module|text\/(java|type)script)\b)/
/** Stands in place of the first characters of each script tag, opening and closing. */
const MARKER = '/*\0*/'

const blank = (text: string) => text.replace(/[^\r\n]/g, ' ')

/** The blocks of one file share their imports and types, so they are expanded together. */
export function componentScript(text: string, filename: string): ComponentScript {
  const blocks: { before: string; openingTag: string }[] = []
  let code = ''
  let extension = 'js'
  let end = 0
  for (const { 1: openingTag, 2: script, index } of text.matchAll(COMMENT_OR_SCRIPT)) {
    if (!openingTag || !script || FOREIGN_TYPE.test(openingTag)) continue
    extension = LANGUAGE.exec(openingTag)?.[1] ?? extension
    blocks.push({ before: text.slice(end, index), openingTag })
    code += blank(text.slice(code.length, index)) + MARKER + blank(openingTag.slice(MARKER.length)) + script + MARKER
    end = index + openingTag.length + script.length
  }

  function restore(expanded: string): string {
    const pieces = expanded.split(MARKER)
    const restored = blocks.map(({ before, openingTag }, index) => {
      // Code that was put between the blocks has to move into one.
      const stray = pieces[2 * index]?.trim() ?? ''
      const script = pieces[2 * index + 1] ?? ''
      const tagEnd = blank(openingTag.slice(MARKER.length))
      return before + openingTag + stray + (script.startsWith(tagEnd) ? script.slice(tagEnd.length) : script)
    })
    return restored.join('') + (pieces.at(-1)?.trim() ?? '') + text.slice(end)
  }

  return { code, filename: `${filename}.${extension}`, restore }
}
