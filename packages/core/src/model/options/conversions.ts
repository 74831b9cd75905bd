// Setters that take something other than the member's value.
import type { Expression } from '@babel/types'
import { ResolveError, type Signature } from '@builder-macro/resolver'
import { isFunction, type Path } from '@builder-macro/syntax'
import type { FileContext } from '../../context.ts'
import { resolving } from '../../diagnostics/refusal.ts'
import { parametersOf } from '../functions.ts'
import type { Entry } from '../statics.ts'
import type { Option } from './option.ts'

export const convert: Option = {
  name: 'convert',
  takesFunctions: true,
  kind: 'shapes the setter',
  read({ value }, reader) {
    for (const [member, entry] of reader.map(value)) {
      const converter = reader.function(`convert ${member.name}`, entry)
      const takesTuple = (): boolean => !hasOneParameter(entry, value, reader.context)
      member.stores = { kind: 'converted', converter }
      member.maybeStores = { kind: 'converted if defined', converter, takesTuple }
    }
  },
}

export const nested: Option = {
  name: 'nested',
  takesFunctions: true,
  kind: 'shapes the setter',
  conflicts: [
    { with: ['variants', 'convert'], because: 'the setter of a nested member takes its value or a callback' },
  ],
  read({ value }, reader) {
    for (const [member, entry] of reader.map(value)) {
      const stores = { kind: 'built if callback', start: reader.function(`start ${member.name}`, entry) } as const
      // In a collection, the other builder makes the items.
      if (member.adder) member.adderStores = stores
      else {
        member.stores = stores
        member.maybeStores = stores
      }
    }
  },
}

/** As `tsc` counts them. Where the type around a converter says nothing or cannot be read, the converter's own does. */
function hasOneParameter({ name, value, retyping }: Entry, converters: Path, { resolver }: FileContext): boolean {
  const hasOne = ({ parameters }: Signature): boolean => parameters.length === 1 && !parameters[0]?.rest
  try {
    if (retyping) return hasOne(resolver.signatureOf(converters as Path<Expression>, name))
  } catch (error) {
    if (!(error instanceof ResolveError)) throw error
  }
  const { node } = value
  const written = isFunction(node) ? parametersOf(node) : undefined
  // The type of a rest parameter may be a tuple of any length.
  if (written && written.at(-1)?.type !== 'RestElement') return written.length === 1
  return hasOne(resolving(node, () => resolver.signatureOf(value as Path<Expression>)))
}
