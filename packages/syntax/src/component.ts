/** A Vue or Svelte file, seen as one module. */
export interface ComponentScript {
  /** The file with its markup blanked out. Every position is as it was. */
  readonly code: string
  /** The file's name, with the extension of the scripts' language added. */
  readonly filename: string
  /** Puts the markup back into an expansion of `code`. */
  restore(expanded: string): string
}

// No library finds the blocks. An HTML parser misreads `{a < b}` in the markup, and Vue's and Svelte's own compilers
// may not be installed where `check` runs, and refuse a file that still awaits its preprocessors.
const ATTRIBUTES = `(?:"[^"]*"|'[^']*'|[^"'>])*`
const SKIPPED = '<!--[^]*?-->|<svelte:head>[^]*?</svelte:head>'
const SKIPPED_OR_SCRIPT = new RegExp(`${SKIPPED}|(<script(?:\\s${ATTRIBUTES})?(?<!/)>)([^]*?)</script\\s*>`, 'g')
const LANGUAGE = /\slang\s*=\s*["']?(tsx?|jsx)\b/
const FOREIGN_TYPE = /\stype\s*=\s*(?!["']?(module|text\/(java|type)script)\b)/
/** Stands in place of the first characters of each script tag, opening and closing. */
const MARKER = '/*\0*/'
/** Keeps the file a module, so that the expansion adds no export of its own: Vue allows none in `<script setup>`. */
const LAST_STATEMENT = '\nexport {}'

const blank = (text: string) => text.replace(/[^\r\n]/g, ' ')

/** The blocks of one file share their imports and types, so they are expanded together. */
export function componentScript(text: string, filename: string): ComponentScript {
  const blocks: { before: string; openingTag: string }[] = []
  let code = ''
  let extension = 'js'
  let end = 0
  for (const { 1: openingTag, 2: script, index } of text.matchAll(SKIPPED_OR_SCRIPT)) {
    if (!openingTag || !script || FOREIGN_TYPE.test(openingTag)) continue
    extension = LANGUAGE.exec(openingTag)?.[1] ?? extension
    blocks.push({ before: text.slice(end, index), openingTag })
    code += blank(text.slice(code.length, index)) + MARKER + blank(openingTag.slice(MARKER.length)) + script + MARKER
    end = index + openingTag.length + script.length
  }

  function restore(expanded: string): string {
    const pieces = expanded.split(MARKER)
    // What the expansion declares at the end of the file goes where every block can see them.
    const declarations = pieces.at(-1)?.replace(LAST_STATEMENT, '') ?? ''
    const outermost = blocks.find(({ openingTag }) => isModuleScope(openingTag, filename)) ?? blocks[0]
    const restored = blocks.map((block, index) => {
      const script = pieces[2 * index + 1]?.slice(block.openingTag.length - MARKER.length)
      return block.before + block.openingTag + (block === outermost ? declarations : '') + script
    })
    return restored.join('') + text.slice(end)
  }

  return { code: code + LAST_STATEMENT, filename: `${filename}.${extension}`, restore }
}

/** As opposed to a block that runs for each instance of the component. */
function isModuleScope(openingTag: string, filename: string): boolean {
  return filename.endsWith('.vue') ? !/\ssetup\b/.test(openingTag) : /\s(context=["']?)?module\b/.test(openingTag)
}
