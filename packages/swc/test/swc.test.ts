import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping'
import * as plain from '@swc/core'
import { describe, expect, onTestFinished, test } from 'vitest'
import { transform, transformFile, transformFileSync, transformSync } from '../src/index.ts'

const SOURCE = `import { defineBuilder } from 'builder.macro'
const user = defineBuilder<{ name: string }>()
exports.ada = user().name('Ada').build()
exports.last = landmark
`
const jsc = { parser: { syntax: 'typescript' }, target: 'es2022' } as const
const options = { jsc, module: { type: 'commonjs' } } as const

function execute(code: string) {
  const exports: any = {}
  new Function('exports', 'landmark', code)(exports)
  return exports.ada
}

function directoryWith(files: Record<string, string | Buffer>) {
  const directory = mkdtempSync(join(tmpdir(), 'swc-'))
  onTestFinished(() => rmSync(directory, { recursive: true }))
  for (const [name, content] of Object.entries(files)) writeFileSync(join(directory, name), content)
  return directory
}

function landmarkOf({ code, map }: plain.Output) {
  const lines = code.slice(0, code.indexOf('landmark')).split('\n')
  const json = map ?? Buffer.from(code.split('base64,').at(-1) ?? '', 'base64').toString()
  const { source, line } = originalPositionFor(new TraceMap(json), {
    line: lines.length,
    column: lines.at(-1)?.length ?? 0,
  })
  return `${source}:${line}`
}

test('all four functions expand, in UTF-16 files too', async () => {
  const file = join(directoryWith({ 'a.ts': Buffer.from(`\uFEFF${SOURCE}`, 'utf16le') }), 'a.ts')
  const outputs = [
    transformSync(SOURCE, options),
    await transform(SOURCE, options),
    transformFileSync(file, options),
    await transformFile(file, options),
  ]
  for (const { code } of outputs) expect(execute(code)).toEqual({ name: 'Ada' })
})

test('a parsed program is expanded too', () => {
  const program = plain.parseSync(SOURCE, jsc.parser)
  expect(execute(transformSync(program, { module: options.module }).code)).toEqual({ name: 'Ada' })
})

test('what does not use the macro gives SWC’s own output, whatever our options', async () => {
  const code = "export const name: string = 'builder.macro'"
  const file = join(directoryWith({ 'a.ts': code }), 'a.ts')
  const mapped = { ...options, sourceMaps: true }
  const ours = { ...mapped, inline: false, checker: 'always' } as const
  expect(transformSync(code, ours)).toEqual(plain.transformSync(code, mapped))
  expect(await transformFile(file, ours)).toEqual(plain.transformFileSync(file, mapped))
  expect(transformSync('a')).toEqual(plain.transformSync('a'))
})

test('the asynchronous functions reject, and never throw', async () => {
  const broken = SOURCE.replace('{ name: string }', 'string')
  const directory = directoryWith({ 'a.ts': broken })
  await expect(transform(broken, options)).rejects.toMatchObject({ code: 'unsupported-type', line: 2 })
  await expect(transformFile(join(directory, 'a.ts'))).rejects.toMatchObject({ file: join(directory, 'a.ts') })
  await expect(transformFile(join(directory, 'missing.ts'))).rejects.toThrow(/failed to (load|read)/)
})

test('a relative file name starts at `cwd`', () => {
  const cwd = directoryWith({ 'user.ts': 'export interface User { name: string }' })
  const code = `import type { User } from './user'\n${SOURCE.replace('{ name: string }', 'User')}`
  expect(execute(transformSync(code, { ...options, cwd, filename: 'a.ts' }).code)).toEqual({ name: 'Ada' })
})

describe('source maps', () => {
  test.each([true, 'inline'])('lead to the source when only .swcrc says sourceMaps: %s', (sourceMaps) => {
    const file = join(directoryWith({ '.swcrc': JSON.stringify({ jsc, sourceMaps }), 'a.ts': SOURCE }), 'a.ts')
    expect(landmarkOf(transformFileSync(file))).toBe(`${file}:4`)
  })

  test.each([
    {},
    { filename: 'src/a.ts' },
    { filename: '/app/src/a.ts', outputPath: '/app/dist/a.js' },
    { filename: 'a.ts', sourceFileName: 'b.ts', sourceRoot: '/root', inlineSourcesContent: false },
  ])('name the source as SWC does for %j', (naming) => {
    const sourcesOf = ({ map = '' }) => ({ ...JSON.parse(map), mappings: '', names: [] })
    const all = { ...options, ...naming, sourceMaps: true }
    expect(sourcesOf(transformSync(SOURCE, all))).toEqual(sourcesOf(plain.transformSync(SOURCE, all)))
  })

  test('go through an earlier map, given as an option, a comment or a file', () => {
    // Line 4 came from line 14.
    const earlier = JSON.stringify({ version: 3, names: [], sources: ['first.ts'], mappings: 'AAUA;AACA;AACA;AACA' })
    const filename = join(directoryWith({ 'a.ts.map': earlier }), 'a.ts')
    const mapped = { ...options, filename, sourceMaps: true }
    const inline = `${SOURCE}//# sourceMappingURL=data:application/json;base64,${btoa(earlier)}\n`
    expect(landmarkOf(transformSync(SOURCE, { ...mapped, inputSourceMap: earlier }))).toBe('first.ts:14')
    expect(landmarkOf(transformSync(inline, mapped))).toBe('first.ts:14')
    expect(landmarkOf(transformSync(`${SOURCE}//# sourceMappingURL=a.ts.map`, mapped))).toBe('first.ts:14')
    expect(landmarkOf(transformSync(inline, { ...mapped, inputSourceMap: false }))).toBe(`${filename}:4`)
  })
})
