import { defineBuilder } from 'builder.macro'
import type { Pizza } from './pizza'

const pizza = defineBuilder<Pizza>().with({
  defaults: { size: 'small' },
  computed: { price: ({ size, toppings }) => (size === 'large' ? 12 : 8) + toppings.length },
  validate: ({ customer }) => (customer.trim() ? undefined : 'Tell us your name.'),
})

function order(fields: FormData): string {
  const result = pizza()
    .customer(String(fields.get('customer')))
    .maybeSize(fields.has('large') ? 'large' : undefined)
    .toppings(fields.getAll('topping').map(String))
    .tryBuild()
  if (!result.ok) return result.error.issues.map((issue) => issue.message).join(' ')
  const { customer, size, toppings, price } = result.value
  return `A ${size} pizza with ${toppings.join(' and ') || 'no toppings'} for ${customer}: €${price}`
}

const form = document.forms[0]
const output = document.querySelector('output')
form.addEventListener('submit', (event) => {
  event.preventDefault()
  output?.replaceChildren(order(new FormData(form)))
})
