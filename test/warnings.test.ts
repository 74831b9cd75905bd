// `«` marks each place where a warning must point, and is taken out before the code is compiled.
import { inspect } from 'node:util'
import { check, expand } from '@builder-macro/core'
import { describe, expect, test } from 'vitest'
import { IMPORT, virtualFile } from './support/front-ends.ts'

const QUERY = `${IMPORT}const query = defineBuilder<{ limit?: number; tags: string[] }>().with({ each: { tags: 'tag' } })\n`
const JS_QUERY = `${IMPORT}const query = builder(({ limit = 1 }) => limit)\n`
const flagged = (parameter: string, options = '') =>
  `${IMPORT}builder(({ ${parameter} }: { color?: boolean }) => color, { ${options} })`
const dated = (options: string, initial = 'new Date()') =>
  `${IMPORT}builder(({ at = ${initial} }: { at?: unknown; text: string }) => at, { ${options} })`

const cases: Record<string, (string | [source: string, file: string])[]> = {
  'unused-builder': [
    `${QUERY}const b = query(); if (n) b.«limit(n); b.build()`,
    `${QUERY}query().limit(1).«tag('a')`,
    `${QUERY}const a = query().tag('a'), b = a.limit(1)\nb.«tag('b')\na?.«maybeLimit(1)`,
    `${QUERY}let b = query()\nb = other(b)\nfor (const tag of tags) b.«tag(tag)`,
    `${QUERY}const b = n ? query() : query().tag('a')\nn && b.«limit(n)\nn ? b.«limit(1) : b.«limit(2)`,
    `${QUERY}const b = query()\ntags.forEach((tag) => b.«tag(tag))\nawait b.«limit(1)`,
    `${QUERY}function page(b: BuilderOf<typeof query>) { b.«limit(1) }`,
    `${QUERY}const alias = query\nalias().«limit(1)`,
    `${QUERY}defineBuilder<{ q: {} }>().with({ nested: { q: query } })().q((b) => { b.«limit(1); return b }).build()`,
    `${IMPORT}defineBuilder<{ a?: 1 }>().with({}, { one(b) { b.«a(1); return b } })().«one()`,
    `${IMPORT}class A { static builder = builder(A); x?: 1 }\nconst b = A.builder()\nb.«x(1)`,
    `${IMPORT}class A { say = builder(({ x }: { x: 1 }) => x); m() { this.say().«x(1) } }`,
    [`${JS_QUERY}let b\nb = query()\nb = b.limit(1)\nb.«limit(2)`, 'virtual.js'],
    // None of these is one.
    `${QUERY}let b = query()\nb = b.tag('a')\nb.build()\nvoid b.limit(1)\nuse(b.limit(1))\nconst f = () => b.limit(1)`,
    `${QUERY}const b = query()\nfunction f(b) { b.limit(1) }\nconst made = b.build()\nmade.tags.push('a')\nother().limit(1)`,
    `${QUERY}// @ts-expect-error\nquery().limit('a')`,
    `${IMPORT}const load = builder(async ({ id }: { id: 1 }) => id, { awaitable: true })\nawait load().id(1)`,
    [`${JS_QUERY}let b = query()\nb = mutable\nb.limit(2)`, 'virtual.js'],
    `${QUERY}const b = query()\n// builder-macro-ignore unused-builder\nb.limit(1)\nb.«limit(2)`,
    `${QUERY}/* builder-macro-ignore unused-builder: to see it throw */\nquery()\n  .limit(1)`,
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
  ],
  'unseen-default': [
    dated('computed: { text: ({ «at }) => `${at}` }'),
    dated('validate: (members) => members.«at > members.at'),
    dated("start: ['at'], fields: { text: ({ «at }) => at }", '1'),
    dated('computed: { text: ({ at }) => `${at}` }', '1'),
    dated('computed: { text: ({ at }) => `${at}` }, defaults: { at: new Date() }'),
    dated("computed: { text: ({ at }) => `${at}` }, required: ['at']"),
  ],
  'unset-field': [
    `${IMPORT}class A { readonly id!: number }\nbuilder(«A)`,
    `${IMPORT}class A { onDone!: () => void }\nclass B extends A {}\nbuilder(«B)`,
    `${IMPORT}class A { readonly a = 1; readonly b?: 1; @Column() readonly c!: 1; d!: 1 }\nbuilder(A)`,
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

test('an error keeps its dependencies out of its print-out', () => {
  const source = `${IMPORT}import type { Named } from '../samples/imported/shop.ts'\ndefineBuilder<Named>().with({ nope: 1 })\ndefineBuilder<Named>()`
  const [error] = check(source, { filename: virtualFile() }).errors
  expect(error?.dependencies.join()).toContain('shop.ts')
  expect(inspect(error)).not.toContain('dependencies')
})
