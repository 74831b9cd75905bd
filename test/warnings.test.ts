// `«` marks each place where a warning must point, and is taken out before the code is compiled.
import { inspect } from 'node:util'
import { check, expand } from '@builder-macro/core'
import { describe, expect, test } from 'vitest'
import { IMPORT, virtualFile } from './support/front-ends.ts'

const QUERY = `${IMPORT}const query = defineBuilder<{ limit?: number; tags: string[] }>().with({ each: { tags: 'tag' } })\n`
const TYPED = `${QUERY}import type { BuilderOf } from 'builder.macro'\n`
const JS_QUERY = `${IMPORT}const query = builder(({ limit = 1 }) => limit)\n`
const flagged = (parameter: string, options = '') =>
  `${IMPORT}builder(({ ${parameter} }: { color?: boolean }) => color, { ${options} })`
const flaggedBy = (fn: string, flags = '«true') =>
  `${IMPORT}type O = { color?: boolean }\nbuilder(${fn}, { flags: ${flags} })`
const dated = (options: string, initial = 'new Date()') =>
  `${IMPORT}builder(({ at = ${initial} }: { at?: unknown; text: string }) => at, { ${options} })`
const withPort = (target: string, url: string) =>
  `${IMPORT}type O = { port?: number; url: string }\nbuilder(${target}, { computed: { url: ${url} } })`
const derived = (body: string, mark: string) =>
  `${IMPORT}class A { tags?: string[] = []; reset() { this.tags = ['b'] } }
  builder(class extends A { constructor() { super(); ${body} } }, { validate: ({ ${mark}tags }) => tags })`

