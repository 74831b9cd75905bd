import { cpSync, existsSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, inject, test } from 'vitest'
import { SLOW } from '../support/slow.ts'
import { createApp, REPORT, reportIn } from './support/app.ts'
import { setup } from './support/docs.ts'
import { createProject, node22Directory, type Project, repository, versionOf } from './support/project.ts'
import { run } from './support/shell.ts'

const tarball = inject('tarball')
const RUN = 'node --enable-source-maps dist/main.js'

const BABEL_BUILD = `
  import { mkdirSync, readdirSync, writeFileSync } from 'node:fs'
  import { transformFileAsync, version } from '@babel/core'
  console.log('Babel', version, 'on Node', process.version)
  mkdirSync('dist/model', { recursive: true })
  for (const file of readdirSync('src', { recursive: true }).filter((name) => name.endsWith('.ts'))) {
    const { code } = await transformFileAsync('src/' + file, { sourceMaps: 'inline' })
    writeFileSync('dist/' + file.replace(/ts$/, 'js'), code)
  }`
const BABEL_RECIPES = ['Babel', 'Babel without babel-plugin-macros']

/** The packages at the versions that the other host tests use. */
function locked(...names: string[]) {
  return names.map((name) => `${name}@${versionOf(name)}`).join(' ')
}

const BABEL = [
  '@babel/core',
  '@babel/preset-typescript',
  '@babel/plugin-transform-modules-commonjs',
  'babel-plugin-macros',
]

async function expectBabelWorks(app: Project) {
  for (const heading of BABEL_RECIPES) {
    app.write({ ...setup[heading].files, 'build.mjs': BABEL_BUILD })
    expect(reportIn(await app.run(`rm -rf dist && node build.mjs && ${RUN}`))).toEqual(REPORT)
  }
}

async function expectSwcWorks(app: Project) {
  app.write(setup.SWC.files)
  expect(reportIn(await app.run(`rm -rf dist && node build.mjs && ${RUN}`))).toEqual(REPORT)
}

describe('a real install', () => {
  const install = 'npm install --save-dev --prefer-offline'
  const has = (app: Project, name: string) => existsSync(app.path(`node_modules/${name}`))

  test('from a git URL, which builds the package, runs under Babel and under SWC', SLOW, async () => {
    // A repository of the working tree as it is now, committed or not.
    const source = createProject({}, { beside: '.' })
    const listing = await run('git ls-files -z --cached --others --exclude-standard', repository)
    for (const file of listing.split('\0').filter((name) => name && existsSync(join(repository, name)))) {
      cpSync(join(repository, file), source.path(file))
    }
    const git = 'git -c user.name=test -c user.email=test@example.com -c commit.gpgsign=false'
    await source.run(`git init -q && git add -A && ${git} commit -qm source`)

    const app = createApp({}, { beside: '.' })
    const url = `git+file://${encodeURI(source.directory)}`
    await app.run(`${install} "${url}" ${locked(...BABEL, '@swc/core')}`, { npm_config_prefer_offline: 'true' })
    await expectBabelWorks(app)
    await expectSwcWorks(app)
  })

  test('from the tarball, for a Babel user, brings neither SWC nor TypeScript', async () => {
    const app = createApp({}, { beside: '.' })
    await app.run(`${install} "${tarball}" ${locked(...BABEL)}`)
    expect(['@swc/core', 'typescript'].filter((name) => has(app, name))).toEqual([])
    await expectBabelWorks(app)
  })

  test('from the tarball, for an SWC user, brings no Babel compiler', async () => {
    const app = createApp({}, { beside: '.' })
    await app.run(`${install} "${tarball}" ${locked('@swc/core')}`)
    expect(['@babel/core', 'babel-plugin-macros'].filter((name) => has(app, name))).toEqual([])
    await expectSwcWorks(app)
  })
})

