import { printTable, verdict } from './support/report.mjs'
import { raceOften, ratioOf } from './support/turns.mjs'

const SIZES = [3, 5, 10, 20, 50]
const INLINED = ['literal', 'inlined', 'inlinedOptional', 'inlinedMaybe', 'call', 'inlinedCall']
const PEERS = ['builder-pattern', 'typescript-object-builder', '@cerios/cerios-builder']

const raceAt = (size, names, rounds) =>
  raceOften('chain', Object.fromEntries(names.map((name) => [name, [name, size]])), { rounds, warmUp: 200, turns: 15 })

const results = []
for (const size of SIZES) {
  results.push({ size, ...(await raceAt(size, INLINED, 7)), ...(await raceAt(size, ['imported', ...PEERS], 3)) })
}
const ns = ({ time }) => time.toFixed(time < 100 ? 1 : 0)
const atMost = (limit, ours, other) => verdict(ratioOf(ours, other).toFixed(2), ratioOf(ours, other) <= limit)

console.log('The literal and the plain call in ns, and inlined chains as multiples of them. Target: at most 1.1.\n')
printTable(
  ['Members', 'Literal', 'All required', 'A third optional', 'By maybe setters', 'Plain call', 'Inlined call'],
  results.map(({ size, literal, inlined, inlinedOptional, inlinedMaybe, call, inlinedCall }) => [
    size,
    ns(literal),
    ...[inlined, inlinedOptional, inlinedMaybe].map((chain) => atMost(1.1, chain, literal)),
    ns(call),
    atMost(1.1, inlinedCall, call),
  ]),
)

console.log('A builder imported from another file, in ns. Target: 7 times the fastest peer, and linear allocation.\n')
printTable(
  ['Members', 'builder.macro', ...PEERS, 'Times faster', 'Bytes allocated', 'Per member'],
  results.map(({ size, imported, ...others }) => {
    const speedUp = Math.min(...PEERS.map((peer) => ratioOf(others[peer], imported)))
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
