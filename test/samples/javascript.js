import make from 'builder.macro'
import { expect, test } from 'vitest'
import { membersAtFault, untyped } from './imported/helpers.ts'

test('takes members from a pattern, optional where they have a default', () => {
  const connect = make(({ host, port = 80, 'x-id': id = null, tags = [] }) => [host, port, id, tags], {
    each: { tags: 'tag' },
  })
  expect(connect().host('h').tag('a').call()).toEqual(['h', 80, null, ['a']])
  expect(membersAtFault(() => untyped(connect()).port(1).call())).toEqual(['host'])
})

test('takes members from a parameter list', () => {
  const pad = make((text, width = 3, ...rest) => text.padEnd(width, ...rest))
  expect([pad().text('a').call(), pad().text('a').rest(['.']).call()]).toEqual(['a  ', 'a..'])
})

test('takes the fields of a class', () => {
  class Options {
    verbose = false
    name
  }
  const options = make(Options, { flags: true })
  expect({ ...options().name('a').verbose().build() }).toEqual({ verbose: true, name: 'a' })
})

test('shows callbacks the literal defaults of a pattern', () => {
  const area = make(({ w = 2, h, area }) => `${w}x${h}=${area}`, { computed: { area: ({ w, h }) => w * h } })
  expect([area().h(3).call(), area().w(1).h(3).call()]).toEqual(['2x3=6', '1x3=3'])
})

test('takes the kind of a member from its entry in `defaults`', () => {
  const list = make(({ ids, on }) => [ids, on], {
    defaults: { ids: new Set([0]), on: true },
    each: { ids: 'id' },
    flags: true,
  })
  expect([list().call(), list().id(1).on().call()]).toEqual([
    [new Set([0]), true],
    [new Set([1]), true],
  ])
})

test('leaves to run time a chain that passes through a JSDoc cast', () => {
  const pair = make(({ a, b }) => a + b)
  /** @type {any} */
  const loose = make(({ a }) => a)
  expect(membersAtFault(() => /** @type {any} */ (pair()).a(1).call())).toEqual(['b'])
  expect(membersAtFault(() => loose().call())).toEqual(['a'])
})

test('hides every setter for `true`', () => {
  const point = make(
    ({ x, y }) => [x, y],
    { hidden: true },
    { at: (b, x, y) => b.x(x).y(y), origin: (b) => b.at(0, 0) },
  )
  expect([point().origin().call(), 'x' in point()]).toEqual([[0, 0], false])
})

test('leaves a group to run time when a value may be undefined', () => {
  const login = make(({ token = null, password = null }) => token ?? password, {
    groups: [{ exactly: 1, of: ['token', 'password'] }],
  })
  const given = { password: 'p' }
  expect(login().token(given.token).password(given.password).call()).toBe('p')
})

test('a maybe setter takes a tuple for several parameters, or else the first argument alone', () => {
  const sized = make(({ size = 0 }) => size, { convert: { size: (text, radix = 10) => Number.parseInt(text, radix) } })
  expect([sized().maybeSize(['11', 2]).call(), sized().maybeSize('11').call()]).toEqual([3, 11])
})
