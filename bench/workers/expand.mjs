// Runs one tool on a generated file. Arguments: the tool, "definitions x members", and any of "chains" and "maps".
import babel from '@babel/core'
import { expand } from 'builder.macro/core'
import { FILENAME, fileOf } from '../support/sources.mjs'
import { takeTurns } from '../support/turns.mjs'

const [tool, size, ...extras] = process.argv.slice(2)
const [definitions, members] = size.split(' x ').map(Number)
const source = fileOf(definitions, members, extras.includes('chains'))
const sourceMaps = extras.includes('maps')
const tools = {
  expand: (code) => expand(code, { filename: FILENAME }),
  babel: (code) =>
    babel.transformSync(code, {
      filename: FILENAME,
      configFile: false,
      presets: ['@babel/preset-typescript'],
      sourceMaps,
    }),
}

let runs = 0
takeTurns(() => {
  // The text differs each time, as it does after an edit, so that no cache can answer.
  const result = tools[tool](`${source}// ${runs++}`)
  return sourceMaps ? result.map.mappings : result.code
})
