import { builder } from 'builder.macro'

import { send } from '../samples/imported/helpers.ts'

export const greet = builder(({ name, level = 0 }: { name: string; level?: number }) => `${name}: ${level}`)
export const message = builder(send, { finishName: 'post' })

export const greeting = greet().name('Ada').call()
export const sent = message().to('Ada').post()
