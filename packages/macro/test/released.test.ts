// Declarations that a library emitted against an earlier version keep compiling, with the same checks.
import { readFileSync } from 'node:fs'
import { afterAll, expect, test } from 'vitest'
import { mismatches } from './support/expectations.mjs'
import { compilers, createProject } from './support/project.mjs'

const consumer = `
import { type BuilderOf, type Complete, defineBuilder } from 'builder.macro'
import { methodsOf, typeOf } from './assert.js'
import * as library from './library.js'
const { Account, all, cell, checked, first, named, noted, pair, request, sealed, started, user } = library

export const again: BuilderOf<typeof user, 'name'> = named
export const back: typeof named = user().name('a')
export const done: Complete<typeof user> = library.setter(true)
export const resumed: BuilderOf<typeof request, 'headers'> = started
export const fresh: typeof checked = defineBuilder<library.User>({ validate: () => {} })
typeOf(library.maybeLevel(1).admin(true).build()).is<library.User>()

const ready = started.password('a').owner((b) => b.name('a').admin(true)).retries(1)
typeOf(ready.POST().verbose().verbose(false).sentAt('2020').send('body')).is<library.Request>()
typeOf(methodsOf(ready.GET().maybeSentAt(undefined).slug('a').note('a'))).is<
  'header' | 'verbose' | 'maybeVerbose' | 'getUrl' | 'getNote' | 'send' | 'trySend' | 'sendFrom'
>()
typeOf(noted.getNote()).is<string>()
typeOf(started.maybeNote('a').getNote()).is<string | undefined>()
noted.bare().header('a', 'b').bearer('a').trySend().ok
started.sendFrom({ retries: 1, log: [] })
library.nestedSetter((b) => b.name('a').admin(true))
typeOf(all().name('a').name('b').admin(true).level(1).getLevel()).is<number>()
typeOf(methodsOf(sealed())).is<'guest' | 'build'>()
typeOf(first<number>().item(1).lenient().call()).is<number>()
typeOf(library.startedFirst(new Date()).strict().call()).is<Date>()
typeOf(pair<string, boolean>().a('a').more([]).call().b).is<boolean | undefined>()
typeOf(cell<number>().size(1).value(4).build().value).is<number | undefined>()
Account.builder().owner('a').then((account) => account.deposit().amount(1).call().toFixed())

// tsc: Missing<"admin">
named.build()
// tsc: Property 'name' does not exist
named.name('b')
// tsc: is not assignable
export const unnamed: BuilderOf<typeof user> = named
// tsc: is not assignable
export const forgotten: typeof named = user()
// tsc: set exactly 1 of token, password
noted.send()
// tsc: password requires owner
noted.password('a').send()
// tsc: Missing<"retries">
started.bearer('a').send()
// tsc: Property 'bearer' does not exist
started.password('a').bearer('b')
// tsc: Property 'bare' does not exist
started.bare()
// tsc: Property 'token' does not exist
started.token('a')
// tsc: Property 'retries' is missing
started.sendFrom({})
// tsc: Expected 1 arguments
request()
// tsc: Missing<"level">
all().name('a').admin(true).build()
// tsc: Property 'then' does not exist
Account.builder().then(Number)
`

const project = await createProject()
afterAll(project.remove)
const read = (path) => readFileSync(new URL(path, import.meta.url), 'utf8')
project.write('library.d.ts', read('support/released.d.ts.txt'))
project.write('assert.ts', read('cases/assert.ts'))
project.write('consumer.ts', consumer)

test.each(Object.keys(compilers))('TypeScript %s', async (version) => {
  const { errors } = await project.tsc(version, ['consumer.ts'])
  expect(errors.filter(({ file }) => file !== 'consumer.ts')).toEqual([])
  expect(mismatches(consumer, errors)).toEqual([])
})
