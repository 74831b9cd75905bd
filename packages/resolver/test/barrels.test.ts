import fs from 'node:fs'
import { syncBuiltinESMExports } from 'node:module'
import fc from 'fast-check'
import { afterEach, expect, test, vi } from 'vitest'
import { outcome, project } from './support.ts'

const range = (length) => Array.from({ length }, (_, index) => index)
const stars = (names) => names.map((name) => `export * from './${name}'\n`).join('')
const declaring = (name, member) => `export interface ${name} { ${member}: 1 }\n`
const asking = (name, from = 'all') => `import type { ${name} } from './${from}'\nprobe<${name}>()`

/** `all.ts` passes on `T0` of `m0.ts` and so on, through a barrel for each ten. */
function withBarrel(count, more = {}) {
  const groups = range(count / 10).map((group) => [`g${group}.ts`, stars(range(10).map((i) => `m${group * 10 + i}`))])
  const modules = range(count).map((index) => [`m${index}.ts`, declaring(`T${index}`, `m${index}`)])
  const all = stars(groups.map((_, group) => `g${group}`))
  const subject = project({ 'all.ts': all, ...Object.fromEntries([...groups, ...modules]), ...more })
  return { ...subject, answer: (name, from?) => outcome(() => subject.ask(asking(name, from))) }
}

afterEach(() => {
  vi.restoreAllMocks()
  syncBuiltinESMExports()
})

test('a type far down a barrel depends on the way to it alone, the first time and later', () => {
  const { open } = withBarrel(100)
  for (const index of [95, 95, 62, 99]) {
    const { probes, dependencies } = open(asking(`T${index}`))
    expect(outcome(probes[0])).toBe(`m${index}`)
    expect(dependencies()).toEqual(['all.ts', `g${Math.floor(index / 10)}.ts`, `m${index}.ts`])
  }
})

test('a further type takes as many looks behind a barrel of any width', () => {
  const [narrow, wide] = [50, 150].map((count) => {
    const { answer, ask } = withBarrel(count)
    answer(`T${count - 1}`)
    const spy = vi.spyOn(fs, 'lstatSync')
    syncBuiltinESMExports()
    spy.mockClear()
    ask(asking(`T${count - 2}`))
    // The search for augmentations looks at each file of a small project, and is not counted.
    const looks = spy.mock.calls.map(([path]) => String(path))
    return looks.length - new Set(looks.filter((path) => /\/[gm]\d+\.ts$/.test(path))).size
  })
  expect(wide).toBe(narrow)
})

test('a change behind a barrel is seen', () => {
  const { write, answer } = withBarrel(100)
  const steps = [
    [{}, 'm95'],
    [{ 'm95.ts': declaring('T95', 'edited') }, 'edited'],
    [{ 'm95.ts': 'export {}', 'm50.ts': declaring('T95', 'earlier') }, 'earlier'],
    [{ 'g5.ts': `${stars(['m50'])}${declaring('T95', 'hiding')}` }, 'hiding'],
    [{ 'g5.ts': stars(['new']), 'new.ts': declaring('T95', 'new') }, 'new'],
    [{ 'new.ts': "export type { T7 as T95 } from './m7'" }, 'm7'],
    [{ 'new.ts': 'export {' }, 'syntax-error'],
    [{ 'new.ts': 'export {}' }, 'unresolved-type'],
    [{ 'm1.ts': declaring('T95', 'near') }, 'near'],
  ]
  for (const [files, expected] of steps) {
    write(files)
    expect(answer('T95')).toBe(expected)
  }
})

test.each([
  ['a declaration file', 'loose.d.ts', ''],
  ['a file that silences `tsc`', 'loose.ts', '// @ts-nocheck\n'],
])('of two stars with one name the first wins, also once it gains the name: %s', (_, name, header) => {
  const { write, answer } = withBarrel(100, { [name]: header + stars(range(100).map((index) => `m${index}`)) })
  expect(answer('T95', 'loose')).toBe('m95')
  write({ 'm60.ts': declaring('T95', 'first') })
  expect(answer('T95', 'loose')).toBe('first')
})

test('every type is found in random barrels, with cycles and with types that move', () => {
  const COUNT = 60
  const module = fc.nat(COUNT - 1)
  const lists = (item) => fc.array(item, { minLength: COUNT, maxLength: COUNT })
  const moves = fc.array(fc.tuple(module, module), { minLength: 6, maxLength: 6 })
  fc.assert(
    fc.property(lists(fc.nat()), lists(fc.array(module, { maxLength: 1 })), moves, (parents, extras, asked) => {
      const homes = range(COUNT)
      // Each module hangs below an earlier one, so all can be reached from the first.
      const below = (index) => range(COUNT).filter((child) => child > 0 && parents[child] % child === index)
      const textOf = (index) =>
        `export {}\n${stars([...below(index), ...extras[index]].map((each) => `m${each}`))}` +
        homes.map((home, type) => (home === index ? declaring(`T${type}`, `in${index}`) : '')).join('')
      const filesOf = (indexes) => Object.fromEntries(indexes.map((index) => [`m${index}.ts`, textOf(index)]))
      const { write, members } = project(filesOf(homes))
      for (const [type, to] of asked) {
        const from = homes[type]
        expect(members(asking(`T${type}`, 'm0'))).toBe(`in${from}`)
        homes[type] = to
        write(filesOf([from, to]))
        expect(members(asking(`T${type}`, 'm0'))).toBe(`in${to}`)
      }
    }),
    { seed: 1, numRuns: 15 },
  )
})
