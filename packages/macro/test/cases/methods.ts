import { builder, defineBuilder } from 'builder.macro'
import { condition, methodsOf, typeOf } from './assert.js'

interface Login {
  user: string
  password: string
  scopes?: string[]
  level?: number
}
const login = defineBuilder<Login>().with(
  { each: { scopes: 'scope' }, overwritable: ['level'] },
  {
    basic: (b, user: string, password: string) => b.user(user).password(password),
    read(b, what = 'all') {
      return b.scope(`read:${what}`)
    },
    only: (b, scope: string) => b.scopes([scope]).scope('self'),
    raised: (b) => b.level(9),
    same: (b) => b,
  },
)
login().basic('a', 'b').read().read('mail').raised().raised().same().build()
login().only('a').read()
typeOf(methodsOf(login().user('a').scope('b').level(1))).is<
  'password' | 'scope' | 'level' | 'maybeLevel' | 'read' | 'raised' | 'same' | 'build'
>()
const bySetters = login().password('a').user('b')
typeOf(login().basic('a', 'b')).is<typeof bySetters>()
// tsc: Property 'user' does not exist
login().basic('a', 'b').user('c')
// tsc: Property 'only' does not exist
login().read().only('a')
// tsc: Property 'scopes' does not exist
login().read().scopes([])
// tsc: 'number' is not assignable to parameter of type 'string'
login().basic('a', 1)
// tsc: Missing<"password">
login().user('a').raised().build()

// tsc: 'void' is not assignable
defineBuilder<Login>().with({}, { nothing: (_b) => {} })
// tsc: is not assignable
defineBuilder<Login>().with({}, { fresh: (_b) => login() })
// tsc: Property 'user' does not exist
defineBuilder<Login>().with({}, { twice: (b) => b.user('a').user('b') })
// tsc: Property 'user' does not exist
defineBuilder<Login>().with({ start: ['user'] }, { again: (b) => b.user('a') })
// tsc: Property 'getUser' does not exist
defineBuilder<Login>().with({ getters: true }, { echo: (b) => b.password(b.getUser()) })
defineBuilder<Login>()
  .with(
    { start: ['user'], getters: true },
    { echo: (b) => b.password(b.getUser()) },
  )('a')
  .echo()
  .build()

// A method that may return one of several states gives their union.
const branching = defineBuilder<Login>().with(
  {},
  { guest: (b) => (condition ? b.user('guest').level(0) : b.user('a')) },
)
branching().guest().password('a').build()
// tsc: Property 'level' does not exist
branching().guest().level(1)
// tsc: Property 'guest' does not exist
branching().level(1).guest()
const unsure = defineBuilder<Login>().with({}, { perhaps: (b) => (condition ? b.user('a') : b) })
// tsc: Missing<"user">
unsure().perhaps().password('a').build()

const grouped = defineBuilder<{ a?: 1; b?: 1; c?: 1; d?: 1 }>().with(
  { groups: [{ exactly: 2, of: ['a', 'b', 'c'] }], requires: { b: ['d'] }, hidden: ['b'] },
  { both: (b) => b.a(1).b(1), justB: (b) => b.b(1) },
)
grouped().both().d(1).build()
typeOf(methodsOf(grouped().c(1))).is<'a' | 'd' | 'justB' | 'build'>()
typeOf(methodsOf(grouped().c(1).a(1))).is<'d' | 'build'>()
// tsc: b requires d
grouped().both().build()

declare function connect(host: string, port: number): boolean
const local = builder(connect, { params: ['host', 'port'] }, { local: (b) => b.host('localhost') })
typeOf(local().local().port(1).call()).is<boolean>()
class Socket {
  host = ''
}
typeOf(
  builder(Socket, {}, { local: (b) => b.host('localhost') })()
    .local()
    .build(),
).is<Socket>()

// A method that may set a collection whole cannot follow an adder.
const either = defineBuilder<Login>().with(
  { each: { scopes: 'scope' } },
  { reset: (b) => (condition ? b.scopes([]) : b.scope('a')) },
)
// tsc: Property 'reset' does not exist
either().scope('a').reset()
