/** Decodes a file as `tsc` does: UTF-16 if a byte-order mark says so, otherwise UTF-8. The mark is dropped. */
export function decodeSource(bytes: Uint8Array): string {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength)
  if (buffer[0] === 0xff && buffer[1] === 0xfe) return buffer.toString('utf16le', 2)
  if (buffer[0] === 0xfe && buffer[1] === 0xff) {
    const wholeUnits = buffer.subarray(2, buffer.length - (buffer.length % 2))
    return Buffer.from(wholeUnits).swap16().toString('utf16le')
  }
  const hasMark = buffer[0] === 0xef && buffer[1] === 0xbb && buffer[2] === 0xbf
  return buffer.toString('utf8', hasMark ? 3 : 0)
}
