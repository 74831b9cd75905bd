import { printTable, verdict } from './support/report.mjs'
import { raceOften, ratioOf } from './support/turns.mjs'

const PEERS = ['fishery', 'factory.ts']
const CALLS = {
  overrides: 'Two overrides',
  nested: 'An override, and one in the nested object',
  list: 'One list, with an override',
}

const rows = []
for (const [call, label] of Object.entries(CALLS)) {
  const contenders = Object.fromEntries(['builder.macro', ...PEERS].map((name) => [name, [name, call]]))
  const results = await raceOften('factory', contenders, { rounds: 3, warmUp: 500, turns: 15 })
  const speedUp = Math.min(...PEERS.map((peer) => ratioOf(results[peer], results['builder.macro'])))
  const milliseconds = Object.values(results).map(({ time }) => (time / 1e6).toFixed(2))
  rows.push([label, ...milliseconds, verdict(speedUp.toFixed(1), speedUp >= 10)])
}

console.log('10,000 objects with a sequence and a nested factory, in ms. Target: 10 times the faster peer.\n')
printTable(['Call', 'builder.macro', ...PEERS, 'Times faster'], rows)
