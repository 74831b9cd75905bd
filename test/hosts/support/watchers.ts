import { setTimeout } from 'node:timers/promises'
import { expect } from 'vitest'
import { augmentOrder, reportIn } from './app.ts'
import { setup } from './docs.ts'
import type { Project } from './project.ts'

export const PATIENCE = { timeout: 60_000, interval: 200 }
/** A watcher starts listening a moment after it has reported a build. */
export const settle = () => setTimeout(500)

const esbuildWatch = setup.esbuild.files['build.mjs']
  .replace('{ build }', '{ context }')
  .replace(/await build\(([\s\S]*)\)/, 'await (await context($1)).watch()')

/** A host's name, its files, the command that watches the app, and the bundle that it writes. */
export const WATCHERS = [
  ['webpack', setup.webpack.files, 'webpack --mode development --watch', 'dist/main.js'],
  ['Rspack', setup.Rspack.files, 'rspack build --mode development --watch', 'dist/main.js'],
  ['Rollup', setup.Rollup.files, 'rollup --config --watch', 'dist/main.mjs'],
  ['Rolldown', setup.Rolldown.files, 'rolldown --config --watch', 'dist/main.mjs'],
  ['Vite', setup.Vite.files, 'vite build --ssr src/main.ts --watch', 'dist/main.mjs'],
  ['esbuild', { 'build.mjs': esbuildWatch }, 'node build.mjs', 'dist/main.js'],
] as const

/** Starts a watcher, and returns a wait for the state of the setter in its bundle. */
export function watchApp(app: Project, command: string, bundle: string) {
  const output = app.background(command)
  const hasNoteSetter = async () => reportIn(await app.run(`node ${bundle}`)).hasNoteSetter
  async function untilNoteSetter(isThere: boolean) {
    await expect.poll(hasNoteSetter, PATIENCE).toBe(isThere)
    await settle()
  }
  return { output, untilNoteSetter }
}

/** A watcher knows nothing of a new file that is not imported, so it takes an edit to another to start a rebuild. */
const editMain = (app: Project) => app.write({ 'src/main.ts': `${app.read('src/main.ts')}\n// Edited.\n` })

export async function expectLateFileSeen(app: Project, command: string, bundle: string) {
  const { output, untilNoteSetter } = watchApp(app, command, bundle)
  await untilNoteSetter(false)
  const derived = "import type { Noted } from '../new/folder/noted'\nexport interface Order extends Noted"
  app.edit('src/model/order.ts', 'export interface Order', derived)
  await expect.poll(output, PATIENCE).toContain('unresolved-type')
  await settle()
  app.write({ 'src/new/folder/noted.ts': 'export interface Noted { note?: string }' })
  await untilNoteSetter(true)
}

export async function expectAugmentationSeen(app: Project, command: string, bundle: string) {
  const { untilNoteSetter } = watchApp(app, command, bundle)
  await untilNoteSetter(false)
  augmentOrder(app)
  editMain(app)
  await untilNoteSetter(true)
  // From then on the file is watched.
  augmentOrder(app, 'remark?: string')
  await untilNoteSetter(false)
}

/** `node serve.mjs` prints the state of the app five times a second. */
export const DEV_SERVER = {
  ...setup.Vite.files,
  'serve.mjs': `
    import { createServer } from 'vite'
    const vite = await createServer({ server: { middlewareMode: true, ws: false } })
    setInterval(async () => {
      try {
        const { report } = await vite.ssrLoadModule('/src/report.ts')
        const { code } = await vite.transformRequest('/src/orders.ts')
        console.log('server', report().hasNoteSetter, 'browser', code.includes('maybeNote'))
      } catch (error) {
        console.log('failed', error.code, error.loc?.line)
      }
    }, 200)`,
}

export const lastState = (output: string) => output.match(/^(server|failed) .*/gm)?.at(-1)
