import babel from '@babel/core'
import swc from '@swc/core'
import plugin from 'builder.macro/babel'
import * as ours from 'builder.macro/swc'
import { printTable, verdict } from './support/report.mjs'
import { FILENAME, fileOf, IMPORT } from './support/sources.mjs'
import { median } from './support/turns.mjs'

const swcOptions = { filename: FILENAME, swcrc: false, jsc: { parser: { syntax: 'typescript' }, target: 'es2022' } }
const babelOptions = { filename: FILENAME, configFile: false, presets: ['@babel/preset-typescript'] }
const withPlugin = { ...babelOptions, plugins: [plugin] }
const cases = [10, 50].flatMap((types) => {
  const source = fileOf(types, 10).replace(IMPORT, '')
  const lines = source.split('\n').length - 1
  const underSwc = [swc, ours].map((host) => () => host.transformSync(source, swcOptions))
  const underBabel = [babelOptions, withPlugin].map((options) => () => babel.transformSync(source, options))
  return [
    ['SWC', lines, 200_000 / types, underSwc],
    ['Babel', lines, 60_000 / types, underBabel],
  ]
})

console.log('A file that does not use the macro, in ms. Target: under 2% added.\n')
printTable(
  ['Host', 'Lines', 'Alone', 'With builder.macro', 'Added'],
  cases.map(([host, lines, calls, sides]) => {
    // A difference this small is lost between processes, so the two take turns in one, each going first by turns.
    const samples = [[], []]
    for (let call = 0; call < calls; call++) {
      const side = (call + (call >> 1)) % 2
      const start = performance.now()
      sides[side]()
      if (call >= calls / 5) samples[side].push(performance.now() - start)
    }
    const [alone, withOurs] = samples.map(median)
    const added = (withOurs / alone - 1) * 100
    return [host, lines, alone.toFixed(3), withOurs.toFixed(3), verdict(`${added.toFixed(1)}%`, added < 2)]
  }),
)
