import { defineBuilder } from 'builder.macro'
import { methodsOf, typeOf } from './assert.js'

interface User {
  name: string
  admin: boolean
  level?: number
}
const user = defineBuilder<User>()

typeOf(user().admin(true).name('Ada').level(3).build()).is<User>()
typeOf(user().name('Ada').admin(true).maybeLevel(undefined).build()).is<User>()
typeOf(methodsOf(user())).is<'name' | 'admin' | 'level' | 'maybeLevel' | 'build'>()
typeOf(methodsOf(user().level(1).name('Ada'))).is<'admin' | 'build'>()

const nameFirst = user().name('Ada').level(1)
typeOf(user().maybeLevel(1).name('Ada')).is<typeof nameFirst>()

// tsc: Type 'Missing<"admin">' has no call signatures
user().name('Ada').build()
// tsc: "admin"
// tsc: "name"
user().build()
// tsc: Property 'name' does not exist
user().name('Ada').name('Bo')
// tsc: Property 'level' does not exist
user().maybeLevel(undefined).level(1)
// tsc: Property 'maybeLevel' does not exist
user().level(1).maybeLevel(2)
// tsc: 'number' is not assignable to parameter of type 'string'
user().name(1)
// tsc: 'undefined' is not assignable to parameter of type 'number'
user().level(undefined)
// tsc: Property 'maybeName' does not exist
user().maybeName('Ada')
// tsc: Expected 0 arguments
user('Ada')
// tsc: Property 'then' does not exist
user().name('Ada').admin(true).then

// A member that takes undefined is still required, unless it has a question mark.
const note = defineBuilder<{ text: string | undefined }>()
note().text(undefined).build()
// tsc: Missing<"text">
note().build()

defineBuilder<{}>()().build()
defineBuilder<Partial<User>>()().build()
defineBuilder<Readonly<User>>()().name('Ada').admin(true).build()
// tsc: Missing<"a">
defineBuilder<{ a?: string } & { a: string }>()().build()

// Index signatures and optional symbol keys are not members.
declare const tag: unique symbol
const open = defineBuilder<{ id: string; size?: number; [tag]?: 1; [key: string]: unknown }>()
typeOf(methodsOf(open())).is<'id' | 'size' | 'maybeSize' | 'build'>()
open().id('a').build()
// tsc: Missing<"id">
open().size(1).build()
const patterned = defineBuilder<{ id: string; [key: `data-${string}`]: string }>()
typeOf(methodsOf(patterned().id('a'))).is<'build'>()

// A type parameter may stand in a member's type.
export function boxed<V>(value: V): { value: V; label?: string; spare?: V } {
  return defineBuilder<{ value: V; label?: string; spare?: V }>()().value(value).spare(value).build()
}
export function listed<V>(value: V): V[] {
  const list = defineBuilder<{ items: V[]; first: V; size: number }>().with({
    each: { items: 'item' },
    getters: ['first'],
    computed: { size: ({ items }) => items.length },
  })
  return list().item(value).first(value).build().items
}
