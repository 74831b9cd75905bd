// The request types of an SDK
import { defineBuilder } from 'builder.macro'
import type * as Chat from 'openai/resources/chat/completions'
import { typeOf } from './assert.js'

const part = defineBuilder<Chat.ChatCompletionContentPart>().with({ camelCase: true })
const tool = defineBuilder<Chat.ChatCompletionFunctionTool>().with({ constants: true })
const message = defineBuilder<Chat.ChatCompletionMessageParam>().with({
  camelCase: true,
  variants: ['role'],
  each: { content: 'part' },
})
const chat = defineBuilder<Chat.ChatCompletionCreateParams>().with({
  camelCase: true,
  variants: ['model', 'reasoning_effort'],
  each: { messages: 'message', stop: 'stopAt', tools: 'tool', metadata: 'note' },
  nested: { messages: message, tools: tool },
  buildWith: true,
  from: true,
})

const asked = chat()
  .gpt4o()
  .high()
  .maxCompletionTokens(100)
  .message((b) => b.user().part({ type: 'text', text: 'a' }))
  .message((b) => b.toolCallId('a').content('b').tool())
  .tool((b) => b.function({ name: 'a' }))
  .stopAt('.')
  .note('a', 'b')
const once = asked.build()
typeOf(once).is<Chat.ChatCompletionCreateParamsNonStreaming>()
typeOf(asked.stream(true).build()).is<Chat.ChatCompletionCreateParamsStreaming>()
typeOf(asked.stream(false).buildWith({ stream: true })).is<Chat.ChatCompletionCreateParamsStreaming>()
typeOf(chat().from(once).stream(true).build()).is<Chat.ChatCompletionCreateParamsStreaming>()

const image = part().type('image_url').imageUrl({ url: 'a' }).build()
typeOf(message().part(image).user().build()).is<Chat.ChatCompletionUserMessageParam>()
// tsc: Property 'system' does not exist
message().part(image).system()
// tsc: Missing<"tool_call_id">
chat().message((b) => b.tool().content('a'))
// tsc: Did you mean 'maxTokens'?
chat().maxToken(1)
// tsc: Property 'stopAt' does not exist
chat().stop('a').stopAt('b')
