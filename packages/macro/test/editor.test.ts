import { join } from 'node:path'
import ts from 'typescript'
import { afterAll, describe, expect, test } from 'vitest'
import { createProject } from './support/project.mjs'

const project = await createProject()
afterAll(project.remove)

const prelude = `
import { builder, defineBuilder } from 'builder.macro'
interface User {
  /** What people call them. */
  name: string
  admin: boolean
  /** From 0 to 9. */
  level?: number
}
class Account {
  /** Who pays. */
  owner = ''
  static fromFields = builder(Account)
}
class Person { constructor(user: User) {} }
const plain = defineBuilder<User>()
const called = builder((user: User) => user)
const rich = defineBuilder<User>().with(
  { flags: true, getters: ['name'], rename: { admin: 'root' }, validate: () => {} },
  {
    /** Signs in as nobody. */
    anonymous: (b) => b.name('nobody'),
  },
)
`

const file = join(project.root, 'editor.ts')
const preferences = { includeCompletionsWithInsertText: true }
let text = ''

const service = ts.createLanguageService({
  ...ts.sys,
  useCaseSensitiveFileNames: () => true,
  getCompilationSettings: () => ({ strict: true, module: ts.ModuleKind.NodeNext, lib: ['lib.es2022.d.ts'], types: [] }),
  getDefaultLibFileName: ts.getDefaultLibFilePath,
  getScriptFileNames: () => [file],
  getScriptVersion: (name) => (name === file ? text : ''),
  getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(name === file ? text : ts.sys.readFile(name)),
})

/** Types `code` below the prelude, and returns the position of the cursor `|`. */
function edit(code) {
  text = prelude + code.replace('|', '')
  return prelude.length + code.indexOf('|')
}

function completions(code) {
  const { entries } = service.getCompletionsAtPosition(file, edit(code), preferences)
  return entries.map(({ name }) => name).sort()
}

describe('completions', () => {
  test.each([
    ['plain().|', ['admin', 'build', 'level', 'maybeLevel', 'name']],
    ["plain().name('a').maybeLevel(1).|", ['admin', 'build']],
    ["called().name('a').|", ['admin', 'call', 'level', 'maybeLevel']],
    ['rich().level(1).|', ['anonymous', 'build', 'maybeRoot', 'name', 'root', 'tryBuild']],
    ['rich().anonymous().root().|', ['build', 'getName', 'level', 'maybeLevel', 'tryBuild']],
  ])('%s offers only what is left', (code, names) => {
    expect(completions(code)).toEqual(names)
  })

  describe.each(['defineBuilder<User>().with(', 'builder((user: User) => user, ', 'builder(Person, '])(
    'in %s',
    (call) => {
      test('options are offered', () => {
        expect(completions(`${call}{ | })`)).toEqual(expect.arrayContaining(['defaults', 'groups', 'validate']))
      })

      test.each(['{ defaults: { | } }', '{ computed: { | } }', "{ required: ['|'] }"])(
        'members are offered in %s',
        (options) => {
          expect(completions(`${call}${options})`)).toEqual(['admin', 'level', 'name'])
        },
      )
    },
  )
})

describe.each([
  ["plain().na|me('a')", 'What people call them.', 'name: string'],
  ["plain().name('a').le|vel(1)", 'From 0 to 9.', 'level?: number'],
  ["called().admin(true).na|me('a')", 'What people call them.', 'name: string'],
  ['rich().root().le|vel(1)', 'From 0 to 9.', 'level?: number'],
  ["Account.fromFields().ow|ner('a')", 'Who pays.', "owner = ''"],
  ['rich().anony|mous()', 'Signs in as nobody.', 'anonymous: (b)'],
])('%s', (code, comment, declaration) => {
  test('shows the doc comment', () => {
    expect(ts.displayPartsToString(service.getQuickInfoAtPosition(file, edit(code)).documentation)).toBe(comment)
  })

  test('goes to the definition', () => {
    const definitions = service.getDefinitionAtPosition(file, edit(code))
    const places = definitions.map(({ fileName, textSpan }) => [fileName, textSpan.start])
    expect(places).toContainEqual([file, text.indexOf(declaration)])
  })
})

test('a builder is shown by its definition and the members that are set', () => {
  const { displayParts } = service.getQuickInfoAtPosition(file, edit("const b| = plain().name('a')"))
  expect(ts.displayPartsToString(displayParts)).toBe('const b: Builder<Definition<User, User, "build", {}>, "name">')
})
