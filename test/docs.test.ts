// Compiles and runs the code blocks of the manual. Those that need a host or a shell are run by test/hosts.
import { deepStrictEqual, throws } from 'node:assert'
import { spawnSync } from 'node:child_process'
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { check, expand } from '@builder-macro/core'
import { ERROR_CODES, WARNING_CODES } from '@builder-macro/core/diagnostics/diagnostic'
import { OPTION_NAMES } from '@builder-macro/core/model/options/index'
import { describe, expect, onTestFinished, test } from 'vitest'
import { evaluate, frontEnds, virtualFile } from './support/front-ends.ts'

const root = join(import.meta.dirname, '..')
const pages = ['README.md', ...readdirSync(join(root, 'docs')).map((name) => `docs/${name}`)]
const RUN_BY_HOSTS = ['docs/setup.md', 'docs/cli.md']
const read = (page: string) => readFileSync(join(root, page), 'utf8')

function blocksOf(page: string) {
  let heading = ''
  return [...read(page).matchAll(/^#+ (.+)$|^```(.*)\n([\s\S]*?)^```$/gm)].flatMap(
    ([, title, kind = '', code = '']) => {
      heading = title ?? heading
      return title ? [] : [{ page, heading, kind, code }]
    },
  )
}

const blocks = pages.filter((page) => !RUN_BY_HOSTS.includes(page)).flatMap(blocksOf)
const running = blocks.filter(({ kind }) => kind === 'ts' || kind === 'js')
const refused = blocks.filter(({ kind }) => kind === 'ts error' || kind === 'ts warning')

/** Turns what a block claims into assertions: `// → value`, and that a rejected chain fails at run time too. */
function withAssertions(code: string) {
  const imports = code.match(/^import .*\n/gm) ?? []
  const body = code
    .replace(/^import .*\n/gm, '')
    .replace(/^export /gm, '')
    .replace(/^(.+) \/\/ → (.+)$/gm, ';same($1, $2)')
    .replace(/^(\/\/ @ts-expect-error.*\n)(?!const )(.+)$/gm, '$1;fails(() => $2)')
  return `${imports.join('')}export default async (same, fails, console) => {\n${body}}`
}

test('every block is of a kind that some test runs', () => {
  const others = blocks.filter((block) => !running.includes(block) && !refused.includes(block))
  expect(others.filter(({ page, kind }) => page !== 'README.md' || kind !== 'sh')).toEqual([])
})

describe.each(frontEnds)('$name', (frontEnd) => {
  test.each(running)('$page: $heading', async ({ kind, code }) => {
    const file = virtualFile(`virtual.${kind}`)
    await evaluate(frontEnd.compile(withAssertions(code), file).code, file).default(deepStrictEqual, throws, {
      log() {},
    })
  })
})

test('tsc accepts the blocks, and rejects the lines that say so', () => {
  // In the checkout, so that the blocks' imports resolve.
  mkdirSync(join(root, '.scratch'), { recursive: true })
  const folder = mkdtempSync(join(root, '.scratch/docs-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  for (const [index, { heading, kind, code }] of running.entries()) {
    if (kind === 'ts') writeFileSync(join(folder, `${heading.replace(/\W+/g, '-')}-${index}.ts`), code)
  }
  writeFileSync(
    join(folder, 'tsconfig.json'),
    JSON.stringify({ extends: '../../test/samples/tsconfig.json', include: ['*.ts'] }),
  )
  const tsc = join(root, 'node_modules/typescript-7/bin/tsc')
  const { stdout, status } = spawnSync(process.execPath, [tsc, '-p', folder], { encoding: 'utf8' })
  expect(stdout).toBe('')
  expect(status).toBe(0)
})

test("the README's chain compiles to what it says", () => {
  const { code = '' } = running.findLast(({ heading }) => heading === 'Why') ?? {}
  const [, literal] = /\/\/ compiles to (.+)/.exec(code) ?? []
  expect(expand(code, { filename: virtualFile() })?.code).toContain(`(${literal}) // compiles to`)
})

test.each(refused)('$page: the example of $heading gives that code', ({ heading, code }) => {
  const { errors, warnings } = check(code, { filename: virtualFile() })
  expect((errors.length > 0 ? errors : warnings).map((found) => found.code)).toEqual([heading])
})

test('the references have a section for every error code, and an example for every option', () => {
  const codes = [...read('docs/errors.md').matchAll(/^### (.+)$/gm)].map(([, code]) => code)
  expect(codes.sort()).toEqual([...ERROR_CODES, ...WARNING_CODES].sort())
  const shown = running.filter(({ page }) => page === 'docs/options.md').map(({ heading }) => heading)
  expect(shown.sort()).toEqual([...OPTION_NAMES, 'Custom methods', 'Shared options'].sort())
})

test.each(pages)('the links of %s lead somewhere', (page) => {
  const anchorsOf = (text: string) =>
    [...text.matchAll(/^#+ (.+)$/gm)].map(([, title = '']) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    )
  const prose = read(page).replace(/```[\s\S]*?```|`[^`\n]*\]\([^`\n]*`(?!\])/g, '')
  const broken = [...prose.matchAll(/\]\((?!https:)([\w./-]*)(?:#([\w-]+))?\)/g)].filter(([, path, anchor]) => {
    const target = path ? join(dirname(page), path) : page
    return !existsSync(join(root, target)) || (anchor && !anchorsOf(read(target)).includes(anchor))
  })
  expect(broken.map(([link]) => link)).toEqual([])
})
