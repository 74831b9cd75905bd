import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { COMPILERS, failure, outcome, project, tsconfig } from './support.ts'

const utf16 = (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')
const SAVED_AS = {
  bom: (text) => `\uFEFF${text}`,
  crlf: (text) => text.replaceAll('\n', '\r\n'),
  utf16le: utf16,
  utf16be: (text) => utf16(text).swap16(),
  latin1: (text) => Buffer.concat([Buffer.from('// café ©\n', 'latin1'), Buffer.from(text)]),
}

describe.each(['syntax', ...COMPILERS])('files as people save them, by %s', (mode) => {
  const checker = mode === 'syntax' ? 'auto' : 'always'
  const setUp = (files) =>
    project({ 'tsconfig.json': tsconfig({ lib: ['es5'] }), ...files }, { typescript: mode === 'syntax' ? '' : mode })

  test.each(Object.entries(SAVED_AS))('%s', (_, save) => {
    const subject = setUp({
      'tsconfig.json': save(`// 😀\n${tsconfig({ lib: ['es5'], paths: { '@/*': ['./my types/*'] } })}`),
      'my types/a b.ts': save('// 😀\nexport function f({ größe = 1 }: {\n  größe?: number\n  名前: string\n}) {}\n'),
    })
    expect(outcome(() => subject.ask("import { f } from '@/a b'\nprobe(f)", { checker }))).toBe('{größe?= 名前}')
  })

  test('Latin-1 in a name is refused', () => {
    const subject = setUp({ 'a.ts': Buffer.from('export interface A { "größe": 1 }', 'latin1') })
    expect(failure(() => subject.ask("probe<import('./a').A>()", { checker })).fix).toContain('UTF-8')
  })

  test('a byte-order mark and emoji in the file being expanded', () => {
    const code = '\uFEFF// 😀😀\r\nexport {}\r\nprobe(({ a = 1 }: { a?: 1 }) => 1)'
    expect(outcome(() => setUp({ 'main.ts': code }).ask(code, { checker }))).toBe('{a?=}')
  })

  test.each(['a: string b: 1', 'a: ;'])('the syntax error in `%s` points into the imported file', (members) => {
    const text = `// 😀\nexport interface T {\n  ${members}\n}`
    const subject = setUp({ 'types.ts': text })
    const { code, place } = failure(() => subject.ask("import type { T } from './types'\nprobe<T>()", { checker }))
    expect(code).toBe('syntax-error')
    expect(place).toMatchObject({ filename: join(subject.root, 'types.ts'), code: text })
    expect(text.slice(0, place?.offset).split('\n')).toHaveLength(3)
  })
})

describe('limits', () => {
  const chain = (depth, link) => {
    const links = Array.from({ length: depth }, (_, index) => link(`T${index + 1}`, `T${index}`))
    return `interface T0 { a: 1 }\n${links.join('\n')}\nprobe<T${depth}>()`
  }

  test.each<[string, (depth: number) => string]>([
    ['aliases', (depth) => chain(depth, (name, inner) => `type ${name} = ${inner}`)],
    ['extends', (depth) => chain(depth, (name, inner) => `interface ${name} extends ${inner} {}`)],
    ['utility types', (depth) => chain(depth, (name, inner) => `type ${name} = Readonly<${inner}>`)],
    ['arguments', (depth) => `probe<${'Readonly<'.repeat(depth)}{ a: 1 }${'>'.repeat(depth)}>()`],
    ['own generics', (depth) => `type Id<T> = T\nprobe<${'Id<'.repeat(depth)}{ a: 1 }${'>'.repeat(depth)}>()`],
  ])('%s may nest 200 deep', (_, nested) => {
    const subject = project()
    expect(subject.members(nested(200))).toBe('a')
    expect(failure(() => subject.ask(nested(202))).code).toBe('limit-exceeded')
  })

  test('types that grow for ever, or double at each step', () => {
    const subject = project()
    expect(failure(() => subject.ask('type R<T> = R<T[]> & { a: 1 }\nprobe<R<1>>()')).code).toBe('limit-exceeded')
    expect(subject.members(chain(60, (name, inner) => `type ${name} = Readonly<${inner}> & Required<${inner}>`))).toBe(
      'a',
    )
    expect(subject.members(chain(60, (name, inner) => `interface ${name} extends ${inner}, ${inner} {}`))).toBe('a')
  })

  test('an imported file that is too deep to parse', () => {
    const subject = project({ 'deep.ts': `export type T = ${'{ a: '.repeat(20_000)}1${'}'.repeat(20_000)}` })
    expect(failure(() => subject.ask("probe<import('./deep').T>()")).code).toBe('limit-exceeded')
  })

  test('10,000 files', () => {
    const files = { 'f0.ts': 'export interface T { a: 1 }' }
    for (let index = 1; index <= 10_000; index++) {
      files[`f${index}.ts`] = `export ${index % 2 ? '*' : '{ T }'} from './f${index - 1}'`
    }
    const subject = project(files)
    expect(subject.members("probe<import('./f9999').T>()")).toBe('a')
    expect(failure(() => subject.ask("probe<import('./f10000').T>()")).code).toBe('limit-exceeded')
  })
})

test.each([
  ['\0', 'U+0000'],
  ['\u001B', 'U+001B'],
  ['\u200B', 'U+200B'],
])('a stray character that cannot be seen is named: %j', (character, name) => {
  const subject = project({ 'a.ts': `export interface A ${character}{ a: 1 }` })
  const { message } = failure(() => subject.ask("import type { A } from './a'\nprobe<A>()"))
  expect(message).toBe(`Unexpected character ${name}.`)
})
