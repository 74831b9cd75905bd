/** Runs the contenders in turn, several times over, and keeps each one's fastest run: noise only ever adds time. */
export function bestOf(rounds, names, measure) {
  const best = {}
  for (let round = 0; round < rounds; round++) {
    for (const name of names) {
      const result = measure(name)
      if (!best[name] || result.time < best[name].time) best[name] = result
    }
  }
  return best
}

export function printTable(header, rows) {
  for (const row of [header, header.map(() => '---'), ...rows]) console.log(`| ${row.join(' | ')} |`)
  console.log()
}

export function verdict(figure, isMet) {
  return `${figure} (${isMet ? 'met' : 'MISSED'})`
}
