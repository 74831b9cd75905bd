import { Client } from './client.ts'
import { request } from './request.ts'
import { startServer } from './server.ts'

const token = crypto.randomUUID()
const server = await startServer(token)
try {
  const client = Client.builder().baseUrl(server.url).token(token).build()

  // A builder is immutable, so a partial one can be shared.
  const errand = client.createNote().tag('errand')
  console.log('created', JSON.stringify(await errand.title('Buy tea').pinned().send()))
  console.log('created', JSON.stringify(await errand.title('Post the letter').tag('today').send()))

  console.log('listed ', JSON.stringify(await client.send(request('/notes').header('x-limit', '1').build())))
} finally {
  server.close()
}
