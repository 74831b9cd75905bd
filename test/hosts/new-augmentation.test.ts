// What these tests add is in no file that the definition depended on until then.
import { existsSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { slowIf } from '../support/slow.ts'
import { augmentOrder, createApp, reportIn } from './support/app.ts'
import { setup } from './support/docs.ts'
import { DEV_SERVER, expectAugmentationSeen, lastState, PATIENCE, settle, WATCHERS } from './support/watchers.ts'

const CACHES = {
  webpack: "{ type: 'filesystem', cacheDirectory: process.cwd() + '/cache' }",
  Rspack: "{ type: 'persistent', storage: { type: 'filesystem', directory: process.cwd() + '/cache' } }",
}

function createCachedApp(host: keyof typeof CACHES, options = '', files = {}) {
  const [[name, config]] = Object.entries(setup[host].files)
  const cached = config
    .replace('entry:', `cache: ${CACHES[host]}, entry:`)
    .replace('builders()', `builders(${options})`)
  const app = createApp({ [name]: cached, ...files })
  return { app, script: `npx ${host.toLowerCase()} --mode development && node dist/main.js` }
}

describe('a new augmentation reaches the builder', () => {
  test.each(WATCHERS)('while %s watches', (_, files, command, bundle) =>
    expectAugmentationSeen(createApp(files), command, bundle),
  )

  test('in the Vite dev server, with no other edit, and can break it and mend it', async () => {
    const app = createApp(DEV_SERVER)
    const output = app.background('node serve.mjs')
    const until = async (state: string) => {
      await expect.poll(() => lastState(output()), PATIENCE).toBe(state)
      await settle()
    }
    await until('server false browser false')
    app.edit('src/orders.ts', 'quantity: 1', "quantity: 1, note: ''")
    await until('failed unknown-member 4')
    augmentOrder(app)
    await until('server true browser true')
  })

  test('the dev server gives a hot update only to a builder that it changes', async () => {
    const app = createApp({
      ...setup.Vite.files,
      'src/other.ts':
        "import { defineBuilder } from 'builder.macro'\nimport type { Cup } from './cup'\nexport const cup = defineBuilder<Cup>()",
      'src/cup.ts': 'export interface Cup { size: number }',
      'serve.mjs': `
        import { basename } from 'node:path'
        import { createServer } from 'vite'
        const spy = {
          name: 'spy',
          hotUpdate({ modules }) {
            if (this.environment.name === 'client') console.log('updated:', modules.map(({ id }) => basename(id)).join(), '.')
          },
        }
        const vite = await createServer({ plugins: [spy], server: { middlewareMode: true, ws: false } })
        await Promise.all(['/src/orders.ts', '/src/other.ts'].map((url) => vite.transformRequest(url)))
        setInterval(() => {}, 1000)
        console.log('ready')`,
    })
    const output = app.background('node serve.mjs')
    await expect.poll(output, PATIENCE).toContain('ready')
    await settle()
    augmentOrder(app)
    await expect.poll(output, PATIENCE).toContain('updated: orders.ts .')
    expect(output()).not.toContain('other.ts')
  })

  for (const host of ['webpack', 'Rspack'] as const) {
    test(`from the cache of ${host} on disk`, async () => {
      const { app, script } = createCachedApp(host)
      expect(reportIn(await app.run(script)).hasNoteSetter).toBe(false)
      expect(existsSync(app.path('cache'))).toBe(true)
      augmentOrder(app)
      expect(reportIn(await app.run(script)).hasNoteSetter).toBe(true)
      expect(reportIn(await app.run(script)).hasNoteSetter).toBe(true)
    })

    test(
      `and so does a new global, and a chain that ${host} has inlined elsewhere`,
      slowIf(host === 'Rspack'),
      async () => {
        const { app, script } = createCachedApp(host, "{ inline: 'project' }", {
          'src/globals.d.ts': 'interface Lamp { watts: number; on?: boolean }',
          'src/lamp.ts':
            "import { defineBuilder } from 'builder.macro'\nexport const lamp = defineBuilder<Lamp>().with({ flags: true })",
          'src/main.ts': "import { lamp } from './lamp'\nconsole.log(JSON.stringify(lamp().watts(9).build()))",
        })
        expect(await app.run(script)).toContain('{"watts":9,"on":false}')
        app.write({ 'src/more.d.ts': 'interface Lamp { warm?: boolean }' })
        expect(await app.run(script)).toContain('{"watts":9,"on":false,"warm":false}')
      },
    )
  }
})
