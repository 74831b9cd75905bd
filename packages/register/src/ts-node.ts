// TypeScript reads no input source map, and ts-node checks types. So it needs more than the expanded text.
import { createRequire } from 'node:module'
import { fileURLToPath } from 'node:url'
import { compileAndCheck } from '@builder-macro/compilers'
import type { SourceMap } from '@builder-macro/core'
import { withoutInlineMap } from '@builder-macro/modules'
import { once } from '@builder-macro/syntax'
import { isSourceFile, readSource } from './node-source.ts'
import { withOriginals } from './reads.ts'

interface Service {
  compile(code: string, filename: string, lineOffset?: number): string
}

const INSTANCE = Symbol.for('ts-node.register.instance')
const maps = new Map<string, SourceMap>()

/** Adapts ts-node whenever it registers, before us or after. */
export function adaptTsNode(onRegistered?: () => void): void {
  let service: Service | undefined
  const set = (registered: Service | undefined): void => {
    service = registered
    if (!registered) return
    adapt(registered)
    onRegistered?.()
  }
  set(Reflect.get(process, INSTANCE))
  Object.defineProperty(process, INSTANCE, { configurable: true, get: () => service, set })
}

function adapt(service: Service): void {
  const { compile } = service
  service.compile = (code, filename, lineOffset) =>
    withOriginals(() => {
      const compileText = (text: string) => ({ code: compile(text, filename, lineOffset) })
      const source = mayBeExpanded(code) && isSourceFile(filename) ? readSource(filename) : undefined
      if (!source?.expansion || source.expanded !== code) return compileText(code).code
      const output = compileAndCheck(source.original, source.expansion, compileText)
      if (output.map) maps.set(filename, output.map)
      offerMaps()
      return output.code
    })
}

function mayBeExpanded(code: string): boolean {
  return withoutInlineMap(code).json !== undefined
}

/** ts-node maps stacks by the text that it compiled last. It answers this import with its own copy of the package. */
const offerMaps = once(() => {
  createRequire(import.meta.url)('source-map-support').install({
    retrieveSourceMap(source: string) {
      const filename = source.startsWith('file:') ? fileURLToPath(source) : source
      const map = maps.get(filename)
      return map ? { url: filename, map } : null
    },
  })
})
