import { existsSync, mkdirSync, readdirSync, symlinkSync } from 'node:fs'
import { setTimeout } from 'node:timers/promises'
import { describe, expect, test } from 'vitest'
import { slowIf } from '../support/slow.ts'
import { createProject, type Files, type Project } from './support/project.ts'
import { PATIENCE } from './support/watchers.ts'

const BUNDLERS = ['vite', 'rollup', 'rolldown', 'esbuild', 'webpack', 'rspack', 'bun']
/** Every builder's class has it. */
const BUILDER = '_previous'

const INLINED = {
  results: [
    { id: 1, name: 'Ada', role: 'guest' },
    { id: 2, name: 'Bo', role: 'guest', nickname: 'B' },
    { x: 1, y: 2 },
    { row: 3 },
    { id: 9, name: 'Cy', role: 'guest' },
  ],
  log: ['user.ts runs', ' Ada ', 'Ada', 'Bo', 'Bo', 'Cy'],
  thrownAt: 'inlined.ts:11',
}

const KEPT = {
  early: 'too early',
  aliased: 'mocked',
  reloaded: 'mocked',
  bell: { tone: 1 },
  tickets: [
    { number: 1, seat: 'a' },
    { number: 2, seat: 'b' },
  ],
  exports: [['ticket'], []],
  log: ['bell.ts runs'],
}

function createWorkspace(files: Files = {}) {
  const project = createProject(files, { from: 'test/hosts/fixtures/project' })
  mkdirSync(project.path('node_modules'))
  symlinkSync('../shelves', project.path('node_modules/shelves'))
  return project
}

const buildWith = (bundler: string, entries = 'src/inlined.ts') =>
  `${bundler === 'bun' ? 'bun' : 'node'} build.mjs ${bundler} project ${entries}`

function bundleOf(project: Project, name: string) {
  const isBundle = (file: string) => file.startsWith(`${name}.`) && file.endsWith('js')
  return `dist/project/${readdirSync(project.path('dist/project')).find(isBundle)}`
}

/** What the bundle prints, and whether it holds a builder. */
async function outcomeOf(project: Project, name = 'inlined') {
  const bundle = bundleOf(project, name)
  const printed = JSON.parse(await project.run(`node --enable-source-maps ${bundle}`))
  return { ...printed, hasBuilder: project.read(bundle).includes(BUILDER) }
}

test.each(BUNDLERS)('%s inlines what it can prove, and leaves the rest', async (bundler) => {
  const project = createWorkspace()
  // Written here, since the formatter would change the first.
  project.edit('shelves/shelf.ts', '\n\n', "\nimport { type Unused } from '../src/inlined.ts'\n")
  project.edit('src/models/user.ts', 'note(name.trim())', '{\n  const trimmed = name.trim()\n  return note(trimmed)\n}')
  await project.run(buildWith(bundler, 'src/inlined.ts src/kept/main.ts'))
  expect(await outcomeOf(project)).toEqual({ ...INLINED, hasBuilder: false })
  expect(await outcomeOf(project, 'main')).toEqual({ ...KEPT, hasBuilder: true })

  project.edit('src/plain.js', ".name('Cy')", '')
  const { status, output } = await project.attempt(buildWith(bundler))
  expect(status).not.toBe(0)
  expect(output).toMatch(/plain\.js:3:\d+: builder\.macro \[missing-member]/)
})

/** Each changes one file that the importers depend on, and none of the importers. */
const CHANGES: [change: (project: Project) => void, expected: object][] = [
  [(project) => project.edit('src/models/user.ts', "'guest'", "'visitor'"), { user: 'id=1,name=Ada,role=visitor' }],
  [
    (project) => project.edit('src/models/types.ts', '  id: number\n  name: string', '  name: string\n  id: number'),
    { user: 'name=Ada,id=1,role=visitor' },
  ],
  [
    (project) => {
      project.write({ 'src/models/staff.ts': project.read('src/models/user.ts').replace('visitor', 'staff') })
      project.edit('src/models/index.ts', './user.ts', './staff.ts')
    },
    { user: 'name=Ada,id=1,role=staff' },
  ],
  [
    (project) => project.write({ 'src/models/ids.ts': `import '../plain.js'\n${project.read('src/models/ids.ts')}` }),
    { hasBuilder: true },
  ],
]

