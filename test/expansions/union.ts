import { defineBuilder } from 'builder.macro'

type Payment = { via: 'card'; card_number: string; v: 1 } | { via: 'bank'; iban: string; v: 1 }
export const payment = defineBuilder<Payment>().with({ camelCase: true, variants: ['via'], constants: true })

export const byCard = (number: string) => payment().card().cardNumber(number).build()
export const byBank = (via: 'bank', iban: string) => payment().via(via).iban(iban).build()
