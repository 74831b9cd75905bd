import { type BuilderOf, builder, type Complete, defineBuilder } from 'builder.macro'
import { condition, typeOf } from './assert.js'

interface User {
  name: string
  admin: boolean
  level?: number
  tags?: string[]
}
const user = defineBuilder<User>()

typeOf(user()).is<BuilderOf<typeof user>>()
typeOf(user().level(1).name('a')).is<BuilderOf<typeof user, 'name' | 'level'>>()
const asAdmin = (b: BuilderOf<typeof user, 'name'>): BuilderOf<typeof user, 'name' | 'admin'> => b.admin(true)
asAdmin(user().name('a')).level(1).build()
// tsc: is not assignable
asAdmin(user())
// tsc: is not assignable
asAdmin(user().name('a').admin(false))
// tsc: is not assignable
asAdmin(user().name('a').level(1))
// tsc: is not assignable
asAdmin(
  defineBuilder<User>()
    .with({ required: ['level'] })()
    .name('a'),
)
// tsc: "nmae"
export type Misspelt = BuilderOf<typeof user, 'nmae'>

const save = (b: Complete<typeof user>) => b.build()
typeOf(save(user().name('a').admin(true))).is<User>()
save(user().name('a').admin(true).level(1))
// tsc: Missing<"admin">
save(user().name('a'))
export const complete = (): Complete<typeof user> =>
  condition ? user().name('a').admin(true) : asAdmin(user().name('b')).level(1)

const sent = builder(async (members: User) => members.name, { start: ['name'], validate: () => {}, awaitable: true })
typeOf(sent('a')).is<BuilderOf<typeof sent>>()
typeOf(sent('a')).is<BuilderOf<typeof sent, 'name'>>()
const completeCall: Complete<typeof sent> = sent('a').admin(true)
completeCall.tryCall()
typeOf(await completeCall).is<string>()

const first = builder(<T>({ items }: { items: T[] }) => items)
typeOf(first<number>().items([1])).is<BuilderOf<typeof first<number>, 'items'>>()
export const numbers: Complete<typeof first<number>> = first<number>().items([1])

declare const method: ReturnType<typeof methodBuilder>
const methodBuilder = () => builder(Object as unknown as (this: Date, members: User) => void)
export const withReceiver: BuilderOf<typeof method, 'name'> = method.call(new Date()).name('a')

// A union of states offers what all of them offer.
const named = user().name('a')
const either = condition ? named.level(1) : named
either.admin(true).build()
// tsc: Property 'level' does not exist
either.level(2)
// tsc: Missing<"admin">
;(condition ? named.admin(true) : named).build()
let growing = user().name('a')
// tsc: is not assignable
growing = growing.level(1)

// A variable can be assigned again where that loses no check.
const loose = defineBuilder<User>().with({ overwritable: ['name', 'level'], each: { tags: 'tag' } })
let changing = loose().admin(true).tags([])
if (condition) changing = changing.level(1)
for (const tag of ['a', 'b']) changing = changing.tag(tag)
changing = changing.name('a')
// tsc: Missing<"name">
;(changing as typeof changing).build()
// tsc: is not assignable
export const unnamed: BuilderOf<typeof loose, 'name'> = loose()

const exclusive = defineBuilder<User>().with({ overwritable: true, requires: { level: ['tags'] } })
// tsc: is not assignable
export const forgotten: BuilderOf<typeof exclusive> = exclusive().level(1)

const everything = defineBuilder<User & { mode?: 'on' | 'off' }>().with(
  {
    overwritable: true,
    getters: true,
    each: { tags: 'tag' },
    variants: ['mode'],
    rename: { admin: 'root' },
    buildFrom: true,
    validate: () => {},
  },
  { guest: (b) => b.name('guest').root(false) },
)
let reassigned = everything()
reassigned = reassigned.tag('a')
reassigned = reassigned.on()
reassigned = reassigned.guest()
