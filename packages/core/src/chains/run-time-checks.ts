// An inlined chain tests what its arguments leave open, and calls the definition's checker only if that looks wrong.
import { type Code, js, operate } from '../code.ts'
import { type CheckKind, isChecked } from '../emit/checker.ts'
import { absent, type Frame, isDefined, isUndefined, type Value, type Values } from '../emit/frame.ts'
import { isPresent, literalOf, propertyIfPresent } from '../emit/objects.ts'
import { type Misfit, misfitsOf } from '../model/alternatives.ts'
import type { Definition, Member } from '../model/definition.ts'
import { isBroken, membersOf } from '../model/rules.ts'

export interface Checking {
  readonly definition: Definition
  readonly values: Values
  /** The members that count as given even if they are `undefined`. */
  readonly set: ReadonlySet<Member>
  readonly frame: Frame
  /** The name of the definition's checker. */
  checker(kind: CheckKind): string
}

/** Conditions under which the check may fail, or `true` if only the checker can tell. */
type Suspicions = Code[] | true

/** More tests than this would cost more text than they save time. */
const MOST_LITERALS = 8

export function checkAtRunTime(kind: CheckKind, checking: Checking): void {
  const { definition, values, set, frame } = checking
  const given = [...values]
    .filter(([member]) => isChecked(member, definition))
    .map(([member, { code, presence }]) => ({
      name: member.name,
      value: { code, presence },
      keepsUndefined: set.has(member),
    }))
  const call = (): Code => {
    const properties = given.filter(isPresent).map((entry) => propertyIfPresent(entry, frame))
    return js`${frame.trace(`${checking.checker(kind)}(`)}${literalOf(properties)})`
  }
  const all = [definition.alternatives.length > 0 ? ofAlternatives(checking, call) : ofNeeds(checking)]
  if (kind === 'check' && definition.rules.length > 0) all.push(ofRules(checking))
  if (all.includes(true)) frame.run(call())
  else if (all.flat().length > 0) frame.run(call(), js`(${operate(all.flat() as Code[], '||')})`)
}

function valueIn({ values, frame }: Checking, member: Member): Value {
  return values.get(member) ?? absent(frame)
}

function ofNeeds(checking: Checking): Suspicions {
  const unset = checking.definition.members.filter((member) => member.isNeeded && !checking.set.has(member))
  return unset
    .map((member) => valueIn(checking, member))
    .filter(({ presence }) => presence !== 'defined')
    .map((value) => isUndefined(value, checking.frame))
}

/** An optional member counts only if its argument turns out not to be `undefined`, which it usually is not. */
function ofRules(checking: Checking): Suspicions {
  const { rules } = checking.definition
  const counts = (member: Member): boolean => !member.isOptional || valueIn(checking, member).presence !== 'undefined'
  if (rules.some((rule) => isBroken(rule, counts))) return true
  return membersOf(rules)
    .filter((member) => member.isOptional && valueIn(checking, member).presence === 'unknown')
    .map((member) => isUndefined(valueIn(checking, member), checking.frame))
}

/** Also notes in `values` which keys stay although they are `undefined`: those that the fitting alternative needs. */
function ofAlternatives(checking: Checking, call: () => Code): Suspicions {
  const { definition, values, set } = checking
  const known = new Map(
    [...values].map(([member, { presence, text }]) => [
      member,
      { presence, text, isSet: set.has(member), isCleared: !set.has(member) },
    ]),
  )
  const possible = definition.alternatives
    .map((alternative) => ({ alternative, misfits: misfitsOf(alternative, known) }))
    .filter(({ misfits }) => !misfits.some(({ isCertain }) => isCertain))
  const certain = possible.findIndex(({ misfits }) => misfits.length === 0)
  const candidates = certain < 0 ? possible : possible.slice(0, certain + 1)

  const undecided: [Member, Value][] = []
  for (const [member, value] of values) {
    if (!member.isNeededBySome || value.presence === 'defined') continue
    const needing = candidates.filter(({ alternative }) => set.has(member) && alternative.get(member)?.isNeeded)
    values.set(member, { ...value, keptIf: needing.length === candidates.length || undefined })
    if (needing.length > 0 && needing.length < candidates.length) undecided.push([member, value])
  }
  keepIfNeeded(undecided, checking, call)

  if (certain >= 0) return []
  const tests = candidates.slice(0, 3).flatMap(({ misfits }) => {
    const failures = misfits.map((misfit) => failureOf(misfit, checking))
    return failures.every((failure) => failure !== undefined) ? [js`(${operate(failures, '||')})`] : []
  })
  return tests.length > 0 ? [operate(tests, '&&')] : true
}

/** The checker is asked once for them all, and only if one of them is `undefined`. */
function keepIfNeeded(undecided: readonly [Member, Value][], { values, frame }: Checking, call: () => Code): void {
  if (undecided.length === 0) return
  const lacksOne = operate(
    undecided.map(([, value]) => isUndefined(value, frame)),
    '||',
  )
  const needs = frame.keep('needs', js`((${lacksOne}) && ${call()}.needs)`, 'defined')
  for (const [member, value] of undecided) {
    values.set(member, { ...value, keptIf: js`${needs.code}.includes(${`${member.slot}`})` })
  }
}

function failureOf(misfit: Misfit, checking: Checking): Code | undefined {
  const { frame } = checking
  const value = valueIn(checking, misfit.member)
  switch (misfit.kind) {
    case 'missing':
      return isUndefined(value, frame)
    case 'forbidden':
      return isDefined(value, frame)
    case 'other value': {
      if (misfit.literals.length === 0 || misfit.literals.length > MOST_LITERALS) return undefined
      const differs = (text: string): Code => js`${value.code} !== ${text === 'undefined' ? frame.undefined : text}`
      return operate(misfit.literals.map(differs), '&&')
    }
  }
}
