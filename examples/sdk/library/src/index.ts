import { builder } from 'builder.macro'

export interface Email {
  from: string
  recipients: string[]
  /** One line, shown in the recipient's inbox. */
  subject: string
  text?: string
  html?: string
}

function format({ from, recipients, subject, text, html }: Email): string {
  const type = html === undefined ? 'text/plain' : 'text/html'
  const headers = [`From: ${from}`, `To: ${recipients.join(', ')}`, `Subject: ${subject}`, `Content-Type: ${type}`]
  return [...headers, '', html ?? text].join('\n')
}

export const email = builder(format, {
  each: { recipients: 'to' },
  required: ['recipients'],
  groups: [{ exactly: 1, of: ['text', 'html'] }],
  finishName: 'format',
})
