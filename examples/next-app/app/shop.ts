export interface Product {
  name: string
  slug: string
  cents: number
}

export interface CartLine {
  product: Product
  quantity: number
  cents: number
}
