import { faker } from '@faker-js/faker/locale/en'
import { defineBuilder } from 'builder.macro'
import type { Customer, Item, Order } from './shipping'

let lastId = 0

/** Gives each test the same data, whichever tests ran before it. */
export function resetTestData(): void {
  faker.seed(1)
  lastId = 0
}

const factory = { buildWith: true, buildList: true, from: true } as const

// A default is evaluated at each finish, so every customer gets an id and a name of its own.
export const aCustomer = defineBuilder<Customer>().with(
  {
    ...factory,
    defaults: { id: ++lastId, name: faker.person.firstName(), country: 'NL' },
    defaultsFrom: { email: ({ name }) => faker.internet.exampleEmail({ firstName: name }) },
    flags: ['member'],
    without: ['email'],
  },
  { abroad: (b) => b.country('NZ') },
  { expatMember: (b) => b.abroad().member() },
)

export const anItem = defineBuilder<Item>().with({
  ...factory,
  defaults: { product: faker.commerce.productName(), cents: faker.number.int({ min: 100, max: 999 }) },
})

export const anOrder = defineBuilder<Order>().with({
  ...factory,
  defaults: { customer: aCustomer().build(), items: anItem().buildList(2) },
  each: { items: 'item' },
  nested: { customer: aCustomer, items: anItem },
})
