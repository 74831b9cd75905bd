// Times a host on a file that does not use the macro, with and without our front end. Argument: the host.
import babel from '@babel/core'
import swc from '@swc/core'
import plugin from 'builder.macro/babel'
import * as ours from 'builder.macro/swc'
import { FILENAME, fileOf, IMPORT } from '../support/sources.mjs'

const source = fileOf(10, 10).replace(IMPORT, '')
const swcOptions = { filename: FILENAME, swcrc: false, jsc: { parser: { syntax: 'typescript' }, target: 'es2022' } }
const babelOptions = { filename: FILENAME, configFile: false, presets: ['@babel/preset-typescript'] }
const withPlugin = { ...babelOptions, plugins: [plugin] }
const pair = {
  SWC: [() => swc.transformSync(source, swcOptions), () => ours.transformSync(source, swcOptions)],
  Babel: [() => babel.transformSync(source, babelOptions), () => babel.transformSync(source, withPlugin)],
}[process.argv[2]]

// A difference this small is lost between processes, so the two take turns in one.
const samples = [[], []]
for (let turn = 0; turn < 4000; turn++) {
  const side = (turn + (turn >> 1)) % 2
  const start = performance.now()
  pair[side]()
  if (turn >= 800) samples[side].push(performance.now() - start)
}
const [without, withOurs] = samples.map((times) => times.sort((a, b) => a - b)[times.length >> 1])
console.log(JSON.stringify({ without, withOurs }))
