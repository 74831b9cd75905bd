// Every two options on one member either are refused or both show in what the builder does.
import { check } from '@builder-macro/core'
import { expect, test } from 'vitest'
import { IMPORT, run, swc, virtualFile } from './support/front-ends.ts'

/** Each option as it is written for the member `x`, with the type that it needs `x` to have. */
const OPTIONS: Record<string, [text: string, type?: string]> = {
  defaults: ["defaults: { x: 'default' }"],
  defaultsFrom: ["defaultsFrom: { x: () => 'derived' }"],
  computed: ["computed: { x: () => 'computed' }"],
  fields: ["fields: { x: () => 'field' }"],
  required: ["required: ['x']"],
  overwritable: ["overwritable: ['x']"],
  flags: ["flags: ['x']"],
  variants: ["variants: ['x']", "'on' | 'off'"],
  convert: ["convert: { x: (value) => ['converted', value] }"],
  each: ["each: { x: 'add' }", 'string[]'],
  nested: ["nested: { x: () => ({ build: () => 'nested' }) }"],
  rename: ["rename: { x: 'y' }"],
  start: ["start: ['x']"],
  finish: ["finish: ['x']"],
  getters: ["getters: ['x']"],
  hidden: ["hidden: ['x']"],
  without: ["without: ['x']"],
  groups: ["groups: [{ atMost: 1, of: ['x', 'other'] }]"],
  requires: ["requires: { other: ['x'] }"],
}

/** All that callers can see of a builder, from outside and from inside a custom method. */
function behaviourOf(source: string) {
  const { start } = run(swc, source)
  const see = (action: () => unknown) => {
    try {
      return action()
    } catch (error: any) {
      return error.name
    }
  }
  const uses = ['x', 'y'].flatMap((name) => [
    (b: any) => b[name](),
    (b: any) => b[name]('a'),
    (b: any) => b[name]('a')[name]('b'),
    (b: any) => b[name]('a').other(1),
    (b: any) => b[name]((inner: unknown) => inner),
  ])
  const others = [
    (b: any) => b.add('a'),
    (b: any) => b.add((inner: unknown) => inner),
    (b: any) => b.other(1),
    (b: any) => b.withoutX(),
    (b: any) => b.withoutY(),
  ]
  return [...uses, (b: any) => b, (b: any) => b.on(), ...others].flatMap((use) =>
    [() => use(start()), () => use(start('first')), () => start().inside(use)].flatMap((make) =>
      [(b: any) => b.build(), (b: any) => b.build('last'), (b: any) => b.getX(), (b: any) => b.getY()].map((end) =>
        JSON.stringify(see(() => end(make()))),
      ),
    ),
  )
}

const names = Object.keys(OPTIONS)
const pairs = names.flatMap((first, index) => names.slice(index + 1).map((second) => [first, second]))

test.each(pairs)('%s and %s', (...pair) => {
  const type = pair.map((name) => OPTIONS[name]?.[1]).findLast(Boolean) ?? 'unknown'
  const sourceWith = (...options: string[]) =>
    `${IMPORT}export const start = defineBuilder<{ x?: ${type}; other?: 1 }>().with({ ${options.map((name) => OPTIONS[name]?.[0])} }, { inside: (b, use) => use(b) })`
  const codesOf = (source: string) => check(source, { filename: virtualFile() }).errors.map(({ code }) => code)
  const codes = codesOf(sourceWith(...pair))
  expect(codesOf(sourceWith(...pair.toReversed()))).toEqual(codes)
  if (codes.length > 0) {
    expect(codes).toEqual(['conflicting-options'])
    return
  }
  // A member that is always set meets what requires it.
  if (pair.join() === 'required,requires') return
  const together = behaviourOf(sourceWith(...pair))
  for (const alone of pair) expect(together, `the same as ${alone} alone`).not.toEqual(behaviourOf(sourceWith(alone)))
})
