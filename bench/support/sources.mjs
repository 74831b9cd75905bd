import { fileURLToPath } from 'node:url'
import { expand } from 'builder.macro/core'
import { transformSync } from 'esbuild'

export const IMPORT = "import { builder, defineBuilder } from 'builder.macro'\n"
export const FILENAME = fileURLToPath(new URL('virtual.ts', import.meta.url))

const WORDS = ['name', 'age', 'email', 'level', 'street', 'zip', 'city', 'phone', 'country', 'score']

/** Strings and numbers by turns, and every third one optional. */
export function membersOf(count) {
  return Array.from({ length: count }, (_, index) => ({
    name: WORDS[index % WORDS.length] + (index < WORDS.length ? '' : index),
    type: index % 2 ? 'number' : 'string',
    optional: index % 3 === 2,
  }))
}

export function shapeOf(members) {
  return `{\n${members.map(({ name, type, optional }) => `  ${name}${optional ? '?' : ''}: ${type}\n`).join('')}}`
}

export const argumentFor = ({ type }) => (type === 'number' ? 'n' : 's')

export function settersOf(members) {
  return members.map((member) => `.${member.name}(${argumentFor(member)})`).join('')
}

/** Types, their definitions, and a full chain for each. */
export function fileOf(definitions, size, hasChains = true) {
  const members = membersOf(size)
  const chain = (index) =>
    `export const make${index} = (n: number, s: string) => start${index}()${settersOf(members)}.build()\n`
  const each = (_, index) =>
    `export interface Type${index} ${shapeOf(members)}\nexport const start${index} = defineBuilder<Type${index}>()\n${hasChains ? chain(index) : ''}`
  return IMPORT + Array.from({ length: definitions }, each).join('\n')
}

export function toJavaScript(source, options = {}) {
  const code = expand(source, { filename: FILENAME })?.code ?? source
  return transformSync(code, { loader: 'ts', format: 'esm', ...options }).code
}
