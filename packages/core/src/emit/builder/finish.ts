import { textOf } from '../../code.ts'
import type { Definition } from '../../model/definition.ts'
import { isOptionalUnseenByTypes, keepsUndefined } from '../../model/member.ts'
import { stringLiteral } from '../../spelling.ts'
import type { Values } from '../frame.ts'
import { invoke } from '../invoke.ts'
import { entriesOf } from '../objects.ts'
import { settle } from '../settle.ts'
import { chooseCountsFunction, fillableMembers, isFilled } from './base-rules.ts'
import { isSet, isUnset } from './bits.ts'
import { checksOf } from './checks.ts'
import type { Layout } from './layout.ts'
import { block, type Lines, when } from './lines.ts'
import { readSteps } from './read-steps.ts'
import { anyOf, hasValue } from './rule-checks.ts'
import { evaluatesEarly, takeFromBase, takeFromSharedDefaults } from './sources.ts'
import { statementFrame } from './statement-frame.ts'

/** What a caller passes for each parameter that it uses. */
const ARGUMENTS = { base: 'base', trying: 'true', evaluated: 'evaluated' }

type Extra = keyof typeof ARGUMENTS

/** The parameters that `finish` has after the builder. */
function extrasOf(definition: Definition): Extra[] {
  const extras: Extra[] = []
  if (definition.switches.has('buildFrom')) extras.push('base')
  if (definition.validator) extras.push('trying')
  if (evaluatesEarly(definition)) extras.push('evaluated')
  return extras
}

/** The call of `finish` that a finisher makes. */
export function finishCall(definition: Definition, builder: string, given: { [Name in Extra]?: boolean } = {}): string {
  const args = extrasOf(definition).map((name) => (given[name] ? ARGUMENTS[name] : 'null'))
  while (args.at(-1) === 'null') args.pop()
  return `finish(${[builder, ...args].join(', ')})`
}

/** `finish(builder, base?, trying?, evaluated?)`, which all the finishers share. */
export function finishFunction(layout: Layout): Lines {
  const { definition } = layout
  const { members, validator, switches } = definition
  const fillable = new Set(fillableMembers(definition))
  const checks = checksOf(
    layout,
    (member) => hasValue(member, layout, isSet) + (fillable.has(member) ? ` && !${isFilled(member)}` : ''),
  )
  const fail = (error: string): string => (validator ? `return fail(${error}, trying);` : `throw ${error};`)
  const lines = [
    ...readSteps(layout),
    ...when(switches.has('buildFrom'), () => takeFromBase(layout)),
    ...checks.counting,
    ...takeFromSharedDefaults(layout),
    ...checks.reporting(fail),
  ]

  const frame = statementFrame(layout, lines)
  const values: Values = new Map(
    members
      .filter((member) => !member.options.has('computed'))
      .map((member) => [member, { code: layout.variableOf(member), presence: 'unknown' }]),
  )
  const shown = settle(definition, values, frame, (object, index) => `guarded(${textOf(object)}, ${index})`)
  if (validator) {
    const candidate = textOf(frame.object('candidate', entriesOf(members, shown, frame)))
    lines.push(`const invalid = validationError(${candidate});`, 'if (invalid) return fail(invalid, trying);')
  }
  const result = textOf(invoke(definition, values, frame, layout.takesReceiver ? `step.${layout.value}` : undefined))
  if (validator) lines.push(`const built = ${result};`, 'return trying ? { ok: true, value: built } : built;')
  else lines.push(`return ${result};`)

  const parameters = ['builder', ...extrasOf(definition)]
  return [
    ...block(`function finish(${parameters.join(', ')})`, lines),
    ...when(fillable.size > 0, chooseCountsFunction),
    ...when(validator, () =>
      block('function fail(error, trying)', ['if (trying) return { ok: false, error };', 'throw error;']),
    ),
    ...when(
      definition.derived.some(({ opaque }) => opaque),
      () => guardHelper(layout),
    ),
  ]
}

/** A callback whose reads we cannot see gets an error, not `undefined`, from a required member that settles after it. */
function guardHelper(layout: Layout): Lines {
  const derived = layout.definition.derived.map(({ member }) =>
    keepsUndefined(member) ? stringLiteral(member.name) : 'null',
  )
  return block('function guarded(settled, next)', [
    ...block(`for (const member of [${derived.join(', ')}].slice(next))`, [
      'if (member === null || ({}).hasOwnProperty.call(settled, member)) continue;',
      'const get = () => { throw builderError([{ member, message: `"${member}" was read before it settled` }]); };',
      `${layout.global('Object')}.defineProperty(settled, member, { get });`,
    ]),
    'return settled;',
  ])
}

/** `isComplete(builder, evaluated?)`, which decides whether an awaitable builder has a `then`. */
export function isCompleteFunction(layout: Layout): Lines {
  const { definition } = layout
  // It must agree with the builder's type, which counts a setter whatever it stored, and cannot see a target's own defaults.
  const checks = checksOf(layout, (member) => (definition.isTyped ? isSet(member) : hasValue(member, layout, isSet)))
  const unseen = definition.members
    .filter((member) => definition.isTyped && isOptionalUnseenByTypes(member))
    .map((member) => `${isUnset(member)} && ${layout.variableOf(member)} === ${layout.undefined}`)
  const isIncomplete = anyOf([checks.isIncomplete, ...unseen]) || 'false'
  return block(`function isComplete(builder${evaluatesEarly(definition) ? ', evaluated' : ''})`, [
    ...readSteps(layout),
    ...checks.counting,
    ...when(evaluatesEarly(definition), () => [
      `if (!(${isIncomplete})) return true;`,
      ...takeFromSharedDefaults(layout),
    ]),
    `return !(${isIncomplete});`,
  ])
}
