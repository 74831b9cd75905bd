import { defineBuilder } from 'builder.macro'

export interface HttpRequest {
  path: string
  method: 'GET' | 'POST' | 'DELETE'
  headers: Record<string, string>
  /** Sent as JSON. */
  body?: unknown
}

export const request = defineBuilder<HttpRequest>().with({
  start: ['path'],
  defaults: { method: 'GET' },
  each: { headers: 'header' },
})
