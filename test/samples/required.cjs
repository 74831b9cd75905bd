const { expect, test } = require('vitest')
const { builder: make } = require('builder.macro')

test('takes the macro from a destructured require', () => {
  const add = make(({ a, b = 1 }) => a + b)
  expect(add().a(2).call()).toBe(3)
})

test('passes no global object to a strict function from a sloppy file', () => {
  const receiver = make(function (fallback) {
    'use strict'
    return this ?? fallback
  })
  expect(receiver().fallback(0).call()).toBe(0)
})
