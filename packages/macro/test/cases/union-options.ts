// Options on unions
import { type BuilderOf, builder, defineBuilder, type Recursive } from 'builder.macro'
import { condition, methodsOf, typeOf } from './assert.js'

type Circle = { kind: 'circle'; r: number; label?: string; tags: string[]; v: 1 }
type Rect = { kind: 'rect'; w: number; h: number; round?: boolean; label?: string; tags: string[]; v: 1 }
type Shape = Circle | Rect
declare const kind: Shape['kind']
declare const circle: Circle
declare const any: Shape
declare function area(shape: Shape): number
const usual = { each: { tags: 'tag' }, constants: true } as const

const named = defineBuilder<Shape>().with({ ...usual, variants: ['kind'], rename: { r: 'radius' }, getters: true })
typeOf(named().circle().radius(1).tag('a').build()).is<Circle>()
typeOf(methodsOf(named().radius(1).tags([]).label('a'))).is<
  'kind' | 'circle' | 'tag' | 'getRadius' | 'getTags' | 'getLabel' | 'build'
>()
typeOf(named().rect().getKind()).is<'rect'>()
// tsc: Property 'radius' does not exist
named().rect().radius(1)

// What fills a member counts for the alternatives that take it.
const round = defineBuilder<Shape>().with({ ...usual, defaults: { kind: 'circle', label: 'a' } })
typeOf(round().r(1).build()).is<Circle>()
typeOf(round().maybeKind(undefined).r(1).build()).is<Circle>()
typeOf(round().w(1).h(1).kind('rect').build()).is<Rect>()
// tsc: Missing<"kind">
round().w(1).h(1).build()
// tsc: Missing<
round().w(1).h(1).maybeKind(undefined).build()
// tsc: Missing<
round()
  .w(1)
  .h(1)
  .maybeKind(condition ? 'rect' : undefined)
  .build()
// tsc: Missing<"kind">
defineBuilder<Shape>()
  .with({ ...usual, defaults: { kind } })()
  .r(1)
  .build()
// tsc: Missing<"kind">
defineBuilder<Shape>()
  .with({ ...usual, defaultsFrom: { kind: ({ r }) => (r ? 'circle' : 'rect') } })()
  .r(1)
  .build()
const fixed = defineBuilder<Shape>().with({ ...usual, computed: { kind: () => 'rect' } })
fixed().w(1).h(1).build()
// tsc: Missing<"kind">
fixed().r(1).build()
defineBuilder<Shape>().with({ defaults: circle })().r(1).build()
// tsc: Missing<
defineBuilder<Shape>().with({ defaults: circle })().build()
// tsc: computed needs a member that every alternative has, and some lack 'r'
defineBuilder<Shape>().with({ computed: { r: () => 1 } })
// tsc: flags needs a member that every alternative has, and some lack 'round'
void builder(area, { flags: ['round'] })
// tsc: Expected 1 arguments
defineBuilder<Shape>().with({ flags: true })().round()
const demanding = defineBuilder<Shape>().with({ ...usual, required: true })
demanding().kind('rect').w(1).h(1).label('a').tag('a').maybeRound(undefined).build()
// tsc: Missing<"label">
demanding().kind('circle').r(1).tag('a').build()

type Once = { stream?: false }
type Streamed = { stream: true; usage?: number }
const chat = defineBuilder<Once | Streamed>().with({ flags: true })
typeOf(chat().build()).is<Once>()
typeOf(chat().stream().usage(1).build()).is<Streamed>()
typeOf(chat().stream(undefined).build()).is<Once>()
// tsc: Missing<"stream">
chat().usage(1).build()

// Callbacks can read any member, and narrow.
defineBuilder<Shape>().with({
  defaults: { label: 'a' },
  computed: { tags: ({ r, label }) => [label, `${typeOf(r).is<number | undefined>()}`] },
  validate: (shape) => (shape.kind === 'circle' && shape.r < 0 ? 'negative' : undefined),
})

// Only the last value of an overwritable member counts.
const changing = defineBuilder<Shape>().with({ ...usual, overwritable: true })
typeOf(changing().kind('circle').kind('rect').w(1).h(1).build()).is<Rect>()
// tsc: is not assignable
changing().kind('rect').w(1).kind('circle')
// tsc: Missing<"kind">
changing().kind('rect').kind('circle').w(1).h(1).build()
let labelled = changing().kind('circle').r(1)
if (condition) labelled = labelled.label('a')