const cases: Record<string, (string | [source: string, file: string])[]> = {
  'unused-builder': [
    `${QUERY}const b = query(); if (n) b.«limit(n); b.build()`,
    `${QUERY}query().limit(1).«tag('a')`,
    `${QUERY}const a = query().tag('a'), b = a.limit(1)\nb.«tag('b')\na?.«maybeLimit(1)`,
    `${QUERY}let b = query()\nb = other(b)\nfor (const tag of tags) b.«tag(tag)`,
    `${QUERY}const b = n ? query() : query().tag('a')\nn && b.«limit(n)\nn ? b.«limit(1) : b.«limit(2)`,
    `${QUERY}const b = query()\ntags.forEach((tag) => b.«tag(tag))\nawait b.«limit(1)`,
    `${TYPED}function page(b: BuilderOf<typeof query>) { b.«limit(1) }`,
    `${QUERY}const alias = query\nalias().«limit(1)`,
    `${QUERY}defineBuilder<{ q: {} }>().with({ nested: { q: query } })().q((b) => { b.«limit(1); return b }).build()`,
    `${IMPORT}defineBuilder<{ a?: 1 }>().with({}, { one(b) { b.«a(1); return b } })().«one()`,
    `${IMPORT}class A { static builder = builder(A); x?: 1 }\nconst b = A.builder()\nb.«x(1)`,
    `${IMPORT}class A { say = builder(({ x }: { x: 1 }) => x); m() { this.say().«x(1) } }`,
    [`${JS_QUERY}let b\nb = query()\nb = b.limit(1)\nb.«limit(2)`, 'virtual.js'],
    `${TYPED}function f(a: BuilderOf<typeof query> = query(), b = query()) { a.«limit(1); b.«limit(1) }`,
    `${TYPED}function f(b: BuilderOf<typeof query> | undefined | null) { b?.«limit(1) }`,
    `${QUERY}import type { BuilderOf as B } from 'builder.macro'\nfunction f(b: B<typeof query>) { b.«limit(1) }`,
    `${QUERY}import type { BuilderOf } from './kit.ts'\nfunction f(b: BuilderOf<typeof query>) { b.«limit(1) }`,
    `${QUERY}import type * as m from 'builder.macro'\nfunction f(b: m.BuilderOf<typeof query>) { b.«limit(1) }`,
    `${TYPED}type Q = BuilderOf<typeof query>\nfunction f(a: Q, b: ReturnType<typeof query>) { a.«limit(1); b.«limit(1) }`,
    `${TYPED}class A { constructor(private b: BuilderOf<typeof query>) { b.«limit(1) } m() { this.b.«limit(1) } }`,
    `${TYPED}function f(given?: BuilderOf<typeof query>) { const b = given ?? query(); b.«limit(1); (given ||= query()).«tag('a') }`,
    `${QUERY}const b = n ? query() : undefined\nb?.«limit(1)`,
    `${QUERY}class A { b = query(); #c = this.b; static s = query(); m = () => { this.b.«tag(t); this.#c.«tag(t) }; static { this.s.«tag(t) } }`,
    `${QUERY}const base = () => query()\nfunction f(n) { if (n) return f(n - 1).tag('a'); return base() }\nconst b = f(1)\nb.«limit(1)`,
    `${TYPED}function f(): BuilderOf<typeof query> { return other() }\nf().«limit(1)`,
    `${QUERY}const b = query(), xs = ['a']\nxs.map((t) => b.«tag(t))\nfunction f(ys: readonly string[]) { ys.map((t) => b.«tag(t)) }`,
    `${QUERY}const b = query()\ntags.forEach((t) => { if (t) return b.«tag(t) })\ntags.forEach(function (t) { return b.«tag(t) })`,
    `${QUERY}const b = query(), add = (t) => b.tag(t)\n«add('a')\ntags.forEach(«add)\nuse(add('a'))`,
    `${TYPED}function page<B extends BuilderOf<typeof query>>(b: B) { return b.limit(1) }\n«page(query())`,
    `${QUERY}const b = query()\nfunction f(c: typeof b, d: typeof query) { c.«limit(1); d.limit(1) }`,
    `${TYPED}function run(n: 1, set: (n: 1, b: BuilderOf<typeof query>) => void) {}\nrun(1, (n, b) => { b.«limit(n); n.limit(1) })`,
    `${QUERY}const b = tags.reduce((all, t) => { all.«tag(t); return all }, query())\nb.«limit(1)`,
    `${QUERY}const b = query()\ntags.reduce((all, t) => all.«tag(t), b)\nObject.keys(o).map((t) => b.«tag(t))`,
    // None of these is one.
    `${QUERY}use(tags.reduce((all, t) => all.tag(t), query()))\ntags.reduce((all, t) => all.tag(t), mutable)`,
    `${QUERY}tags.reduce((all, t) => { send(all.build()); return all.tag(t) }, query())`,
    `${QUERY}const made = tags.reduce((all) => mutable, query())\nmade.limit(1)`,
    `${TYPED}function run(set: (b: Mutable) => void, b: BuilderOf<typeof query>) {}\nrun((b) => { b.limit(1) }, query())`,
    `${QUERY}function log() { console.log(1); return query().limit(1) }\nlog()\nconst loop = () => loop(), note = () => (log(), query().limit(1))\nloop()\nnote()`,
    `${QUERY}const b = query()\ncell.map((t) => b.tag(t))\nconst all = ['a'].map((t) => b.tag(t))`,
    `${QUERY}type BuilderOf<T> = Mutable\ntype Loop = Loop\nfunction f(a: BuilderOf<typeof query>, b: Loop) { a.limit(1); b.limit(1) }`,
    `${TYPED}function f(a: BuilderOf<typeof query> | Mutable, b: Mutable = query(), c) { a.limit(1); b.limit(1); (c ?? query()).limit(1) }`,
    `${QUERY}use((b = query()) => { b.limit(1) })\nlet b = null\nb = mutable\nconst c = b ?? query()\nc.limit(1)`,
    `${QUERY}declare const a: Mutable\nfor (const b of all) (b ?? query()).limit(1)\n;(a ?? query()).limit(1)`,
    `${QUERY}class A { b = query(); c: Mutable = query(); m() { this.c.tag(t); return { m() { this.b.tag(t) } } } static m() { this.b.tag(t) } }`,
    `${QUERY}function f(n) { if (n) return query(); return mutable }\nasync function g() { return query() }\nf(1).limit(1)\ng().limit(1)`,
    [`${JS_QUERY}class A { b = query(); m(c = query()) { this.b.limit(1); c.limit(1) } }`, 'virtual.js'],
    [`${JS_QUERY}let b = query()\nb = b.call()\nb.limit(2)`, 'virtual.js'],
    [`${JS_QUERY}let a = query(), b\nb = a\na = b\na = mutable\na.limit(1)\n;(n ? b : query()).limit(1)`, 'virtual.js'],
    `${QUERY}let b = query()\nb = b.tag('a')\nb.build()\nvoid b.limit(1)\nuse(b.limit(1))\nconst f = () => b.limit(1)`,
    `${QUERY}const b = query()\nfunction f(b) { b.limit(1) }\nconst made = b.build()\nmade.tags.push('a')\nother().limit(1)`,
    `${QUERY}// @ts-expect-error\nquery().limit('a')`,
    `${IMPORT}const load = builder(async ({ id }: { id: 1 }) => id, { awaitable: true })\nawait load().id(1)`,
    [`${JS_QUERY}let b = query()\nb = mutable\nb.limit(2)`, 'virtual.js'],
    `${QUERY}const b = query()\n// builder-macro-ignore unused-builder\nb.limit(1)\nb.«limit(2)`,
    `${QUERY}/* builder-macro-ignore unused-builder: to see it throw */\nquery()\n  .limit(1)`,
    `${QUERY}// builder-macro-ignore unused-builder\n// eslint-disable-next-line\n/**\n * Doc\n */\nquery().limit(1)`,
    `${QUERY}// builder-macro-ignore unused-builder\nquery().limit(1) // why\nquery().«limit(2)`,
    `${QUERY}// builder-macro-ignore unset-field\nquery().«limit(1)`,
  ],
  'overridden-default': [
    flagged('color = true', 'flags: «true'),
    flagged('color = isTerminal()', "flags: [«'color']"),
    `${IMPORT}class A { color?: boolean = true }\nbuilder(A, { flags: «true })`,
    `${IMPORT}builder((color = true) => color, { params: ['color'], flags: [«'color'] })`,
    flagged('color = false', 'flags: true'),
    flagged('color = true'),
    flagged('color = true', 'flags: true, defaults: { color: true }'),
    `const shared = { color: true }\n${flagged('color = true', 'flags: true, defaults: { ...shared }')}`,
    `const shared = { other: 1 }\n${flagged('color = true', 'flags: «true, defaults: shared')}`,
    `declare const shared: { color: boolean }\n${flagged('color = true', 'flags: true, defaults: shared')}`,
    `declare const shared: { color?: boolean }\n${flagged('color = true', 'flags: «true, defaults: { ...shared }')}`,
    `import { shared } from './missing.ts'\n${flagged('color = true', 'flags: «true, defaults: shared')}`,
    `const ON = true\n${flagged('color = ON', 'flags: «true')}`,
    flagged('color = !process.env.NO_COLOR', 'flags: «true'),
    `const OFF = false\n${flagged('color = OFF', 'flags: true')}`,
    `const ON = true, all = { color: !ON }\n${flagged('color = all.color', 'flags: true')}`,
    `import { OFF } from './shared.ts'\n${flagged('color = OFF', 'flags: «true')}`,
    `const a = b, b = a\n${flagged('color = a', 'flags: «true')}`,
    flagged('color = undefined', 'flags: true'),
    flaggedBy('(o: O) => { const { color = true } = o; return color }'),
    flaggedBy('(o?: O) => { const { color: c = true } = o ?? {}; return c }'),
    flaggedBy('(o: O) => o.color ?? true'),
    flaggedBy("(o: O) => [o.color ?? null, o.color ?? '']", 'true'),
    flaggedBy('({ color }: O) => color ?? true'),
    flaggedBy('(o: O) => ({ color: true, ...o })'),
    flaggedBy('(o: O = { color: true }) => o.color'),
    `const usual = { color: true }, more = { size: 1 }\n${flaggedBy('(o: O) => ({ ...usual, ...more, ...o })')}`,
    `const usual = { color: true }\n${flaggedBy('(o: O) => ({ ...usual, ...unknown, ...o })', 'true')}`,
    flaggedBy('(o: O) => Object.assign({}, { color: true }, o)'),
    flaggedBy('(o: O) => Object.assign(o, { color: true })', 'true'),
    flaggedBy('class { color = true; constructor(o: O) { Object.assign(this, o) } }'),
    flaggedBy('class { color = false; constructor(o: O) { Object.assign(this, o) } }', 'true'),
    flaggedBy('(o: O) => o.color !== false'),
    flaggedBy('(o: O) => o.color !== undefined && o.color !== false', 'true'),
    flaggedBy('({ color }: O) => (color === undefined ? true : color)'),
    flaggedBy('(o: O) => (o.color != null ? o.color : isTerminal())'),
    flaggedBy("(o: O) => [o.color === true, o.color === undefined ? 'unset' : 'set']", 'true'),
    flaggedBy('(a: 1, color?: boolean) => { color ??= true }'),
    flaggedBy('class { color?: boolean; constructor() { this.color = true } }'),
    flaggedBy('class { on: boolean; constructor(o: O) { this.on = o.color ?? true } }'),
    `class Base { color?: boolean; constructor() { this.color = true } }\n${flaggedBy('class extends Base {}')}`,
    `class Base { color = true }\n${flaggedBy('class extends Base { color = false }', 'true')}`,
    flaggedBy('class { color = true; constructor() { this.color = false } }', 'true'),
    flaggedBy('(o: O) => { const { color = false } = o; return [o.color ?? false, { ...o, color: true }] }', 'true'),
    flaggedBy('(o: O) => all.map((o) => o.color ?? true)', 'true'),
    flaggedBy('(o: O) => { o = other; const { color = true } = o }', 'true'),
    flaggedBy('({ color = false }: O = { color: true }) => color', 'true'),
    flaggedBy('(o: O = { color: true }) => !!o.color'),
    flaggedBy('({ ...rest }: O) => rest.color ?? true'),
    flaggedBy('({ ...rest }: O) => ({ color: true, ...rest })'),
    flaggedBy('(o: O) => [!!o.color, o.color ?? true]'),
    flaggedBy('(o: O) => [!!o.color, Boolean(o.color), o.color === true, o.color || true]', 'true'),
    flaggedBy('(o: O) => { if (o.color === undefined) o.color = true }'),
    flaggedBy('(o: O) => { if (o.color !== undefined) o.color = true }', 'true'),
    flaggedBy("(o: O) => typeof o.color === 'boolean' ? o.color : true"),
    flaggedBy("(o: O) => typeof o.color !== 'undefined' ? o.color : true"),
    flaggedBy("(o: O) => typeof o.color === 'function' ? true : o.color", 'true'),
    flaggedBy('class { color = true; constructor(o: O) { if (o.color !== undefined) this.color = o.color } }'),
    flaggedBy('class { color = true; constructor(o: O) { if (o.color) this.color = o.color } }', 'true'),
    flaggedBy('class { constructor(private o: O) {} run() { return this.o.color ?? true } }'),
    flaggedBy('class { constructor(o: O) {} run() { return this.o.color ?? true } }', 'true'),
    `const usual = Object.freeze({ color: true })\n${flaggedBy('(o: O) => ({ ...usual, ...o })')}`,
    `class Kit { static usual = { color: true } }\n${flaggedBy('(o: O) => ({ ...Kit.usual, ...o })')}`,
    `class A { constructor(n: 1, { color = true }: O) {} }\nclass B extends A {}\n${flaggedBy('class extends B { constructor(o: O) { super(1, o) } }')}`,
    `class A { constructor(on = true) {} }\n${flaggedBy('class extends A { constructor(o: O) { super(o.color) } }')}`,
    `class A { constructor({ color = true }: O) {} }\n${flaggedBy('class extends A { constructor(o: O) { super({}) } }', 'true')}`,
    `${IMPORT}const api = {\n  // builder-macro-ignore overridden-default\n  a: builder((on = true) => on, {\n params: ['on'], flags: true }),\n  b: builder((on = true) => on, { params: ['on'], flags: «true }) }`,
  ],
  'unseen-default': [
    dated('computed: { text: ({ «at }) => `${at}` }'),
    `function text(m) { return m.«at }\n${dated('computed: { text: (members) => text(members) }')}`,
    dated('validate: (members) => members.«at > members.at'),
    dated("start: ['at'], fields: { text: ({ «at }) => at }", '1'),
    dated('computed: { text: ({ at }) => `${at}` }', '1'),
    dated('computed: { text: ({ at }) => `${at}` }, defaults: { at: new Date() }'),
    dated("computed: { text: ({ at }) => `${at}` }, required: ['at']"),
    `const usual = { at: 1 }\n${dated('computed: { text: ({ at }) => `${at}` }, defaults: { ...usual }')}`,
    `const usual = { text: '' }\n${dated('validate: ({ «at }) => `${at}`, defaults: { ...usual }')}`,
    withPort('(o: O) => { const { port = 80 } = o }', '({ «port }) => `${port}`'),
    withPort('class { port = 80; constructor(o: O) { Object.assign(this, o) } }', '(m) => `${m.«port}`'),
    withPort('(o: O) => { const { port = 80 } = o }', '({ port = 80 }) => `${port}`'),
    withPort('(o: O) => { const { port = 80 } = o }', "({ port }) => (port === undefined ? '' : `${port}`)"),
    withPort('(o: O) => ({ port: o.port || 80 })', "(m) => (m.port ? `${m.port}` : '')"),
    withPort('(o: O) => o.port ?? o.url', '({ port }) => `${port}`'),
    derived("this.tags = ['a']", '«'),
    derived('this.tags = []', ''),
    derived('this.reset()', '«'),
    derived("Object.assign(this, { tags: ['a'] })", '«'),
    derived('use(this.tags?.length, this, () => this.reset())', ''),
  ],
  'unset-field': [
    `${IMPORT}class A { readonly id!: number }\nbuilder(«A)`,
    `${IMPORT}class A { onDone!: () => void }\nclass B extends A {}\nbuilder(«B)`,
    `${IMPORT}class A { readonly a = 1; readonly b?: 1; @Column() readonly c!: 1; d!: 1 }\nbuilder(A)`,
    `${IMPORT}class A { readonly id!: 1; copyTo(row: { id: 1 }) { row.id = this.id } }\nbuilder(«A)`,
    `${IMPORT}class A { f!: () => void; init() { this.f = () => {} } }\nbuilder(A)`,
  ],
}

