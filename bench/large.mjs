import { execFileSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { printTable, verdict } from './support/report.mjs'
import { median } from './support/turns.mjs'

const worker = fileURLToPath(new URL('workers/large.mjs', import.meta.url))

/** Each in new processes, as a build would meet it. */
function measure(...args) {
  const runs = Array.from({ length: 3 }, () => JSON.parse(execFileSync(process.execPath, [worker, ...args])))
  return { ...runs[0], seconds: median(runs.map(({ seconds }) => seconds)) }
}

const FILES = {
  'A chain of 5,000 adders': ['longChain', '5000'],
  '2,000 functions in a ring, with a chain each': ['ringOfFunctions', '2000'],
  '500 defaults and 500 chains': ['manyDefaults', '500'],
}
console.log('Expanding one large file, cold, in CPU seconds. Targets: under 2 s, and under 20 times its size.\n')
printTable(
  ['File', 'Seconds', 'Times its size'],
  Object.entries(FILES).map(([name, args]) => {
    const { seconds, growth } = measure(...args)
    return [name, verdict(seconds.toFixed(2), seconds < 2), verdict(growth.toFixed(1), growth < 20)]
  }),
)

console.log('A custom method that reads a getter, called in a loop. Target: linear.\n')
printTable(
  ['Calls', 'CPU, ms'],
  ['5000', '50000', '500000'].map((calls) => [calls, (measure('getterLoop', calls).seconds * 1000).toFixed(0)]),
)
