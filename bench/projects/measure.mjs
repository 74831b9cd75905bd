// One build of the project in the working directory, in a process of its own. It prints its figures as JSON.
import { readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, resolve } from 'node:path'
import { rolldown } from 'rolldown'
import { folderOf, typesOf } from './generate.mjs'
import { countFileSystemCalls, mediansOf, spent } from './meter.mjs'

const EDITS = 21

async function build(plugins) {
  const bundle = await rolldown({ input: 'src/main.ts', external: ['builder.macro'], plugins })
  const { output } = await bundle.generate({ format: 'esm' })
  return { code: output[0].code, figures: spent() }
}

/** What a watching host asks of the macro after an edit. The plugin and `expand` share their caches. */
async function edit(options = {}) {
  const { expand } = await import('builder.macro/core')
  const types = resolve(folderOf(0), 'types.ts')
  const filename = resolve(folderOf(0), 'builders.ts')
  const code = readFileSync(filename, 'utf8')
  const edits = Array.from({ length: EDITS }, (_, index) => {
    writeFileSync(types, typesOf(0, `added${index}?: 1`))
    const before = spent()
    if (!expand(code, { ...options, filename }).code.includes(`added${index}`)) throw new Error('An edit was missed.')
    return spent(before)
  })
  writeFileSync(types, typesOf(0))
  return mediansOf(edits)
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
  checker() {
    countFileSystemCalls()
    symlinkSync(
      dirname(createRequire(import.meta.url).resolve('typescript/package.json')),
      'node_modules/typescript',
      'junction',
    )
    return edit({ checker: 'always' })
  },
  project: () => withMacro('project'),
}

console.log(JSON.stringify(await MODES[process.argv[2]]()))
