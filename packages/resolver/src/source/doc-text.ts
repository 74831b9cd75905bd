// Doc comments as a reader sees them.
import { paramTags } from './jsdoc.ts'

/** `value` is what stands between the comment's `/*` and its end. The stars go, and the tags stay. */
export function docText(value: string | undefined): string | undefined {
  const lines = value?.split(/\r\n?|\n/).map((line) => line.replace(/^\s*(\* ?)?/, '').trimEnd())
  return lines?.join('\n').trim() || undefined
}

/** What a function's `@param` tag says of one parameter. */
export function parameterDoc(value: string | undefined, name: string | undefined): string | undefined {
  const tag = value === undefined ? undefined : paramTags({ value }).find((each) => each.name === name)
  return docText(tag?.text)
}

/** The value of the last doc comment in the space and comments before a token. */
export function docInTrivia(trivia: string): string | undefined {
  const comments = [...trivia.matchAll(/\/\*([\s\S]*?)\*\/|\/\/.*/g)]
  return comments.findLast(([, value]) => value?.startsWith('*'))?.[1]
}
