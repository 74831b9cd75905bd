/** Lines of code. A list within the list is indented. */
export type Line = string | Lines
export type Lines = readonly Line[]

export function block(head: string, body: Lines, end = '}'): Line[] {
  return [`${head} {`, body, end]
}

/** A block on one line if its body is a single one. */
export function shortBlock(head: string, body: Lines): Line[] {
  return body.length === 1 ? [`${head} { ${body[0]} }`] : block(head, body)
}

export function when(condition: unknown, lines: () => Lines): Lines {
  return condition ? lines() : []
}

export function arrowFunction(parameters: readonly string[], body: Lines): string {
  // One `join` makes a flat string. Appending would keep every piece alive until the file is done.
  const pieces = [`(${parameters.join(', ')}) => {`]
  print(body, '\n  ', pieces)
  pieces.push('\n}')
  return pieces.join('')
}

function print(lines: Lines, lineBreak: string, into: string[]): void {
  for (const line of lines) {
    if (typeof line === 'string') into.push(lineBreak, line)
    else print(line, `${lineBreak}  `, into)
  }
}
