// buildWith, buildList, without, from, layers of custom methods, shared options and recursion
import { type BuilderOf, builder, defineBuilder, type Recursive } from 'builder.macro'
import { condition, methodsOf, typeOf } from './assert.js'

interface User {
  id: number
  name: string
  email?: string
  tags: string[]
  slug: string
  type: 'user'
}
declare const ada: User
const user = defineBuilder<User>().with({
  defaults: { id: 1, email: 'ada@example.com' },
  computed: { slug: ({ name, email }) => `${name} ${typeOf(email).is<string | undefined>()}` },
  constants: true,
  each: { tags: 'tag' },
  buildWith: true,
  buildList: true,
  without: ['email'],
  from: true,
})

typeOf(user().buildWith({ name: 'Ada' })).is<User>()
user().name('Ada').buildWith({ name: 'Bo', email: undefined, id: undefined })
// tsc: Property 'name' is missing
user().buildWith({ id: 1 })
// tsc: 'undefined' is not assignable
user().buildWith({ name: undefined })
// tsc: 'nmae' does not exist
user().name('a').buildWith({ nmae: 'b' })
// tsc: 'slug' is computed or constant
user().buildWith({ name: 'a', slug: 'b' })
// tsc: is computed or constant
user().buildWith(ada)
// tsc: 'undefined' is not assignable
defineBuilder<{ text: string | undefined }>().with({ buildWith: true })().buildWith({ text: undefined })

typeOf(user().name('a').buildList(3)).is<User[]>()
user().buildList(3, { name: 'a' })
user().buildList(3, (index) => ({ name: index.toFixed() }))
// tsc: Expected 2 arguments
user().buildList(3)
// tsc: is not assignable
user().buildList(3, (id) => ({ id }))
// tsc: is not assignable
user().buildList(3, () => ({}))
// tsc: is not assignable
user()
  .name('a')
  .buildList(3, () => ({ id: 'a' }))

declare function send(request: { url: string; body: string }): Promise<number>
const sent = builder(send, { finishName: 'send', finish: ['body'], buildWith: true, buildList: true, from: 'like' })
typeOf(sent().url('/').sendWith({ body: 'a' })).is<Promise<number>>()
typeOf(sent().sendList(2, { url: '/', body: 'a' })).is<Promise<number>[]>()
sent().like({ url: '/' }).send('body')
// tsc: Property 'body' is missing
sent().like({ url: '/' }).sendWith({})

user().name('a').withoutEmail().build()
// tsc: Property 'email' does not exist
user().withoutEmail().email('a')
// tsc: Property 'withoutEmail' does not exist
user().email('a').withoutEmail()
// tsc: 'id' cannot be left out
defineBuilder<User>().with({ without: ['id'] })
const letters = defineBuilder<{ a?: 1; b?: 1; c?: 1; d?: 1; e: 1 }>().with({
  without: true,
  required: ['b'],
  hidden: ['c'],
  requires: { d: ['e'] },
  defaults: { e: 1 },
})
typeOf(methodsOf(letters().b(1).d(1).e(1))).is<'a' | 'maybeA' | 'withoutA' | 'build'>()

typeOf(user().from(ada).name('Bo').tag('new').withoutEmail().build()).is<User>()
user().from({ name: 'a' }).buildList(2)
// tsc: Property 'name' is missing
user().from({})
// tsc: Property 'from' does not exist
user().id(1).from(ada)
// tsc: Property 'from' does not exist
user().from(ada).from(ada)
// tsc: Property 'name' does not exist
user().from(ada).name('a').name('b')
const loose = defineBuilder<User>().with({ from: true, overwritable: true, start: ['id'], awaitable: true })
typeOf(await loose(1).from(ada)).is<User>()
// tsc: Property 'from' does not exist
loose(1).email('a').from(ada)
let copy = loose(1).from(ada)
if (condition) copy = copy.email('a')
// tsc: Property 'from' does not exist
defineBuilder<User>().with({ from: true }, { again: (b) => b.from(ada) })

// A setter may have the name of a finisher that the definition does not use.
defineBuilder<{ a: 1 }>()
  .with({ rename: { a: 'buildWith' }, buildList: true })()
  .buildWith(1)
  .build()

