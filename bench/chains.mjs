import { printTable, verdict } from './support/report.mjs'
import { race } from './support/turns.mjs'

const SIZES = [3, 5, 10, 20, 50]
const INLINED = ['literal', 'inlined', 'inlinedOptional', 'call', 'inlinedCall']
const PEERS = ['builder-pattern', 'typescript-object-builder', '@cerios/cerios-builder']

/** The same code runs up to a tenth faster in one process than in another, so each contender gets three. */
async function bestOfThree(names, size) {
  const contenders = Object.fromEntries(names.map((name) => [name, [name, size]]))
  const rounds = []
  while (rounds.length < 3) rounds.push(await race('chain', contenders, { warmUp: 200, turns: 25 }))
  const fastest = (name) => rounds.map((round) => round[name]).sort((a, b) => a.time - b.time)[0]
  return Object.fromEntries(names.map((name) => [name, fastest(name)]))
}

const results = []
for (const size of SIZES) {
  results.push({ size, ...(await bestOfThree(INLINED, size)), ...(await bestOfThree(['imported', ...PEERS], size)) })
}
const ns = ({ time }) => time.toFixed(time < 100 ? 1 : 0)
const atMost = (limit, ours, other) => verdict((ours.time / other.time).toFixed(2), ours.time <= limit * other.time)

console.log('An inlined chain, in ns. Target: at most 1.1 times the literal or the plain call.\n')
printTable(
  ['Members', 'Literal', 'Inlined', 'Ratio', 'A third optional', 'Ratio', 'Plain call', 'Inlined call', 'Ratio'],
  results.map(({ size, literal, inlined, inlinedOptional, call, inlinedCall }) => [
    size,
    ...[ns(literal), ns(inlined), atMost(1.1, inlined, literal)],
    ...[ns(inlinedOptional), atMost(1.1, inlinedOptional, literal)],
    ...[ns(call), ns(inlinedCall), atMost(1.1, inlinedCall, call)],
  ]),
)

console.log('A builder imported from another file, in ns. Target: 7 times the fastest peer, and linear allocation.\n')
printTable(
  ['Members', 'builder.macro', ...PEERS, 'Times faster', 'Bytes allocated', 'Per member'],
  results.map(({ size, imported, ...others }) => {
    const speedUp = Math.min(...PEERS.map((peer) => others[peer].time)) / imported.time
    const bytes = [imported.bytes.toFixed(0), (imported.bytes / size).toFixed(0)]
    return [
      size,
      ns(imported),
      ...PEERS.map((peer) => ns(others[peer])),
      verdict(speedUp.toFixed(1), speedUp >= 7),
      ...bytes,
    ]
  }),
)
