import { commas, js, operate } from '../code.ts'
import { checkedMembers } from '../emit/builder/checks.ts'
import { absent, type Frame, isUndefined, type Values } from '../emit/frame.ts'
import type { Definition, Member } from '../model/definition.ts'
import { isBroken } from '../model/rules.ts'

/**
 * A ruled member counts only if its argument turns out not to be `undefined`. Where a chain leaves that open,
 * this calls the definition's rule checker, and in the usual case only when one of the arguments is.
 */
export function checkRulesAtRunTime(definition: Definition, values: Values, checker: () => string, frame: Frame): void {
  const args = checkedMembers(definition).map((member) => values.get(member) ?? absent(frame))
  const open = args.filter(({ presence }) => presence === 'unknown')
  if (open.length === 0) return
  const countsUsually = (member: Member): boolean =>
    !member.isOptional || (values.get(member) ?? absent(frame)).presence !== 'undefined'
  const anyUndefined = operate(
    open.map((value) => isUndefined(value, frame)),
    '||',
  )
  frame.run(
    js`${frame.trace(`${checker()}(`)}${commas(args.map(({ code }) => code))})`,
    definition.rules.some((rule) => isBroken(rule, countsUsually)) ? undefined : js`(${anyUndefined})`,
  )
}
