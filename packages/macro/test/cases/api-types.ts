// camelCase, prefix, constants, and members as real API types have them
import { builder, defineBuilder } from 'builder.macro'
import { methodsOf, typeOf } from './assert.js'

type Named<Keys extends string> = Record<Keys, 1>
typeOf(
  methodsOf(
    defineBuilder<Named<'max_tokens' | 'x-request-id' | 'BucketName' | 'IN_PROGRESS' | '_id' | 'a.b c'>>().with({
      camelCase: true,
    })(),
  ),
).is<'maxTokens' | 'xRequestId' | 'bucketName' | 'inProgress' | '_id' | 'aBC' | 'build'>()
typeOf(
  methodsOf(
    defineBuilder<Named<'a_-_b' | '__c_d__' | 'e_1f' | 'URL' | 'ETag' | '-' | 'g-_' | '_Id'>>().with({
      camelCase: true,
    })(),
  ),
).is<'aB' | '__cD__' | 'e1f' | 'url' | 'eTag' | '-' | 'g-_' | '_Id' | 'build'>()

interface Job {
  job_name: string
  max_tries?: number
  run_state?: 'IN_PROGRESS' | 'on-hold'
  tag_list?: string[]
  old_id?: string
}
const options = {
  camelCase: true,
  variants: true,
  each: { tag_list: 'add_tag' },
  rename: { old_id: 'legacy_id' },
  without: ['max_tries'],
  getters: ['job_name'],
} as const
const job = defineBuilder<Job>().with(options)
typeOf(job().jobName('a').maybeMaxTries(1).inProgress().add_tag('a').maybeLegacy_id('a').build()).is<Job>()
typeOf(job().withoutMaxTries().onHold().jobName('a').getJobName()).is<string>()
// tsc: Missing<"job_name">
job().build()
// tsc: Property 'jobName' does not exist
job().jobName('a').jobName('b')

const prefixed = defineBuilder<Job>().with({ ...options, prefix: 'set' })
typeOf(methodsOf(prefixed().setJobName('a').onHold().setTagList([]))).is<
  | 'setMaxTries'
  | 'maybeMaxTries'
  | 'withoutMaxTries'
  | 'legacy_id'
  | 'maybeLegacy_id'
  | 'add_tag'
  | 'getJobName'
  | 'build'
>()
defineBuilder<Job>().with({ prefix: 'with' })().withJob_name('a').build()
defineBuilder<Job>().with({ prefix: '' })().job_name('a').build()
defineBuilder<{ log: string[] }>().with({ prefix: 'set', fields: { log: () => [] } }, { clear: (b) => b.setLog([]) })
// tsc: 'prefix' is too wide
defineBuilder<Job>().with({ prefix: String() })

// Constants
enum Level {
  Low = 'low',
  High = 'high',
}
interface Tool {
  type: 'function'
  version: 2
  big: 1n
  strict: true
  parent: null
  level: Level.Low
  cache?: 'warm'
  mode: 'a' | 'b'
  on: boolean
  id: `#${string}`
  data: any
}
const tool = defineBuilder<Tool>().with({ constants: true, variants: true, getters: true })
typeOf(methodsOf(tool())).is<'cache' | 'maybeCache' | 'warm' | 'mode' | 'a' | 'b' | 'on' | 'id' | 'data' | 'build'>()
const rest = { mode: 'a', on: true, id: '#', data: 1 } as const
defineBuilder<Tool>()
  .with({ constants: true, defaults: rest, computed: { id: ({ type }) => `#${type}` } })()
  .build()
// tsc: Missing<"type">
defineBuilder<Tool>()
  .with({ constants: true, defaults: rest, rename: { type: 'kind' } })()
  .build()
// tsc: "version"
defineBuilder<Tool>()
  .with({ constants: ['type'], defaults: rest })()
  .build()