const converted = defineBuilder<Shape>().with({ ...usual, convert: { kind: (_: number) => 'rect', r: Number } })
converted().kind(1).w(1).h(1).build()
// tsc: Missing<
converted().r('1').kind(1).build()
// tsc: Property 'w' does not exist
defineBuilder<Shape>()
  .with({ convert: { kind: (_: number) => kind } })()
  .kind(1)
  .w(1)

// start and finish
const started = defineBuilder<Shape>().with({ ...usual, start: ['kind', 'label'] })
typeOf(started('circle').r(1).build()).is<Circle>()
typeOf(
  builder(area, { ...usual, start: ['kind'] })('rect')
    .w(1)
    .h(1)
    .call(),
).is<number>()
export const begun: BuilderOf<typeof started> = started('rect', 'a')
// tsc: Property 'w' does not exist
started('circle').w(1)
// tsc: Property 'r' does not exist
started(kind).r(1)
// tsc: Property 'w' does not exist
builder(area, { start: ['kind'] })('circle').w(1)
// tsc: Property 'w' does not exist
defineBuilder<Shape>()
  .with({ start: ['kind'], defaults: { kind: 'circle' } })()
  .w(1)
const finished = defineBuilder<Shape>().with({ ...usual, finish: ['kind'], defaults: { kind: 'circle' } })
finished().r(1).build()
typeOf(finished().w(1).h(1).build('rect')).is<Rect>()
typeOf(
  defineBuilder<Once | Streamed>()
    .with({ finish: ['stream'] })()
    .build(true),
).is<Streamed>()
// tsc: Expected 1 arguments
finished().w(1).h(1).build()
// tsc: is not assignable
finished().r(1).build('rect')

// Adders and nested builders
type Text = { text: string }
type Image = { url: string }
type System = { role: 'system'; content: string | Text[] }
type Person = { role: 'user'; content: string | (Text | Image)[]; names: string[] }
const message = defineBuilder<System | Person>().with({
  each: { content: 'part', names: 'name' },
  nested: { content: defineBuilder<Text | Image>() },
})
typeOf(message().part({ text: 'a' }).role('system').build()).is<System>()
message()
  .part((b) => b.text('a'))
  .role('system')
// tsc: is not assignable
message().part({ text: 'a' }).part({ url: 'a' }).role('system')
// tsc: is not assignable
message()
  .part((b) => b.url('a'))
  .role('system')
// tsc: Missing<"names">
message().role('user').content('a').build()
message().role('user').content('a').name('a').build()
// tsc: Property 'name' does not exist
message().role('system').name('a')
// tsc: Property 'part' does not exist
message().content('a').part({ text: 'a' })

// Custom methods, rules and the other finishers
const custom = defineBuilder<Shape>().with(
  { ...usual, requires: { round: ['label'] }, validate: () => {}, awaitable: true },
  { square: (b, side: number) => b.kind('rect').w(side).h(side), dot: (b) => b.r(0) },
  { unit: (b) => b.square(1) },
)
typeOf(await custom().unit()).is<Rect>()
const tried = custom().dot().kind('circle').tryBuild()
if (tried.ok) typeOf(tried.value).is<Circle>()
// tsc: Property 'square' does not exist
custom().r(1).square(1)
// tsc: Property 'dot' does not exist
custom().kind('rect').dot()
// tsc: round requires label
custom().unit().round(true).build()
// tsc: Property 'then' does not exist
custom().dot().then(Number)

const data = defineBuilder<Shape>().with({
  ...usual,
  defaults: { kind: 'circle', label: 'a' },
  buildFrom: true,
  buildWith: true,
  buildList: true,
  without: true,
  from: true,
})
typeOf(data().buildFrom(any)).is<Shape>()
typeOf(data().r(2).buildFrom(circle)).is<Circle>()
typeOf(data().buildWith({ r: 1 })).is<Circle>()
typeOf(data().w(1).buildWith({ kind: 'rect', h: 1 })).is<Rect>()
typeOf(data().r(1).withoutLabel().buildList(2)).is<Circle[]>()
data().buildList(2, (r) => ({ r }))
typeOf(data().from(circle).r(2).tag('a').build()).is<Circle>()
typeOf(data().from(any).label('a').build()).is<Shape>()
// tsc: is not assignable
data().r(2).buildFrom(any)
// tsc: is not assignable
data().buildWith({ w: 1, h: 1 })
// tsc: is not assignable
data().buildWith({ r: 1, w: 1 })
// tsc: Expected 2 arguments
data().buildList(2)
// tsc: Property 'w' does not exist
data().from(circle).w(1)
// tsc: Property 'r' does not exist
data().from(any).r(1)
// tsc: Property 'from' does not exist
data().r(1).from(circle)
// tsc: Property 'r' does not exist
data().withoutRound().r(1)

