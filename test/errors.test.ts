// One error to a case. `«` marks where it must point, and is taken out before the code is compiled.
import { check, expand } from '@builder-macro/core'
import { describe, expect, test } from 'vitest'
import { frontEnds, IMPORT, virtualFile } from './support/front-ends.ts'

const PRELUDE = `${IMPORT}interface T { a: string; b?: number; c?: boolean; d?: string[]; e?: 'x' | 'y' }\n`
const typed = (options: string, methods = '') =>
  `${PRELUDE}const t = defineBuilder<T>().with({ ${options} }${methods && `, ${methods}`})`
const chain = (calls: string, options = '') => `${typed(options)}\n${calls}`
const union = (options: string, calls = '') =>
  `${IMPORT}type U = { kind: 'c'; r: number; note?: string } | { kind: 'r'; w: number; note?: string }
const u = defineBuilder<U>().with({ ${options} })\n${calls}`
const ONE_OF = "groups: [{ exactly: 1, of: ['b', 'c'] }]"

const cases: Record<string, [source: string, says: string, file?: string][]> = {
  'unresolved-type': [
    [`${IMPORT}«defineBuilder()`, 'defineBuilder<YourType>()'],
    [`${IMPORT}defineBuilder<«Nowhere>()`, 'Nowhere'],
  ],
  'unsupported-type': [
    [`${IMPORT}defineBuilder<«{ a: 1 } | string>()`, 'Extract<'],
    [typed("constants: [«'e']"), 'one literal'],
    [union("constants: [«'kind']"), 'the same in every alternative'],
    [typed("without: [«'a']"), 'a member with `?`'],
    [`${IMPORT}defineBuilder<«string[]>()`, 'array'],
    [`${IMPORT}defineBuilder<«string>()`, 'primitive'],
    [`${IMPORT}function f<U>() { return defineBuilder<«U>() }`, 'type parameter'],
    [`${IMPORT}defineBuilder<«{ [key: string]: 1 }>()`, 'index signature'],
    [`${IMPORT}class C { a = 1 }\ndefineBuilder<«C>()`, 'builder('],
    [`${IMPORT}class C { a = 1 }\nbuilder(«(c: C) => c)`, "params: ['c']"],
    [typed("each: { «a: 'one' }"), '"a" is not known to be one'],
    [typed("variants: [«'b']"), 'union of string literals'],
  ],
  'name-conflict': [
    [`${IMPORT}defineBuilder<«{ build: 1 }>()`, "rename: { build: 'buildValue' }"],
    [`${IMPORT}builder(«({ call }: { call: 1 }) => call)`, "finishName: 'finish'"],
    [`${IMPORT}defineBuilder<«{ level?: 1; maybeLevel: 1 }>()`, 'the `maybe` setter of "level"'],
    [`${IMPORT}defineBuilder<«{ then: 1 }>()`, "rename: { then: 'thenValue' }"],
    [typed("finishName: «'then'"), 'promise'],
    [typed("finishName: «'a'"), 'the finisher'],
    [typed("rename: { «b: 'a' }"), 'the setter of "b"'],
    [typed("each: { «d: 'd' }"), 'the adder'],
    [typed("variants: [«'e'], rename: { a: 'x' }"), 'a variant'],
    [typed("getters: ['a'], rename: { «b: 'getA' }"), 'the getter'],
    [typed("validate() {}, rename: { «b: 'tryBuild' }"), '`validate`'],
    [typed("buildFrom: true, rename: { «b: 'buildFrom' }"), '`buildFrom`'],
    [typed('', '{ «a: (b) => b }'), 'a custom method'],
    [typed('', '{ one: (b) => b }, { «one: (b) => b }'), 'a custom method'],
    [typed("from: «'a'"), "from: 'copyOf'"],
    [typed("buildWith: true, rename: { «b: 'buildWith' }"), '`buildWith`'],
    [typed("without: ['b'], rename: { «c: 'withoutB' }"), 'the `without` setter'],
    [`${IMPORT}defineBuilder<«{ a_b: 1; 'a-b': 2 }>().with({ camelCase: true })`, '"aB"'],
    [`${IMPORT}const [Error, globalThis] = [1, 2]\n«defineBuilder<{ a: 1 }>()`, 'globalThis'],
  ],
  'unknown-option': [
    [typed('«defualts: {}'), 'Did you mean "defaults"?'],
    [typed('«toString: 1'), 'Use one of'],
    [typed("groups: [{ «exacly: 1, of: ['b'] }]"), 'Did you mean "exactly"?'],
  ],
  'unknown-member': [
    ...['defaults', 'defaultsFrom', 'computed', 'fields', 'convert', 'each', 'nested', 'rename', 'requires'].map(
      (option): [string, string] => [typed(`${option}: { «aa: x }`), 'Did you mean "a"?'],
    ),
    ...['required', 'overwritable', 'flags', 'variants', 'start', 'finish', 'getters', 'hidden'].map(
      (option): [string, string] => [typed(`${option}: [«'aa']`), `\`${option}\` names "aa"`],
    ),
    [typed("groups: [{ atMost: 1, of: ['b', «'zzzz'] }]"), 'Use one of'],
    [typed("requires: { b: [«'cc'] }"), '"c"'],
    [chain("t().«maybeb(1).a('x').build()"), 'Did you mean "maybeB"?'],
    [chain("t().«maybeA('x')"), 'is required'],
    [chain('t().«maybeB(1)', ONE_OF), 'is in a group'],
    [chain('t().«b(1)', "rename: { b: 'count' }"), 'Call "count"'],
    [chain('t().«b(1)', "hidden: ['b']"), 'only for custom methods'],
    [chain('t().«b(1)', 'computed: { b: () => 1 }'), 'is computed'],
    [chain("t('x').«a('x')", "start: ['a']"), 'start function'],
    [chain("t().«a('x')", "prefix: 'set'"), 'setA'],
    [`${IMPORT}class C { a = 1; private p = 2 }\nbuilder(C, { assign: [«'p'] })`, 'not a public field'],
  ],
  'conflicting-options': [
    [typed("computed: { b: () => 1 }, required: [«'b']"), 'both `computed` and `required`'],
    [typed("required: [«'a']"), 'required anyway'],
    [typed("«params: ['a']"), 'no parameters'],
    [typed("start: ['a', «'a']"), 'twice'],
    [typed('inspect: true, «inspect: true'), 'twice'],
    [typed("start: ['a'], rename: { «a: 'x' }"), 'no setter or getter'],
    [typed("finish: ['a'], «awaitable: true"), 'cannot pass arguments'],
    [typed("hidden: [«'a']"), 'no custom methods'],
    [typed("requires: { b: «['b'] }"), 'requires itself'],
    [typed('defaultsFrom: { a: ({ «b }) => b, b: () => 1 }'), 'not settled'],
    [typed('computed: { b: () => 1 }, defaultsFrom: { a: (members) => members.«b }'), 'not settled'],
    ...[
      '({ ...all }) => all.«b',
      '({ c, ...others }) => { const { «b } = others }',
      '(members) => { const { ...all } = members, same = all; return same[«"b"] }',
      '(members) => ({ c: true, ...members }).«b',
      '(...args) => args[0].«b',
      'function () { return arguments[0].«b }',
      '({ ...all }) => ((passed) => passed.«b)(all)',
    ].map((callback): [string, string] => [typed(`computed: { a: ${callback}, b: () => 1 }`), 'not settled']),
    // These count only for a member without `?`.
    ...[
      '(members) => (({ ...all }, n) => (n ? all.«a : 0))(members, 1)',
      '(members) => ({ ...others, ...members }).«a',
      '({ ...all }) => { all.«a += 1 }',
      '({ ...all }) => { all.a = all.«a }',
      '({ ...all }) => { let a; ({ «a } = all) }',
      '({ ...all }) => { let same; same = all; return same.«a }',
      '({ ...all }) => { if (all.c) all = { ...all, c: false }; return all.«a }',
      '({ ...all }) => (all.c ? others : all).«a',
      '(members) => Object.assign({}, members).«a',
      '(members) => Object.assign({ c: true }, others, members).«a',
      '(members) => structuredClone(members).«a',
    ].map((callback): [string, string] => [
      `${typed(`computed: { b: ${callback}, a: () => '' }`)}\nconst others = { c: true }`,
      'not settled',
    ]),
    [
      `const all = { early: (m) => m.«b }\n${typed('computed: { a: ({ ...m }) => all.early(m), b: () => 1 }')}`,
      'not settled',
    ],
    ...['[1, 2] | string[]', 'Iterable<1> | string[]', '{ size: 1 } | Set<1>', '{ n: 1 } | Record<string, string>'].map(
      (type): [string, string] => [
        `${IMPORT}defineBuilder<{ s: ${type} }>().with({ each: { «s: 'one' }, from: true })`,
        'looks like one at run time',
      ],
    ),
    [`function early({ «b }) {}\n${typed('computed: { a: early, b: () => 1 }')}`, 'not settled'],
    [typed("defaults: base, start: ['a'], fields: { b: ({ «a }) => a.length }"), 'shared defaults'],
    [`${IMPORT}class C { t = ['a'] }\nbuilder(C, { each: { «t: 'add' }, validate: schema })`, 'the same default'],
    [`${IMPORT}class C { a = 1 }\nbuilder(C, { «params: [] })`, 'the members are the fields'],
    [typed('fields: { b: ({ «a }) => a.length }'), 'earlier fields'],
    [typed("groups: [«{ of: ['b'] }]"), 'either `exactly`'],
    [typed("groups: [«{ exactly: 1, atMost: 1, of: ['b'] }]"), 'either `exactly`'],
    [typed("groups: [{ exactly: 1, of: ['b', «'b'] }]"), 'twice'],
    [typed("groups: [«{ atLeast: 3, of: ['b', 'c'] }]"), 'at least 3 of "b", "c"'],
    [typed("groups: [«{ atLeast: 2, atMost: 1, of: ['b', 'c'] }]"), 'No choice'],
    [typed("required: ['b'], groups: [«{ atMost: 1, of: ['a', 'b'] }]"), 'No choice'],
    [typed("groups: [«{ exactly: 1, of: ['b', 'c'] }], requires: { b: ['c'], c: ['b'] }"), 'No choice'],
    [
      typed(
        "groups: [{ exactly: 1, of: ['b', 'c'] }, { exactly: 1, of: ['c', 'd'] }, «{ exactly: 1, of: ['d', 'b'] }]",
      ),
      'No choice',
    ],
    [union('defaults: { «r: 1 }'), 'some alternatives of the union do not have it'],
    [union("start: [«'r']"), 'Extract<'],
    [typed('«assign: true'), 'only a class has fields'],
    [`${IMPORT}class C { a = 1; constructor(o: { a: 1 }) {} }\nbuilder(C, { assign: [«'a'] })`, 'takes it already'],
    [`${IMPORT}defineBuilder<{ v: string } | { v: number; n: 1 }>().with({ «awaitable: true })`, 'a discriminant'],
    [`${PRELUDE}defineBuilder<T>(«{}).with({})`, 'Move them all'],
  ],
  'not-static': [
    [`${PRELUDE}const options = {}\ndefineBuilder<T>().with(«options)`, 'one object literal'],
    [typed('«...others'), '`others` is not a `const`'],
    [`const house = { required: ['b'] }\n${typed('«...house')}`, 'as const'],
    [`const house = { convert: { a: 'x' } } as const\n${typed('«...house')}`, '`convert` takes code'],
    [`let list = ['b']\n${typed('required: «list')}`, 'an array or `true`'],
    [`const list = ['b']\nlist.push('c')\n${typed('required: «list')}`, 'is changed'],
    [`const one = two, two = one\n${typed('required: «one')}`, 'an array'],
    [typed('start: [«name()]'), 'a string'],
    [typed('finishName: «`a${1}`'), 'a string'],
    [typed('defaults: { [«key]: 1 }'), 'a string'],
    [typed('convert: «makeConverters()'), 'an object'],
    [typed("groups: [{ exactly: «-1, of: ['b'] }]"), 'a whole number'],
    [typed('inspect: «process.env.DEBUG'), '`true`'],
    [typed('', '«imported'), 'an object'],
    [typed('', '{ one(b) { return «this.two(b) } }'), 'without a `this`'],
    [`${IMPORT}builder(«...parts)`, 'each argument'],
  ],
  'suspending-default': [
    [typed('defaults: { b: 1 + («await x) }'), '`await`'],
    [typed('defaults: { ...(«await x) }'), '`await`'],
    [`${PRELUDE}function* f() { defineBuilder<T>({ defaults: { b: «yield } }) }`, '`yield`'],
  ],
  'misplaced-macro': [
    [`${IMPORT}list.map(«builder)`, 'used as a value'],
    [`${IMPORT}export { «defineBuilder }`, 'used as a value'],
    [`${IMPORT}new «builder(f)`, 'used as a value'],
    [`${IMPORT}«builder?.(f)`, 'used as a value'],
    [`${IMPORT}«builder()`, 'builder(target'],
    [`${IMPORT}builder(f, {}, {}, {}, {}, {}, «{})`, 'builder(target'],
    [`${PRELUDE}const t = defineBuilder<T>()\nt.«with({})`, 'directly on'],
    [`${PRELUDE}let t = defineBuilder<T>()\nt.«with({})`, 'directly on'],
    [`${PRELUDE}defineBuilder<T>().with({}).«with({})`, 'called once'],
    [`${IMPORT}export { «builder as b } from 'builder.macro'`, 're-export'],
    [`${IMPORT}«export * from 'builder.macro'`, 're-export'],
    [`${IMPORT}«import('builder.macro')`, 'import(…)'],
    ["const macro = «require('builder.macro')", 'not destructured', 'virtual.cjs'],
    ["import { BuilderError } from 'builder.macro'\nerror instanceof «BuilderError", 'only a type', 'virtual.js'],
    [`${IMPORT}class A { m(o: { a: 1 }) {} }\nclass B extends A { b = builder(«super.m) }`, '`super`'],
  ],
  'params-mismatch': [
    [`${IMPORT}builder((a: 1, b: 2) => a, { params: «['a'] })`, "params: ['a', 'b']"],
    [`${IMPORT}builder((a: 1, b: 2) => a, { params: [«'b', 'x'] })`, 'another parameter'],
    [`${IMPORT}builder((a: 1, b: 2) => a, { params: ['x', «'x'] })`, 'two parameters'],
    [`${IMPORT}builder(«(a: 1, { b }: { b: 2 }) => a)`, "params: ['a', 'options']"],
  ],
  'limit-exceeded': [
    [`${IMPORT}defineBuilder<«{ ${Array.from({ length: 2001 }, (_, n) => `m${n}: 1`)} }>()`, '2001 members'],
    [`${IMPORT}defineBuilder<«${Array.from({ length: 501 }, (_, n) => `{ k: ${n} }`).join(' | ')}>()`, '500'],
  ],
  'missing-member': [
    [chain('t().b(1).«build()'), '`.a(…)`'],
    [chain('t().«build()', "start: ['a']"), 'to the start function'],
    [chain('t().«tryBuild()', 'validate() {}'), '"a"'],
    [`${IMPORT}const f = builder(({ x, y }) => x)\nf().«call()`, '"x", "y"', 'virtual.js'],
    [union('', "u().kind('r').«build()"), '"w"'],
    [chain('t().«buildWith({ b: 1 })', 'buildWith: true'), '"a"'],
    [chain('// @ts-expect-error\nt().a(1)\nt().«build()'), '"a"'],
  ],
  'member-set-twice': [
    [chain("t().a('x').«a('y')"), "overwritable: ['a']"],
    [chain("t().a('x').maybeB(undefined).«b(1).build()"), '"b"'],
    [chain("t().item('x').«d([])", "each: { d: 'item' }"), 'before any adder'],
    [chain('t().b(1).«withoutB()', 'without: true'), '"b"'],
    [chain("t().a('x').«from(base)", 'from: true'), 'from'],
    [
      `${IMPORT}const t = defineBuilder<{ s: string | string[] }>().with({ each: { s: 'add' } })\nt().s('x').«add('y')`,
      'adder',
    ],
    [chain('t().x().«y()', "variants: ['e']"), '"e"'],
  ],
  'group-violated': [
    [chain("t().a('x').«build()", ONE_OF), 'but sets none'],
    [chain("t().a('x').b(n).c(true).«build()", ONE_OF), 'but sets "b", "c"'],
    [chain("t().a('x').b(1).«build()", "requires: { b: ['c'] }"), '"b" requires "c"'],
    [union('', "u().kind('c').r(1).w(2).«build()"), 'fits no alternative'],
    [union('', "u().kind('r').r(1).«build()"), 'fits no alternative'],
  ],
}

