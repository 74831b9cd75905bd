import { describe, expect, test } from 'vitest'
import { setup } from './support/docs.ts'
import { createProject } from './support/project.ts'
import { expectDependencyExpanded } from './support/vite.ts'

const IMPORT = "import { builder, defineBuilder } from 'builder.macro'\n"
const TYPED = 'defineBuilder<{ a: number }>()().a(1).build().a'
const UNTYPED = 'builder(({ a }) => a)().a(1).call()'
const JSX = '/** @jsxRuntime classic */\n/** @jsx h */\nconst h = (_tag, props) => props.id\n'

describe('every kind of script is expanded', () => {
  const files = {
    'src/a.mts': `${IMPORT}export default ${TYPED}`,
    'src/b.cts': `const { defineBuilder } = require('builder.macro')\nmodule.exports = ${TYPED}`,
    'src/c.tsx': `${JSX}${IMPORT}export default <p id={${TYPED}} />`,
    'src/d.jsx': `${JSX}${IMPORT}export default <p id={${UNTYPED}} />`,
    'src/e.mjs': `${IMPORT}export default ${UNTYPED}`,
    'src/f.cjs': `const { builder } = require('builder.macro')\nmodule.exports = ${UNTYPED}`,
    'src/g.js': "module.exports = 'builder.macro'.length - 12",
    'node_modules/as-source/package.json': '{ "name": "as-source", "main": "index.ts" }',
    'node_modules/as-source/index.ts': `${IMPORT}export default ${TYPED}`,
    'src/main.ts': `
      import a from './a.mts'
      import b from './b.cts'
      import c from './c.tsx'
      import d from './d.jsx'
      import e from './e.mjs'
      import f from './f.cjs'
      import g from './g.js'
      import h from 'as-source'
      console.log('sum', a + b + c + d + e + f + g + h)`,
  }

  test.each(['Rolldown', 'esbuild', 'Bun', "Bun's runtime"])('by %s', async (heading) => {
    const project = createProject({ ...files, ...setup[heading].files })
    expect(await project.run(setup[heading].commands.join(''))).toContain('sum 8')
  })

  test('by Rspack', async () => {
    const rule = "{ test: /\\.[cm]?[jt]sx?$/, loader: 'builtin:swc-loader', options: { detectSyntax: 'auto' } }"
    const config = setup.Rspack.files['rspack.config.js'].replace(/\{ test: .*? \}/, () => rule)
    const project = createProject({ ...files, 'rspack.config.js': config })
    expect(await project.run(setup.Rspack.commands.join(''))).toContain('sum 8')
  })
})

describe('a query still gives code, unless it asks for the text', () => {
  const files = {
    'src/a.ts': `${IMPORT}export default ${TYPED}`,
    'src/main.ts': `
      import value from './a.ts?v=1'
      import text from './a.ts?raw'
      console.log('got', value, text.includes('defineBuilder<'))`,
  }

  test('in Vite', async () => {
    const project = createProject({ ...files, ...setup.Vite.files })
    expect(await project.run(setup.Vite.commands.join(''))).toContain('got 1 true')
  })

  test('in webpack', async () => {
    const rules = "{ resourceQuery: /raw/, type: 'asset/source' }, { resourceQuery: { not: /raw/ }, test:"
    const config = setup.webpack.files['webpack.config.js'].replace('{ test:', rules)
    const project = createProject({ ...files, 'webpack.config.js': config })
    expect(await project.run(setup.webpack.commands.join(''))).toContain('got 1 true')
  })
})

test('esbuild keeps the loader that the user chose for an extension', async () => {
  const project = createProject({
    'build.mjs': setup.esbuild.files['build.mjs'].replace(
      'bundle:',
      "loader: { '.js': 'jsx', '.sample.ts': 'text' }, bundle:",
    ),
    'src/a.js': `${JSX}${IMPORT}export default <p id={${UNTYPED}} />`,
    'src/b.sample.ts': `${IMPORT}${TYPED}`,
    'src/main.ts':
      "import a from './a.js'\nimport b from './b.sample.ts'\nconsole.log(a, b.includes('defineBuilder<'))",
  })
  expect(await project.run(setup.esbuild.commands.join(''))).toBe('1 true\n')
})

