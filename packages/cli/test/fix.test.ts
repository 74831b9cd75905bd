import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { decodeSource } from '@builder-macro/syntax'
import fc from 'fast-check'
import { expect, onTestFinished, test } from 'vitest'
import { insertInto, writeInsertions } from '../src/fix.ts'

test('an insertion lands at its place among any bytes', () => {
  const piece = fc.oneof(
    fc.uint8Array({ maxLength: 4 }),
    fc.string({ unit: 'binary', maxLength: 3 }).map((text) => Buffer.from(text)),
  )
  const bytes = fc.array(piece).map((pieces) => Buffer.concat([Buffer.from(' '), ...pieces]))
  fc.assert(
    fc.property(bytes, bytes, (head, tail) => {
      const insertion = { offset: decodeSource(head).length, text: 'größe' }
      const result = insertInto(Buffer.concat([head, tail]), [insertion])
      expect(result).toEqual(Buffer.concat([head, Buffer.from('größe'), tail]))
    }),
    { seed: 1, numRuns: 500 },
  )
})

test.each(['utf8', 'utf16le'] as const)('an insertion takes the place of what it replaces, in %s', (encoding) => {
  const bytes = Buffer.from('\uFEFFf(größe, undefined, ü)', encoding)
  const insertion = { offset: decodeSource(bytes).indexOf('undefined'), text: '{}', replaces: 'undefined'.length }
  expect(insertInto(bytes, [insertion]).toString(encoding)).toBe('\uFEFFf(größe, {}, ü)')
})

test('a file that changed since it was read is left alone', () => {
  const directory = mkdtempSync(join(tmpdir(), 'fix-'))
  onTestFinished(() => rmSync(directory, { recursive: true }))
  const file = join(directory, 'a.ts')
  writeFileSync(file, 'newer')
  expect(() => writeInsertions(file, Buffer.from('older'), [{ offset: 0, text: '!' }])).toThrow('changed')
  expect(readFileSync(file, 'utf8')).toBe('newer')
})
