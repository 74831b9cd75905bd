// One build of the project in the working directory, in a process of its own. It prints its figures as JSON.
import fs from 'node:fs'
import { syncBuiltinESMExports } from 'node:module'
import { resolve } from 'node:path'
import { rolldown } from 'rolldown'
import { median } from '../support/turns.mjs'
import { folderOf, typesOf } from './generate.mjs'

const EDITS = 21
const { readFileSync, writeFileSync } = fs
let calls = 0

function countFileSystemCalls() {
  const counting = (original) =>
    Object.assign((...args) => {
      calls++
      return original(...args)
    }, original)
  for (const name of ['existsSync', 'lstatSync', 'readdirSync', 'readFileSync', 'realpathSync', 'statSync']) {
    fs[name] = counting(fs[name])
  }
  fs.realpathSync.native = counting(fs.realpathSync.native)
  syncBuiltinESMExports()
}

/** Of every thread, since the process started. */
function cpuMilliseconds() {
  const { user, system } = process.cpuUsage()
  return (user + system) / 1000
}

async function build(plugins) {
  const bundle = await rolldown({ input: 'src/main.ts', external: ['builder.macro'], plugins })
  const { output } = await bundle.generate({ format: 'esm' })
  return { code: output[0].code, figures: { time: cpuMilliseconds(), calls } }
}

/** What a watching host asks of the macro after an edit. The plugin and `expand` share their caches. */
async function edit() {
  const { expand } = await import('builder.macro/core')
  const types = resolve(folderOf(0), 'types.ts')
  const filename = resolve(folderOf(0), 'builders.ts')
  const code = readFileSync(filename, 'utf8')
  const edits = Array.from({ length: EDITS }, (_, index) => {
    writeFileSync(types, typesOf(0, `added${index}?: 1`))
    const before = { time: cpuMilliseconds(), calls }
    if (!expand(code, { filename }).code.includes(`added${index}`)) throw new Error('An edit was missed.')
    return { time: cpuMilliseconds() - before.time, calls: calls - before.calls }
  })
  writeFileSync(types, typesOf(0))
  return { time: median(edits.map(({ time }) => time)), calls: median(edits.map(({ calls }) => calls)) }
}

async function withMacro(inline) {
  countFileSystemCalls()
  const { default: builders } = await import('builder.macro/rolldown')
  const { code, figures } = await build([builders({ inline })])
  const { run0 } = await import(`data:text/javascript,${encodeURIComponent(code)}`)
  if (typeof run0('Ada') !== 'number') throw new Error('The bundle does not run.')
  return { ...figures, bytes: code.length, builders: code.split('"BuilderError"').length - 1 }
}

const MODES = {
  plain: async () => (await build([])).figures,
  build: () => withMacro(true),
  macro: async () => ({ ...(await withMacro(true)), edit: await edit() }),
  project: () => withMacro('project'),
}

console.log(JSON.stringify(await MODES[process.argv[2]]()))
