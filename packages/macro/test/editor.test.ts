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
interface Mail {
  /** Who gets it. */
  to: string[]
  /** How soon it goes. */
  speed?: 'fast' | 'slow'
  /** The first line. */
  subject: string
  /** @deprecated */
  old?: string[]
  /** @deprecated */
  pace?: 'brisk'
}
const mail = defineBuilder<Mail>().with({
  each: { to: 'recipient', old: 'addOld' },
  variants: true,
  rename: { subject: 'title', pace: 'tempo' },
  getters: true,
})
const sent = builder((mail: Mail) => mail, { start: ['subject', 'speed'], finish: ['to'] })
interface Circle {
  kind: 'circle'
  /** Half the width. */
  size: number
  /** How thick the line is. */
  line_width?: number
}
interface Square {
  kind: 'square'
  /** One side. */
  size: number
  /** @deprecated */
  is_flat?: boolean
}
const shape = defineBuilder<Circle | Square>()
const styled = defineBuilder<Circle | Square>().with({ camelCase: true, prefix: 'set', without: true, variants: true })
const shapeOf = defineBuilder<Circle | Square>().with({ start: ['kind'], buildWith: true, buildList: true })
const shapeAs = defineBuilder<Circle | Square>().with({ finish: ['kind'] })
interface Job {
  /** When it runs. */
  at: Date
  /** Who asked for it. */
  by: User
  /** Changes nothing. */
  dry?: boolean
  /** Where it stops. */
  stop?: string | string[]
  env?: Map<string, string>
}
const job = defineBuilder<Job>().with(
  {
    convert: { at: (year: number, month: number) => new Date(year, month) },
    nested: { by: defineBuilder<User>() },
    flags: true,
    each: { stop: 'stopAt', env: 'variable' },
    from: true,
  },
  { yearly: (b, year: number) => b.at(year, 0) },
)
class Row {
  /** The primary key. */
  readonly id!: number
  constructor(user: User) {}
}
const row = builder(Row, { assign: ['id'] })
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
    ["shape().kind('circle').size(1).|", ['build', 'line_width', 'maybeLine_width']],
    ['rich().level(1).|', ['anonymous', 'build', 'maybeRoot', 'name', 'root', 'tryBuild']],
    ['rich().anonymous().root().|', ['build', 'getName', 'level', 'maybeLevel', 'tryBuild']],
  ])('%s offers only what is left', (code, names) => {
    expect(completions(code)).toEqual(names)
  })

  test('a discriminant is offered the values that are left', () => {
    expect(completions("shape().kind('|')")).toEqual(['circle', 'square'])
    expect(completions("shape().line_width(1).kind('|')")).toEqual(['circle'])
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
  ['plain().maybeLe|vel(1)', 'From 0 to 9.', 'level?: number'],
  ['called().maybeLe|vel(1)', 'From 0 to 9.', 'level?: number'],
  ["mail().ti|tle('a')", 'The first line.', 'subject: string'],
  ["mail().title('a').getTi|tle()", 'The first line.', 'subject: string'],
  ["mail().reci|pient('a')", 'Who gets it.', 'to: string[]'],
  ['mail().fa|st()', 'How soon it goes.', 'speed?:'],
  ["shape().kind('circle').si|ze(1)", 'Half the width.', 'size: number'],
  ['styled().setLine|Width(1)', 'How thick the line is.', 'line_width?:'],
  ['styled().withoutLine|Width()', 'How thick the line is.', 'line_width?:'],
  ['styled().withoutLineWidth().setSi|ze(1)', 'Half the width.', 'size: number'],
  ['job().a|t(2000, 1)', 'When it runs.', 'at: Date'],
  ['job().b|y((b) => b)', 'Who asked for it.', 'by: User'],
  ['job().d|ry()', 'Changes nothing.', 'dry?:'],
  ["job().stop|At('a')", 'Where it stops.', 'stop?:'],
  ['row().i|d(1)', 'The primary key.', 'id!: number'],
  ["row().id(1).na|me('a')", 'What people call them.', 'name: string'],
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

function deprecations(code) {
  edit(code)
  const struck = service.getSuggestionDiagnostics(file).filter(({ reportsDeprecated }) => reportsDeprecated)
  return struck.filter(({ start }) => start > prelude.length).map(({ start, length }) => text.substr(start, length))
}

test.each([
  ["defineBuilder<Mail>()().to([]).old([]).maybePace('brisk')", ['old', 'maybePace']],
  ["mail().recipient('a').addOld('a').getOld()", ['addOld', 'getOld']],
  ["mail().title('a').tempo('brisk').getTempo()", ['tempo', 'getTempo']],
  ['styled().square().setSize(1).maybeIsFlat(true)', ['maybeIsFlat']],
  ['mail().fast().brisk()', ['brisk']],
])('%s strikes through what is deprecated', (code, names) => {
  expect(deprecations(code).sort()).toEqual(names.sort())
})

const hover = (code) => ts.displayPartsToString(service.getQuickInfoAtPosition(file, edit(code)).displayParts)

test.each([
  ["const b| = plain().name('a')", 'const b: Builder<Of<User, {}>, "name">'],
  [
    "const b| = defineBuilder<User>().with({ defaults: { admin: true } })().name('a')",
    'const b: Builder<Of<User, { defaults: "admin"; }>, "name">',
  ],
  ["const b| = shape().kind('circle')", 'const b: Builder<Of<Circle | Square, {}>, "kind" | { kind: "circle"; }>'],
  [
    'const b| = builder((shape: Circle | Square) => 1, { prefix: "set" })().setSize(1)',
    'const b: Builder<Definition<Circle | Square, number, "call", { prefix: "set"; }>, "size">',
  ],
])('%s is shown by its type, once, and the members that are set', (code, shown) => {
  expect(hover(code).replaceAll(/\s+/g, ' ')).toBe(shown)
})

test.each([
  ['plain().name(|)', ['value: string']],
  ['plain().maybeLevel(|)', ['value: number | undefined']],
  ['rich().root(|)', ['value?: boolean | undefined']],
  ['mail().recipient(|)', ['item: string']],
  ['sent(|)', ['first: string', 'second?: "fast" | "slow" | undefined']],
  ["sent('a').call(|)", ['first: string[]']],
  ['job().at(|)', ['year: number', 'month: number']],
  ['job().yearly(|)', ['year: number']],
  ['job().variable(|)', ['key: string', 'value: string']],
  ['shape().kind(|)', ['value: "circle" | "square"']],
  ["shapeOf('circle'|)", ['first: "circle" | "square"']],
  ["shapeAs().size(1).line_width(1).build('circle'|)", ['first: "circle"']],
])('%s names its parameters', (code, parameters) => {
  const [signature] = service.getSignatureHelpItems(file, edit(code), {}).items
  expect(signature.parameters.map(({ displayParts }) => ts.displayPartsToString(displayParts))).toEqual(parameters)
})
