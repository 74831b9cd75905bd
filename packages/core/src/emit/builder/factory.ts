import type { Definition } from '../../model/definition.ts'
import type { Globals } from '../frame.ts'
import { isCompleteFunction } from './awaiting.ts'
import { builderClasses } from './builder-class.ts'
import { builderErrorFunction, memberIssuesFunction } from './errors.ts'
import { finishFunction } from './finish.ts'
import { newestStepFunction } from './getters.ts'
import { inspectHelpers } from './inspection.ts'
import { layOut } from './layout.ts'
import { arrowFunction, when } from './lines.ts'
import { marksCleared, marksLeftOut } from './read-steps.ts'
import { setterLoop, setterTableOf } from './setter-table.ts'
import { startFunction } from './start.ts'
import { hasMemberFunction } from './take.ts'

/**
 * An arrow function that takes the definition's inputs and returns its start function.
 * None of the user's code stands inside it, so no name in it can capture or shadow one of theirs.
 */
export function factoryOf(definition: Definition, globals: Globals): string {
  const layout = layOut(definition, globals)
  const { members, methods, isAwaitable, isInspectable } = definition
  const hasGetter = [...methods.values()].some(({ kind }) => kind === 'getter')
  const table = setterTableOf(definition)
  const body = [
    ...when(members.some(marksLeftOut), () => ['const leftOut = {};']),
    ...when(
      members.some((member) => marksCleared(member, layout)),
      () => ['const cleared = {};'],
    ),
    ...builderClasses(table.setters, layout),
    ...finishFunction(layout),
    ...hasMemberFunction(layout),
    ...when(isAwaitable, () => isCompleteFunction(layout)),
    ...when(hasGetter, () => newestStepFunction(layout)),
    ...when(isInspectable, () => inspectHelpers(layout)),
    ...memberIssuesFunction(layout),
    ...setterLoop(table, layout),
    ...builderErrorFunction(layout),
    ...startFunction(layout),
    'return start;',
  ]
  return arrowFunction([...layout.parameters.values()], body)
}
