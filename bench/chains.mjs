import { printTable, verdict } from './support/report.mjs'
import { race } from './support/turns.mjs'

const SIZES = [3, 5, 10, 20, 50]
const INLINED = ['literal', 'inlined', 'call', 'inlinedCall']
const PEERS = ['builder-pattern', 'typescript-object-builder', '@cerios/cerios-builder']

const results = []
for (const size of SIZES) {
  const raceOf = (names, turns) =>
    race('chain', Object.fromEntries(names.map((name) => [name, [name, size]])), { warmUp: 300, turns })
  results.push({ size, ...(await raceOf(INLINED, 100)), ...(await raceOf(['imported', ...PEERS], 40)) })
}
const ns = ({ time }) => time.toFixed(time < 100 ? 1 : 0)
const atMost = (limit, ours, other) => verdict((ours.time / other.time).toFixed(2), ours.time <= limit * other.time)

console.log('An inlined chain, in ns. Target: at most 1.1 times the literal or the plain call.\n')
printTable(
  ['Members', 'Literal', 'Inlined', 'Ratio', 'Plain call', 'Inlined call', 'Ratio'],
  results.map(({ size, literal, inlined, call, inlinedCall }) => [
    size,
    ...[ns(literal), ns(inlined), atMost(1.1, inlined, literal)],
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
