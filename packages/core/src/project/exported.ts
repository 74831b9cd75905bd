// A definition as other files see it.
import { type Grounds, remember, type Survey } from '@builder-macro/resolver'
import { once } from '@builder-macro/syntax'
import type { Copy } from '../chains/imported/contract.ts'
import { isCalleeFixed } from '../chains/inline.ts'
import { suppressionsIn } from '../chains/suppressions.ts'
import { endOf } from '../find/expressions.ts'
import { callsAt } from '../find/sites.ts'
import type { Definition, Input } from '../model/definition.ts'
import type { OpenFile } from '../open.ts'
import { copyOf } from './copy.ts'
import type { ProjectMemory } from './memory.ts'
import type { ProjectModule } from './modules.ts'

export interface Exported {
  /** Absent if the call is no definition, or one with an error. */
  readonly definition: Definition | undefined
  readonly isCalleeFixed: boolean
  /** The files that its types come from, absent ones too. */
  files(): readonly string[]
  survey(): Survey | undefined
  readonly grounds: Grounds | undefined
  readonly hasFailed?: boolean
  copies(): ReadonlyMap<Input, Copy>
}

const NOTHING: Exported = {
  definition: undefined,
  isCalleeFixed: false,
  files: () => [],
  survey: () => undefined,
  grounds: undefined,
  copies: () => new Map(),
}

export function createExportedReader(memory?: ProjectMemory): (module: ProjectModule, callEnd: number) => Exported {
  const known = new Map<string, Exported>()
  return (module, callEnd) => {
    const read = () => readExported(module, callEnd)
    return memory ? memory.reading(module, callEnd, read) : remember(known, `${callEnd} ${module.filename}`, read)
  }
}

function readExported(module: ProjectModule, callEnd: number): Exported {
  const opened = module.opened()
  const use = opened?.uses.find(({ path }) => callsAt(path).some(({ node }) => endOf(node) === callEnd))
  if (!opened || !use) return NOTHING
  const { context } = opened
  const definition = readIfSound(opened, use)
  const files = once(() => [...context.resolver.dependencies(), ...context.resolver.absentFiles()])
  const { grounds } = context.resolver
  const survey = once(grounds.survey)
  const declarator = definition?.site.constant?.declarator
  if (!definition || (declarator && suppressionsIn(context.file).isAnnotated(declarator)))
    return { ...NOTHING, files, survey, grounds, hasFailed: !definition }

  const copies = once(() => {
    const exportedAs = module.exports()?.exportedAs ?? new Map()
    const copied = new Map<Input, Copy>()
    for (const input of definition.inputs) {
      const copy = input.literal === undefined ? copyOf(input, exportedAs, context) : undefined
      if (copy) copied.set(input, copy)
    }
    return copied
  })
  return { definition, files, survey, grounds, copies, isCalleeFixed: isCalleeFixed(definition, context.references) }
}

/** Its own file reports the error. */
function readIfSound(opened: OpenFile, use: OpenFile['uses'][number]): Definition | undefined {
  try {
    const definition = opened.definitionAt(use)
    // The answer may come from further files, which must be known by the time that the list is taken.
    for (const method of definition.methods.values()) {
      if ('stores' in method && method.stores.kind === 'converted if defined') method.stores.takesTuple()
    }
    return definition
  } catch {
    return undefined
  }
}
