// Runs the chains of an expanded file, and records what each gave and which effects it had.
import { show, showMembers } from '../data/show.ts'

export interface Run {
  turn: number
  value: unknown
  text: string
  /** The whole message and all issues of a `BuilderError`. */
  detail?: string
}

export interface Trace {
  runs: Run[]
  effects: string[]
}

/** Without a limit, a long chain would take quadratic time. */
const MAX_REENTRIES = 4

export class Rig {
  turn = 0
  readonly traces = new Map<number, Trace>()
  /** Each definition's start function, by the definition's name. */
  readonly starts = new Map<string, any>()
  #effects: string[] = []
  #again: (() => void) | undefined
  #reentries = 0
  #isAside = false
  readonly #later: (() => unknown)[] = []

  note<T>(label: string, value: T) {
    if (this.#isAside) return value
    this.#effects.push(label)
    if (this.#again && this.turn === 0 && this.#reentries++ < MAX_REENTRIES) {
      this.turn = 1
      this.#again()
      this.turn = 0
    }
    return value
  }

  #record(id: number, run: Run) {
    const trace = this.traces.get(id) ?? { runs: [], effects: [] }
    this.traces.set(id, trace)
    trace.runs.push(run)
    trace.effects.push(...this.#effects.splice(0))
  }

  returned(id: number, value: any, turn = this.turn) {
    const detail = value?.ok === false ? detailOf(value.error) : ''
    this.#record(id, { turn, value, text: show(value), detail })
  }

  threw(id: number, error: any, turn = this.turn) {
    this.#record(id, { turn, value: undefined, text: `throws ${show(error)}`, detail: detailOf(error) })
  }

  /** Runs `action`, and runs it again in the other turn from inside each of its effects. */
  reenter(id: number, action: () => unknown) {
    const attempt = () => {
      try {
        this.returned(id, action())
      } catch (error) {
        this.threw(id, error)
      }
    }
    this.#later.push(() => {
      this.turn = 0
      this.#reentries = 0
      this.#again = attempt
      attempt()
      this.#again = undefined
    })
  }

  /** `action` is a generator function, or an async one that gives its result in an array, where nothing awaits it. */
  interleave(id: number, action: (turn: number) => any) {
    const attempt = async (turn: number) => {
      try {
        const running = action(turn)
        const [result] = await (running instanceof Promise ? running : drive(running))
        this.returned(id, result, turn)
      } catch (error) {
        this.threw(id, error, turn)
      }
    }
    this.#later.push(() => Promise.all([attempt(0), attempt(1)]))
  }

  /** Nothing that `action` does is recorded, and it may fail. */
  aside(action: () => unknown) {
    this.#isAside = true
    try {
      action()
    } catch {
      // A detour is drawn with no regard for the rules.
    }
    this.#isAside = false
  }

  async runAll() {
    for (const action of this.#later) {
      const running = action()
      if (running) await running
    }
  }
}

const detailOf = (error: any) => (error?.name === 'BuilderError' ? error.message + JSON.stringify(error.issues) : '')

async function drive(generator: Generator) {
  let step = generator.next()
  while (!step.done) step = generator.next(await step.value)
  return [step.value]
}

function spoil(result: any, names: string[]) {
  for (const collection of names.map((name) => result[name])) {
    if (Array.isArray(collection)) collection.push('spoilt')
    else if (collection instanceof Set || collection instanceof Map) collection.clear()
    else collection.spoilt = true
  }
}

/** The ids of the members that `String(builder)` shows with a value. */
function shownIn(text: string, ignored: string[]) {
  const ids = [...text.matchAll(/(m\d+)(?:key)?"?: (?!undefined)/gi)].map(([, id]) => id?.toLowerCase() as string)
  return ids.filter((id) => !ignored.includes(id)).sort()
}

/** The names that the random source uses without declaring them. */
export function globalsOf(rig: Rig) {
  return {
    rig,
    spoil,
    shownIn,
    note: (label: string, value: unknown) => rig.note(label, value),
    seen: (label: string, read: unknown, value: unknown) => rig.note(`${label} ${show(read)}`, value),
    validated: (members: any, answer: unknown) => rig.note(`validate ${showMembers(members)}`, answer),
    byIndex: (overrides: unknown) => (index: number) => rig.note(`overrides ${index}`, overrides),
    defined: (members: object) =>
      Object.fromEntries(Object.entries(members).filter(([, value]) => value !== undefined)),
  }
}

/** The same names, for `tsc`. */
export const GLOBAL_TYPES = `
declare const rig: { turn: number }
declare function note<T>(label: string, value: T): T
declare function seen<T>(label: string, read: unknown, value: T): T
declare function validated<T>(members: unknown, answer: T): T
declare function byIndex<T>(overrides: T): (index: number) => T
declare function defined<T>(members: T): T
`.split('\n')