test.each(BABEL_RECIPES)('Babel 8 under Node 22: %s', async (heading) => {
  const app = createApp({ ...setup[heading].files, 'build.mjs': BABEL_BUILD }, { beside: 'babel-8' })
  const output = await app.run(`PATH="${node22Directory}:$PATH"; node build.mjs && ${RUN}`)
  expect(output).toMatch(/Babel 8\.\S+ on Node v22\./)
  expect(reportIn(output)).toEqual(REPORT)
})

test('publint finds nothing', async () => {
  expect(await run(`npx publint run --strict "${tarball}"`, repository)).toContain('All good!')
})

test('attw finds nothing, under node10 too', async () => {
  expect(await run(`npx attw --profile strict --no-definitely-typed "${tarball}"`, repository)).toContain(
    'No problems found',
  )
})

describe('the entry points', () => {
  const PLUGINS = ['babel', 'vite', 'rollup', 'rolldown', 'esbuild', 'webpack', 'rspack', 'bun', 'loader']

  test('load by import and by require', async () => {
    const project = createProject({
      'load.mjs': `
        import { createRequire } from 'node:module'
        const require = createRequire(import.meta.url)
        const shapeOf = (exported) => [typeof exported, ...Object.keys(exported).sort()].join(' ')
        const shapes = {}
        for (const entry of Object.keys(require('builder.macro/package.json').exports).slice(0, -1)) {
          const name = 'builder.macro' + entry.slice(1)
          shapes[entry] = [shapeOf(await import(name)), shapeOf(require(name))]
        }
        console.log(JSON.stringify(shapes))`,
    })
    const both = (shape: string) => [shape, shape]
    expect(JSON.parse(await project.run('node load.mjs'))).toEqual({
      '.': both('object builder default defineBuilder'),
      './core': both(expect.stringMatching(/^object .*expand/)),
      './swc': both('object transform transformFile transformFileSync transformSync'),
      './swc/preload': both('object'),
      './register': both('object'),
      './next': ['object default withBuilders', 'function default withBuilders'],
      './eslint': ['object default', 'object configs default meta rules'],
      './jest': ['object default', 'object createTransformer default'],
      ...Object.fromEntries(PLUGINS.map((name) => [`./${name}`, ['object default', 'function default']])),
    })
  })

  test('have types that the hosts accept, in ES modules and in CommonJS', async () => {
    const uses = `
      import { defineBuilder } from 'builder.macro'
      import { expand } from 'builder.macro/core'
      import { transformSync } from 'builder.macro/swc'
      import eslint from 'builder.macro/eslint'
      import { withBuilders } from 'builder.macro/next'
      ${PLUGINS.map((name) => `import ${name} from 'builder.macro/${name}'`).join('\n')}

      export const user = defineBuilder<{ name: string }>()
      export const code: string | undefined = expand('', { filename: 'a.ts' })?.code
      transformSync('', { inline: false, checker: 'always', jsc: { target: 'es2022' } })
      vite({ inline: false }) satisfies import('vite').PluginOption
      rollup() satisfies import('rollup').Plugin
      rolldown() satisfies import('rolldown').Plugin
      esbuild() satisfies import('esbuild').Plugin
      webpack() satisfies import('webpack').WebpackPluginInstance
      rspack() satisfies import('@rspack/core').RspackPluginInstance
      withBuilders({} as import('next').NextConfig) satisfies import('next').NextConfig
      eslint.configs.recommended satisfies import('eslint').Linter.Config
      // @ts-expect-error No such option.
      vite({ inlined: false })`
    const project = createProject({ 'uses.mts': uses, 'uses.cts': uses })
    const flags = '--strict --declaration --noEmit --skipLibCheck --module nodenext --types node'
    expect(await project.run(`npx tsc ${flags} uses.mts uses.cts`)).toBe('')
  })

  test('a call that was not expanded throws the set-up hint', async () => {
    const project = createProject()
    for (const load of ["await import('builder.macro')", "require('builder.macro')"]) {
      const { output } = await project.attempt(`node -e "(async () => (${load}).defineBuilder())()"`)
      expect(output).toContain('builder.macro/vite')
    }
  })
})
