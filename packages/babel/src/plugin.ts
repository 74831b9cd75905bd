import type { BabelFile } from '@babel/core'
import type { MacroOptions } from '@builder-macro/core/contract'
import { printWarnings, warnIfTooOld } from '@builder-macro/modules'
import { expandFile } from './expand-file.ts'

/** Typed without Babel's own types, so that it fits Babel 7 and 8 and needs neither installed. */
export default function builderMacro(
  babel: unknown,
  options: MacroOptions = {},
): { name: string; pre(file: unknown): void; visitor: Record<never, never> } {
  warnIfTooOld('Babel', (babel as { version?: string } | undefined)?.version)
  return {
    name: 'builder.macro',
    // Before every visitor, whatever the order of plugins, so that the tree is still as it was parsed.
    pre: (file) => printWarnings(expandFile(file as BabelFile, options)),
    visitor: {},
  }
}
