import { cpSync, readFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { expect, inject, test } from 'vitest'
import { recipesOf } from './support/docs.ts'
import { createProject, repository } from './support/project.ts'

const readme = recipesOf('../README.md')
const tarball = inject('tarball')

test('the first screen of the README gets a new project running', async () => {
  const { files, commands } = readme.Start
  const project = createProject(files, { beside: '.' })
  cpSync(tarball, project.path(basename(tarball)))
  const output = await project.run(commands.join(''), { npm_config_prefer_offline: 'true' })
  expect(output).toContain("{ url: '/items', method: 'GET', tags: [ 'new' ], token: 'secret' }")
})

// examples.test.ts runs what `npm start` does, and this run is `npm test`.
test('the commands for a clone are scripts of the package, and CI runs the one for tests', () => {
  expect(readme['Work on it'].commands).toEqual(['npm ci && npm start\nnpm ci && npm test\n'])
  expect(readFileSync(join(repository, '.ci/run'), 'utf8')).toMatch(/^npm ci --ignore-scripts$[\s\S]* npm test$/m)
})