function errorFrom(action: () => unknown): any {
  try {
    action()
  } catch (error) {
    return error
  }
  return expect.unreachable('Nothing was refused.')
}

describe.each(Object.entries(cases))('%s', (code, rows) => {
  test.each(rows.map(([marked, says, name]) => ({ marked, says, name })))('%#: $says', ({ marked, says, name }) => {
    const file = virtualFile(name)
    const source = marked.replace('«', '')
    const before = marked.slice(0, marked.indexOf('«')).split('\n')
    const place = { code, file, line: before.length, column: (before.at(-1)?.length ?? 0) + 1 }
    const expected = errorFrom(() => expand(source, { filename: file }))
    expect(expected).toMatchObject(place)
    for (const part of [`[${code}]`, says, `> ${place.line} |`, '\nFix: ']) expect(expected.message).toContain(part)
    for (const frontEnd of frontEnds) {
      const error = errorFrom(() => frontEnd.compile(source, file))
      expect(error).toMatchObject(place)
      // Babel puts the file's name before every message.
      expect(error.message.replace(`${file}: `, '')).toBe(expected.message)
    }
  })
})

test('refuses what babel-plugin-macros cannot even see or take', () => {
  for (const source of ["import * as macro from 'builder.macro'", "export { builder } from 'builder.macro'"]) {
    for (const frontEnd of frontEnds.slice(1)) {
      expect(errorFrom(() => frontEnd.compile(source, virtualFile())).code).toBe('misplaced-macro')
    }
  }
})