async function stateOf(project: Project) {
  const { results, hasBuilder } = await outcomeOf(project)
  const entries = Object.entries(results[0]).map((entry) => entry.join('='))
  return { user: entries.join(), hasBuilder }
}

describe('a change to the definition, its type or a barrel, or a new cycle, reaches the importer', () => {
  // Rolldown and Rspack share their hooks with Vite and webpack.
  const optionsFor = (bundler: string) => slowIf(['rolldown', 'rspack'].includes(bundler))

  for (const bundler of BUNDLERS.filter((name) => name !== 'bun'))
    test(`while ${bundler} watches`, optionsFor(bundler), async () => {
      const project = createWorkspace()
      project.background(`env WATCH=1 ${buildWith(bundler)}`)
      await expect
        .poll(() => stateOf(project), PATIENCE)
        .toEqual({ user: 'id=1,name=Ada,role=guest', hasBuilder: false })
      for (const [change, expected] of CHANGES) {
        // A watcher starts listening a moment after it has built.
        await setTimeout(700)
        change(project)
        await expect.poll(() => stateOf(project), PATIENCE).toMatchObject({ hasBuilder: false, ...expected })
      }
    })

  for (const bundler of ['webpack', 'rspack'])
    test(`from the cache of ${bundler} on disk`, optionsFor(bundler), async () => {
      const project = createWorkspace()
      const build = () => project.run(buildWith(bundler), { CACHE: '1' })
      await build()
      expect(existsSync(project.path('cache'))).toBe(true)
      for (const [change, expected] of CHANGES) {
        change(project)
        await build()
        expect(await stateOf(project)).toMatchObject({ hasBuilder: false, ...expected })
      }
    })
})

const USER = {
  'user.js':
    "import { builder } from 'builder.macro'\nexport function make({ name }) { return { name } }\nexport const user = builder(make)\n",
  'main.js': "import { user } from './user.js'\nconsole.log(user().name('Ada').call().name)\n",
}

test('Vite’s dev server leaves the chain, and its build inlines one in a component', async () => {
  const script = "import { user } from './user.js'\nconst made = user().name('Ada').call()"
  const project = createProject({
    ...USER,
    'A.vue': `<script setup lang="ts">\n${script}\n</script>\n<template>{{ made.name }}</template>`,
    'B.svelte': `<script>\n${script}\n</script>\n{made.name}`,
    'app.js': `
      import { render } from 'svelte/server'
      import { createSSRApp } from 'vue'
      import { renderToString } from 'vue/server-renderer'
      import A from './A.vue'
      import B from './B.svelte'
      console.log('shows', await renderToString(createSSRApp(A)), render(B).body)`,
    'run.mjs': `
      import { svelte } from '@sveltejs/vite-plugin-svelte'
      import vue from '@vitejs/plugin-vue'
      import builders from 'builder.macro/vite'
      import { build, createServer } from 'vite'
      const plugin = builders({ inline: 'project' })
      const server = await createServer({ plugins: [plugin], server: { middlewareMode: true, ws: false } })
      console.log((await server.transformRequest('/main.js')).code)
      await server.close()
      process.env.NODE_ENV = 'production'
      await build({ plugins: [vue(), svelte(), plugin], build: { ssr: 'app.js' } })`,
  })
  expect(await project.run('node run.mjs')).toContain('.call()')
  expect(await project.run('node dist/app.mjs')).toMatch(/shows Ada .*Ada/)
  expect(project.read('dist/app.mjs')).not.toContain(BUILDER)
})