declare const once: Once & { usage?: never }
const again = defineBuilder<Once | Streamed>().with({ from: true, without: true })
typeOf(again().from(once).stream(true).build()).is<Streamed>()
typeOf(again().withoutStream().build()).is<Once>()
// tsc: Missing<"stream">
again().from(once).usage(1).build()

// A call on a union of states keeps every one of them.
declare const level: 0 | 2
const levels = defineBuilder<{ key?: 1; level: 0 } | { key: 1; level: 1 } | { level: 2 }>().with({ overwritable: true })
// tsc: Missing<"level">
levels().level(level).key(1).build()
const copies = defineBuilder<{ level: 0; key: 1 } | { level: 2; key: 1 }>().with({ buildWith: true })
typeOf(copies().level(level).buildWith({ key: 1 }).level).is<0 | 2>()

// A converter whose result every alternative takes rules none out.
defineBuilder<{ size: number } | { name: string; size?: never }>()
  .with({ convert: { size: (text: string) => text.length } })()
  .size('a')
  .build()

// Beside a type argument, a default must suit every alternative.
defineBuilder<Shape>({ defaults: { label: 'a' } })()
  .r(1)
  .kind('circle')
  .tags([])
  .v(1)
  .build()
// tsc: differs between alternatives needs inference
defineBuilder<Once | Streamed>({ defaults: { stream: true } })

// A tree
type Tree = { type: 'leaf'; value: number } | { type: 'branch'; children: Tree[] }
type TreeBuilder = Recursive<() => typeof tree>
const tree = defineBuilder<Tree>().with({
  variants: ['type'],
  each: { children: 'child' },
  nested: { children: (): TreeBuilder => tree() },
})
tree()
  .branch()
  .child((b) => b.leaf().value(1))
  .child((b) => b.branch().children([]))
  .build()
// tsc: Missing<"value">
tree()
  .branch()
  .child((b) => b.leaf())

// A whole result passes as a base.
const whole = defineBuilder<Shape>().with({ required: ['label'], buildFrom: true, from: true })
const built = whole().kind('circle').r(1).tags([]).v(1).label('a').build()
whole().buildFrom(built)
whole().from(whole().buildFrom(built)).build()

// Overrides win over a value that has ruled an alternative out.
const request = defineBuilder<Once | Streamed>().with({ buildWith: true, buildList: true })
typeOf(request().stream(false).buildWith({ stream: true, usage: 1 })).is<Streamed>()
typeOf(request().stream(true).buildWith({ stream: undefined })).is<Streamed>()
typeOf(request().stream(true).buildList(2, { stream: false })).is<Once[]>()
typeOf(request().buildList(2)).is<Once[]>()
typeOf(request().buildList(2, (usage) => ({ stream: true, usage }))).is<Streamed[]>()
typeOf(request().buildList(2, (index) => ({ stream: index > 0 }))).is<(Once | Streamed)[]>()
typeOf(data().kind('circle').buildWith({ kind: 'rect', w: 1, h: 1 })).is<Rect>()
// tsc: is not assignable
request().usage(1).stream(true).buildWith({ stream: false })
// tsc: is not assignable
request().buildList(2, (usage) => ({ usage }))
// tsc: Property 'h' is missing
data().kind('rect').buildWith({ w: 1 })
// tsc: 'usgae' does not exist
request().buildList(2, { stream: true, usgae: 1 })

// An adder keeps the items of the base.
type Words = { of: 'words'; items: string[] }
type Values = { of: 'values'; items: (string | number)[] }
declare const values: Values
const list = defineBuilder<Words | Values>().with({ each: { items: 'item' }, from: true }, { dot: (b) => b.item('.') })
typeOf(list().from(values).item('a').build()).is<Values>()
typeOf(list().from(values).items(['a']).item('b').of('words').build()).is<Words>()
// tsc: is not assignable
list().from(values).item('a').of('words')
// tsc: is not assignable
list().from(values).dot().of('words')

// `any` passes for the type of every alternative, here as anywhere.
declare const untyped: any
typeOf(started(untyped).r(1).build()).is<Circle>()
defineBuilder<Shape>()
  .with({ ...usual, defaults: { kind: untyped } })()
  .r(1)
  .build()

// A variable takes more items, once they can rule no alternative out.
let growing = message().role('user').name('a').part({ text: 'a' })
for (const url of ['a', 'b']) growing = growing.part({ url })