test('counts columns as an editor does after a BOM, CRLF and emoji', () => {
  const [first, second] = ["import { builder } from 'builder.macro'; '😀'; ", "'😀'; "]
  const placeOf = (source: string) => errorFrom(() => expand(source, { filename: virtualFile('with spaces.ts') }))
  expect(placeOf(`\uFEFF${first}builder`)).toMatchObject({ line: 1, column: first.length + 1 })
  expect(placeOf(`\uFEFF${first}\r\n\r\n${second}builder`)).toMatchObject({ line: 3, column: second.length + 1 })
})

test('reports a syntax error only in a file that imports the macro', () => {
  const filename = virtualFile()
  expect(errorFrom(() => expand(`${IMPORT}const = 1`, { filename }))).toMatchObject({
    code: 'syntax-error',
    line: 2,
    column: 7,
  })
  expect(expand('// builder.macro\nconst = 1', { filename })).toBeNull()
})

test('names the encoding where it is what breaks the syntax', () => {
  const source = Buffer.from(`${IMPORT}const größe = 1`, 'latin1').toString()
  const error = errorFrom(() => expand(source, { filename: virtualFile() }))
  expect(error).toMatchObject({ code: 'syntax-error', line: 2, column: 9, message: expect.stringContaining('UTF-8') })
})

