// Which chains can be inlined: those of which every part is known to be safe.
import { parametersFor } from '../emit/stored-values.ts'
import type { Definition, Finisher, FinishingStep, Method, Storage } from '../model/definition.ts'
import { type Chain, hasSpread, type Link } from './chain.ts'
import { overridesOf } from './overrides.ts'

export function canInlineChainsOf({ steps, initialValues }: Definition): boolean {
  return steps.every(canInlineStep) && initialValues.every(({ opaque }) => !opaque)
}

function canInlineStep(step: FinishingStep): boolean {
  switch (step.kind) {
    case 'count':
    case 'check':
    case 'check again':
    case 'take overrides':
    case 'fill':
    case 'show':
      return true
    // It does nothing without a `base`, and a chain that has one is not inlined.
    case 'take base':
      return true
    case 'derive':
      return step.derivations.every(({ opaque }) => !opaque)
    // These need the builder's own functions.
    case 'take shared defaults':
    case 'validate':
      return false
  }
}

/** Every call is of a kind that can be replayed, and every argument has a known place. */
export function canInline({ start, links }: Chain, definition: Definition): boolean {
  return (
    fits(start, definition.startArguments.length) &&
    links.every((link) => link.method !== undefined && canReplay(link.method, link, definition))
  )
}

function canReplay(method: Method, link: Link, definition: Definition): boolean {
  switch (method.kind) {
    case 'setter':
    case 'adder':
      return fits(link, mostArgumentsOf(method.stores))
    case 'finisher':
      return !method.isTrying && canFinish(method, link, definition)
    case 'copy':
    case 'getter':
    case 'custom':
      return false
  }
}

function canFinish({ takes }: Finisher, link: Link, definition: Definition): boolean {
  switch (takes) {
    case 'members':
      return fits(link, definition.finishArguments.length)
    case 'overrides':
      return overridesOf(link, definition) !== undefined
    case 'base':
    case 'count':
      return false
  }
}

function fits(link: Link, most: number): boolean {
  return !hasSpread(link) && link.args.length <= most
}

function mostArgumentsOf(storage: Storage): number {
  return storage.kind === 'converted' ? Number.POSITIVE_INFINITY : parametersFor(storage).length
}
