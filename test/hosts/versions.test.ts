// The versions that docs/setup.md names are those that the tests install, and those that the front ends ask for.
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { OLDEST_HOSTS } from '../../packages/modules/src/host-versions.ts'
import { repository } from './support/project.ts'

const read = (path: string) => readFileSync(join(repository, path), 'utf8')
const page = read('docs/setup.md')
const rows = [...page.matchAll(/^\| \[`?(.+?)`?\]\(.+?\)[^|]* \| (\d[\d., ]*) \|/gm)].map(([, host, versions]) => [
  host,
  versions,
])

/** Where that is not the host's name in lower case. */
const PACKAGES: Record<string, string> = {
  tsc: 'typescript',
  Babel: '@babel/core',
  SWC: '@swc/core',
  'The SWC command': '@swc/cli',
  'The Nest CLI': '@nestjs/cli',
  Rspack: '@rspack/core',
  Playwright: '@playwright/test',
}

const locks = readdirSync(join(repository, 'test/hosts/installs'))
  .filter((folder) => folder !== 'too-old')
  .map((folder) => JSON.parse(read(`test/hosts/installs/${folder}/package-lock.json`)).packages)

function installedLines(name: string): string[] {
  return locks.flatMap((packages) =>
    Object.entries<any>(packages)
      .filter(([path, entry]) => (entry.name ?? path.replace('node_modules/', '')) === name)
      .map(([, { version }]) => version.split('.', 2).join('.')),
  )
}

// One of Node's is the one that runs the tests.
test.each(rows.filter(([host]) => host !== 'Node'))('%s %s is installed', (host, versions) => {
  expect(installedLines(PACKAGES[host] ?? host.toLowerCase())).toEqual(expect.arrayContaining(versions.split(', ')))
})

test.each(Object.entries(OLDEST_HOSTS))('%s is warned below %s, which is the oldest line tested', (host, oldest) => {
  expect(page.split('## Older hosts')[1]).toMatch(new RegExp(`${host} ${oldest}\\b`))
  const [first] = Object.fromEntries(rows)[host].split(', ')
  expect(first.slice(0, oldest.length)).toBe(oldest.slice(0, first.length))
})
