import type { Method } from '../../model/definition.ts'
import { propertyKey } from '../../spelling.ts'
import type { Frame } from '../frame.ts'
import { thenGetter } from './awaiting.ts'
import { inspectMethods } from './inspection.ts'
import type { Layout } from './layout.ts'
import { block, type Line, type Lines, shortBlock, when } from './lines.ts'
import { codeOf } from './methods.ts'
import { statementFrame } from './statement-frame.ts'

export function builderClasses(tabled: ReadonlySet<Method>, layout: Layout): Lines {
  const { className, insideClassName, definition } = layout
  // A setter uses what it stores once, so that needs no variable.
  const frame: Frame = { ...statementFrame(layout, []), keep: (_hint, code, presence) => ({ code, presence }) }
  const offered: Line[] = []
  const hidden: Line[] = []
  for (const method of definition.methods.values()) {
    if (tabled.has(method)) continue
    const { parameters, body } = codeOf(method, layout, frame)
    const into = method.isHidden ? hidden : offered
    into.push(...shortBlock(`${propertyKey(method.name)}(${parameters.join(', ')})`, body))
  }
  const ownClass = (name: string): string => `get ${layout.ownClass}() { return ${name}; }`
  return [
    ...block(`class ${className}`, [
      ...block('constructor(previous, slot, value)', [
        `this.${layout.previous} = previous;`,
        `this.${layout.slot} = slot;`,
        `this.${layout.value} = value;`,
      ]),
      ...when(insideClassName, () => [ownClass(className)]),
      ...offered,
      ...when(definition.isAwaitable, () => thenGetter(layout)),
      ...when(definition.isInspectable, () => inspectMethods(layout)),
    ]),
    ...(insideClassName
      ? block(`class ${insideClassName} extends ${className}`, [ownClass(insideClassName), ...hidden])
      : []),
  ]
}
