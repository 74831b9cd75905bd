import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { json } from 'node:stream/consumers'

/** A notes service on a free port of the loopback address. */
export async function startServer(token: string) {
  const notes: object[] = []
  const server = createServer(async (request, response) => {
    if (request.headers.authorization !== `Bearer ${token}`) {
      response.writeHead(401).end()
    } else if (request.method === 'POST') {
      notes.push({ id: notes.length + 1, ...((await json(request)) as object) })
      response.writeHead(201).end(JSON.stringify(notes.at(-1)))
    } else {
      response.end(JSON.stringify(notes.slice(0, Number(request.headers['x-limit'] ?? notes.length))))
    }
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const { port } = server.address() as AddressInfo
  return { url: `http://127.0.0.1:${port}`, close: () => server.close() }
}
