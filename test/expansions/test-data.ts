import { defineBuilder } from 'builder.macro'

let lastId = 0
export const user = defineBuilder<{ id: number; name: string; email?: string }>().with({
  defaults: { id: ++lastId, email: 'ada@example.com' },
  buildWith: true,
  buildList: true,
  without: ['email'],
  from: true,
})

export const ada = user().buildWith({ name: 'Ada', email: undefined })