describe.each(Object.entries(cases))('%s', (code, rows) => {
  test.each(rows.map((row) => [row].flat()))('%#', (marked = '', name = undefined) => {
    const file = virtualFile(name)
    const source = marked.replaceAll('«', '')
    const places = [...marked.matchAll(/«/g)].map(({ index }) => {
      const before = marked.slice(0, index).replaceAll('«', '').split('\n')
      return { code, file, line: before.length, column: (before.at(-1)?.length ?? 0) + 1 }
    })
    const warnings = expand(source, { filename: file })?.warnings ?? []
    expect(warnings).toMatchObject(places)
    for (const { message, line } of warnings) {
      for (const part of [`[${code}]`, `> ${line} |`, '\nFix: ']) expect(message).toContain(part)
    }
    expect(check(source, { filename: file }).warnings).toEqual(warnings)
    expect(expand(source, { filename: file, inline: false })?.warnings).toEqual(warnings)
  })
})

test('leaving `flags` is no fix for a default of the whole parameter, since a builder always passes an object', () => {
  const fixFor = (fn: string) => expand(flaggedBy(fn, 'true'), { filename: virtualFile() })?.warnings[0]?.fix
  const repeat = 'Repeat that default in the options, as `defaults: { color: true }`'
  expect(fixFor('(o: O = { color: true }) => o.color')).toBe(`${repeat}.`)
  expect(fixFor('(o: O) => o.color ?? true')).toBe(`${repeat}, or take it out of \`flags\`.`)
})

