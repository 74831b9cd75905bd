// Every place where a chain can stand. Each text runs the chain, and tells the rig (run/rig.ts) under `id`.
import type { Suspend } from './chain.ts'

interface Position {
  suspend?: Suspend
  text(chain: string, id: number): string
}

/** `action` is a function that runs the chain and returns its result. Each effect in it calls it again. */
const reentrant = (action: (chain: string, id: number) => string): Position => ({
  text: (chain, id) => `rig.reenter(${id}, ${action(chain, id)});`,
})

/** The same, for a chain that stands in a declaration. */
const declared = (declaration: (chain: string, name: string) => string, use: (name: string) => string): Position => ({
  text: (chain, id) => `${declaration(chain, `place${id}`)}; rig.reenter(${id}, () => ${use(`place${id}`)});`,
})

/** The chain stands in the options of another definition. */
const inOptions = (options: (chain: string) => string, steps = '', index = ''): Position =>
  declared(
    (chain, name) => `const ${name} = defineBuilder<{ held: unknown }>().with(${options(chain)})`,
    (name) => `${name}()${steps}.build().held${index}`,
  )

/** Two runs take turns at each `await` or `yield`. */
const interleaved = (suspend: Suspend, action: (chain: string) => string): Position => ({
  suspend,
  text: (chain, id) => `rig.interleave(${id}, ${action(chain)});`,
})

const attempt = (chain: string, id: number) =>
  `try { rig.returned(${id}, ${chain}) } catch (error) { rig.threw(${id}, error) }`

export const PAIR = 'const pair = defineBuilder<{ last?: number; held?: unknown; first?: number }>()'

export const POSITIONS: Record<string, Position> = {
  statement: { text: (chain, id) => `rig.turn = 0; ${attempt(chain, id)}` },
  loop: { text: (chain, id) => `for (rig.turn = 0; rig.turn < 2; rig.turn++) ${attempt(chain, id)}` },
  arrow: reentrant((chain) => `() => ${chain}`),
  arrowBody: reentrant((chain) => `() => { const result = ${chain}; return result }`),
  loopHead: reentrant((chain) => `function () { for (const result of [${chain}]) return result }`),
  loopBody: reentrant((chain) => `() => { while (true) return ${chain} }`),
  switchCase: reentrant((chain) => `() => { switch (rig.turn) { default: return ${chain} } }`),
  arrowParameter: reentrant((chain) => `(result = ${chain}) => result`),
  patternParameter: reentrant((chain) => `function ({ result = ${chain} } = {}) { return result }`),
  catchParameter: reentrant((chain) => `() => { try { throw [] } catch ([result = ${chain}]) { return result } }`),
  staticField: reentrant((chain) => `() => class { static held = ${chain} }.held`),
  staticBlock: reentrant((chain) => `() => class { static { this.held = ${chain} } }.held`),
  objectKey: reentrant((chain) => `(held) => ({ [(held = ${chain}, 'key')]: 0 }) && held`),
  methodKey: reentrant((chain) => `(held) => class { [(held = ${chain}, 'key')]() {} } && held`),
  fieldKey: reentrant((chain) => `(held) => class { [(held = ${chain}, 'key')] = 0 } && held`),
  superclass: reentrant((chain) => `(held) => class extends (held = ${chain}, Object) {} && held`),
  argument: reentrant(
    (chain) => `() => pair().first(note('~first', 1)).maybeHeld(${chain}).last(note('~last', 2)).build().held`,
  ),
  hoistedFunction: declared(
    (chain, name) => `function ${name}() { return ${chain} }`,
    (name) => `${name}()`,
  ),
  functionParameter: declared(
    (chain, name) => `function ${name}(result = ${chain}) { return result }`,
    (name) => `${name}()`,
  ),
  getter: declared(
    (chain, name) => `const ${name} = { get held() { return ${chain} } }`,
    (name) => `${name}.held`,
  ),
  instanceField: declared(
    (chain, name) => `class ${name} { held = ${chain} }`,
    (name) => `new ${name}().held`,
  ),
  constructorParameter: declared(
    (chain, name) => `class ${name} { constructor(result = ${chain}) { this.held = result } }`,
    (name) => `new ${name}().held`,
  ),
  targetDefault: declared(
    (chain, name) => `const ${name} = builder(({ held = ${chain} }: { held?: unknown }) => held)`,
    (name) => `${name}().call()`,
  ),
  defaults: inOptions((chain) => `{ defaults: { held: ${chain} } }`),
  sharedDefaults: inOptions((chain) => `{ defaults: { ...{ held: [${chain}] } } }`, '', '[0]'),
  defaultsFrom: inOptions((chain) => `{ defaultsFrom: { held: () => ${chain} } }`),
  computed: inOptions((chain) => `{ computed: { held: () => ${chain} } }`),
  fields: inOptions((chain) => `{ fields: { held: () => ${chain} } }`),
  convert: inOptions((chain) => `{ convert: { held: () => ${chain} } }`, '.held()'),
  customMethod: inOptions((chain) => `{}, { hold: (b) => b.held(${chain}) }`, '.hold()'),
  generator: interleaved('yield', (chain) => `function* (turn) { return ${chain} }`),
  asyncArrow: interleaved('await', (chain) => `async (turn) => [${chain}]`),
  asyncFunction: interleaved('await', (chain) => `async function (turn) { return [${chain}] }`),
}
