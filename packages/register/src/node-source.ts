import { readFileSync } from 'node:fs'
import { pathToFileURL } from 'node:url'
import type { Format } from '@builder-macro/compilers'
import { compile } from '@builder-macro/compilers'
import type { MacroOptions } from '@builder-macro/core'
import { chainMaps, expandModule, printerForRun, withInlineMap } from '@builder-macro/modules'
import { decodeSource } from '@builder-macro/syntax'

export const NEEDS_COMPILING = /\.([cm]?ts|[jt]sx)$/

const printOnce = printerForRun()

/** A file as it stands on disk, which still has its types whatever other hooks have made of it. */
export function readSource(filename: string, options: MacroOptions) {
  const original = decodeSource(readFileSync(filename))
  const expansion = expandModule({ code: original, filename }, options)
  printOnce(expansion?.warnings)
  const sources = [pathToFileURL(filename).href]
  const map = expansion && { ...expansion.map, sources }

  return {
    original,
    usesMacro: expansion !== null,
    /** With the types left in, for a Node that strips them itself. */
    expanded: (): string => (expansion && map ? withInlineMap(expansion.code, map) : original),
    compiled(format: Format): string {
      const output = compile(expansion?.code ?? original, filename, format)
      if (!output.map) return output.code
      const ownMap = typeof output.map === 'string' ? JSON.parse(output.map) : output.map
      return withInlineMap(output.code, map ? chainMaps(ownMap, map) : { ...ownMap, sources })
    },
  }
}
