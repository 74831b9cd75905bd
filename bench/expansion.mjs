import { printTable, verdict } from './support/report.mjs'
import { raceOften, ratioOf } from './support/turns.mjs'

const PACE = { rounds: 3, warmUp: 4000, turns: 25 }
const ms = ({ time }) => (time / 1e6).toFixed(1)
const mb = ({ bytes }) => (bytes / 2 ** 20).toFixed(1)

const FILES = {
  'Definitions only': [],
  'With a chain each': ['chains'],
  'With a chain each, and source maps': ['chains', 'maps'],
}
const againstBabel = []
for (const [name, extras] of Object.entries(FILES)) {
  const contenders = { ours: ['expand', '100 x 10', ...extras], babel: ['babel', '100 x 10', ...extras] }
  const { ours, babel } = await raceOften('expand', contenders, PACE)
  const ratio = ratioOf(ours, babel)
  againstBabel.push([name, ms(ours), ms(babel), verdict(ratio.toFixed(2), ratio < 1)])
}
console.log('A file of 100 definitions of 10 members, warm, in ms. Target: less than Babel takes.\n')
printTable(['File', 'Expanding it', 'Babel stripping its types', 'Ratio'], againstBabel)

const STEPS = [
  ['10 x 10', '100 x 10'],
  ['100 x 10', '1000 x 10'],
  ['10 x 20', '10 x 200'],
]
const growth = []
for (const [from, to] of STEPS) {
  const contenders = { small: ['expand', from, 'chains', 'maps'], large: ['expand', to, 'chains', 'maps'] }
  const { small, large } = await raceOften('expand', contenders, PACE)
  const [time, memory] = [ratioOf(large, small), large.bytes / small.bytes].map((times) =>
    verdict(times.toFixed(1), times <= 12),
  )
  growth.push([from, to, `${ms(small)} to ${ms(large)}`, time, `${mb(small)} to ${mb(large)}`, memory])
}
console.log('Ten times the input, as definitions x members. Target: at most 12 times the time and the memory.\n')
printTable(['From', 'To', 'ms', 'Times', 'MB allocated', 'Times'], growth)
