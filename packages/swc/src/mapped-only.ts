import { decode, encode } from '@jridgewell/sourcemap-codec'
import type { Output } from '@swc/core'

/** Drops the segments that mark code as generated. `@swc/cli` crashes on one when it writes a single output. */
export function withMappedOnly(output: Output): Output {
  if (!output.map) return output
  const map: { mappings: string } = JSON.parse(output.map)
  const mappings = encode(decode(map.mappings).map((line) => line.filter((segment) => segment.length > 1)))
  return { ...output, map: JSON.stringify({ ...map, mappings }) }
}
