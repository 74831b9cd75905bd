import { defineBuilder } from 'builder.macro'

export const polynomial = defineBuilder<{ name: string; coefs: number[]; unit?: string; at: number }>().with(
  { start: ['name'], finish: ['at'], fields: { coefs: (): number[] => [] }, hidden: ['unit'] },
  { term: (b, coef: number) => b.coefs([...b.getCoefs(), coef]), metres: (b) => b.unit('m') },
)

export const constant = polynomial('zero').build(1)
