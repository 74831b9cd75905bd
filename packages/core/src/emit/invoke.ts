// Hands the settled members to the definition's target.
import { type Code, commas, js } from '../code.ts'
import type { Callee, Definition } from '../model/definition.ts'
import { type Frame, isDefined, isUndefined, type ObjectEntry, type Values } from './frame.ts'
import { assignmentOf, entriesOf, isPresent } from './objects.ts'

/** The expression for what the finisher returns. `receiver` is the `this` of the start call, if it had one. */
export function invoke(definition: Definition, values: Values, frame: Frame, receiver?: Code): Code {
  const { target, members } = definition
  const entries = entriesOf(members, values, frame)
  if (target.passes === 'nowhere') return frame.object('result', entries)
  const call = (args: readonly Code[]): Code => callOf(target.callee, args, frame, receiver)
  const passed = entries.slice(0, target.count)
  const made =
    target.passes === 'object'
      ? call([frame.object('members', passed)])
      : callPositionally(passed, target.hasRest, call, frame)
  if (passed.length === entries.length) return made

  const instance = frame.keep('instance', made, 'defined')
  for (const entry of entries.slice(target.count).filter(isPresent)) {
    const { effect, condition } = assignmentOf(instance.code, entry, frame)
    frame.run(effect, condition)
  }
  return instance.code
}

function callOf(callee: Callee, args: readonly Code[], frame: Frame, receiver: Code | undefined): Code {
  const input = frame.read(callee.input)
  const call = (head: string, all = args): Code => js`${frame.trace(`${head}(`)}${commas(all)})`
  if (callee.kind === 'class') return call(input.endsWith(')') ? `new (${input})` : `new ${input}`)
  if (callee.kind === 'method') {
    return call(input + (typeof callee.key === 'string' ? callee.key : `[${frame.read(callee.key)}]`))
  }
  if (!receiver) return call(input)
  // A function's own `call` may be anything.
  return call(`${frame.global('Reflect')}.apply`, [input, receiver, js`[${commas(args)}]`])
}

const MOST_SPELLED_OUT = 3

/** Optional arguments at the end are not passed if they were left out, as in a call written by hand. */
function callPositionally(
  entries: readonly ObjectEntry[],
  hasRest: boolean,
  call: (args: readonly Code[]) => Code,
  frame: Frame,
): Code {
  const args = entries.map(({ value }, index) => {
    if (!hasRest || index < entries.length - 1) return value.code
    return value.presence === 'defined' ? js`...${value.code}` : js`...((${value.code}) ?? [])`
  })
  const fewest =
    entries.findLastIndex(({ value, keepsUndefined }) => keepsUndefined || value.presence === 'defined') + 1
  // Each longer call that may be the right one, longest first.
  const longer = entries
    .map(({ value }, index) => ({ value, count: index + 1 }))
    .filter(({ value, count }) => count > fewest && value.presence === 'unknown')
    .reverse()
  const callWith = (count: number): Code => call(args.slice(0, count))
  const [longest, ...others] = longer
  if (!longest) return callWith(fewest)
  if (longer.length <= MOST_SPELLED_OUT) {
    return [longer.map(({ value, count }) => js`${isDefined(value, frame)} ? ${callWith(count)} : `), callWith(fewest)]
  }
  const count = [others.map((each) => js`${isDefined(each.value, frame)} ? ${`${each.count}`} : `), `${fewest}`]
  const trimmed = call([js`...[${commas(args.slice(0, longest.count - 1))}].slice(0, ${count})`])
  return js`${isUndefined(longest.value, frame)} ? ${trimmed} : ${callWith(longest.count)}`
}