test('check finds every error in a file', () => {
  const source = `${chain('t().build()\nt().nope()')}\ndefineBuilder<string>()`
  const { errors } = check(source, { filename: virtualFile() })
  expect(errors.map(({ code }) => code)).toEqual(['missing-member', 'unknown-member', 'unsupported-type'])
})

test.each([
  ['builder(f)', "builder(f, { params: ['a', 'b'] })"],
  ['builder((f) /* ) */,)', "builder((f), { params: ['a', 'b'] } /* ) */,)"],
  ['builder(f, undefined, {})', "builder(f, { params: ['a', 'b'] }, {})"],
  ['builder(f, {})', "builder(f, { params: ['a', 'b'] })"],
  ['builder(f, { inspect: true })', "builder(f, { params: ['a', 'b'], inspect: true })"],
  ['builder(f, {\n  inspect: true,\n})', "builder(f, {\n  params: ['a', 'b'],\n  inspect: true,\n})"],
])('check says how to add params to %j', (written, mended) => {
  const head = `${IMPORT}function f(a: 1, b: 2) {}\n`
  const source = head + written
  const [{ offset, text, replaces = 0 }] = check(source, { filename: virtualFile() }).missingParams as any
  expect(source.slice(0, offset) + text + source.slice(offset + replaces)).toBe(head + mended)
})

test('refuses a setting of the wrong kind', () => {
  expect(() => expand(IMPORT, { filename: virtualFile(), inline: 'false' as any })).toThrow(
    '`inline` must be true, false or "project"',
  )
})
