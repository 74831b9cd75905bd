import { expect, test } from '@jest/globals'
import { shippingCents } from './shipping'
import { aCustomer, anOrder } from './test-data'

test('a small order pays for shipping', () => {
  expect(shippingCents(anOrder().build())).toBe(495)
})

test('a large order ships free', () => {
  expect(shippingCents(anOrder().price(3000).price(2000).build())).toBe(0)
})

test('members ship free, but not abroad', () => {
  const member = aCustomer().member()
  expect(shippingCents(anOrder().customer(member.build()).build())).toBe(0)
  const abroad = anOrder().customer((customer) => customer.member().country('NZ'))
  expect(shippingCents(abroad.build())).toBe(1500)
})

test('customers are distinct', () => {
  expect(aCustomer().build().id).not.toBe(aCustomer().build().id)
})
