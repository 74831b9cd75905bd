import { builder } from 'builder.macro'

const join = (head: string, width = 4, ...tail: string[]) => [head.padStart(width), ...tail].join()
export const joined = builder(join, { params: ['head', 'width', 'tail'], each: { tail: 'more' } })

export const text = (width?: number) => joined().head('a').maybeWidth(width).more('b').call()
