export type Lines = readonly string[]

export function indent(lines: Lines): string[] {
  return lines.map((line) => `  ${line}`)
}

export function block(head: string, body: Lines, end = '}'): string[] {
  return [`${head} {`, ...indent(body), end]
}

/** A block on one line if its body is a single one. */
export function shortBlock(head: string, body: Lines): string[] {
  return body.length === 1 ? [`${head} { ${body[0]} }`] : block(head, body)
}

export function when(condition: unknown, lines: () => Lines): Lines {
  return condition ? lines() : []
}
