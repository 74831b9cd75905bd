export interface Customer {
  id: number
  name: string
  email?: string
  country: string
  member: boolean
}

export interface Item {
  product: string
  cents: number
}

export interface Order {
  customer: Customer
  items: Item[]
}

export function shippingCents({ customer, items }: Order): number {
  if (customer.country !== 'NL') return 1500
  const total = items.reduce((sum, { cents }) => sum + cents, 0)
  return customer.member || total >= 5000 ? 0 : 495
}

/** Who can be told that their order has shipped. */
export function recipients(orders: Order[]): string[] {
  return orders.flatMap(({ customer }) => customer.email ?? [])
}
