import { builder } from 'builder.macro'
import { type HttpRequest, request } from './request.ts'

interface ClientOptions {
  baseUrl: string
  token: string
  timeoutMs?: number
}

interface NewNote {
  title: string
  tags: string[]
  pinned?: boolean
}

export class Client {
  static builder = builder(Client)

  readonly #options: Required<ClientOptions>

  constructor({ baseUrl, token, timeoutMs = 5000 }: ClientOptions) {
    this.#options = { baseUrl, token, timeoutMs }
  }

  createNote = builder(
    function (this: Client, note: NewNote): Promise<unknown> {
      return this.send(request('/notes').method('POST').body(note).build())
    },
    { each: { tags: 'tag' }, flags: ['pinned'], finishName: 'send' },
  )

  async send({ path, method, headers, body }: HttpRequest): Promise<unknown> {
    const { baseUrl, token, timeoutMs } = this.#options
    const response = await fetch(new URL(path, baseUrl), {
      method,
      headers: { authorization: `Bearer ${token}`, ...headers },
      body: body === undefined ? null : JSON.stringify(body),
      signal: AbortSignal.timeout(timeoutMs),
    })
    if (!response.ok) throw new Error(`${method} ${path} answered ${response.status}`)
    return response.json()
  }
}
