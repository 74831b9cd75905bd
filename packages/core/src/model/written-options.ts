import { childPath, type Path, unwrap, unwrapPath } from '@builder-macro/syntax'
import { messages } from '../diagnostics/messages.ts'
import { refuse } from '../diagnostics/refusal.ts'
import { OPTION_NAMES } from './options/index.ts'
import type { Entry, Statics } from './statics.ts'

/** The entries of a definition's options, by name. One that is `undefined` is left out. */
export function writtenOptions(path: Path | undefined, statics: Statics): Map<string, Entry> {
  const options = new Map<string, Entry>()
  if (!path) return options
  const object = unwrapPath(path)
  if (object.node.type !== 'ObjectExpression') refuse(path.node, messages.optionsNotLiteral())
  for (const node of object.node.properties) {
    if (node.type === 'SpreadElement') refuse(node, messages.optionsNotLiteral())
    const entry = statics.entry(childPath(object, node))
    if (!OPTION_NAMES.includes(entry.name)) refuse(entry.key, messages.unknownOption(entry.name, OPTION_NAMES))
    if (node.type === 'ObjectMethod' && entry.name !== 'validate') refuse(node, messages.optionsNotLiteral())
    if (options.has(entry.name)) refuse(entry.key, messages.listedTwice(entry.name, 'the options'))
    const value = unwrap(entry.value.node)
    if (value.type !== 'Identifier' || value.name !== 'undefined') options.set(entry.name, entry)
  }
  return options
}
