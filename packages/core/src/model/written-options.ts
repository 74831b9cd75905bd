import type { Expression, ObjectMethod, ObjectProperty, SpreadElement } from '@babel/types'
import type { Data } from '@builder-macro/resolver'
import { babelTypes, childPath, type Path, unwrap, unwrapPath } from '@builder-macro/syntax'
import type { FileContext } from '../context.ts'
import { messages } from '../diagnostics/messages.ts'
import { refuse, resolving } from '../diagnostics/refusal.ts'
import { literalText } from '../find/literals.ts'
import { OPTION_NAMES, takesFunctions } from './options/index.ts'
import type { Entry, Statics } from './statics.ts'

/** The entries of a definition's options, by name. As in any object, a later one replaces an earlier one. */
export function writtenOptions(path: Path | undefined, statics: Statics, context: FileContext): Map<string, Entry> {
  const options = new Map<string, Entry>()
  if (!path) return options
  const object = unwrapPath(path)
  if (object.node.type !== 'ObjectExpression') refuse(path.node, messages.optionsNotLiteral())
  const spelledOut = new Set<string>()
  for (const node of object.node.properties) {
    if (node.type === 'SpreadElement') {
      for (const entry of sharedOptions(childPath(object, node), statics, context)) options.set(entry.name, entry)
      continue
    }
    const entry = optionAt(childPath(object, node), statics)
    if (node.type === 'ObjectMethod' && entry.name !== 'validate') refuse(node, messages.optionsNotLiteral())
    if (spelledOut.has(entry.name)) refuse(entry.key, messages.listedTwice(entry.name, 'the options'))
    const value = unwrap(entry.value.node)
    // The types offer `tryBuild` for any validator, even an absent one.
    if (value.type === 'Identifier' && value.name === 'undefined' && entry.name !== 'validate')
      options.delete(entry.name)
    else {
      options.set(entry.name, entry)
      spelledOut.add(entry.name)
    }
  }
  return options
}

function optionAt(property: Path<ObjectProperty | ObjectMethod>, statics: Statics): Entry {
  const entry = statics.entry(property)
  return OPTION_NAMES.includes(entry.name) ? entry : refuse(entry.key, messages.unknownOption(entry.name, OPTION_NAMES))
}

/** They are read as if they were written at the spread, which is where an error in them points. */
function sharedOptions(spread: Path<SpreadElement>, statics: Statics, { resolver }: FileContext): Entry[] {
  const constant = resolving(spread.node, () => resolver.constantOf(childPath(spread, spread.node.argument)))
  if (constant.kind === 'not-data') refuse(spread.node, messages.optionsNotShareable(constant.reason))
  const object = childPath(spread, nodeFor(constant.value, spread.node))
  if (object.node.type !== 'ObjectExpression') refuse(spread.node, messages.optionsNotShareable('This is no object'))
  return object.node.properties.map((node) => {
    const entry = optionAt(childPath(object, node as ObjectProperty), statics)
    const isCode = takesFunctions(entry.name) || (entry.name === 'defaults' && !isLiteralObject(entry.value))
    return isCode ? refuse(spread.node, messages.optionsNotShareable(`\`${entry.name}\` takes code`)) : entry
  })
}

function isLiteralObject({ node }: Path): boolean {
  if (node.type !== 'ObjectExpression') return false
  return node.properties.every((property) => 'value' in property && literalText(property.value) !== undefined)
}

function nodeFor(data: Data, at: SpreadElement): Expression {
  const t = babelTypes()
  const placed = <N extends object>(node: N): N => Object.assign(node, { start: at.start, end: at.end, loc: at.loc })
  if (typeof data !== 'object') return placed(t.valueToNode(data))
  if (Array.isArray(data)) return placed(t.arrayExpression(data.map((item) => nodeFor(item, at))))
  const properties = [...(data as ReadonlyMap<string, Data>)].map(([key, value]) =>
    placed(t.objectProperty(nodeFor(key, at), nodeFor(value, at), true)),
  )
  return placed(t.objectExpression(properties))
}
