import { defineBuilder } from 'builder.macro'
import { Quantity } from './quantity'
import type { Product } from './shop'

const product = defineBuilder<Product>().with({
  defaultsFrom: { slug: ({ name }) => name.toLowerCase().replaceAll(' ', '-') },
})

const products = [product().name('Green tea').cents(450).build(), product().name('Teapot').cents(2400).build()]

export default function Page() {
  return (
    <main>
      {products.map((item) => (
        <section key={item.slug} id={item.slug}>
          <h2>{item.name}</h2>
          <Quantity product={item} />
        </section>
      ))}
    </main>
  )
}
