// flags, variants, convert, each, nested, rename, getters and hidden
import { type BuilderOf, builder, defineBuilder } from 'builder.macro'
import { condition, methodsOf, typeOf } from './assert.js'

interface Run {
  verbose: boolean
  dry?: boolean | null
  always: true
  data: any
}
const listedFlag = defineBuilder<Run>().with({ flags: ['verbose'] })
listedFlag().always(true).data(1).build()
listedFlag().verbose()
listedFlag().verbose(false)
listedFlag().verbose(undefined)
listedFlag().maybeVerbose(undefined)
// tsc: Expected 1 arguments
listedFlag().dry()
// tsc: Property 'verbose' does not exist
listedFlag().verbose().verbose()
// tsc: 'always' cannot be a flag
defineBuilder<Run>().with({ flags: ['always'] })
const allFlags = defineBuilder<Run>().with({ flags: true })
allFlags().verbose().dry().always(true).data(1).build()
// tsc: Missing<"always">
allFlags().data(1).build()
// tsc: Missing<"data">
allFlags().always(true).build()
// tsc: Missing<"dry">
defineBuilder<Run>()
  .with({ flags: true, required: ['dry'] })()
  .always(true)
  .data(1)
  .build()
defineBuilder<Run>().with({ flags: true, required: true })().always(true).data(1).build()
// tsc: Expected 1 arguments
defineBuilder<Run>().with({ flags: true, start: ['verbose'] })()
// tsc: Missing<"verbose">
defineBuilder<{ verbose: boolean }>()
  .with({ flags: true, convert: { verbose: (level: number) => level > 0 } })()
  .build()

const write = defineBuilder<{ mode: 'nx' | 'xx'; unit?: 'ms' | 's' }>().with({ variants: ['mode', 'unit'] })
write().nx().ms().build()
write().mode('xx').build()
typeOf(methodsOf(write().nx())).is<'unit' | 'maybeUnit' | 'ms' | 's' | 'build'>()
// tsc: Missing<"mode">
write().s().build()

interface Event {
  at: Date
  place?: [number, number]
  note?: string
  id?: string
  words?: string
}
const event = defineBuilder<Event>().with({
  convert: {
    at: (text: string) => new Date(text),
    place: (x: number, y: number) => [x, y],
    note: (note) => note.trim(),
    id: () => 'generated',
    words: (...words: string[]) => words.join(' '),
  },
})
event().at('2020').place(1, 2).note(' a ').id().words('a', 'b').build()
event().maybePlace([1, 2]).maybeNote('a').maybeId([]).maybeWords(['a'])
event().maybePlace(undefined).maybeNote(undefined)
// tsc: 'Date' is not assignable to parameter of type 'string'
event().at(new Date())
// tsc: 'number' is not assignable to parameter of type '[x: number, y: number]'
event().maybePlace(1)
// tsc: 'string' is not assignable to parameter of type 'string[]'
event().maybeWords('a')
// tsc: 'number' is not assignable to parameter of type 'string'
event().note(1)
// tsc: 'string' is not assignable to type 'Date'
defineBuilder<Event>().with({ convert: { at: (text: string) => text } })
defineBuilder<Event>()
  .with({ convert: { note: (text: string, times = 1) => text.repeat(times) } })()
  .note('a', 2)
defineBuilder<Event>()
  .with({ convert: { note: (size?: number) => size?.toFixed() } })()
  .maybeNote(1)
// tsc: 'undefined' is not assignable to type 'string'
defineBuilder<Event>().with({ required: ['note'], convert: { note: (size?: number) => size?.toFixed() } })

interface Mail {
  to: readonly string[]
  flags: Set<number>
  parts?: ReadonlyMap<string, Date>
  headers: Record<string, string>
  limits: { size?: number; unit?: string }
}
declare function send(mail: Mail): void
const mail = builder(send, {
  each: { to: 'recipient', flags: 'flag', parts: 'part', headers: 'header', limits: 'limit' },
})
mail().call()
mail().recipient('a').recipient('b').flag(1).part('a', new Date()).header('a', 'b').limit('size', 1).call()
mail().to(['a']).recipient('b').maybeFlags(undefined).flag(1).call()
// tsc: Property 'to' does not exist
mail().recipient('a').to(['b'])
// tsc: 'number' is not assignable to parameter of type 'string'
mail().recipient(1)
// tsc: 'number' is not assignable to parameter of type 'string'
mail().header('a', 1)
// tsc: is not assignable
mail().limit('unit', 1)
builder(send, { each: { to: 'recipient' }, overwritable: ['to'] })()
  .recipient('a')
  .to([])
  .recipient('b')
const addressed = defineBuilder<{ to: string[] }>().with({ each: { to: 'recipient' }, required: ['to'] })
addressed().recipient('a').build()
// tsc: Missing<"to">
addressed().build()

interface Database {
  name: string
  port?: number
}
interface App {
  db: Database
  replica?: Database
  hook?: Database | (() => Database)
  anything?: unknown
}
const database = defineBuilder<Database>()
const app = defineBuilder<App>().with({ nested: { db: database, replica: database } })
declare const existing: Database
app().db(existing).replica({ name: 'a' }).build()
app()
  .db((b) => b.name('a'))
  .maybeReplica((b) => b.name('b').port(1))
  .build()
