// A large builder makes its plain setters in a loop. It must offer what a spelled-out one does.
import { expand } from '@builder-macro/core'
import { describe, expect, test } from 'vitest'
import { frontEnds, IMPORT, run, virtualFile } from './support/front-ends.ts'

const ODD_MEMBERS = `'x-id'?: 1; __proto__?: 1; constructor?: 1; _id?: 1; ß?: 1; 7?: 1; on?: boolean; tags?: 1[]; lead: 1`
const OPTIONS = [
  '{}',
  "{ prefix: 'set', rename: { m_1: 'first', m_2: 'setUp' } }",
  "{ camelCase: true, start: ['lead'], flags: ['on'], each: { tags: 'tag' }, convert: { m_3: () => 2 } }",
  "{ defaults: { ...{ lead: 2 } }, without: true, getters: true, groups: [{ atMost: 1, of: ['m_1', 'm_2'] }] }",
  "{ hidden: ['m_1'] }, { both: (b) => b.m_2(1).maybeM_3(1).m_1(1) }",
]

function sourceOf(options: string, required: number) {
  const members = Array.from({ length: 30 + required }, (_, index) => `m_${index}${index < 30 ? '?' : ''}: 1`)
  const definition = `defineBuilder<Wide>().with(${options})`
  return `${IMPORT}interface Wide { ${members.join('; ')}; ${ODD_MEMBERS} }
export const looped = ${definition}
export const spelled = (() => ${definition})()`
}

/** For each method: how it is defined, and what the builder holds after it. */
function behaviourOf(start: () => any) {
  const prototype = Object.getPrototypeOf(start())
  return Object.getOwnPropertyNames(prototype)
    .sort()
    .map((name) => {
      const {
        value: _value,
        get: _get,
        ...flags
      } = Object.getOwnPropertyDescriptor(prototype, name) as PropertyDescriptor

      const after = (argument: unknown) => {
        try {
          const next = start()[name](argument)
          return [next._slot, next._value, Object.getPrototypeOf(next) === prototype]
        } catch (error: any) {
          return error.name
        }
      }
      return { name, flags, after: [after(1), after(undefined)] }
    })
}

describe.each([0, 40])('with %i more required members', (required) => {
  test.each(OPTIONS)('%s', (options) => {
    const source = sourceOf(options, required)
    expect(expand(source, { filename: virtualFile() })?.code.split('const offer =')).toHaveLength(2)
    for (const frontEnd of frontEnds) {
      const { looped, spelled } = run(frontEnd, source)
      expect(behaviourOf(looped)).toEqual(behaviourOf(spelled))
    }
  })
})

test('a chain on it gives the result and the errors', () => {
  const { looped } = run(frontEnds[0] as (typeof frontEnds)[number], sourceOf('{}', 0))
  expect(looped().maybeM_29(1).lead(1).m_0(1).build()).toStrictEqual({ m_0: 1, m_29: 1, lead: 1 })
  expect(() => looped().maybeM_29(1).m_29(1).build()).toThrow('"m_29" is set twice; "lead" is missing')
})
