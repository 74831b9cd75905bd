export interface Named {
  name: string
}

export type Priced = { price: number; currency?: string }

export function describeItem({ name, price = 0 }: Named & Partial<Priced>) {
  return `${name} ${price}`
}

export class Base {
  id = 0
  note?: string
}

export const toCents = (euros: number, cents: number) => euros * 100 + cents
