// start, finish, finishName, validate, buildFrom, awaitable and inspect
import { type BuilderError, builder, defineBuilder } from 'builder.macro'
import { methodsOf, typeOf } from './assert.js'

interface Request {
  url: string
  method: string
  body?: string
  retries?: number
}
declare function send(request: Request): Promise<number>

const positional = builder(send, { start: ['url', 'retries'], finish: ['body', 'method'], finishName: 'send' })
typeOf(methodsOf(positional('/'))).is<'send'>()
positional('/', 1).send('text', 'POST')
positional('/', undefined).send(undefined, 'GET')
// tsc: Expected 1-2 arguments
positional()
// tsc: Expected 2 arguments
positional('/').send('text')
// tsc: 'number' is not assignable to parameter of type 'string'
positional(1)
builder(send, { start: ['url', 'method', 'body'], defaults: { method: 'GET' } })('/').call()
// tsc: Expected 1 arguments
builder(send, { start: ['body'], required: ['body'] })()
// tsc: Missing<"method">
builder(send, { finish: ['url'] })().call('/')

type Tried<T> = { ok: true; value: T } | { ok: false; error: BuilderError }
const checked = defineBuilder<Request>().with({
  defaults: { retries: 0 },
  finish: ['method'],
  validate: ({ url, retries }) => (retries < 0 ? [url] : undefined),
})
typeOf(checked().url('/').tryBuild('GET')).is<Tried<Request>>()
// tsc: Missing<"url">
checked().tryBuild('GET')
const direct = defineBuilder<Request>({
  validate({ url }) {
    if (url === '') return 'url is empty'
  },
})
typeOf(direct().url('/').method('GET').tryBuild()).is<Tried<Request>>()
builder(send, { validate: () => {}, finishName: 'send' })()
  .url('/')
  .method('GET')
  .trySend()
// tsc: Property 'tryBuild' does not exist
defineBuilder<Request>({})().url('/').method('GET').tryBuild()
// tsc: Promise<
builder(send, { validate: async () => {} })
// tsc: Promise<
defineBuilder<Request>({ validate: async () => 'late' })
// tsc: 'boolean' is not assignable
builder(send, { validate: ({ url }) => url !== '' })
declare const error: BuilderError
typeOf(error.name).is<'BuilderError'>()
error.issues.map(({ member, message }) => member?.length ?? message.length)

declare const base: Request
const copied = defineBuilder<Request>().with({ buildFrom: true, finish: ['method'] })
typeOf(copied().buildFrom(base)).is<Request>()
copied().url('/').buildFrom(base)
copied().url('/').buildFrom({ method: 'GET', body: undefined })
// tsc: Property 'method' is missing
copied().url('/').buildFrom({})
// tsc: 'bdoy' does not exist
copied().buildFrom({ ...base, bdoy: '' })
builder(send, { buildFrom: true, start: ['url'], computed: { method: () => 'GET' } })('/').callFrom({})
builder(send, { buildFrom: true, finishName: 'send', defaults: { method: 'GET' } })().sendFrom({ url: '/' })
// tsc: 'body'
builder(send, { buildFrom: true, required: ['body'] })().callFrom(base)
const whole = defineBuilder<Request>().with({ buildFrom: true, required: ['body'], fields: { method: () => 'GET' } })
whole().buildFrom(whole().url('/').body('text').build())
whole().buildFrom({ url: '/', body: 'text' })
// tsc: 'body'
whole().buildFrom(base)
// tsc: Property 'buildFrom' does not exist
checked().buildFrom(base)

const awaited = builder(send, { awaitable: true })
typeOf(await awaited().url('/').method('GET')).is<number>()
// tsc: Property 'then' does not exist
awaited().url('/').then(Number)

const plain = defineBuilder<Request>()
typeOf(defineBuilder<Request>().with({ inspect: true })()).is<ReturnType<typeof plain>>()
// tsc: is not assignable to type 'true'
builder(send, { inspect: 'yes' })

declare const perhaps: { host?: string; port: number }
// tsc: the default for 'host' may be missing
defineBuilder<{ host: string; port: number }>().with({ defaults: perhaps, awaitable: true })
defineBuilder<{ host: string; port: number }>().with({ defaults: perhaps, required: ['host'], awaitable: true })
defineBuilder<{ host?: string; port: number }>().with({ defaults: perhaps, awaitable: true })

builder(send, { validate: { '~standard': { version: 1, vendor: 'own', validate: (value) => ({ value }) } } })
