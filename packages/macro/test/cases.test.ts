import { readdirSync, readFileSync } from 'node:fs'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { slowIf } from '../../../test/support/slow.ts'
import { mismatches } from './support/expectations.mjs'
import { compilers, createProject } from './support/project.mjs'

function read(path) {
  const folder = new URL(path, import.meta.url)
  return Object.fromEntries(readdirSync(folder).map((name) => [name, readFileSync(new URL(name, folder), 'utf8')]))
}

const cases = read('cases/')
const packageCases = read('package-cases/')

const project = await createProject(['openai', 'zod', 'valibot'])
for (const [name, source] of Object.entries({ ...cases, ...packageCases })) project.write(name, source)
afterAll(project.remove)

const modes = {
  strict: {},
  strictest: { exactOptionalPropertyTypes: true, noUncheckedIndexedAccess: true },
}

for (const version of Object.keys(compilers))
  describe(`TypeScript ${version}`, slowIf(version === '6'), () => {
    for (const mode of Object.keys(modes))
      describe(mode, slowIf(version === '5.9' && mode === 'strictest'), () => {
        let errors = []
        beforeAll(async () => {
          errors = (await project.tsc(version, Object.keys(cases), modes[mode])).errors
        })

        test.each(Object.keys(cases))('%s', (name) => {
          const own = errors.filter(({ file }) => file === name)
          expect(mismatches(cases[name], own)).toEqual([])
        })

        test('the declarations themselves have no errors', () => {
          expect(errors.filter(({ file }) => !(file in cases))).toEqual([])
        })

        test('an error in a call of builder() is told once, not for each overload', () => {
          const noisy = errors.filter(({ text }) => /Overload \d of \d, '\((fn|target):/.test(text))
          expect(noisy).toEqual([])
        })
      })

    describe('with types from real packages', () => {
      let errors = []
      beforeAll(async () => {
        errors = (await project.tsc(version, Object.keys(packageCases), { skipLibCheck: true })).errors
      })

      test.each(Object.keys(packageCases))('%s', (name) => {
        const own = errors.filter(({ file }) => file === name)
        expect(mismatches(packageCases[name], own)).toEqual([])
      })
    })

    test('tells optional members from required ones without strict', async () => {
      const source = `
import { builder, defineBuilder } from 'builder.macro'
interface User { name: string; admin: boolean; level?: number }
defineBuilder<User>()().name('a').admin(true).build()
builder((user: User) => user, { defaults: { name: 'a' }, flags: true })().maybeLevel(1).call()
// tsc: Missing<"admin">
defineBuilder<User>()().name('a').build()
builder(({ port = 80 }: { port?: number }) => port)().call()
builder(class { constructor(_options: { port?: number }) {} })().port(1).build()
// tsc: Types cannot see parameter names
builder((value: unknown) => value)
const login = defineBuilder<{ via: 'key'; key: string; user?: never } | { via: 'user'; user: string; realm?: string }>()
login().via('user').user('a').maybeRealm(undefined).build()
// tsc: Property 'user' does not exist
login().key('a').user('b')
// tsc: Missing<"key">
login().via('key').build()
`
      project.write('loose.ts', source)
      const { errors } = await project.tsc(version, ['loose.ts'], { strict: false })
      expect(mismatches(source, errors)).toEqual([])
    })
  })

test('the check of the cases notices a missing error, a different one and an extra one', () => {
  const source = '// tsc: wanted\nfirst()\nsecond()\n'
  expect(mismatches(source, [{ line: 2, text: 'as wanted' }])).toEqual([])
  expect(mismatches(source, [])).toHaveLength(1)
  expect(mismatches(source, [{ line: 2, text: 'other' }])).toHaveLength(1)
  expect(mismatches(source, [{ line: 3, text: 'wanted' }])).toHaveLength(2)
})
