import { accessSync, constants, readFileSync } from 'node:fs'
import { decodeSource } from '@builder-macro/syntax'
import writeFileAtomic from 'write-file-atomic'

interface Insertion {
  /** An index into the decoded text. */
  readonly offset: number
  readonly text: string
  /** How many characters there make way for it. */
  readonly replaces?: number
}

/** Replaces the file in one step, unless it is read-only or has changed since `bytes` were read. */
export function writeInsertions(file: string, bytes: Buffer, insertions: readonly Insertion[]): void {
  accessSync(file, constants.W_OK)
  if (!readFileSync(file).equals(bytes)) {
    throw Object.assign(new Error('it changed while it was checked, so it was not fixed.'), { syscall: 'write' })
  }
  writeFileAtomic.sync(file, insertInto(bytes, insertions))
}

/** Works on the bytes, since decoding and encoding again would replace any that are not valid text. */
export function insertInto(bytes: Buffer, insertions: readonly Insertion[]): Buffer {
  const mark = bytes.toString('hex', 0, 2)
  const isUtf16 = mark === 'fffe' || mark === 'feff'
  const parts: Buffer[] = []
  let copied = 0
  const positionOf = (offset: number): number => (isUtf16 ? 2 + 2 * offset : utf8Position(bytes, offset))
  for (const { offset, text, replaces = 0 } of insertions.toSorted((a, b) => a.offset - b.offset)) {
    const position = positionOf(offset)
    const encoded = Buffer.from(text, isUtf16 ? 'utf16le' : 'utf8')
    parts.push(bytes.subarray(copied, position), mark === 'feff' ? encoded.swap16() : encoded)
    copied = replaces > 0 ? positionOf(offset + replaces) : position
  }
  return Buffer.concat([...parts, bytes.subarray(copied)])
}

/** The longest run of bytes that decodes to no more than `offset` characters, found by bisection. */
function utf8Position(bytes: Buffer, offset: number): number {
  let low = 0
  let high = bytes.length
  while (low < high) {
    const middle = Math.ceil((low + high) / 2)
    if (decodeSource(bytes.subarray(0, middle)).length <= offset) low = middle
    else high = middle - 1
  }
  return low
}
