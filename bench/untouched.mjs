import babel from '@babel/core'
import swc from '@swc/core'
import plugin from 'builder.macro/babel'
import * as ours from 'builder.macro/swc'
import fc from 'fast-check'
import { printTable, verdict } from './support/report.mjs'
import { FILENAME, fileOf, IMPORT } from './support/sources.mjs'
import { median, ratioOf } from './support/turns.mjs'

const swcOptions = { filename: FILENAME, swcrc: false, jsc: { parser: { syntax: 'typescript' }, target: 'es2022' } }
const babelOptions = { filename: FILENAME, configFile: false, presets: ['@babel/preset-typescript'] }
const withPlugin = { ...babelOptions, plugins: [plugin] }
const cases = [10, 50].flatMap((types) => {
  const source = fileOf(types, 10).replace(IMPORT, '')
  const lines = source.split('\n').length - 1
  const underSwc = [swc, ours].map((host) => () => host.transformSync(source, swcOptions))
  const underBabel = [babelOptions, withPlugin].map((options) => () => babel.transformSync(source, options))
  return [
    ['SWC', lines, 100_000 / types, underSwc],
    ['Babel', lines, 40_000 / types, underBabel],
  ]
})

function timeOf(action) {
  const start = performance.now()
  action()
  return performance.now() - start
}

/**
 * A difference this small is lost between processes, and in the machine's drift. So each call is compared with its neighbour.
 * The order within a pair is random, since a fixed pattern can fall into step with the garbage collector.
 */
function timePairs([alone, withOurs], count) {
  return fc.sample(fc.boolean(), { seed: 1, numRuns: count, unbiased: true }).map((isReversed) => {
    const times = (isReversed ? [withOurs, alone] : [alone, withOurs]).map(timeOf)
    return isReversed ? times.reverse() : times
  })
}

console.log('A file that does not use the macro, in ms. Target: under 2% added.\n')
printTable(
  ['Host', 'Lines', 'Alone', 'Added'],
  cases.map(([host, lines, count, sides]) => {
    const pairs = timePairs(sides, count).slice(count / 5)
    const [alone, withOurs] = sides.map((_, side) => ({ times: pairs.map((pair) => pair[side]) }))
    const added = (ratioOf(withOurs, alone) - 1) * 100
    return [host, lines, median(alone.times).toFixed(3), verdict(`${added.toFixed(1)}%`, added < 2)]
  }),
)
