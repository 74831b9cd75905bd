// A case is a source file in which a comment `// tsc: text` says that the next statement has an error with that text.
// Several such comments before one statement must all match. Any other error fails the case.

const marker = /^(\s*)\/\/ tsc: (.*)$/

function expectationsIn(source) {
  const lines = source.split('\n')
  return lines.flatMap((line, index) => {
    const [, indent, text] = line.match(marker) ?? []
    if (text === undefined) return []
    const first = lines.findIndex((other, at) => at > index && !marker.test(other))
    const continues = new RegExp(`^${indent}[\\s})\\]]`)
    const next = lines.findIndex((other, at) => at > first && !continues.test(other))
    return [{ text, from: first + 1, to: next }]
  })
}

/** How the errors that `tsc` reported for `source` differ from those that it announces. */
export function mismatches(source, errors) {
  const expectations = expectationsIn(source)
  const covers = ({ from, to }, { line }) => line >= from && line <= to
  const unexpected = errors.filter((error) => !expectations.some((expectation) => covers(expectation, error)))
  const unmet = expectations.flatMap((expectation) => {
    const found = errors.filter((error) => covers(expectation, error)).map((error) => error.text)
    if (found.some((text) => text.includes(expectation.text))) return []
    return [`line ${expectation.from}: expected ${expectation.text}, got ${found.join('\n') || 'no error'}`]
  })
  return [...unexpected.map(({ line, text }) => `line ${line}: ${text}`), ...unmet]
}
