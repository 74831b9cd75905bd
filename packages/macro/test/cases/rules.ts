// groups and requires
import { defineBuilder } from 'builder.macro'
import { methodsOf, typeOf } from './assert.js'

interface Login {
  token?: string
  password?: string
  user?: string
  realm?: string
}
const login = defineBuilder<Login>().with({
  groups: [{ exactly: 1, of: ['token', 'password'] }],
  requires: { password: ['user'] },
})
login().token('a').build()
login().user('a').password('b').build()
typeOf(methodsOf(login().token('a'))).is<'user' | 'realm' | 'maybeRealm' | 'build'>()
// tsc: Rule<"set exactly 1 of token, password">
login().build()
// tsc: Missing<"user"> & Rule<"password requires user">
login().password('a').build()
// tsc: Property 'password' does not exist
login().token('a').password('b')
// tsc: Property 'maybeUser' does not exist
login().maybeUser('a')

interface Letters {
  a?: 1
  b?: 1
  c?: 1
  d?: 1
}
const ranged = defineBuilder<Letters>().with({ groups: [{ atLeast: 2, atMost: 3, of: ['a', 'b', 'c', 'd'] }] })
ranged().a(1).d(1).build()
typeOf(methodsOf(ranged().a(1).b(1).c(1))).is<'build'>()
// tsc: Rule<"set at least 2 of a, b, c, d">
ranged().c(1).build()

const overlapping = defineBuilder<Letters>().with({
  groups: [
    { atMost: 1, of: ['a', 'b'] },
    { atLeast: 1, of: ['b', 'c'] },
    { exactly: 0, of: ['d'] },
  ],
})
typeOf(methodsOf(overlapping().a(1))).is<'c' | 'build'>()
overlapping().b(1).build()
// tsc: Missing<"c"> & Rule<"b requires c">
defineBuilder<Letters>()
  .with({ requires: { a: ['b'], b: ['c'] } })()
  .a(1)
  .b(1)
  .build()

// A default does not count, and `required: true` leaves ruled members to their rules.
// tsc: set at least 1 of a, b
defineBuilder<Letters>()
  .with({ defaults: { a: 1 }, groups: [{ atLeast: 1, of: ['a', 'b'] }] })()
  .build()
defineBuilder<Letters>()
  .with({ required: true, groups: [{ atMost: 1, of: ['a', 'b', 'c'] }] })()
  .d(1)
  .build()

interface Output {
  file?: string | undefined
  quiet?: boolean
  pipes?: string[]
  mode?: 'tty' | 'raw'
  extra?: unknown
}
const output = defineBuilder<Output>().with({
  groups: [{ exactly: 1, of: ['file', 'quiet', 'pipes', 'mode', 'extra'] }],
  flags: true,
  each: { pipes: 'pipe' },
  variants: ['mode'],
  overwritable: ['file'],
  getters: ['file'],
})
output().quiet().build()
output().quiet(false).build()
output().pipe('a').pipe('b').build()
output().tty().build()
typeOf(output().file('a').file('b').getFile()).is<string>()
typeOf(methodsOf(output().quiet())).is<'build'>()
// tsc: 'undefined' is not assignable
output().file(undefined)
// tsc: 'undefined' is not assignable
output().quiet(undefined)
// tsc: 'undefined' is not assignable
output().extra(undefined)
// tsc: 'undefined' is not assignable
defineBuilder<Output>().with({ requires: { file: ['mode'] }, convert: { file: (id?: number) => id?.toFixed() } })

// A required member's undefined is a value.
defineBuilder<{ a: 1 | undefined; b?: 1 }>()
  .with({ requires: { b: ['a'] } })()
  .a(undefined)
  .b(1)
  .build()
