import { beforeEach, expect, test } from '@jest/globals'
import { recipients, shippingCents } from './shipping'
import { aCustomer, anItem, anOrder, resetTestData } from './test-data'

beforeEach(resetTestData)

test('a small order pays for shipping, until it grows', () => {
  const small = anOrder().build()
  const grown = anOrder()
    .from(small)
    .item((item) => item.cents(4900))
    .build()
  expect(shippingCents(small)).toBe(495)
  expect(shippingCents(grown)).toBe(0)
})

test('many cheap items ship free', () => {
  const items = anItem().buildList(10, { cents: 500 })
  expect(shippingCents(anOrder().buildWith({ items }))).toBe(0)
})

test('members ship free, but not abroad', () => {
  expect(shippingCents(anOrder().buildWith({ customer: aCustomer().member().build() }))).toBe(0)
  const abroad = anOrder().customer((customer) => customer.expatMember())
  expect(shippingCents(abroad.build())).toBe(1500)
})

test('only customers with an email address are told', () => {
  const [ada, bo] = [aCustomer().name('Ada').build(), aCustomer().withoutEmail().build()]
  const orders = anOrder().buildList(2, (index) => ({ customer: index === 0 ? ada : bo }))
  expect(recipients(orders)).toEqual([expect.stringMatching(/^Ada.*@example\./)])
})

test('the data is varied, and the same on every run', () => {
  const orders = anOrder().buildList(3)
  expect(orders.map(({ customer }) => customer.id)).toEqual([1, 2, 3])
  expect(new Set(orders.map(({ customer }) => customer.name)).size).toBe(3)
  resetTestData()
  expect(anOrder().buildList(3)).toEqual(orders)
})
