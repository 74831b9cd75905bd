// Unions with no options
import { type BuilderOf, builder, type Complete, defineBuilder } from 'builder.macro'
import { condition, methodsOf, typeOf } from './assert.js'

type Circle = { kind: 'circle'; r: number; label?: string }
type Rect = { kind: 'rect'; w: number; h: number; label?: string }
type Shape = Circle | Rect
const shape = defineBuilder<Shape>()

typeOf(shape().kind('circle').r(1).build()).is<Circle>()
typeOf(shape().w(2).h(3).maybeLabel(undefined).kind('rect').build()).is<Rect>()
typeOf(methodsOf(shape())).is<'kind' | 'r' | 'w' | 'h' | 'label' | 'maybeLabel' | 'build'>()
typeOf(methodsOf(shape().label('a').kind('rect'))).is<'w' | 'h' | 'build'>()
// tsc: Property 'w' does not exist
shape().r(1).w(2)
// tsc: '"rect"' is not assignable to parameter of type '"circle"'
shape().r(1).kind('rect')
// tsc: Type 'Missing<"h">' has no call signatures
shape().kind('rect').w(2).build()
// tsc: Missing<"kind">
shape().r(1).build()
// tsc: Property 'kind' does not exist
shape().kind('rect').kind('rect')
// tsc: is not assignable
shape().kind('star')

// An argument whose type is a union gives a union of states.
declare const kind: Shape['kind']
shape().kind(kind).label('a')
// tsc: Property 'r' does not exist
shape().kind(kind).r(1)
// tsc: is not assignable
shape().r(1).kind(kind)
interface Chat {
  model: string
}
type Once = Chat & { stream?: false | null }
type Streamed = Chat & { stream: true; usage?: boolean }
const chat = defineBuilder<Once | Streamed>()
typeOf(chat().model('a').build()).is<Once>()
typeOf(chat().stream(true).model('a').build()).is<Streamed>()
typeOf(chat().maybeStream(undefined).model('a').build()).is<Once>()
typeOf(chat().stream(condition).model('a').build()).is<Once | Streamed>()
// tsc: Property 'usage' does not exist
chat().stream(condition).usage(true)
// tsc: Property 'maybeStream' does not exist
chat().usage(true).maybeStream(true)
// tsc: Missing<"stream">
chat().usage(true).model('a').build()

type Pair = { a: 1; b: 1 } | { a: 2; b: 2 }
const pair = defineBuilder<Pair>()
declare const either: 1 | 2
pair().a(1).b(1).build()
// tsc: is not assignable
pair().a(1).b(2)
// tsc: is not assignable
pair().a(either).b(either)
// tsc: is not assignable
pair().a(either).b(1)

// There need be no discriminant, and `?: never` is a member that the alternative lacks.
type ByToken = { token: string; user?: never; password?: undefined }
type ByUser = { user: string; password?: string; token?: never }
const login = defineBuilder<ByToken | ByUser>()
typeOf(login().token('a').build()).is<ByToken>()
typeOf(login().password('b').user('a').build()).is<ByUser>()
typeOf(methodsOf(login())).is<'token' | 'user' | 'password' | 'maybePassword' | 'build'>()
typeOf(methodsOf(login().token('a'))).is<'build'>()

// Several alternatives may be complete, and one may take the other.
const growing = defineBuilder<{ a: 1 } | { a: 1; b?: 1 } | { a: 1; c: 1 }>()
typeOf(growing().a(1).build()).is<{ a: 1 } | { a: 1; b?: 1 }>()
typeOf(growing().a(1).c(1).build()).is<{ a: 1; c: 1 }>()
defineBuilder<{ a: 1 } | { a: 1; b?: 1 }>()().b(1).a(1).build()
defineBuilder<{} | { a: 1 }>()().build()

// Members that hold objects tell alternatives apart too, and keep the check for misspelt keys.
type Text = { type: 'text'; text: string; note?: string }
type Image = { type: 'image'; url: string }
type System = { role: 'system'; content: string | Text[] }
type Person = { role: 'user'; content: string | (Text | Image)[] }
const message = defineBuilder<System | Person>()
typeOf(message().content('a').role('system').build()).is<System>()
const illustrated = message().content([{ type: 'image', url: 'a' }])
typeOf(illustrated.role('user').build()).is<Person>()
// tsc: is not assignable
illustrated.role('system')
message()
  .content([{ type: 'text', text: 'a' }])
  .role('system')
// tsc: 'ntoe' does not exist
message().content([{ type: 'text', text: 'a', ntoe: 'b' }])
const handler = defineBuilder<{ on: (text: string) => void; text: 1 } | { on: (size: number) => void; size: 1 }>()
handler()
  .text(1)
  .on((text) => text.length)
  .build()

// Functions and classes
declare function area(shape: Shape): number
typeOf(builder(area)().kind('circle').r(1).call()).is<number>()
typeOf(
  builder((given: Shape) => given)()
    .kind('circle')
    .r(1)
    .call(),
).is<Shape>()
// tsc: Missing<"r">
builder(area)().kind('circle').call()
declare class Drawn {
  constructor(shape: Shape)
}
typeOf(builder(Drawn)().r(1).kind('circle').build()).is<Drawn>()
type Result<T> = { ok: true; value: T; spare?: T } | { ok: false; reason: string }
const unwrap = builder(<T>(result: Result<T>) => (result.ok ? result.value : undefined))
typeOf(unwrap<number>().ok(true).value(1).call()).is<number | undefined>()
// tsc: Missing<"reason">
unwrap<number>().ok(false).call()
export const succeed = <T>(value: T): Result<T> => defineBuilder<Result<T>>()().value(value).ok(true).build()

// Naming a state
export const round: BuilderOf<typeof shape, 'r' | { kind: 'circle' }> = shape().r(1).kind('circle')
round.build()
export const some: BuilderOf<typeof shape, 'kind'> = condition ? shape().kind('rect') : shape().kind('circle')
// tsc: Property 'r' does not exist
some.r(1)
export const labelled: BuilderOf<typeof shape, 'label'> = shape().label('a')
export const fresh: BuilderOf<typeof shape> = shape()
// tsc: is not assignable
export const other: BuilderOf<typeof shape, { kind: 'circle' }> = shape().kind('rect')
export const done: Complete<typeof shape> = round
// tsc: is not assignable
export const undone: Complete<typeof shape> = shape().r(1)

const inherited = defineBuilder<{ constructor: 1; a: 1 } | { b: 1 }>()
inherited().constructor(1).a(1).build()
// tsc: is of type 'unknown'
inherited().b(1).constructor(1)

// `any` rules no alternative out.
declare const untyped: any
typeOf(shape().kind(untyped).r(1).build()).is<Circle>()
typeOf(message().content(untyped).role('system').build()).is<System>()

// An argument takes its type arguments from the member.
const tagged = defineBuilder<{ many: true; tags: Set<string> } | { many: false; tags: string }>()
tagged().many(true).tags(new Set()).build()
tagged().tags(new Set()).many(true).build()

// Once the alternatives that are left agree on a member, its setter is a plain one.
export const say = <Line extends string>(line: Line): Person => message().role('user').content(line).build()
