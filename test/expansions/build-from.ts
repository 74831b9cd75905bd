import { defineBuilder } from 'builder.macro'

export const pick = defineBuilder<{ any: boolean; ids: number[]; limit: number }>().with({
  flags: ['any'],
  each: { ids: 'id' },
  groups: [{ exactly: 1, of: ['any', 'ids'] }],
  buildFrom: true,
})
