import { textOf } from '../../code.ts'
import { quote } from '../../diagnostics/wording.ts'
import type { Input, MemberMethod, Method } from '../../model/definition.ts'
import { propertyKey } from '../../spelling.ts'
import type { Frame, Value } from '../frame.ts'
import { storedValue, takesKey } from '../stored-values.ts'
import { throwing } from './checks.ts'
import { finishCall } from './finish.ts'
import { getterBody } from './getters.ts'
import { inspectMethods } from './inspection.ts'
import type { Layout } from './layout.ts'
import { block, type Line, type Lines, shortBlock, when } from './lines.ts'
import { marksLeftOut } from './read-steps.ts'
import { evaluatesEarly } from './sources.ts'
import { addArguments } from './start.ts'
import { statementFrame } from './statement-frame.ts'

interface MethodCode {
  readonly parameters: readonly string[]
  readonly body: Lines
}

export function builderClasses(layout: Layout): Lines {
  const { className, insideClassName, definition } = layout
  // A setter uses what it stores once, so that needs no variable.
  const frame: Frame = { ...statementFrame(layout, []), keep: (_hint, code, presence) => ({ code, presence }) }
  const offered: Line[] = []
  const hidden: Line[] = []
  for (const method of definition.methods.values()) {
    const { parameters, body } = codeOf(method, layout, frame)
    const into = method.hidden ? hidden : offered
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
      ...when(definition.switches.has('awaitable'), () => thenGetter(layout)),
      ...when(definition.switches.has('inspect'), () => inspectMethods(layout)),
    ]),
    ...(insideClassName
      ? block(`class ${insideClassName} extends ${className}`, [ownClass(insideClassName), ...hidden])
      : []),
  ]
}

function codeOf(method: Method, layout: Layout, frame: Frame): MethodCode {
  switch (method.kind) {
    case 'getter':
      return { parameters: [], body: getterBody(method.member, layout) }
    case 'finisher':
    case 'try':
      return finisher(method.kind === 'try', layout)
    case 'from':
      return {
        parameters: ['base'],
        body: [
          ...when(evaluatesEarly(layout.definition), () => ['const evaluated = [];']),
          `return ${finishCall(layout.definition, 'this', { base: true, evaluated: true })};`,
        ],
      }
    case 'custom':
      return customMethod(method.name, method.callback, layout)
    default:
      return setter(method, layout, frame)
  }
}

function nextClass({ className, insideClassName, ownClass }: Layout): string {
  return insideClassName ? `this.${ownClass}` : className
}

function setter(method: MemberMethod, layout: Layout, frame: Frame): MethodCode {
  const { kind, member } = method
  const parameters = parametersOf(method)
  const args = parameters.map((code): Value => ({ code, presence: 'unknown' }))
  let value = textOf(storedValue(method, args, frame).code)
  if (kind === 'setter' && member.options.has('flags')) value = `arguments.length > 0 ? ${value} : true`
  if (kind === 'maybe' && marksLeftOut(member)) value = `value === ${layout.undefined} ? leftOut : ${value}`
  const slot = kind === 'adder' ? layout.adderSlotOf(member) : member.slot
  return { parameters, body: [`return new ${nextClass(layout)}(this, ${slot}, ${value});`] }
}

function parametersOf(method: MemberMethod): string[] {
  if (method.kind === 'variant') return []
  if (method.kind === 'setter' && method.member.converter) return ['...args']
  return takesKey(method) ? ['key', 'value'] : ['value']
}

function finisher(trying: boolean, layout: Layout): MethodCode {
  const { definition } = layout
  const { finish } = definition
  if (finish.length === 0) return { parameters: [], body: [`return ${finishCall(definition, 'this', { trying })};`] }
  return {
    parameters: finish.map(layout.variableOf),
    body: [
      'let builder = this;',
      ...addArguments(finish, layout),
      `return ${finishCall(definition, 'builder', { trying })};`,
    ],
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

/** A getter, because awaiting a builder that is not complete must give the builder, as its type says. */
function thenGetter(layout: Layout): Lines {
  const evaluated = evaluatesEarly(layout.definition)
  const finished = finishCall(layout.definition, 'this', { evaluated })
  const promise = `new ${layout.global('Promise')}((resolve) => resolve(${finished}))`
  return block('get then()', [
    ...when(evaluated, () => ['const evaluated = [];']),
    `if (!isComplete(this${evaluated ? ', evaluated' : ''})) return ${layout.undefined};`,
    `return (onFulfilled, onRejected) => ${promise}.then(onFulfilled, onRejected);`,
  ])
}
