const { expect, test } = require('vitest')
const { builder: make } = require('builder.macro')

test('takes the macro from a destructured require', () => {
  const add = make(({ a, b = 1 }) => a + b)
  expect(add().a(2).call()).toBe(3)
})

test('passes no global object to a strict function from a sloppy file', () => {
  class Strict {
    static receiver = make(function ({ unused = 0 }) {
      return this ?? unused
    })
  }
  const { receiver } = Strict
  expect(receiver().call()).toBe(0)
})
