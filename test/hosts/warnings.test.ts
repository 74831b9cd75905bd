import { expect, test } from 'vitest'
import { createApp, JEST_TEST } from './support/app.ts'
import { setup } from './support/docs.ts'
import { createProject } from './support/project.ts'
import { addMistake, expectWarnedOnce } from './support/warnings.ts'

// recipes.test.ts and next.test.ts see each recipe warn.

test('check prints and counts a warning and passes; expand keeps it out of the code', async () => {
  const app = createApp()
  addMistake(app)
  const checked = await app.run('npx builder-macro check')
  expectWarnedOnce(checked)
  expect(checked).toContain('0 errors, 1 warning.')

  const { status, stdout, output } = await app.attempt('npx builder-macro expand src/orders.ts')
  expect(status).toBe(0)
  expectWarnedOnce(output)
  expect(stdout).not.toContain('unused-builder')
})

test('the bundlers hand it to a program that collects their warnings', async () => {
  const app = createApp({
    'build.mjs': `
      import { build } from 'esbuild'
      import { rolldown } from 'rolldown'
      import forEsbuild from 'builder.macro/esbuild'
      import forRolldown from 'builder.macro/rolldown'
      const { warnings } = await build({ entryPoints: ['src/orders.ts'], write: false, logLevel: 'silent', plugins: [forEsbuild()] })
      for (const { detail, location } of warnings) console.log(detail.code, location.line, location.column)
      const onLog = (level, { pluginCode, loc }) => console.log(level, pluginCode, loc.line, loc.column)
      await (await rolldown({ input: 'src/orders.ts', onLog, plugins: [forRolldown()] })).generate()`,
  })
  addMistake(app)
  expect(await app.run('node build.mjs')).toMatch(/^unused-builder (24 \d+)\nwarn unused-builder \1\n$/)
})

test('Jest warns once for all its workers, and again when its cache is warm', async () => {
  const again = { 'src/again.test.ts': JEST_TEST['src/main.test.ts'] }
  const app = createApp({ ...setup.Jest.files, ...JEST_TEST, ...again })
  addMistake(app)
  for (const workers of [2, 1]) expectWarnedOnce(await app.run(`npx jest --cacheDirectory cache -w ${workers}`))
})

test('the Vite dev server warns once for the browser and the server, by a component’s own name', async () => {
  const script = `<script lang="ts">
import { defineBuilder } from 'builder.macro'
const point = defineBuilder<{ across?: number }>()
point().across(1)
</script>`
  const project = createProject({
    'Card.vue': script.replace('<script', '<script setup'),
    'Card.svelte': script,
    'serve.mjs': `
      import { svelte } from '@sveltejs/vite-plugin-svelte'
      import vue from '@vitejs/plugin-vue'
      import builders from 'builder.macro/vite'
      import { createServer } from 'vite'
      const vite = await createServer({
        plugins: [vue(), svelte(), builders()],
        server: { middlewareMode: true, ws: false },
        optimizeDeps: { noDiscovery: true },
      })
      for (const environment of Object.values(vite.environments)) {
        for (const url of ['/Card.vue', '/Card.svelte']) await environment.transformRequest(url)
      }
      await vite.close()`,
  })
  for (const command of ['node serve.mjs', 'npx builder-macro check']) {
    const places = (await project.run(command)).match(/Card[.\w]+:\d+(?=.*\[unused-builder\])/g)
    expect(places?.sort()).toEqual(['Card.svelte:4', 'Card.vue:4'])
  }
})
