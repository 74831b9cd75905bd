// What the core and the types have so far. `DRAW` names more, with commas between, or is `all`.
import { OPTION_NAMES } from '../../../packages/core/src/model/options/index.ts'

/** Beside the options: unions, openVariants, eachEither, eachNested, command, layers, spread. */
const IN_CORE: string[] = [...OPTION_NAMES, 'trueBesideComputed']

const NOT_IN_TYPES =
  'trueBesideComputed unions openVariants eachEither eachNested command layers spread camelCase prefix constants assign buildWith buildList without from'.split(
    ' ',
  )

const asked = process.env.DRAW?.split(',') ?? []

export const supports = (feature: string, typed: boolean) =>
  asked.includes('all') ||
  asked.includes(feature) ||
  (IN_CORE.includes(feature) && !(typed && NOT_IN_TYPES.includes(feature)))
