import { chat, message } from 'chat-sdk'
import type { ChatCompletionCreateParams } from 'openai/resources/chat/completions'

const forecaster = chat('gpt-4o')
  .message((m) => m.developer().content('Answer briefly.'))
  .tool((t) => t.function((f) => f.name('forecast').strict()))
  .maxCompletionTokens(200)

// This is what `client.chat.completions.create` takes. The example only prints it.
const request: ChatCompletionCreateParams = forecaster
  .ask('Will it rain?')
  .message((m) => m.tool().toolCallId('call_1').content('Dry all day'))
  .stopAt('END')
  .build()

console.log(JSON.stringify(request, undefined, 2))

export function mistakes() {
  // @ts-expect-error There is no message.
  chat('gpt-4o').build()
  // @ts-expect-error A tool's message needs the id of its call.
  message().tool().content('Dry all day').build()
  // @ts-expect-error A user's message has no such id.
  message().user().toolCallId('call_1')
}
