// Edits to one type of the project in the working directory, under a real watcher. It prints the median cost as JSON.
import { EventEmitter, once } from 'node:events'
import { existsSync, writeFileSync } from 'node:fs'
import { setTimeout } from 'node:timers/promises'
import { folderOf, typesOf } from './generate.mjs'
import { countFileSystemCalls, mediansOf, spent } from './meter.mjs'

const EDITS = 15
const TYPES = `${folderOf(0)}/types.ts`
const DEFINITION = `${folderOf(0)}/builders.ts`

/** Each builds the project, and returns a wait for the next rebuild that gives the definition's code. */
const WATCHERS = {
  async rolldown(plugins) {
    const { watch } = await import('rolldown')
    const events = new EventEmitter()
    let code
    const probe = {
      name: 'probe',
      buildStart() {
        // Without the macro, nothing would watch a file of types.
        this.addWatchFile(`${process.cwd()}/${TYPES}`)
      },
      generateBundle(_, bundle) {
        code = bundle['main.js'].code
      },
    }
    const options = { input: 'src/main.ts', external: ['builder.macro'], plugins: [...plugins, probe] }
    watch({ ...options, output: { dir: 'dist' } }).on('event', (event) => {
      event.result?.close()
      events.emit(event.code === 'ERROR' ? 'error' : event.code, event.error)
    })
    await once(events, 'END')
    return () => once(events, 'END').then(() => code)
  },

  async vite(plugins) {
    const { createServer } = await import('vite')
    const events = new EventEmitter()
    const probe = { name: 'probe', hotUpdate: () => void events.emit('update') }
    const server = await createServer({
      logLevel: 'error',
      plugins: [...plugins, probe],
      optimizeDeps: { noDiscovery: true },
      server: { middlewareMode: true, ws: false, preTransformRequests: false },
    })
    for (let feature = 0; existsSync(folderOf(feature)); feature++) {
      await server.transformRequest(`/${folderOf(feature)}/builders.ts`)
    }
    return async () => {
      await once(events, 'update')
      return (await server.transformRequest(`/${DEFINITION}`)).code
    }
  },
}

const [host, variant] = process.argv[2].split('-')
const plain = variant === 'plain'
countFileSystemCalls()
const rebuilt = await WATCHERS[host](
  plain ? [] : [(await import(`builder.macro/${host}`)).default({ inline: variant ?? true })],
)
const edits = []
for (let index = 0; index < EDITS; index++) {
  // A watcher starts listening a moment after it has built.
  await setTimeout(index === 0 ? 5000 : 500)
  const before = spent()
  const rebuilding = rebuilt()
  writeFileSync(TYPES, typesOf(0, `added${index}?: 1`))
  const code = await rebuilding
  edits.push(spent(before))
  // Under 'project' the builder is dropped, and a member that no chain sets leaves no trace.
  if (!variant && !code.includes(`added${index}`)) throw new Error('An edit was missed.')
}
console.log(JSON.stringify(mediansOf(edits)))
process.exit()