// tsc: 'mode' cannot be a constant
defineBuilder<Tool>().with({ constants: ['mode'] })
// tsc: 'cache' cannot be a constant
defineBuilder<Tool>().with({ constants: ['cache'] })
// tsc: Missing<"value">
builder(<T>(members: { type: 'box'; value: T }) => members.value, { constants: true })<1>().call()

// Variants of listed members
const plan = defineBuilder<{
  plan: 'free' | 'paid' | (string & {})
  size?: 'auto' | number | null
  level?: Level
}>().with({
  variants: ['plan', 'size', 'level'],
})
typeOf(methodsOf(plan().auto().high())).is<'plan' | 'free' | 'paid' | 'build'>()
plan().plan('other').build()

// An adder for a member that may also hold something else
const stop = defineBuilder<{ stop: string | string[]; env?: boolean | Record<string, number> }>().with(
  { each: { stop: 'stopAt', env: 'variable' } },
  { dot: (b) => b.stopAt('.'), never: (b) => b.stop([]) },
)
stop().stopAt('a').stopAt('b').dot().variable('a', 1).build()
stop().stop('a').env(true).build()
// tsc: Missing<"stop">
stop().build()
// tsc: Property 'stopAt' does not exist
stop().stop(['a']).stopAt('b')
// tsc: Property 'stop' does not exist
stop().stopAt('b').stop('a')
// tsc: Property 'variable' does not exist
stop().maybeEnv(undefined).variable('a', 1)
// tsc: Property 'dot' does not exist
stop().stop('a').dot()
// tsc: Property 'stopAt' does not exist
stop().never().stopAt('a')
// tsc: Property 'never' does not exist
stop().dot().never()
const restop = defineBuilder<{ stop?: string | string[] }>().with({ each: { stop: 'stopAt' }, overwritable: true })
restop().stopAt('a').stop('b').stop('c').build()
// tsc: Property 'stopAt' does not exist
restop().stopAt('a').stop('b').stopAt('c')
defineBuilder<{ list: string[] | null }>()
  .with({ each: { list: 'item' } })()
  .build()

// Adders that take a callback
interface Part {
  name: string
}
const part = defineBuilder<Part>()
const kit = defineBuilder<{ parts: Part[]; spares?: Map<number, Part>; extra?: Part | Part[] }>().with({
  each: { parts: 'part', spares: 'spare', extra: 'addExtra' },
  nested: { parts: part, spares: part, extra: part },
})
kit()
  .parts([{ name: 'a' }])
  .part({ name: 'b' })
  .part((b) => b.name('c'))
  .spare(1, (b) => b.name('d'))
  .addExtra((b) => b.name('e'))
  .build()
// tsc: Missing<"name">
kit().part((b) => b)
// tsc: is not assignable
kit().parts(() => part().name('a'))
// tsc: a value of the member's type
defineBuilder<{ sizes: number[] }>().with({ each: { sizes: 'size' }, nested: { sizes: part } })

// Commands of the AWS SDK
declare const List: new (...[input]: [] | [{ Bucket: string; MaxKeys?: number }]) => { sent: true }
typeOf(builder(List, { camelCase: true })().bucket('a').maxKeys(1).build()).is<{ sent: true }>()
// tsc: Missing<"Bucket">
builder(List)().build()
builder((...[options]: [] | [{ id?: string }]) => options)()
  .id('a')
  .call()

// tsc: 'job_name' can have no variants
defineBuilder<Job>().with({ variants: ['job_name'] })

type Content = { type: 'text'; text: string } | { type: 'image_url'; image_url: string }
// tsc: A variant and a setter would both be called 'text'
defineBuilder<Content>().with({ variants: ['type'] })
// tsc: A variant and a setter would both be called 'imageUrl'
defineBuilder<Content>().with({ variants: true, camelCase: true, rename: { text: 'words' } })
defineBuilder<Content>().with({ variants: true, prefix: 'set' })().text().setText('a').build()
defineBuilder<{ type: 'text' | 'none'; text: string }>()
  .with({ variants: true, start: ['text'] })('a')
  .text()
  .build()
