import { symlinkSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { createProject, hostModules, repository } from './support/project.ts'
import { run } from './support/shell.ts'

// next.test.ts builds examples/next-app.

test('the HTTP client type-checks, and calls its server under Babel and under SWC', async () => {
  const [, written, expanded, babel, swc] = (await run('node examples/http-client/run.js', repository)).split(
    /^--- .* ---$/m,
  )
  expect(written).toContain('defineBuilder<HttpRequest>()')
  expect(expanded).toContain('maybeMethod')
  expect(babel.trim().split('\n')).toEqual([
    'created {"id":1,"title":"Buy tea","tags":["errand"],"pinned":true}',
    'created {"id":2,"title":"Post the letter","tags":["errand","today"],"pinned":false}',
    'listed  [{"id":1,"title":"Buy tea","tags":["errand"],"pinned":true}]',
  ])
  expect(swc.trim()).toBe(babel.trim())
  expect(await createProject({}, { from: 'examples/http-client' }).run('npx tsc')).toBe('')
})

test('the test data type-checks and passes under Jest', async () => {
  const project = createProject({}, { from: 'examples/jest-test-data' })
  expect(await project.run('npx tsc && npm test')).toContain('5 passed, 5 total')
})

test('the SDK type-checks and runs for a consumer who has no builder.macro', async () => {
  const library = createProject({}, { from: 'examples/sdk/library' })
  await library.run('npm run build')
  const shipped = ['package.json', 'dist/index.mjs', 'dist/index.d.mts']
  const files = Object.fromEntries(shipped.map((name) => [`node_modules/chat-sdk/${name}`, library.read(name)]))

  const consumer = createProject(files, { from: 'examples/sdk/consumer', beside: '.' })
  symlinkSync(join(hostModules, 'openai'), consumer.path('node_modules/openai'))
  expect((await consumer.attempt(`node -p "require.resolve('builder.macro')"`)).status).toBe(1)
  expect(JSON.parse(await consumer.run(`node "${hostModules}/typescript/bin/tsc" && node dist/main.js`))).toEqual({
    model: 'gpt-4o',
    messages: [
      { role: 'developer', content: 'Answer briefly.' },
      { role: 'user', content: 'Will it rain?' },
      { role: 'tool', tool_call_id: 'call_1', content: 'Dry all day' },
    ],
    tools: [{ type: 'function', function: { name: 'forecast', strict: true } }],
    max_completion_tokens: 200,
    stop: ['END'],
  })
})

test('the SDK’s reference is what `npm run docs` writes', async () => {
  const library = createProject({}, { from: 'examples/sdk/library' })
  await library.run('npm run docs')
  await expect(library.read('REFERENCE.md')).toMatchFileSnapshot(join(repository, 'examples/sdk/library/REFERENCE.md'))
})

test('the Vite page type-checks and builds', async () => {
  const project = createProject({}, { from: 'examples/vite-page' })
  const bundle = await project.run('npm run build >/dev/null && cat dist/assets/*.js')
  expect(bundle).toContain('Tell us your name.')
  expect(bundle).not.toContain('builder.macro')
})

test.runIf(process.env.CHROMIUM)('the Vite page takes an order in Chromium, and follows a changed type', async () => {
  const project = createProject({}, { from: 'examples/vite-page' })
  const output = project.background('vite --host 127.0.0.1 --port 0')
  const address = () => /http:\/\/127\.0\.0\.1:\d+/.exec(output())?.[0]
  await expect.poll(address, { timeout: 60_000 }).toBeDefined()

  const { chromium } = createRequire(join(hostModules, '..', 'package.json'))('playwright-core')
  const browser = await chromium.launch({
    executablePath: process.env.CHROMIUM,
    // Nothing but the loopback address can be reached.
    args: ['--disable-quic', '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'],
  })
  onTestFinished(() => browser.close())
  const page = await browser.newPage()
  // An edit that comes before the page has connected to the dev server never reaches it.
  const connected = page.waitForEvent('console', (message) => message.text().includes('[vite] connected'))
  await page.goto(address())
  await connected
  const order = async () => {
    await page.getByRole('button', { name: 'Order' }).click()
    return page.getByRole('status').textContent()
  }

  expect(await order()).toBe('Tell us your name.')
  await page.getByLabel('Name').fill('Ada')
  expect(await order()).toBe('A small pizza with no toppings for Ada: €8')
  for (const label of ['Large', 'Olives', 'Basil']) await page.getByLabel(label).check()
  expect(await order()).toBe('A large pizza with olives and basil for Ada: €14')

  // Saved in one step, so that the watcher cannot catch the file empty.
  const save = (old, text) => project.replace('src/pizza.ts', project.read('src/pizza.ts').replace(old, text))
  save('price: number', 'price: number\n  table: number')
  await page.locator('vite-error-overlay').getByText('missing-member').first().waitFor()
  save('table:', 'table?:')
  await page.locator('vite-error-overlay').waitFor({ state: 'detached' })
  await page.waitForLoadState()
  expect(await order()).toBe('Tell us your name.')
})
