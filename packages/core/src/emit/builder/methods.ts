// The parameters and body of each kind of method.
import { textOf } from '../../code.ts'
import { quote } from '../../diagnostics/wording.ts'
import type { Finisher, Input, Method, Setter } from '../../model/definition.ts'
import type { Frame, Value } from '../frame.ts'
import { parametersFor, storedValue } from '../stored-values.ts'
import { copyBody } from './copy.ts'
import { throwing } from './errors.ts'
import { finishCall } from './finish.ts'
import { getterBody } from './getters.ts'
import type { Layout } from './layout.ts'
import type { Lines } from './lines.ts'
import { marksCleared, marksLeftOut } from './read-steps.ts'
import { addArguments } from './start.ts'

const BAD_COUNT = 'the count of a list must be a whole number of at least 0'

export interface MethodCode {
  readonly parameters: readonly string[]
  readonly body: Lines
}

export function codeOf(method: Method, layout: Layout, frame: Frame): MethodCode {
  switch (method.kind) {
    case 'setter':
    case 'adder':
      return setter(method, layout, frame)
    case 'getter':
      return { parameters: [], body: getterBody(method.member, layout) }
    case 'finisher':
      return finisher(method, layout)
    case 'copy':
      return { parameters: ['base'], body: copyBody(nextClass(layout), layout) }
    case 'custom':
      return customMethod(method.name, method.callback, layout)
  }
}

export function nextClass({ className, insideClassName, ownClass }: Layout): string {
  return insideClassName ? `this.${ownClass}` : className
}

function setter({ kind, member, stores, isMaybe }: Setter, layout: Layout, frame: Frame): MethodCode {
  const parameters = parametersFor(stores)
  const args = parameters.map((code): Value => ({ code, presence: 'unknown' }))
  let value = textOf(storedValue(stores, args, member.name, frame).code)
  if (stores.kind === 'nothing') {
    if (marksCleared(member, layout)) value = 'cleared'
    else if (marksLeftOut(member)) value = 'leftOut'
  } else if (isMaybe && marksLeftOut(member)) value = `value === ${layout.undefined} ? leftOut : ${value}`
  const slot = kind === 'adder' ? layout.adderSlotOf(member) : member.slot
  return { parameters, body: [`return new ${nextClass(layout)}(this, ${slot}, ${value});`] }
}

function finisher({ takes, isTrying }: Finisher, layout: Layout): MethodCode {
  const { definition } = layout
  switch (takes) {
    case 'members': {
      const { finishArguments } = definition
      const extras = isTrying ? { trying: 'true' } : {}
      if (finishArguments.length === 0)
        return { parameters: [], body: [`return ${finishCall(definition, 'this', extras)};`] }
      return {
        parameters: finishArguments.map(layout.variableOf),
        body: [
          'let builder = this;',
          ...addArguments(finishArguments, layout),
          `return ${finishCall(definition, 'builder', extras)};`,
        ],
      }
    }
    case 'base':
    case 'overrides':
      return { parameters: [takes], body: [`return ${finishCall(definition, 'this', { [takes]: takes })};`] }
    case 'count': {
      const overrides = 'typeof overrides === "function" ? overrides(index) : overrides'
      return {
        parameters: ['count', 'overrides'],
        body: [
          `if (!${layout.global('Number')}.isInteger(count) || count < 0) ${throwing(BAD_COUNT)}`,
          'const list = [];',
          `for (let index = 0; index < count; index++) list.push(${finishCall(definition, 'this', { overrides })});`,
          'return list;',
        ],
      }
    }
  }
}

function customMethod(name: string, callback: Input, layout: Layout): MethodCode {
  const { className, insideClassName } = layout
  const copy = (ofClass: string, step: string): string =>
    `new ${ofClass}(${step}.${layout.previous}, ${step}.${layout.slot}, ${step}.${layout.value})`
  return {
    parameters: ['...args'],
    body: [
      `const next = ${layout.read(callback)}(${insideClassName ? copy(insideClassName, 'this') : 'this'}, ...args);`,
      `if (!(next instanceof ${className})) ${throwing(`the custom method ${quote(name)} must return the builder`)}`,
      `return ${insideClassName ? copy(nextClass(layout), 'next') : 'next'};`,
    ],
  }
}
