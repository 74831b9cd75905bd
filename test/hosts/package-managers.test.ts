import { copyFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, inject, test } from 'vitest'
import { createApp, JEST_TEST, REPORT, reportIn } from './support/app.ts'
import { setup } from './support/docs.ts'
import { createProject, hostModules, type Project, versionOf } from './support/project.ts'

const json = JSON.stringify
const pinned = (...names: string[]) => Object.fromEntries(names.map((name) => [name, versionOf(name)]))
const provideTarball = (project: Project) => copyFileSync(inject('tarball'), project.path('macro.tgz'))
const command = (name: string) => `${name}() { "${join(hostModules, '.bin', name)}" "$@"; }\n`

const DEFINITIONS = `import type { AgentOptions } from 'node:http'
import { defineBuilder } from 'builder.macro'
import type { Item } from 'library'
import type { Tag } from 'mapped/tag'
const agent = defineBuilder<AgentOptions>()
console.log(defineBuilder<Item>()().id(1).build(), defineBuilder<Tag>()().text('a').build(), agent().keepAlive(true).build())
`
const PRINTED = "{ id: 1 } { text: 'a' } { keepAlive: true }\n"

function workspaces(dependencies: object) {
  const siblings = { library: 'workspace:*', mapped: 'workspace:*' }
  return {
    'library/package.json': json({ name: 'library', types: 'index.ts' }),
    'library/index.ts': 'export interface Item { id: number }',
    'mapped/package.json': json({ name: 'mapped', exports: { './tag': { types: './src/tag.ts' } } }),
    'mapped/src/tag.ts': 'export interface Tag { text: string }',
    'app/package.json': json({
      name: 'app',
      dependencies: { 'builder.macro': 'file:../macro.tgz', ...siblings, ...dependencies },
    }),
    'app/definitions.ts': DEFINITIONS,
  }
}

test('Yarn Plug’n’Play: types of sibling workspaces and of Node are read', async () => {
  const project = createProject(
    {
      ...workspaces(pinned('typescript', '@types/node')),
      'package.json': json({ private: true, workspaces: ['app', 'library', 'mapped'] }),
      'yarn.lock': '',
    },
    { beside: '.' },
  )
  provideTarball(project)
  const yarn = (script: string) =>
    project.run(`${command('yarn')}cd app\n${script}`, {
      YARN_ENABLE_TELEMETRY: '0',
      YARN_ENABLE_IMMUTABLE_INSTALLS: 'false',
      YARN_GLOBAL_FOLDER: join(hostModules, '../../yarn'),
    })
  await yarn('YARN_NPM_REGISTRY_SERVER="$(npm config get registry --no-workspaces)" yarn install')
  expect(await yarn('yarn node --no-warnings -r builder.macro/register definitions.ts')).toBe(PRINTED)

  project.write({ 'app/tsconfig.json': json({ compilerOptions: { strict: true, module: 'preserve' } }) })
  expect(await yarn('yarn node --no-warnings --import builder.macro/register definitions.ts')).toBe(PRINTED)

  expect(await yarn('yarn builder-macro tsc --module nodenext --skipLibCheck && yarn node definitions.js')).toBe(
    PRINTED,
  )

  // Without a checker, only the fast path can have found the siblings.
  project.edit('app/definitions.ts', 'defineBuilder<AgentOptions>', 'defineBuilder<{ keepAlive: boolean }>')
  expect(await yarn('yarn remove typescript && yarn builder-macro check')).toContain('0 errors')
})

test('pnpm: the same, and Jest, whose Babel it hides', async () => {
  const hosts = pinned('typescript', '@types/node', 'jest', '@babel/core', '@babel/preset-typescript')
  const project = createApp(
    {
      ...workspaces(hosts),
      ...JEST_TEST,
      'pnpm-workspace.yaml': 'packages: [app, library, mapped]\nhoist: false\nupdateNotifier: false\n',
      'app/jest.config.js': setup.Jest.files['jest.config.js'],
    },
    { beside: '.' },
  )
  provideTarball(project)
  const store = join(hostModules, '../../pnpm')
  await project.run(
    `${command('pnpm')}mv src app; rm tsconfig.json; pnpm install --no-frozen-lockfile --ignore-scripts --store-dir "${store}"`,
  )
  expect(await project.run('cd app; node --import builder.macro/register definitions.ts')).toBe(PRINTED)
  expect(reportIn(await project.run('cd app; node_modules/.bin/jest --cacheDirectory cache'))).toEqual(REPORT)
})
