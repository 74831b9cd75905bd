export interface Pizza {
  customer: string
  size: 'small' | 'large'
  toppings: string[]
  price: number
}
