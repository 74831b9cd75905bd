'use client'

import { defineBuilder } from 'builder.macro'
import { useState } from 'react'
import type { CartLine, Product } from './shop'

const cartLine = defineBuilder<CartLine>().with({
  computed: { cents: ({ product, quantity }) => product.cents * quantity },
})

export function Quantity({ product }: { product: Product }) {
  const [quantity, setQuantity] = useState(1)
  const line = cartLine().product(product).quantity(quantity).build()
  return (
    <button type="button" onClick={() => setQuantity(quantity + 1)}>
      {`${line.quantity} for €${(line.cents / 100).toFixed(2)}`}
    </button>
  )
}
