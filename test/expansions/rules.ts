import { defineBuilder } from 'builder.macro'

export const login = defineBuilder<{ user?: string; password?: string; token?: string }>().with({
  groups: [{ exactly: 1, of: ['token', 'password'] }],
  requires: { password: ['user'] },
})

export const byToken = (token: string) => login().token(token).build()
