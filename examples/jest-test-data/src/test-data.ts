import { defineBuilder } from 'builder.macro'
import type { Customer, Order } from './shipping'

let lastId = 0

// A default is evaluated at each finish, so every customer gets an id of its own.
export const aCustomer = defineBuilder<Customer>().with({
  defaults: { id: ++lastId, country: 'NL' },
  flags: ['member'],
})

export const anOrder = defineBuilder<Order>().with({
  defaults: { customer: aCustomer().build(), prices: [1000] },
  each: { prices: 'price' },
  nested: { customer: aCustomer },
})