test('Vite expands a worker, a script in the page and a virtual module', async () => {
  const virtual = JSON.stringify(`${IMPORT}console.log('virtual', ${UNTYPED})`)
  const project = createProject({
    'vite.config.mjs': setup.Vite.files['vite.config.mjs'].replace(
      'builders()',
      `builders(), {
        name: 'virtual',
        resolveId: (id) => (id === 'virtual:a.js' ? id : null),
        load: (id) => (id === 'virtual:a.js' ? ${virtual} : null),
      }`,
    ),
    'index.html': `<script type="module">${IMPORT}import './main.ts'\nconsole.log('page', ${UNTYPED})</script>`,
    'main.ts': "import 'virtual:a.js'\nnew Worker(new URL('./worker.ts', import.meta.url), { type: 'module' })",
    'worker.ts': `${IMPORT}console.log('worker', ${TYPED})`,
  })
  const globals =
    'globalThis.Worker = class {}; globalThis.document = { createElement: () => ({ relList: { supports: () => true } }) }'
  project.write({ 'globals.cjs': globals })
  const output = await project.run(`npx vite build --base ./ >/dev/null
    for file in dist/assets/*.js; do node --no-warnings -r ./globals.cjs "$file"; done`)
  expect(output).toBe('virtual 1\npage 1\nworker 1\n')
})

test('the Vite dev server expands a dependency that ships its source', () => expectDependencyExpanded('hosts'))

describe('the script blocks of a component are expanded together', () => {
  const files = {
    'src/user.ts': 'export interface User { name: string; level?: number }',
    'src/Card.vue': `<template>
  <!-- <script>defineBuilder()</script> -->
  <p>{{ ada.name }} {{ user().name('Bo').build().level }}</p>
</template>
<script lang="ts">
import { defineBuilder } from 'builder.macro'
import type { User } from './user'
</script>
<script
  setup lang="ts" generic="T extends Array<string>"
>
const user = defineBuilder<User>().with({ defaults: { level: 3 } })
const ada = user().name('Ada').build()
</script>
`,
    'src/Card.svelte': `<script lang="ts">
  import { defineBuilder } from 'builder.macro'
  import type { User } from './user'
  const user = defineBuilder<User>().with({ defaults: { level: 4 } })
  const ada = user().name('Ada').build()
</script>

<p>{ada.name} {user().name('Bo').build().level}</p>
`,
    // The macro is the only import, and a definition in a function needs a variable that both blocks can see.
    'src/Badge.vue': `<script lang="ts">
const badge = () => defineBuilder<{ text: string }>()
</script>
<script setup lang="ts">
import { defineBuilder } from 'builder.macro'
const { text } = badge()().text('new').build()
</script>
<template><b>{{ text }}</b></template>
`,
    'src/main.ts': `
      import { render } from 'svelte/server'
      import { createSSRApp } from 'vue'
      import { renderToString } from 'vue/server-renderer'
      import Badge from './Badge.vue'
      import SvelteCard from './Card.svelte'
      import VueCard from './Card.vue'
      console.log(await renderToString(createSSRApp(VueCard)), render(SvelteCard).body, await renderToString(createSSRApp(Badge)))`,
    'vite.config.mjs': `
      import { svelte } from '@sveltejs/vite-plugin-svelte'
      import vue from '@vitejs/plugin-vue'
      ${setup.Vite.files['vite.config.mjs'].replace('builders()', 'vue(), svelte(), builders()')}`,
    'serve.mjs': `
      import { createServer } from 'vite'
      const vite = await createServer({ server: { middlewareMode: true, ws: false }, optimizeDeps: { noDiscovery: true } })
      await vite.ssrLoadModule('/src/main.ts')
      await vite.close()`,
  }

  test.each([
    ['a build', setup.Vite.commands.join('')],
    ['the dev server', 'node serve.mjs'],
  ])('in %s', async (_, script) => {
    expect(await createProject(files).run(script)).toMatch(/<p>Ada 3<\/p>.*<p>Ada 4<\/p>.*<b>new<\/b>/)
  })

  test('an error has the component’s own name and line', async () => {
    const project = createProject(files)
    project.edit('src/Card.vue', 'level: 3', 'levl: 3')
    for (const script of [setup.Vite.commands.join(''), 'npx builder-macro check']) {
      expect((await project.attempt(script)).output).toContain('Card.vue:12:55')
    }
  })
})
