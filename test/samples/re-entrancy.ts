// Each chain here runs again inside one of its own arguments.
import { builder, defineBuilder } from 'builder.macro'
import { expect, test } from 'vitest'

interface Link {
  id: number
  next?: Link
}
const link = defineBuilder<Link>()
const THREE = { id: 1, next: { id: 2, next: { id: 3 } } }

let count = 0
let again: () => Link
const rest = (): Link | undefined => (count < 3 ? again() : undefined)

function run(make: () => Link) {
  count = 0
  again = make
  return make()
}

const list = defineBuilder<{ head: Link }>().with({ defaults: { head: link().id(++count).maybeNext(rest()).build() } })

test('in a default', () => {
  expect(run(() => list().build().head)).toStrictEqual(THREE)
})

test('in a default, a spread default and a shared default inside a function', () => {
  const named = defineBuilder<{ head: Link }>().with({
    defaults: { head: link().id(++count).maybeNext(rest()).build() },
  })
  const spread = defineBuilder<Link>().with({ defaults: { ...link().id(++count).maybeNext(rest()).build() } })
  const shared = builder((made: Link) => made, { defaults: link().id(++count).maybeNext(rest()).build() })
  expect(run(() => named().build().head)).toStrictEqual(THREE)
  expect(run(() => spread().build())).toStrictEqual(THREE)
  expect(run(() => shared().call())).toStrictEqual(THREE)
})

test("in a body, a parameter's default and a class's fields", () => {
  class Holder {
    held = link().id(++count).maybeNext(rest()).build()
  }
  const withStatic = () =>
    class {
      static held = link().id(++count).maybeNext(rest()).build()
      other = 1
    }
  expect(run(() => link().id(++count).maybeNext(rest()).build())).toStrictEqual(THREE)
  expect(run((made = link().id(++count).maybeNext(rest()).build()) => made)).toStrictEqual(THREE)
  expect(run(() => new Holder().held)).toStrictEqual(THREE)
  expect(run(() => withStatic().held)).toStrictEqual(THREE)
})

test('across await', async () => {
  const slow = async (id: number): Promise<Link> =>
    link()
      .id(id + 0)
      .maybeNext(await (id < 3 ? slow(id + 1) : undefined))
      .build()
  expect(await Promise.all([slow(1), slow(1)])).toStrictEqual([THREE, THREE])
})
