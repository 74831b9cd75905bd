// One measurement, in a process of its own, so that nothing is loaded or cached beforehand.
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { resolve } from 'node:path'
import { pathToFileURL } from 'node:url'

const [mode, ...names] = process.argv.slice(2)
const files = names.map((name) => resolve(name))

async function loadCore() {
  const { expand } = await import(pathToFileURL(resolve('.bench/core.mjs')))
  return (filename) => {
    if (!expand(readFileSync(filename, 'utf8'), { filename })) throw new Error(`${filename} was not expanded`)
  }
}

function loadProgram() {
  const ts = createRequire(files[0])('typescript')
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile)
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, process.cwd())
  ts.createProgram(files, options).getTypeChecker()
}

let start = performance.now()
if (mode === 'typescript') loadProgram()
else {
  const expand = await loadCore()
  if (mode === 'resolve') {
    // What any expansion loads is no part of resolving an import.
    expand(resolve('local.ts'))
    start = performance.now()
  }
  for (const file of files) expand(file)
}
console.log(performance.now() - start)