test('what a chain needs is in sight wherever Vue and Svelte put it', async () => {
  const IMPORT = "import { item } from './item.ts'"
  const chain = (name: string) => `item().name(String('${name}')).age(Number('1')).build()`
  const props = 'defineProps<{ a?: object }>()'
  const components = {
    'Defaults.vue': `<script setup lang="ts">\n${IMPORT}\nconst SIZE = 2
      withDefaults(defineProps<{ a?: object; b?: number }>(), { a: () => ${chain('a')}, b: SIZE })
      const c = ${chain('c')}\n</script><template>{{ a.id }}{{ b }}{{ c.name }}</template>`,
    'Destructured.vue': `<script setup lang="ts">\n${IMPORT}\nconst { a = ${chain('d')} } = ${props}
      </script><template>{{ a.name }}</template>`,
    'Two.vue': `<script lang="ts">export const e = ${chain('e')}</script>
      <script setup lang="ts">${IMPORT}</script><template>{{ e.name }}</template>`,
    'Own.vue': `<script lang="ts">import { defineBuilder } from 'builder.macro'
      const item = defineBuilder<{ id: string; name: string; age?: number }>().with({ defaults: { id: String(1) } })
      </script><script setup lang="ts">withDefaults(${props}, { a: () => ${chain('f')} })
      </script><template>{{ a.name }}</template>`,
    'Inside.vue': `<script setup lang="ts">import { defineBuilder } from 'builder.macro'
      withDefaults(${props}, { a: () => defineBuilder<{ name: string }>()().name('i').build() })
      </script><template>{{ a.name }}</template>`,
    'Two.svelte': `<script module>const g = ${chain('g')}</script>\n<script>${IMPORT}</script>{g.name}`,
    'Reactive.svelte': `<script>${IMPORT}\n$: performance = 'h'\n$: a = ${chain('')}</script>{a.id}{performance}`,
    'Snippet.svelte': `<script>${IMPORT}\nconst a = ${chain('')}</script>{#snippet performance()}{/snippet}{a.id}`,
  }
  const show = (file: string, index: number) => `import C${index} from './${file}'
    console.log(${file.endsWith('.vue') ? `await renderToString(createSSRApp(C${index}))` : `render(C${index}).body`})`
  const project = createProject({
    ...components,
    'item.ts': `import { defineBuilder } from 'builder.macro'
      export const item = defineBuilder<{ id: string; name: string; age?: number }>()
        .with({ defaults: { id: typeof performance.now() } })`,
    'app.js': `
      import { render } from 'svelte/server'
      import { createSSRApp } from 'vue'
      import { renderToString } from 'vue/server-renderer'
      ${Object.keys(components).map(show).join('\n')}`,
    'vite.config.mjs': `
      import { svelte } from '@sveltejs/vite-plugin-svelte'
      import vue from '@vitejs/plugin-vue'
      import builders from 'builder.macro/vite'
      export default { plugins: [vue(), svelte(), builders({ inline: 'project' })], build: { ssr: 'app.js' } }`,
  })
  await project.run('npx vite build')
  const shown = (await project.run('node dist/app.mjs')).replace(/<!--.*?-->/g, '')
  expect(shown.trim().split('\n')).toEqual(['number2c', 'd', 'e', 'f', 'i', 'g', 'numberh', 'number'])
  expect(project.read('dist/app.mjs')).not.toMatch(/\.name\(String\("[cefg]"/)
})

test('`check` quotes a component’s own lines', async () => {
  const project = createProject({
    ...USER,
    'A.vue': "<script setup>import { user } from './user.js'\nuser().nmae()\n</script>\n<template>Hi</template>",
  })
  const { output } = await project.attempt('npx builder-macro check A.vue')
  expect(output).toMatch(/1 \| <script setup>import.*> 2 \| user\(\).*3 \| <\/script>\n +4 \| <template>Hi/s)
})

test('Rollup’s CommonJS plugin, which loads what it resolves, gets through a cycle', async () => {
  // Only in a file that exports a function are the earlier imports searched.
  const inCycle = (other: string) => `import '${other}'\n${USER['main.js']}export function hoisted() {}\n`
  const project = createProject({
    ...USER,
    'a.js': inCycle('./b.js'),
    'b.js': `${inCycle('~/a.js')}// import { old } from '~/old.js'\n// old().a(1).call()`,
    'old.js': "import './gone.js'",
    'rollup.config.mjs': `
      import commonjs from '@rollup/plugin-commonjs'
      import builders from 'builder.macro/rollup'
      const alias = { name: 'alias', resolveId: (id) => (id.startsWith('~') ? process.cwd() + id.slice(1) : null) }
      const plugins = [commonjs(), alias, builders({ inline: 'project' })]
      export default { input: ['a.js', 'main.js'], output: { dir: 'dist', format: 'cjs' }, plugins }`,
  })
  expect(await project.run('npx rollup --config --silent && node dist/a.js && node dist/main.js')).toBe(
    'Ada\nAda\nAda\n',
  )
  expect(project.read('dist/a.js')).toContain('.call()')
  expect(project.read('dist/main.js')).not.toContain('.call()')
})

test.each(['webpack', 'rspack'])('%s’s rules, externals and replacements count', async (bundler) => {
  const defining = (imports: string) => `import { defineBuilder } from 'builder.macro'\n${imports}
    export const item = defineBuilder<{ id: number }>().with({ defaults: { id: next() } })`
  const using = (file: string, calls = '') =>
    `import { item } from './${file}.ts'\nconsole.log(item()${calls}.build().id)`
  const project = createProject({
    'package.json': '{ "type": "module" }',
    'node_modules/dep/package.json': '{}',
    'node_modules/dep/next.js': 'exports.next = () => 1',
    'short.ts': defining("import { next } from 'dep/next'"),
    'strict.js': using('short'),
    'ids.ts': 'export const next = () => 2',
    'aliased.ts': defining("import { next } from '@ids'"),
    'external.js': using('aliased'),
    'loud.ts': "console.log('loud')\nexport const next = () => 0",
    'free-loud.ts': defining("import { next } from './loud.ts'"),
    'dropped.js': using('free-loud', '.id(3)'),
    'free-quiet.ts': defining("import { next } from '@ids'"),
    'quiet.js': using('free-quiet', '.id(4)'),
    'real.ts': defining('const next = () => 0'),
    'mock.ts': 'export const item = () => ({ extra: () => ({ build: () => ({ id: 5 }) }) })',
    'replaced.js': using('real', '.extra()'),
    'build.mjs': `
      import pack from '${bundler === 'rspack' ? '@rspack/core' : bundler}'
      import builders from 'builder.macro/${bundler}'
      import { resolve } from 'node:path'
      const loader = '${bundler === 'rspack' ? 'builtin:' : ''}swc-loader'
      const options = { jsc: { target: 'es2022', parser: { syntax: 'typescript' } } }
      const configs = process.argv.slice(2).map((name) => ({
        mode: 'production',
        target: 'node',
        bail: true,
        entry: resolve(name + '.js'),
        output: { filename: name + '.cjs' },
        externals: [/ids\\.ts$/],
        resolve: { alias: { '@ids': resolve('ids.ts') } },
        module: { rules: [{ test: /\\.ts$/, loader, options }, { test: /free-\\w+\\.ts$/, sideEffects: false }] },
        plugins: [builders({ inline: 'project' }), new pack.NormalModuleReplacementPlugin(/real\\.ts$/, './mock.ts')],
      }))
      pack(configs, (error, stats) => console.log(error ?? stats.toString('errors-warnings')))`,
  })
  const names = ['strict', 'external', 'dropped', 'quiet', 'replaced']
  expect(await project.run(`node build.mjs ${names.join(' ')}`)).toMatch(/^(\w+ compiled successfully\s+){5}$/)
  expect(await project.run(names.map((name) => `node dist/${name}.cjs`).join(' && '))).toBe('1\n2\nloud\n3\n4\n5\n')
  expect(names.filter((name) => project.read(`dist/${name}.cjs`).includes(BUILDER))).toEqual(['external', 'dropped'])
})

test.each(['webpack', 'rspack'])('%s gets only imports that its loaders and the importer can take', async (bundler) => {
  const defining = (imports: string) => `import { defineBuilder } from 'builder.macro'\n${imports}
    export const item = defineBuilder<{ id: number }>().with({ defaults: { id } })`
  const using = (specifier: string) => `import { item } from '${specifier}'\nconsole.log(item().build().id)`
  const project = createProject({
    'ids.json': '{ "id": 1 }',
    'from-json.ts': defining("import { id } from './ids.json'"),
    'strict.mjs': using('./from-json.ts'),
    'ids.ts': 'export const id = Number(2)',
    'from-script.ts': defining("import { id } from './ids'"),
    'rewritten.ts': using('./from-script'),
    'barrel.ts': "import { item as original } from './from-script'\nexport const item = original",
    'lowered.ts': using('./barrel'),
    'build.mjs': `
      import pack from '${bundler === 'rspack' ? '@rspack/core' : bundler}'
      import builders from 'builder.macro/${bundler}'
      const loader = '${bundler === 'rspack' ? 'builtin:' : ''}swc-loader'
      const options = { jsc: { target: 'es5', parser: { syntax: 'typescript' }, rewriteRelativeImportExtensions: true } }
      const configs = ['strict.mjs', 'rewritten.ts', 'lowered.ts'].map((name) => ({
        mode: 'production',
        target: 'node',
        entry: './' + name,
        output: { filename: name + '.cjs' },
        resolve: { extensions: ['.ts'] },
        module: { rules: [{ test: /\\.ts$/, type: 'javascript/auto', loader, options }] },
        plugins: [builders({ inline: 'project' })],
      }))
      pack(configs, (error, stats) => console.log(error ?? stats.toString('errors-only')))`,
  })
  expect(await project.run('node build.mjs')).not.toContain('ERROR')
  const bundles = ['strict.mjs', 'rewritten.ts', 'lowered.ts'].map((name) => `dist/${name}.cjs`)
  expect(await project.run(bundles.map((bundle) => `node ${bundle}`).join(' && '))).toBe('1\n2\n2\n')
  expect(bundles.map((bundle) => project.read(bundle).includes('.build()'))).toEqual([true, false, false])
})

test.each(['webpack', 'rspack'])('%s checks a cached chain once its missing definition arrives', async (bundler) => {
  const project = createWorkspace({
    'src/early.ts': "import { late } from './late.ts'\nconsole.log(late().build())",
  })
  const build = () => project.attempt(`env CACHE=1 ${buildWith(bundler, 'src/early.ts')}`)
  // The process must live on, for the failed build to be cached.
  project.edit('build.mjs', 'fail(new Error(problems))', 'done(console.log(problems))')
  expect((await build()).output).toContain("Can't resolve './late.ts'")
  project.write({
    'src/late.ts': "import { defineBuilder } from 'builder.macro'\nexport const late = defineBuilder<{ a: 1 }>()",
  })
  const { output } = await build()
  expect(output).toContain('[missing-member]')
  expect(output).not.toContain('No serializer')
})

test.each(['rollup', 'rolldown'])(
  'builds by %s that share a plugin each get their own definitions',
  async (bundler) => {
    const defining = (target: string) => `import { builder } from 'builder.macro'
    export const make = ({ target }) => target
    export const config = builder(make, { defaults: { target: '${target}' } })`
    const project = createProject({
      'web.js': defining('web'),
      'node.js': defining('node'),
      'main.js': "import { config } from '#config'\nconsole.log(config().call())",
      'build.mjs': `
      import { ${bundler} } from '${bundler}'
      import builders from 'builder.macro/${bundler}'
      import { resolve } from 'node:path'
      const shared = builders({ inline: 'project' })
      await Promise.all(['web', 'node'].map(async (name) => {
        const alias = { name: 'alias', resolveId: (id) => (id === '#config' ? resolve(name + '.js') : null) }
        const build = await ${bundler}({ input: 'main.js', plugins: [alias, shared] })
        await build.write({ file: 'dist/' + name + '.mjs' })
      }))`,
    })
    expect(await project.run('node build.mjs && node dist/web.mjs && node dist/node.mjs')).toBe('web\nnode\n')
    expect(project.read('dist/web.mjs') + project.read('dist/node.mjs')).not.toContain(BUILDER)
  },
)

test('beside Rollup’s TypeScript plugin, a cast still excuses a chain', async () => {
  const project = createProject({
    'tsconfig.json':
      '{ "compilerOptions": { "target": "es2022", "module": "preserve", "skipLibCheck": true, "types": [] } }',
    'user.ts': "import { defineBuilder } from 'builder.macro'\nexport const user = defineBuilder<{ name: string }>()\n",
    'main.ts': `import { user } from './user'
      console.log(user().name('Ada').build().name)
      export const wrong = () => (user() as any).build()`,
    'rollup.config.mjs': `
      import typescript from '@rollup/plugin-typescript'
      import builders from 'builder.macro/rollup'
      export default { input: 'main.ts', output: { file: 'out.mjs' }, plugins: [typescript(), builders({ inline: 'project' })] }`,
  })
  expect(await project.run('npx rollup --config --silent && node out.mjs')).toBe('Ada\n')
  expect(project.read('out.mjs')).not.toContain(".name('Ada')")
})

test('esbuild leaves to other plugins the files that they load, and says when it cannot tell which', async () => {
  const project = createProject({
    ...USER,
    'build.mjs': `
      import builders from 'builder.macro/esbuild'
      import { build } from 'esbuild'
      import { readFileSync } from 'node:fs'
      const load = ({ path }) => ({ contents: readFileSync(path, 'utf8').replace('Ada', 'Bo') })
      const other = { name: 'other', setup: (build) => build.onLoad({ filter: /main/ }, load) }
      const ours = builders({ inline: 'project' })
      await build({ entryPoints: ['main.js'], bundle: true, outfile: 'first.js', plugins: [ours, other] })
      console.warn('then')
      await build({ entryPoints: ['main.js'], bundle: true, outfile: 'last.js', plugins: [other, ours] })`,
  })
  expect(await project.run('node build.mjs')).toMatch(/^then\n.*List this one first/)
  expect(await project.run('node first.js && node last.js')).toBe('Bo\nBo\n')
})

test('a cast that groups an operand is not cut out of a copy', async () => {
  const project = createProject({
    'item.ts': `import { defineBuilder } from 'builder.macro'
      export const item = defineBuilder<{ n: number }>().with({ convert: { n: (n: number) => n + 1 as number * 2 } })`,
    'main.ts': "import { item } from './item.ts'\nconsole.log(item().n(3).build().n)",
    'build.mjs': `
      import builders from 'builder.macro/esbuild'
      import { build } from 'esbuild'
      await build({ entryPoints: ['main.ts'], bundle: true, outfile: 'out.js', plugins: [builders({ inline: 'project' })] })`,
  })
  await project.run('node build.mjs')
  expect(await project.run('node out.js')).toBe('8\n')
})

test('`check` follows paths, barrels and workspace packages, in JavaScript too', async () => {
  const project = createWorkspace()
  expect(await project.run('npx builder-macro check src')).toContain('0 errors')
  project.edit('src/plain.js', ".name('Cy')", '')
  project.edit('src/inlined.ts', '.y(2)', '.y(2).y(3)')
  project.edit('src/inlined.ts', '.row(3)', '.rows(3)')
  const { status, output } = await project.attempt('npx builder-macro check src/plain.js src/inlined.ts')
  expect(status).toBe(1)
  const found = [...output.matchAll(/(\w+\.[jt]s):\d+:\d+: builder\.macro \[(.+?)]/g)].map(([, ...parts]) =>
    parts.join(' '),
  )
  expect(found.sort()).toEqual(['inlined.ts member-set-twice', 'inlined.ts unknown-member', 'plain.js missing-member'])
})

test('`check` sees through a referenced config, a package’s star and declarations beside a script', async () => {
  const mistaken = (specifier: string) => `import { user } from '${specifier}'\nuser().call()\n`
  const project = createProject({
    'tsconfig.json': '{ "files": [], "references": [{ "path": "./tsconfig.app.json" }] }',
    'tsconfig.app.json': '{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } }, "include": ["src"] }',
    'node_modules/dep/index.d.ts': "export * from './more'",
    'node_modules/dep/more.d.ts': 'export declare const other: 1',
    'src/user.js': USER['user.js'],
    'src/user.d.ts': 'export declare const user: any',
    'src/barrel.js': "export * from 'dep'\nexport * from './user.js'",
    'src/A.vue': `<script setup>\n${mistaken('@/user.js')}</script>`,
    'src/b.js': mistaken('./barrel.js'),
  })
  const { output } = await project.attempt('npx builder-macro check src')
  expect(output.match(/\w+\.\w+(?=:\d+:\d+: builder\.macro \[missing-member])/g)).toEqual(['A.vue', 'b.js'])
})
