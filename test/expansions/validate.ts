import { defineBuilder } from 'builder.macro'

export function ranges() {
  return defineBuilder<{ low: number; high?: number }>().with({
    validate: ({ low, high }) => (low > high ? 'low is above high' : undefined),
    required: true,
    inspect: true,
  })
}
