import { inspect } from 'node:util'
import { builder, defineBuilder } from 'builder.macro'
import { expect, test } from 'vitest'
import { errorOf, membersAtFault, untyped } from './imported/helpers.ts'

test('start, finish and finishName', () => {
  const send = builder((request: { url: string; method: string; body: string; retries?: number }) => request, {
    start: ['url', 'method'],
    finish: ['body'],
    finishName: 'send',
    defaults: { method: 'GET' },
  })
  expect(send('/a').retries(1).send('x')).toStrictEqual({ url: '/a', method: 'GET', body: 'x', retries: 1 })
  expect(send('/a', 'PUT').send('y').method).toBe('PUT')
  expect(membersAtFault(() => untyped(send)().send())).toEqual(['url', 'body'])
  expect(['url', 'body', 'call'].filter((name) => name in send('/a'))).toEqual([])
})

test('buildFrom', () => {
  const rect = defineBuilder<{ w: number; h: number; area: number; tags?: string[] | undefined; unit?: string }>().with(
    {
      buildFrom: true,
      computed: { area: ({ w, h }) => w * h },
      each: { tags: 'tag' },
      defaults: { unit: 'px' },
    },
  )
  const base = rect().w(2).h(3).tag('old').unit('em').build()
  expect(rect().w(4).buildFrom(base)).toStrictEqual({ w: 4, h: 3, area: 12, tags: ['old'], unit: 'em' })
  expect(rect().tag('new').buildFrom({ w: 1, h: 1, area: 0, tags: undefined })).toStrictEqual({
    w: 1,
    h: 1,
    area: 1,
    tags: ['new'],
    unit: 'px',
  })
  expect(base.w).toBe(2)
  expect(membersAtFault(() => untyped(rect()).buildFrom({ w: 1 }))).toEqual(['h'])
})

test('awaitable: a complete builder finishes, and any other stays a builder', async () => {
  const calls: number[] = []
  const query = builder(
    async ({ id }: { id: number }) => {
      if (id < 0) throw new RangeError('negative')
      return calls.push(id)
    },
    { awaitable: true },
  )
  const incomplete = await (async () => query())()
  expect([await incomplete.id(5), calls]).toEqual([1, [5]])
  await expect(Promise.resolve(query().id(-1))).rejects.toThrow(RangeError)
  await expect(Promise.resolve(untyped(query()).id(1).id(2))).rejects.toThrow('set twice')
})

test('awaitable: a builder is thenable only when its type says so', async () => {
  class Job {
    name!: string
    retries = 3
  }
  const job = builder(Job, { awaitable: true })
  const named = await (async () => job().name('a'))()
  expect(await named.retries(1)).toEqual({ name: 'a', retries: 1 })
})

test('awaitable: shared defaults are evaluated once for a finish', async () => {
  let id = 0
  const next = () => ({ id: ++id })
  const row = defineBuilder<{ id: number }>().with({ defaults: next(), awaitable: true, buildFrom: true })
  expect([await row(), await row(), row().build(), row().buildFrom({})]).toEqual([1, 2, 3, 4].map((id) => ({ id })))
})

test('a validator that turns out to be undefined checks nothing', () => {
  const make = (validate?: () => string) => defineBuilder<{ n: number }>().with({ validate })
  expect(make()().n(1).tryBuild()).toEqual({ ok: true, value: { n: 1 } })
  expect(
    make(() => 'no')()
      .n(1)
      .tryBuild().ok,
  ).toBe(false)
})

test('inspect', () => {
  const user = defineBuilder<{ name: string; big?: bigint; tags: string[]; self?: object; level: number }>().with({
    inspect: true,
    each: { tags: 'tag' },
    defaults: { level: 1 },
  })
  const loop: any = {}
  loop.loop = loop
  expect(String(user())).toBe('UserBuilder {}')
  expect(user().tag('a').name('Ada').self(loop).big(BigInt(1)).toString()).toBe(
    'UserBuilder { name: "Ada", big: "1n", tags: ["a"], self: [object] }',
  )
  expect(inspect(user().name('Ada').tag('a'))).toBe("UserBuilder { name: 'Ada', tags: [ 'a' ] }")
})

test('awaitable: a default of a last parameter, or a shared one, makes a builder complete', async () => {
  const find = builder(async (id: number, page = 1) => [id, page], { params: ['id', 'page'], awaitable: true })
  expect(await find().id(7)).toEqual([7, 1])
  const shared = { page: 2 }
  const list = builder(async ({ page = 1 }: { page: number }) => page, { defaults: shared, awaitable: true })
  expect(await list()).toBe(2)
})

test('awaitable: a rule that only the values break rejects, since the type says that it is complete', async () => {
  const one = builder(async (members: { a?: number | undefined; b?: number }) => members, {
    convert: { a: (text: string) => (text ? Number(text) : untyped(undefined)) },
    groups: [{ exactly: 1, of: ['a', 'b'] }],
    awaitable: true,
  })
  await expect(Promise.resolve(one().a(''))).rejects.toThrow('exactly 1')
})

test('validate: an empty string is no problem', () => {
  const count = defineBuilder<{ n: number }>({ validate: ({ n }) => (n < 0 ? 'negative' : '') })
  const several = defineBuilder<{ n: number }>({ validate: ({ n }) => ['', n < 0 ? 'negative' : ''] })
  expect([count().n(1).build(), several().n(1).build()]).toEqual([{ n: 1 }, { n: 1 }])
  expect(errorOf(() => several().n(-1).build()).issues).toEqual([{ message: 'negative' }])
})

test('awaitable: a shared default counts as far as its type promises it', async () => {
  const connect = async ({ host, port = 80 }: { host: string; port: number | undefined }) => `${host}:${port}`
  const full = { host: 'a', port: 1 }
  const wider: { host: string } = full
  const blank: { port: number | undefined } = { port: undefined }
  const byWider = await builder(connect, { awaitable: true, defaults: wider })()
  const bySpread = await builder(connect, { awaitable: true, defaults: { ...wider } })()
  const byBlank: string = await builder(connect, { awaitable: true, defaults: blank })().host('c')
  expect([await byWider.port(2), await bySpread.port(3), byBlank]).toEqual(['a:2', 'a:3', 'c:80'])
})
