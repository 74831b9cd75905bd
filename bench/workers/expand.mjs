// Times one tool on a generated file. Arguments: the tool, the number of definitions, and of members in each.
import babel from '@babel/core'
import { expand } from 'builder.macro/core'
import { allocationOf, timeOf } from '../support/measure.mjs'
import { FILENAME, fileOf } from '../support/sources.mjs'

const [tool, definitions, members] = process.argv.slice(2)
const source = fileOf(Number(definitions), Number(members))
let runs = 0
// The text differs each time, as it does after an edit, so that no cache can answer.
const next = () => `${source}// ${runs++}`
const tools = {
  expand: () => expand(next(), { filename: FILENAME }),
  babel: () =>
    babel.transformSync(next(), { filename: FILENAME, configFile: false, presets: ['@babel/preset-typescript'] }),
}
console.log(JSON.stringify({ time: await timeOf(tools[tool], 2000), bytes: allocationOf(tools[tool]) }))
