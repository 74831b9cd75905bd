import { rmSync, statSync, utimesSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { COMPILERS, failure, outcome, project, spellValue, tsconfig } from './support.ts'

const exporting = (member) => `export interface T { ${member}: 1 }`
const importing = (specifier) => `import type { T } from '${specifier}'\nprobe<T>()`

describe.each(['syntax', ...COMPILERS])('in one process, by %s', (mode) => {
  const checker = mode === 'syntax' ? 'auto' : 'always'

  function setUp(files, code) {
    const all = { 'tsconfig.json': tsconfig({ lib: ['es5'] }), 'main.ts': code, ...files }
    const subject = project(all, { typescript: mode === 'syntax' ? '' : mode })
    return { ...subject, answer: () => outcome(() => subject.ask(code, { checker })) }
  }

  test('an edit behind a barrel is seen, though the size and the time are the same', () => {
    const files = { 'barrel.ts': "export * from './types'", 'types.ts': exporting('a'), 'unrelated.ts': 'export {}' }
    const subject = setUp(files, importing('./barrel'))
    const path = join(subject.root, 'types.ts')
    const { atime, mtime } = statSync(path)
    for (const member of 'abcd') {
      subject.write({ 'types.ts': exporting(member) })
      utimesSync(path, atime, mtime)
      expect(subject.answer()).toBe(member)
    }
    const opened = subject.open(importing('./barrel'), { checker })
    opened.probes[0]()
    expect(opened.dependencies().filter((name) => name !== 'tsconfig.json')).toEqual(['barrel.ts', 'types.ts'])
  })

  test('edits in a referenced project that is not built, and to what its file imports', () => {
    const options = { lib: ['es5'], module: 'nodenext' }
    const files = {
      'tsconfig.json': tsconfig(options, { files: ['main.ts'], references: [{ path: 'lib' }] }),
      'lib/tsconfig.json': tsconfig({ ...options, composite: true, outDir: 'dist' }),
      'lib/types.ts': exporting('a'),
      'lib/base.ts': exporting('base'),
    }
    const { write, answer } = setUp(files, importing('./lib/types.js'))
    expect(answer()).toBe('a')
    write({ 'lib/types.ts': exporting('b') })
    expect(answer()).toBe('b')
    write({ 'lib/types.ts': "export * from './base.js'" })
    expect(answer()).toBe('base')
    write({ 'lib/base.ts': exporting('edited') })
    expect(answer()).toBe('edited')
  })

  test('a file that appears, shadows another, and goes', () => {
    const subject = setUp({ 'tsconfig.json': tsconfig({ lib: ['es5'] }, { files: ['main.ts'] }) }, importing('./types'))
    expect(subject.answer()).toBe('unresolved-type')
    subject.write({ 'types/index.ts': exporting('folder') })
    expect(subject.answer()).toBe('folder')
    subject.write({ 'types.ts': exporting('file') })
    expect(subject.answer()).toBe('file')
    rmSync(join(subject.root, 'types.ts'))
    expect(subject.answer()).toBe('folder')
  })

  test('edits to an extended config and to a manifest, and a link that is moved', () => {
    const base = (target) => tsconfig({ lib: ['es5'], paths: target && { lib: [target] } })
    const subject = setUp(
      {
        'tsconfig.json': '{ "extends": "./base.json", "files": ["main.ts"] }',
        'base.json': base('./a.ts'),
        'a.ts': exporting('a'),
        'b.ts': exporting('b'),
        'one/package.json': '{ "types": "c.d.ts" }',
        'one/c.d.ts': exporting('c'),
        'one/d.d.ts': exporting('d'),
        'two/package.json': '{ "types": "d.d.ts" }',
        'two/d.d.ts': exporting('e'),
      },
      importing('lib'),
    )
    subject.link('node_modules/lib', join(subject.root, 'one'))
    expect(subject.answer()).toBe('a')
    subject.write({ 'base.json': base('./b.ts') })
    expect(subject.answer()).toBe('b')
    subject.write({ 'base.json': base(undefined) })
    expect(subject.answer()).toBe('c')
    subject.write({ 'one/package.json': '{ "types": "d.d.ts" }' })
    expect(subject.answer()).toBe('d')
    rmSync(join(subject.root, 'node_modules/lib'))
    subject.link('node_modules/lib', join(subject.root, 'two'))
    expect(subject.answer()).toBe('e')
  })

  test("a config that the host names takes the place of the file's own", () => {
    const files = { 'a.ts': exporting('a'), 'build.json': tsconfig({ lib: ['es5'], paths: { lib: ['./a.ts'] } }) }
    const subject = setUp(files, importing('lib'))
    const answer = (config) => outcome(() => subject.ask(importing('lib'), { checker, config }))
    expect(['build.json', '', 'gone.json'].map(answer)).toEqual(['a', 'unresolved-type', 'unresolved-type'])
  })

  test('the given text counts for its own expansion, and for no other', () => {
    const subject = setUp({ 'other.ts': exporting('disk') }, importing('./other'))
    expect(subject.members(`${exporting('given')}\nprobe<T>()`, { name: 'other.ts', checker })).toBe('given')
    expect(subject.answer()).toBe('disk')
  })

  test('type arguments do not leak from one file to the next', () => {
    const subject = setUp({ 'base.ts': 'export interface Base<T> { value: T }' }, '')
    const kindFor = (type, name) =>
      spellValue(subject.ask(`import type { Base } from './base'\nprobe<Base<${type}>>()`, { name, checker })[0])
    expect([kindFor('string', 'a.ts'), kindFor('boolean', 'b.ts')]).toEqual(['other', 'boolean'])
  })

  test('a failed answer lists the file to mend', () => {
    const subject = setUp({ 'types.ts': 'export interface T { a: }' }, importing('./types'))
    const opened = subject.open(importing('./types'), { checker })
    expect(failure(opened.probes[0]).code).toBe('syntax-error')
    expect(opened.dependencies()).toContain('types.ts')
    subject.write({ 'types.ts': exporting('a') })
    expect(subject.answer()).toBe('a')
  })
})

test.each(COMPILERS)('a new augmentation is seen, and listed, with %s', (typescript) => {
  const subject = project({ 'tsconfig.json': tsconfig({ lib: ['es5'] }), 'types.ts': exporting('a') }, { typescript })
  const augmenting = (member) => `export {}\ndeclare module '../types' { interface T { ${member}: 1 } }`
  expect(subject.members(importing('./types'))).toBe('a')
  subject.write({ 'x/one.d.ts': augmenting('b') })
  expect(subject.members(importing('./types'))).toBe('a b')
  subject.write({ 'y/two.d.ts': augmenting('c') })
  const opened = subject.open(importing('./types'))
  expect(outcome(opened.probes[0])).toBe('a b c')
  expect(opened.dependencies()).toEqual(['tsconfig.json', 'types.ts', 'x/one.d.ts', 'y/two.d.ts'])
})

test("a file's own types depend on nothing, not even a broken tsconfig", () => {
  const opened = project({ 'tsconfig.json': '{ "extends": "./gone" }' }).open(
    `import { defineBuilder } from 'builder.macro'\n${exporting('a')}\nprobe<Partial<T>>()`,
  )
  expect(outcome(opened.probes[0])).toBe('a?')
  expect(opened.dependencies()).toEqual([])
})

test("a member's type is opened only when it is asked for", () => {
  const opened = project({ 'flag.ts': 'export type Flag = boolean' }).open(
    "import type { Flag } from './flag'\nprobe<{ on: Flag }>()",
  )
  const [member] = opened.probes[0]()
  expect(opened.dependencies()).toEqual([])
  expect(member.value()).toEqual({ kind: 'boolean' })
  expect(opened.dependencies()).toEqual(['flag.ts'])
})

test.each(COMPILERS)('files with no config share a program of %s, but not the globals of a neighbour', (typescript) => {
  const code = (member) => `export const value = { ${member}: 1 }\nprobe<typeof value>()\nprobe<Leaked>()`
  const files = { 'a.ts': code('a'), 'b.ts': code('b'), 'c.ts': code('c'), 'script.ts': 'interface Leaked { x: 1 }' }
  const subject = project(files, { typescript })
  for (const member of 'abca') {
    const { probes } = subject.open(code(member), { name: `${member}.ts` })
    expect(probes.map((probe) => outcome(probe))).toEqual([member, 'unresolved-type'])
  }
})
