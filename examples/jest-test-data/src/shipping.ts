export interface Customer {
  id: number
  country: string
  member: boolean
}

export interface Order {
  customer: Customer
  /** The price of each item, in cents. */
  prices: number[]
}

export function shippingCents({ customer, prices }: Order): number {
  if (customer.country !== 'NL') return 1500
  const total = prices.reduce((sum, price) => sum + price, 0)
  return customer.member || total >= 5000 ? 0 : 495
}