app().maybeReplica(undefined)
// tsc: Missing<"name">
app().db((b) => b.port(1))
// tsc: can hold a function cannot be nested
defineBuilder<App>().with({ nested: { hook: database } })
// tsc: can hold a function cannot be nested
defineBuilder<App>().with({ nested: { anything: database } })
// tsc: must need no arguments
defineBuilder<App>().with({ nested: { db: defineBuilder<Database>().with({ start: ['name'] }) } })
// tsc: must need no arguments
defineBuilder<App>().with({ nested: { db: () => existing } })
// tsc: build() and no arguments
defineBuilder<App>().with({ nested: { db: defineBuilder<Database>().with({ finish: ['name'] }) } })
// tsc: must finish with build()
defineBuilder<App>().with({ nested: { db: defineBuilder<Database>().with({ finishName: 'open' }) } })
// tsc: a value of the member's type
defineBuilder<App>().with({ nested: { db: event } })
defineBuilder<App>().with({ nested: { db: defineBuilder<Database>().with({ start: ['port'] }) } })

interface Task {
  build?: string
  name: string
  retries: number
}
const task = defineBuilder<Task>().with({ rename: { build: 'buildOptions' }, defaults: { retries: 1 }, getters: true })
typeOf(task().buildOptions('a').name('b').build()).is<Task>()
typeOf(methodsOf(task().retries(1))).is<'buildOptions' | 'maybeBuildOptions' | 'name' | 'getRetries' | 'build'>()
typeOf(task().name('a').getName()).is<string>()
typeOf(task().maybeBuildOptions('a').getBuildOptions()).is<string | undefined>()
typeOf(task().maybeRetries(undefined).getRetries()).is<number | undefined>()
// tsc: Property 'getName' does not exist
task().getName()
// tsc: Property 'buildOptions' does not exist
task().buildOptions('a').buildOptions('b')
const started = defineBuilder<Database>().with({ start: ['name'], rename: { name: 'title' }, getters: ['name'] })
typeOf(methodsOf(started('a').port(1))).is<'getTitle' | 'build'>()

const secret = defineBuilder<{ mode: 'a' | 'b'; keys?: string[] }>().with(
  { hidden: ['mode', 'keys'], variants: ['mode'], each: { keys: 'key' }, getters: ['mode'] },
  { first: (b) => b.a(), second: (b) => b.mode('b').maybeKeys(undefined) },
)
typeOf(methodsOf(secret())).is<'key' | 'first' | 'second' | 'build'>()
typeOf(secret().first().getMode()).is<'a' | 'b'>()
// tsc: Missing<"mode">
secret().key('a').build()

enum Colour {
  Red = 'red',
}
interface Style {
  weight: 'bold' | 'light'
  slant?: 'italic' | null
  unit: 'px' | 'em'
  colour: Colour
  font: 'serif' | (string & {})
  size: 'small' | 1
  id: `#${string}`
  data: any
}
const style = defineBuilder<Style>().with({ variants: true, start: ['unit'] })
const styled = style('px').colour(Colour.Red).font('a').size(1).id('#a').data(1)
typeOf(methodsOf(styled.maybeSlant(undefined))).is<'weight' | 'bold' | 'light' | 'build'>()
typeOf(methodsOf(style('px').bold().italic())).is<'colour' | 'font' | 'size' | 'id' | 'data' | 'build'>()
const genericStyle = builder(<T>(members: { value: T; mode: 'on' }) => members.value, { variants: true })
typeOf(methodsOf(genericStyle<'a'>())).is<'value' | 'mode' | 'on' | 'call'>()

const sealed = defineBuilder<Database>().with({ hidden: true }, { local: (b) => b.name('local').maybePort(undefined) })
typeOf(methodsOf(sealed())).is<'local' | 'build'>()
sealed().local().build()
// tsc: Missing<"name">
sealed().build()

// A getter's type stays as it was when its member becomes optional.
typeOf(task().name('a').retries(2).getRetries()).is<number>()
const retried: BuilderOf<typeof task, 'retries'>[] = [task().retries(2), task().maybeRetries(undefined)]
for (const b of retried) typeOf(b.getRetries()).is<number | undefined>()
const again = defineBuilder<Task>().with({ defaults: { retries: 1 }, getters: true, overwritable: true })
typeOf(again().retries(2).maybeRetries(undefined).getRetries()).is<number | undefined>()

// A converter must give the member's type for whatever its setter takes.
declare const toArray: <Item>(given: Item | Item[]) => Item[]
declare const flip: { (text: string): number; (count: number): string }
const note = defineBuilder<{ to: string[] }>().with({ convert: { to: toArray<string> } })
note().to('a').build()
// tsc: is not assignable
defineBuilder<{ to: string[] }>().with({ convert: { to: toArray } })
// tsc: is not assignable
defineBuilder<{ count: number }>().with({ convert: { count: flip } })
// tsc: The function for 'count' may be undefined
defineBuilder<{ count: number }>().with({ convert: { count: condition ? Number : undefined } })