// Layers
const layered = defineBuilder<User>().with(
  { each: { tags: 'tag' }, constants: true },
  { named: (b, name: string) => b.name(name).slug(name), bare: (b) => b.tags([]) },
  { admin: (b) => b.named('root').tag('admin'), plain: (b) => b.bare() },
  { first: (b) => b.admin().id(0) },
  { reachable: (b, email: string) => b.first().email(email) },
)
typeOf(layered().tag('a').reachable('a').build()).is<User>()
// tsc: Property 'reachable' does not exist
layered().slug('a').reachable('a')
// tsc: Property 'plain' does not exist
layered().tag('a').plain()
// tsc: Property 'name' does not exist
defineBuilder<User>().with({}, { named: (b) => b.name('a') }, { twice: (b) => b.named().name('b') })
// tsc: Property 'later' does not exist
defineBuilder<User>().with({}, { early: (b) => b.later() }, { later: (b) => b.name('a') })
typeOf(
  builder(send, {}, { home: (b) => b.url('/') }, { ping: (b) => b.home().body('') })()
    .ping()
    .call(),
).is<Promise<number>>()

// Shared options
const house = { camelCase: true, buildWith: true, start: ['name'] } as const
const shared = defineBuilder<User>().with({ ...house, start: ['id'], computed: { slug: ({ name }) => name } })
shared(1).buildWith({ name: 'a', tags: [], type: 'user' })
// tsc: is not assignable
shared('a')

// Recursion
interface Menu {
  label: string
  sub?: Menu
  items: Menu[]
}
type MenuBuilder = Recursive<() => typeof menu>
const menu = defineBuilder<Menu>().with({
  each: { items: 'item' },
  nested: { sub: (): MenuBuilder => menu(), items: (): MenuBuilder => menu() },
})
typeOf(
  menu()
    .label('a')
    .sub((b) => b.label('b').item((b) => b.label('c')))
    .build(),
).is<Menu>()
menu().sub((b) => {
  typeOf(b).is<BuilderOf<typeof menu>>()
  return b.label('a')
})
// tsc: Missing<"label">
menu().sub((b) => b.label('b').sub((b) => b))

interface Team {
  name: string
  lead?: Person
}
interface Person {
  name: string
  team?: Team
}
type PersonBuilder = Recursive<() => typeof person>
const team = defineBuilder<Team>().with({ nested: { lead: (): PersonBuilder => person() } })
const person = defineBuilder<Person>().with({ nested: { team }, defaults: { name: 'a' } })
team()
  .name('a')
  .lead((b) => b.team((b) => b.name('b').lead((b) => b)))
  .build()
// tsc: is not assignable
defineBuilder<Team>().with({ nested: { lead: (): PersonBuilder => team() } })

// A function with a return type ends the circle for a default.
const parent = (): Menu | undefined => (condition ? tree().label('parent').build() : undefined)
const tree = defineBuilder<Menu>().with({ defaults: { sub: parent(), items: [] } })
// tsc: Missing<"label">
tree().build()

// `required: true` passes by the members that `without` lists.
defineBuilder<{ a?: 1; b?: 1 }>()
  .with({ required: true, without: ['a'] })()
  .b(1)
  .withoutA()
  .build()

// A custom method can clear a hidden member, so a callback cannot count on its default.
defineBuilder<{ email?: string; host: string }>().with({
  defaults: { email: 'a' },
  hidden: ['email'],
  without: true,
  // tsc: 'email' is possibly 'undefined'
  computed: { host: ({ email }) => email.slice(1) },
})
// tsc: 'undefined' is not assignable
defineBuilder<{ data: any }>().with({ buildWith: true })().buildWith({ data: undefined })

// So does a callback's, for definitions that name each other.
const squad = defineBuilder<Team>().with({ defaultsFrom: { lead: (): Person => member().name('a').build() } })
const member = defineBuilder<Person>().with({ nested: { team: squad } })
member()
  .name('a')
  .team((b) => b.name('b'))
  .build()
// tsc: Missing<"name">
member().team((b) => b)

// A custom method of a recursive definition gives it a value, as a callback would need the type that is being inferred.
const blank = (): Menu => bar().label('').build()
const bar = defineBuilder<Menu>().with(
  { each: { items: 'item' }, nested: { items: (): Recursive<() => typeof bar> => bar() } },
  { gap: (b) => b.item(blank()) },
)
bar()
  .label('a')
  .item((b) => b.label('b').gap())
  .build()
