import type { Definition } from '../../model/definition.ts'
import type { Globals } from '../frame.ts'
import { builderClasses } from './builder-class.ts'
import { builderErrorFunction, memberIssuesFunction } from './checks.ts'
import { finishFunction, isCompleteFunction } from './finish.ts'
import { newestStepFunction } from './getters.ts'
import { inspectHelpers, valuesSoFarFunction } from './inspection.ts'
import { layOut } from './layout.ts'
import { arrowFunction, when } from './lines.ts'
import { marksLeftOut } from './read-steps.ts'
import { startFunction } from './start.ts'
import { validationHelper } from './validation.ts'

/**
 * An arrow function that takes the definition's inputs and returns its start function.
 * None of the user's code stands inside it, so no name in it can capture or shadow one of theirs.
 */
export function factoryOf(definition: Definition, globals: Globals): string {
  const layout = layOut(definition, globals)
  const { members, methods, switches, validator } = definition
  const hasGetter = [...methods.values()].some(({ kind }) => kind === 'getter')
  const body = [
    ...when(members.some(marksLeftOut), () => ['const leftOut = {};']),
    ...builderClasses(layout),
    ...finishFunction(layout),
    ...(validator ? validationHelper(validator.callback, layout) : []),
    ...when(switches.has('awaitable'), () => isCompleteFunction(layout)),
    ...when(hasGetter, () => newestStepFunction(layout)),
    ...when(switches.has('inspect'), () => valuesSoFarFunction(layout)),
    ...when(switches.has('inspect'), () => inspectHelpers(layout)),
    ...memberIssuesFunction(layout),
    ...builderErrorFunction(layout),
    ...startFunction(layout),
    'return start;',
  ]
  return arrowFunction([...layout.parameters.values()], body)
}
