import { defineBuilder } from 'builder.macro'

export const mail = defineBuilder<{
  to: string[]
  flags: Set<string>
  sizes?: Map<string, number>
  headers?: Record<string, string>
}>().with({
  each: { to: 'recipient', flags: 'flag', sizes: 'size', headers: 'header' },
  overwritable: ['headers'],
  getters: ['to'],
})

export const letter = (others: string[]) => mail().to(others).recipient('b').size('a', 1).header('x-id', '1').build()