// A copy is a copy: what may be absent stays so, and what is left out comes from the base.
declare const streamed: Streamed
const eager = defineBuilder<Once | Streamed>().with({ defaults: { stream: true }, from: true, buildFrom: true })
typeOf(eager().from({}).build()).is<Once>()
typeOf(eager().buildFrom({})).is<Streamed>()
typeOf(eager().from({}).maybeStream(undefined).build()).is<Once>()
typeOf(again().from({ stream: true }).maybeStream(undefined).build()).is<Streamed>()
typeOf(eager().from({ stream: true }).buildFrom({})).is<Streamed>()
typeOf(eager().from(streamed).build()).is<Streamed>()
// tsc: is not assignable
eager().from({ usage: 1 })
// tsc: Missing<"stream">
eager().from({}).usage(1).build()
// tsc: is not assignable
eager().from({ stream: true }).buildFrom({ stream: false })
// tsc: is not assignable
eager().from({}).usage(1).buildFrom({ stream: true })
// tsc: Source has 0 element(s)
defineBuilder<Once | Streamed>()
  .with({ finish: ['stream'], from: true })()
  .from({ stream: true })
  .build()
// tsc: Property 'stream' is missing
defineBuilder<Once | Streamed>()
  .with({ start: ['stream'], defaults: { stream: true }, from: true })()
  .from({})

// An array literal suits an array that is not `readonly`.
defineBuilder<{ key: 1; sizes?: number[] } | { sizes: number[]; box: { of: string[] } | 0 }>()
  .with({ defaults: { sizes: [5] }, convert: { box: (of: string) => ({ of: [of] }) } })()
  .box('a')
  .build()

// What a callback returns matters only where the alternatives differ, so elsewhere it cannot be circular.
declare function pick<V>(...values: V[]): V
declare const Drawing: new (shape: Shape) => { drawn: true }
builder(Drawing, { defaultsFrom: { label: () => pick('a', 'b') } }, { dot: (b) => b.r(0) })

// A custom method that leaves a member out cannot know what the base has for it.
const quiet = defineBuilder<Once | Streamed>().with({ from: true }, { quiet: (b) => b.maybeStream(undefined) })
typeOf(quiet().from({ stream: true }).quiet().build()).is<Once | Streamed>()

const sized = defineBuilder<{ a: 1; size: string } | { b: 1; size: number }>().with({
  getters: true,
  overwritable: true,
})
typeOf(sized().size('a').b(1).getSize()).is<string | number>()
builder(Drawing, { assign: ['drawn'], defaultsFrom: { drawn: () => true } })

// A state that fits no alternative does not finish, whatever getters the options name.
const stranded = defineBuilder<{ k?: 'a'; n?: string } | { k: 'b'; n: number }>().with({
  getters: ['n'],
  defaults: { k: 'b' },
  buildList: true,
})
const deadEnd = stranded().n('s').maybeK(undefined)
// tsc: Missing<"members that one alternative has together">
deadEnd.build()
// tsc: Property 'anything' does not exist
deadEnd.anything()

// The overrides that each of several states needs are needed by their union.
declare const either: boolean
const several = defineBuilder<{ k: true; a: 1 } | { k: false; b: 1 }>().with({ buildList: true })().k(either)
// tsc: Expected 2 arguments
several.buildList(2)
const pairs = defineBuilder<{ a: 1; b: 1 }>().with({ buildList: true })
const half = either ? pairs().a(1) : pairs().b(1)
half.buildList(2, { a: 1, b: 1 })
// tsc: Expected 2 arguments
half.buildList(2)

// So are the arguments of the finisher, each with its own type.
type Parcel = { by: true; to: string; n: number; via: 'a' } | { by: false; to: string; n?: number; via: 'a' | 'b' }
const parcel = defineBuilder<Parcel>()
  .with({ finish: ['to', 'n'] })()
  .by(either)
  .via('a')
typeOf(parcel.build('x', 1)).is<Parcel>()
// tsc: Expected 2 arguments
parcel.build('x')
// tsc: 'string' is not assignable to parameter of type 'number'
parcel.build('x', 'y')
type Leg = { by: true; to: 'a' } | { by: true; to: 'b' } | { by: false; to: 'a' } | { by: false; to: 'c' }
const leg = defineBuilder<Leg>().with({ finish: ['to'] })
typeOf(leg().by(true).build('b')).is<{ by: true; to: 'b' }>()
const legs = leg().by(either)
// tsc: This builder may be in several states
legs.build()
