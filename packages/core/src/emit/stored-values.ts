// What the setters and adders of a member store.
import { type Code, commas, js } from '../code.ts'
import type { Storage } from '../model/definition.ts'
import { absent, callInput, type Frame, isUndefined, primitive, type Value } from './frame.ts'

/** The parameters of a method that stores so. */
export function parametersFor(storage: Storage): string[] {
  switch (storage.kind) {
    case 'literal':
    case 'nothing':
      return []
    case 'converted':
      return ['...args']
    case 'entry':
      return ['key', 'value']
    case 'argument':
    case 'argument or true':
    case 'converted if defined':
    case 'built if callback':
      return ['value']
  }
}

/** The value that a method stores when it is called with `args`. `hint` names a variable, if that takes one. */
export function storedValue(storage: Storage, args: readonly Value[], hint: string, frame: Frame): Value {
  const [given = absent(frame)] = args
  switch (storage.kind) {
    case 'argument':
      return given
    case 'argument or true':
      return frame.ifPassed(args[0], primitive('true'))
    case 'literal':
      return primitive(storage.text)
    case 'nothing':
      return { ...absent(frame), clearedIf: true }
    case 'converted':
      return frame.keep(hint, callInput(storage.converter, commas(args.map(({ code }) => code)), frame), 'unknown')
    case 'converted if defined': {
      if (given.presence === 'undefined') return given
      const converted = callInput(storage.converter, storage.takesTuple() ? spreadOf(given, frame) : given.code, frame)
      const skipping = js`${isUndefined(given, frame)} ? ${frame.undefined} : ${converted}`
      return frame.keep(hint, given.presence === 'defined' ? converted : skipping, 'unknown')
    }
    case 'built if callback': {
      if (given.presence === 'undefined') return given
      const built = js`${given.code}${frame.trace('(')}${callInput(storage.start, '', frame)})${frame.trace('.build()')}`
      return frame.keep(hint, js`typeof ${given.code} === "function" ? ${built} : ${given.code}`, 'unknown')
    }
    case 'entry': {
      const value = storedValue(storage.value, args.slice(1), hint, frame)
      return frame.keep('entry', js`[${given.code}, ${value.code}]`, 'defined')
    }
  }
}

/** JavaScript may pass the first argument alone, and a string must not be spread into its characters. */
function spreadOf({ code }: Value, frame: Frame): Code {
  return js`...(${frame.global('Array')}.isArray(${code}) ? ${code} : [${code}])`
}
