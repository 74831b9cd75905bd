import { bestOf, inOwnProcess, printTable, verdict } from './support/report.mjs'

const ms = ({ time }) => (time / 1e6).toFixed(1)
const mb = ({ bytes }) => (bytes / 2 ** 20).toFixed(1)

const { expand, babel } = bestOf(2, ['expand', 'babel'], (tool) => inOwnProcess('expand', tool, 100, 10))
console.log('A file of 100 definitions and chains of 10 members, warm, in ms. Target: less than Babel takes.\n')
printTable(
  ['Expanding it', 'Babel stripping its types', 'Ratio'],
  [[ms(expand), ms(babel), verdict((expand.time / babel.time).toFixed(2), expand.time < babel.time)]],
)

console.log('A file that does not use the macro, in ms. Target: under 2% added.\n')
printTable(
  ['Host', 'Alone', 'With builder.macro', 'Added'],
  ['SWC', 'Babel'].map((host) => {
    const { without, withOurs } = inOwnProcess('untouched', host)
    const added = (withOurs / without - 1) * 100
    return [host, without.toFixed(3), withOurs.toFixed(3), verdict(`${added.toFixed(1)}%`, added < 2)]
  }),
)

console.log('Ten times the input, as definitions x members. Target: at most 12 times the time and the memory.\n')
printTable(
  ['From', 'To', 'ms', 'Times', 'MB allocated', 'Times'],
  [
    ['10 x 10', '100 x 10'],
    ['100 x 10', '1000 x 10'],
    ['10 x 20', '10 x 200'],
  ].map((sizes) => {
    const [small, large] = Object.values(
      bestOf(2, sizes, (size) => inOwnProcess('expand', 'expand', ...size.split(' x '))),
    )
    const growth = (key) => verdict((large[key] / small[key]).toFixed(1), large[key] <= 12 * small[key])
    return [...sizes, `${ms(small)} to ${ms(large)}`, growth('time'), `${mb(small)} to ${mb(large)}`, growth('bytes')]
  }),
)
