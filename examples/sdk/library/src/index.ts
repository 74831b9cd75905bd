import { defineBuilder } from 'builder.macro'
import type {
  ChatCompletionCreateParamsNonStreaming,
  ChatCompletionFunctionTool,
  ChatCompletionMessageParam,
} from 'openai/resources/chat/completions'
import type { FunctionDefinition } from 'openai/resources/shared'

const style = { camelCase: true, constants: true } as const

/** One message of a conversation. Its role decides which other members it has. */
export const message = defineBuilder<ChatCompletionMessageParam>().with({ ...style, variants: ['role'] })

/** What the model is told about a function. */
export const signature = defineBuilder<FunctionDefinition>().with({ ...style, flags: ['strict'] })

/** A function that the model may call. */
export const tool = defineBuilder<ChatCompletionFunctionTool>().with({ ...style, nested: { function: signature } })

export type ChatRequest = Pick<
  ChatCompletionCreateParamsNonStreaming,
  'model' | 'messages' | 'tools' | 'max_completion_tokens' | 'stop'
>

/** A request for the next message of a conversation. Pass it to `chat.completions.create`. */
export const chat = defineBuilder<ChatRequest>().with(
  {
    ...style,
    start: ['model'],
    required: ['messages'],
    defaults: { max_completion_tokens: 1024 },
    each: { messages: 'message', tools: 'tool', stop: 'stopAt' },
    nested: { messages: message, tools: tool },
  },
  {
    /** Adds a message from the user. */
    ask: (b, question: string) => b.message((m) => m.user().content(question)),
  },
)
