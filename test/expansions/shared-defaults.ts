import { defineBuilder } from 'builder.macro'

const shared = { queue: 'mail', retries: 3 }
export const job = defineBuilder<{ queue: string; retries: number; label: string; note?: string }>().with({
  defaults: { ...shared, retries: 5 },
  computed: { label: (members) => JSON.stringify(members) },
  awaitable: true,
})