describe('a large file', () => {
  const lines = (count: number, line: (index: number) => string) =>
    Array.from({ length: count }, (_, index) => line(index)).join('\n')
  const warningsOf = (source: string) => expand(source, { filename: virtualFile() })?.warnings ?? []

  test.each([
    ['variables', (index: number) => `const b${index + 1} = b${index}.tag('a')`, 'b10000'],
    ['functions', (index: number) => `const b${index + 1} = () => b${index}${index ? '()' : ''}`, 'b10000()'],
  ])('has a builder followed through any number of %s', (_, line, last) => {
    const source = `${QUERY}const b0 = query()\n${lines(10_000, line)}\n${last}.build()\n${last}.limit(1)`
    expect(warningsOf(source)).toMatchObject([{ code: 'unused-builder', line: source.split('\n').length }])
  })

  test('has each warning placed, framed and silenced by its own lines', () => {
    const pair = (index: number) => `// builder-macro-ignore unused-builder\r\nb\r\n.tag('no')\r\nb.limit(${index})\r`
    const warnings = warningsOf(`\uFEFF${QUERY}const b = query()\n${lines(2500, pair)}`)
    expect(warnings.map(({ line, column }) => [line, column])).toEqual(
      Array.from({ length: 2500 }, (_, index) => [7 + 4 * index, 3]),
    )
    expect(warnings[248]?.message.split('\n\n')[1]?.split('\n')).toEqual([
      '   997 | b',
      "   998 | .tag('no')",
      '>  999 | b.limit(248)',
      '       |   ^',
      '  1000 | // builder-macro-ignore unused-builder',
      '  1001 | b',
      "  1002 | .tag('no')",
    ])
  })
})

test('an error keeps its dependencies out of its print-out', () => {
  const source = `${IMPORT}import type { Named } from '../samples/imported/shop.ts'\ndefineBuilder<Named>().with({ nope: 1 })\ndefineBuilder<Named>()`
  const [error] = check(source, { filename: virtualFile() }).errors
  expect(error?.dependencies.join()).toContain('shop.ts')
  expect(inspect(error)).not.toContain('dependencies')
})
