// A large builder makes its plain setters in a loop, since spelling them out would be two fifths of its code.
import { ownerOf } from '../../find/expressions.ts'
import type { Definition, Member, Method, Setter } from '../../model/definition.ts'
import { capitalize, stringLiteral } from '../../spelling.ts'
import type { Layout } from './layout.ts'
import { block, type Lines, when } from './lines.ts'
import { nextClass } from './methods.ts'
import { marksLeftOut } from './read-steps.ts'

/** With fewer, the loop saves nothing once the code is compressed. */
const FEWEST_SETTERS = 24

/** Minifiers are often told to rename properties that start or end so, and cannot see a name in a list. */
const OFTEN_MANGLED = /^[_$]|[_$]$/

/** The setters that the class leaves to the loop. */
export interface SetterTable {
  readonly setters: ReadonlySet<Method>
  /** The name of a `maybe` setter is made from that of its plain setter, after this many letters. */
  readonly prefixLength: number
}

const EMPTY: SetterTable = { setters: new Set(), prefixLength: 0 }

export function setterTableOf({ members, methods, site }: Definition): SetterTable {
  // A class is quicker to make than the loop is to run, which counts where a definition may run many times.
  if (methods.size < FEWEST_SETTERS || ownerOf(site.path).owner.node.type !== 'Program') return EMPTY
  const plain = members.flatMap((member) => plainSetterOf(member) ?? [])
  const prefixLength = Math.max(0, ...plain.map(({ name, member }) => name.length - capitalize(member.stem).length))
  const twins = plain.flatMap(({ name, member }) => {
    const twin = methods.get(`maybe${capitalize(name.slice(prefixLength))}`)
    return twin && storesArgument(twin) && twin.member === member && twin.isMaybe && !marksLeftOut(member) ? twin : []
  })
  // V8 inlines only some twenty calls of a shared function into one chain. Where most members are optional, few chains make more.
  const setters = twins.length > members.length / 2 ? [...plain, ...twins] : twins
  return setters.length < FEWEST_SETTERS ? EMPTY : { setters: new Set(setters), prefixLength }
}

function plainSetterOf({ methods: [first] }: Member): Setter | undefined {
  return first && storesArgument(first) && !OFTEN_MANGLED.test(first.name) ? first : undefined
}

function storesArgument(method: Method): method is Setter {
  return method.kind === 'setter' && !method.isHidden && method.stores.kind === 'argument'
}

/** Goes after `names`. A digit for each slot says whether it gets a setter (1), a `maybe` setter (2), or both (3). */
export function setterLoop({ setters, prefixLength }: SetterTable, layout: Layout): Lines {
  if (setters.size === 0) return []
  const { members } = layout.definition
  const kinds = members.map(({ methods }) =>
    methods.reduce((sum, method, index) => (setters.has(method) ? sum + (index === 0 ? 1 : 2) : sum), 0),
  )
  const names = members.map(({ name, methods }, slot) => (kinds[slot] ? (methods[0] as Setter).name : name))
  const isRenamed = members.some(({ name }, slot) => name !== names[slot])
  const prototype = `${layout.className}.prototype`
  return block(
    `${isRenamed ? `[${names.map(stringLiteral).join(', ')}]` : 'names'}.forEach((name, slot) =>`,
    [
      `const offer = (key, value) => ${layout.global('Object')}.defineProperty(${prototype}, key, { value, writable: true, configurable: true });`,
      `const kinds = "${kinds.join('')}"[slot];`,
      ...when(
        kinds.some((kind) => kind & 1),
        () => [`if (kinds & 1) offer(name, function (value) { return new ${nextClass(layout)}(this, slot, value); });`],
      ),
      `if (kinds & 2) offer("maybe" + name.charAt(${prefixLength}).toUpperCase() + name.slice(${prefixLength + 1}), ${prototype}[name]);`,
    ],
    '});',
  )
}
