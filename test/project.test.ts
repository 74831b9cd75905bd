// Each case is bundled with `inline: 'project'` and without, and both bundles must do the same.
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { type InputOptions, rolldown } from 'rolldown'
import { describe, expect, onTestFinished, test } from 'vitest'
import builders from '../packages/bundlers/src/rolldown.ts'

type Files = Record<string, string>

const MACRO = "import { builder, defineBuilder } from 'builder.macro'\n"
const USER = `${MACRO}export const user = defineBuilder<{ name: string; age?: number }>()\n`
const CHAIN = "user().name('Ada').build()"
const uses = (imports: string, chain = CHAIN) => `${imports}\nexport const result = ${chain}\n`
const USES_USER = uses("import { user } from './user.ts'")
const TRY = 'const attempt = (run) => { try { return run() } catch (error) { return error.name } }\n'

function write(files: Files): string {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'builder-project-')))
  onTestFinished(() => rmSync(root, { recursive: true }))
  for (const [name, text] of Object.entries({ 'package.json': '{}', ...files })) {
    mkdirSync(dirname(join(root, name)), { recursive: true })
    writeFileSync(join(root, name), text)
  }
  return root
}

async function bundle(root: string, inline: true | 'project', { plugins, ...options }: InputOptions = {}) {
  const input = join(root, 'main.ts')
  const build = await rolldown({ input, logLevel: 'silent', ...options, plugins: [plugins, builders({ inline })] })
  return (await build.generate()).output[0].code
}

async function run(code: string) {
  const log: unknown[] = []
  Object.assign(globalThis, { log })
  // The comment keeps two equal bundles from being one module.
  const exports = await import(`data:text/javascript,${encodeURIComponent(`${code}//${crypto.randomUUID()}`)}`)
  return JSON.stringify({ ...exports, log })
}

/** What became of the chains, once both bundles are seen to agree. */
async function fateOf(files: Files, options?: InputOptions) {
  const root = write(files)
  const [plain, inlined] = [await bundle(root, true, options), await bundle(root, 'project', options)]
  expect(await run(inlined)).toBe(await run(plain))
  if (/\.(build|call)\(\)/.test(inlined)) return 'stays'
  return inlined.includes('_previous') ? 'inlined, builder kept' : 'inlined'
}

describe('a chain is inlined through', () => {
  const viaBarrel = (barrel: string, main = uses("import { user } from './barrel.ts'")) => ({
    'barrel.ts': barrel,
    'main.ts': main,
  })

  test.each<[string, Files]>([
    ['a renamed import', { 'main.ts': uses("import { /* a */ user as $u, } from './user'", "$u().name('A').build()") }],
    ['a namespace', { 'main.ts': uses("import * as all from './user.ts'", `all.${CHAIN}`) }],
    [
      'a renaming re-export',
      viaBarrel("export { user as u } from './user'", uses("import { u as user } from './barrel'")),
    ],
    [
      'a star among others that only mention the name',
      {
        ...viaBarrel("export * from './a.ts'\nexport * from './user.ts'\nexport * from './b.ts'"),
        'a.ts': "export const users = ['user']",
        'b.ts': 'export const superuser = 1',
      },
    ],
    [
      'a star beside one of an installed package',
      {
        ...viaBarrel("export * from './user.ts'\nexport * from 'dep'"),
        'node_modules/dep/index.js': "export * from './more.js'",
        'node_modules/dep/more.js': 'export const other = 1',
      },
    ],
    ['an import that is exported', viaBarrel("import { user as u } from './user.ts'\nexport { u as user }")],
    ['a constant', viaBarrel("import { user as u } from './user.ts'\nexport const user = u")],
    ['a constant from a namespace', viaBarrel("import * as all from './user.ts'\nexport const user = all.user")],
    ...[
      ['user', 'again'],
      ['again', 'user'],
    ].map((stars): [string, Files] => [
      `two stars that give one binding: ${stars}`,
      {
        ...viaBarrel(stars.map((name) => `export * from './${name}.ts'`).join('\n')),
        'again.ts': "export { user } from './user.ts'",
      },
    ]),
    [
      'a star beside one of an empty file',
      { ...viaBarrel("export * from './later.ts'\nexport * from './user.ts'"), 'later.ts': '// Nothing yet.' },
    ],
    ['a default', viaBarrel("import { user } from './user'\nexport default user", uses("import user from './barrel'"))],
    [
      'an exported namespace',
      viaBarrel("export * as all from './user.ts'", uses("import { all } from './barrel.ts'", `all.${CHAIN}`)),
    ],
    [
      'stars that go round',
      {
        ...viaBarrel("export * from './more.ts'"),
        'more.ts': "export * from './barrel.ts'\nexport * from './user.ts'",
      },
    ],
    [
      'a name that hides a star’s',
      {
        ...viaBarrel("export * from './other.ts'\nexport { user } from './user.ts'"),
        'other.ts': `${MACRO}export const user = defineBuilder<{ other: 1 }>()`,
      },
    ],
    [
      'a definition that is the default export',
      {
        'user.ts': `${MACRO}export default defineBuilder<{ name: string }>()`,
        'main.ts': uses("import user from './user.ts'"),
      },
    ],
    [
      'comments, type arguments and parentheses in a string',
      { 'main.ts': uses("import { user } from './user.ts'", "user<never>() // (\n  .name(')').build()") },
    ],
    [
      'a file that has definitions of its own',
      {
        'main.ts': `${MACRO}const own = defineBuilder<{ a: object }>()\n${uses("import { user } from './user.ts'", `own().a(${CHAIN}).build()`)}`,
      },
    ],
  ])('%s', async (_, files) => {
    expect(await fateOf({ 'user.ts': USER, ...files })).toBe('inlined')
  })
})

describe('comments and strings', () => {
  const IMPORT = "import { user } from './user.ts'"

  test.each<[string, string, string?]>([
    ['a full stop', IMPORT, `[\n// The first admin.\n${CHAIN}]`],
    ['a call that a comment opens', IMPORT, `[\n// a <\n${CHAIN}, 1 > (0)]`],
    ['a comment before the arguments', IMPORT, "user /* a */ ().name('A').build()"],
    ['a comment in a dotted name', "import * /* a */ as all from './user.ts'", `all // b\n./* c */${CHAIN}`],
    ['a name in brackets', "import * as all from './user.ts'", "all['user']().name('A').build()"],
    ['a name in parentheses', IMPORT, "(user)().name('A').build()"],
    ['any type arguments', IMPORT, `user<{ a: () => '>'; ${'b'.repeat(200)}: Set<1> }>().name('A').build()`],
    ['comments in the import', "import /* a */ { // it's {b}, c\n user /* d */, } /* e */ from /* f */ './user.ts'"],
    ['an import that a comment opens', `// import {\n${IMPORT}`],
    ['a string that opens a comment', `const a = '/*'\n${IMPORT}\nconst b = '*/'`],
    ['a regular expression that opens a comment', `const a = /[/*]/\n${IMPORT}`, `${CHAIN} /* b */`],
    ['a comment after a constant that passes it on', "import { user } from './barrel.ts'"],
    ['a template around it', IMPORT, `\`\${${CHAIN}.name}\``],
  ])('do not hide a chain: %s', async (_, imports, chain) => {
    const barrel = "import { user as u } from './user.ts'\nexport const user = u // the same"
    expect(await fateOf({ 'user.ts': USER, 'barrel.ts': barrel, 'main.ts': uses(imports, chain) })).toBe('inlined')
  })

  test.each([
    "// import { old } from './old.ts'\n// old().name('A').build()",
    "/*\nimport { old } from './old.ts'\n*/\nconst old = () => [1]\nold().at(0)",
    "import { old } from './old.ts'\n// old().name('A').build()",
    "log.push(`\nimport { old } from './old.ts'\nold().name('A')`.length)",
  ])('do not bring a module into the build: %j', async (text) => {
    const old = `import './gone.ts'\n${USER.replace('user', 'old')}`
    expect(await fateOf({ 'user.ts': USER, 'old.ts': old, 'main.ts': `${text}\n${USES_USER}` })).toBe('inlined')
  })

  test.each([
    '// Admins require (at least) a name',
    "/** As we get it from './main.ts' */",
    'export const hint = "Names require (at least) a letter"',
    '\uFEFF',
  ])('in the definition’s file are not taken for imports: %j', async (text) => {
    expect(await fateOf({ 'user.ts': `${text}\n${USER}`, 'main.ts': USES_USER })).toBe('inlined')
  })

  test.each(["const a = /[/*]/\nimport './main.ts'\n/* b */", "/*\nimport type {\n*/\nimport {} from './main.ts'"])(
    'do not hide a cycle: %j',
    async (text) => {
      expect(await fateOf({ 'user.ts': `${text}\n${USER}`, 'main.ts': USES_USER })).toBe('stays')
    },
  )
})

describe('what a definition needs at run time', () => {
  const IDS = 'export let last = 0\nexport const nextId = () => (log.push("id"), ++last)\nexport default 7'
  const item = (options: string, before = '') =>
    `${MACRO}${before}\nexport const item = defineBuilder<{ id: any; name: string }>().with(${options})`
  const withId = (id: string, before?: string) => item(`{ defaults: { id: ${id} } }`, before)
  const ITEMS = "[item().name((log.push('a'), 'a')).build(), (() => item().name('b').build())()]"
  const converting = (body: string, before?: string) =>
    item(`{ defaults: { id: 1 }, convert: { name: (s: string) => {\n${body}\n} } }`, before)
  const CALL = 'item().a(1).call()'

  test.each<[string, string, string?]>([
    ['an imported function', withId('nextId()', "import { nextId } from './ids.ts'")],
    ['a live binding', withId('[nextId(), { last }]', "import { last, nextId } from './ids.ts'")],
    ['a namespace and a default', withId('ids.nextId() + seven', "import seven, * as ids from './ids.ts'")],
    ['an installed module', withId("basename('a/b')", "import { basename } from 'node:path'")],
    ['the default of one of Node’s modules', withId("path.basename('a/b')", "import path from 'node:path'")],
    ['JSON', withId('config.port', "import config from './config.json'")],
    ['an exported function', withId('next()', 'let n = 0\nfunction next() { return ++n }\nexport { next as "a b" }')],
    ['an enum', withId('Role.Admin', 'export enum Role { Guest, Admin }')],
    ['a private constant', withId('LIMIT ** 2', 'const LIMIT = -3')],
    ['a constant in shorthand', item('{ defaults: { id } }', 'const id = 80')],
    ['an import in shorthand', item('{ defaults: { id } }', "import { last as id } from './ids.ts'")],
    ['a global', withId('new Date(0) as Date')],
    [
      'a callback with types and comments',
      item('{ computed: { id: ({ name }: { name: string }): number => { // n\n return (name! as string).length } } }'),
    ],
    ['a converter', item('{ defaults: { id: 1 }, convert: { name: <T,>(a: T, b?: string) => `${a}${b}` } }')],
    ['a constant that starts a line', converting('const t = s.trim()\nON && log.push(t)\nreturn t', 'const ON = true')],
    ['a cast that ends a line', converting('const t = s as string\n[t].forEach((x) => log.push(x))\nreturn t')],
    ['a type between two statements', converting('let t = s\ntype T = 1;\n[t] = [s + s]\nreturn t')],
    ['a line break after `return`', converting('if (s === "a") return/*\n*/s\nreturn// none\ns')],
    [
      'loops',
      converting('let n = 0\nfor (let i = 0; i < 2; i++) n\n++\nn\nfor (const c of s) do n++\nwhile (!c)\nreturn n'),
    ],
    ['text of several lines', converting('return `\n \\`${s}\r\n\\${$\\\n{\\\\\n</script>` + "a\\\n b"')],
    ['a name that ends in `$`', withId('[ids$.length, { ids$ }.ids$]', 'export const ids$ = [1]')],
    [
      'an exported function as target',
      `${MACRO}export function f(o: { a: 1 }) { return [o] }\nexport const item = builder(f)`,
      CALL,
    ],
    ['an exported class', `${MACRO}export class C { a = 0 }\nexport const item = builder(C)`, 'item().a(1).build()'],
    [
      'a rule that is checked at run time',
      `${MACRO}export const item = defineBuilder<{ a?: number; b?: number }>().with({ requires: { a: ['b'] } })`,
      '[1, undefined].map((b) => { try { return item().a(1).b(b).build() } catch (error) { return error.message } })',
    ],
    [
      'keys that are left out',
      `${MACRO}export const item = defineBuilder<{ a?: number; b?: number }>()`,
      '[1, undefined].map((a) => Object.keys(item().b(1).a(a).build()))',
    ],
  ])('is imported or copied: %s', async (_, definition, chain = ITEMS) => {
    const files = {
      'lib/ids.ts': IDS,
      'lib/config.json': '{ "port": 1 }',
      'lib/item.ts': definition,
      'main.ts': "export * from './use.js'",
    }
    expect(await fateOf({ ...files, 'use.js': uses("import { item } from './lib/item.ts'", chain) })).toBe('inlined')
  })

  test.each<[string, string, string?, string?]>([
    ['private state', withId('++last', 'let last = 0')],
    ['a write to an export', withId('++last', 'export let last = 0')],
    ['a private function', `${MACRO}function f(o: { a: 1 }) { return [o] }\nexport const item = builder(f)`, CALL],
    ['a private class', `${MACRO}class C { a = 0 }\nexport const item = builder(C)`, 'item().a(1).build()'],
    [
      'a value that is made once',
      item(
        '{ defaults: { id: 1 }, convert: { name: make() } }',
        'const make = () => (log.push("made"), (s: string) => s)',
      ),
    ],
    ['a cast that keeps a string from being a directive', converting('"use asm" as string\nreturn s')],
    ['a local with a name like the importer’s own', converting('const n$ = 2\nreturn n', 'export let n = 1')],
    ['a call of the macro', withId('typeof defineBuilder<{ a: 1 }>()')],
    ['`import.meta`', withId('typeof import.meta')],
    ['a global that the importer hides', withId('String(1)'), ITEMS, 'const String = () => 2'],
  ])('is out of reach, so the chain stays: %s', async (_, definition, chain = ITEMS, before = '') => {
    const main = uses(`import { item } from './item.ts'\nexport * from './item.ts'\n${before}`, chain)
    expect(await fateOf({ 'item.ts': definition, 'main.ts': main })).toBe('stays')
  })

  test('a copy takes one line, so a host that joins generated lines cannot change it', async () => {
    const main = `${uses("import { item } from './item.ts'", ITEMS)}// the end`
    const root = write({ 'item.ts': converting('if (s) return\nreturn `a\nb`'), 'main.ts': main })
    const seen: string[] = []
    await bundle(root, 'project', { plugins: { name: 'spy', transform: (code) => void seen.push(code) } })
    expect(seen.find((code) => code.includes('// the end'))).toMatch(/if \(s\) return; +return `a\\nb`;/)
  })

  test('a copy from JavaScript does not become a call with type arguments', async () => {
    const definition = `${MACRO}export const f = ({ a, b }) => [a, b]
      export const item = builder(f, { computed: { b: ({ a }) => a < Infinity > (0) } })`
    const main = uses("import { item } from './item.js'", CALL)
    expect(await fateOf({ 'item.js': definition, 'main.ts': main })).toBe('stays')
  })

  test('a chain that does not need what is out of reach is inlined, also beside one that does', async () => {
    const definition = item('{ defaults: { name: String(1), id: ++last } }', 'let last = 0')
    const withChains = (chains: string) => ({
      'item.ts': definition,
      'main.ts': uses("import { item } from './item.ts'", chains),
    })
    expect(await fateOf(withChains('item().id(5).build()'))).toBe('inlined')
    const both = withChains('[item().build(), item().id(5).build(), item().build()]')
    expect(await fateOf(both)).toBe('stays')
    expect(await bundle(write(both), 'project')).not.toContain('.id(5)')
  })

  test('a nested builder runs, and the outer one is dropped', async () => {
    const root = write({
      'user.ts': USER,
      'team.ts': `${MACRO}import { user } from './user.ts'\nexport const team = defineBuilder<{ lead: { name: string } }>().with({ nested: { lead: user } })`,
      'main.ts': uses("import { team } from './team.ts'", "team().lead((b) => b.name('Ada')).build()"),
    })
    const code = await bundle(root, 'project')
    expect(JSON.parse(await run(code)).result).toEqual({ lead: { name: 'Ada' } })
    expect(code).not.toMatch(/\blead\(/)
  })
})

describe('in an import cycle', () => {
  const CALLS_BACK = `import { make } from './make.js'\n${TRY}log.push(attempt(make))`
  const making = (...imports: string[]) => ({
    'main.ts': uses("import { make } from './make.js'", 'make()'),
    'back.js': CALLS_BACK,
    'make.js': `${imports.join('\n')}\nexport function make() { return ${CHAIN} }`,
  })
  const [IMPORT_USER, IMPORT_BACK] = ["import { user } from './user.ts'", "import './back.js'"]

  test.each<[string, Files, string]>([
    ['an earlier import calls back', making(IMPORT_BACK, IMPORT_USER), 'stays'],
    ['a comment seems to import first', making(`// ${IMPORT_USER}`, IMPORT_BACK, IMPORT_USER), 'stays'],
    [
      'an earlier import calls a function from an export list',
      {
        ...making(),
        'make.js': `${IMPORT_BACK}\n${IMPORT_USER}\nfunction made() { return ${CHAIN} }\nexport { made as make }`,
      },
      'stays',
    ],
    [
      'an earlier import finds nothing that it can call yet',
      {
        ...making(),
        'back.js': `import { make } from './make.js'\n${TRY}log.push(attempt(() => make()) instanceof Object)`,
        'make.js': `${IMPORT_BACK}\n${IMPORT_USER}\nexport const make = function () { return ${CHAIN} }`,
      },
      'inlined',
    ],
    [
      'the definition’s own import leads back to a file with no function',
      {
        'main.ts': "import './user.ts'\nexport { result } from './use.js'",
        'user.ts': `import './use.js'\n${USER}`,
        'use.js': uses(`${IMPORT_USER}\n${TRY}`, `attempt(() => ${CHAIN})`),
      },
      'stays',
    ],
    ['a later import calls back', making(IMPORT_USER, IMPORT_BACK), 'inlined'],
    [
      'a later import overtakes an `await`',
      { ...making(IMPORT_USER, IMPORT_BACK), 'user.ts': `await 0\n${USER}` },
      'stays',
    ],
    [
      'the definition’s own import calls back',
      { ...making(IMPORT_USER), 'user.ts': `${IMPORT_BACK}\n${USER}` },
      'stays',
    ],
    [
      'only types lead back',
      { 'main.ts': USES_USER, 'user.ts': `import type { A } from './main.ts'\n${USER}` },
      'inlined',
    ],
  ])('%s', async (_, files, fate) => {
    expect(await fateOf({ 'user.ts': USER, ...files })).toBe(fate)
  })

  test('an import of names marked `type` counts only where the compiler keeps it', async () => {
    const files = {
      'main.ts': "import './user.ts'\nexport { result } from './use.ts'",
      'user.ts': `import { type A } from './use.ts'\nimport { age } from './age.ts'\nlog.push(age)\n${USER}`,
      'age.ts': 'export const age = 1',
      'use.ts': uses(`${IMPORT_USER}\nexport type A = 1\n${TRY}`, `attempt(() => ${CHAIN})`),
    }
    const verbatim = { 'tsconfig.json': '{ "compilerOptions": { "verbatimModuleSyntax": true } }' }
    expect(await fateOf(files)).toBe('inlined')
    expect(await fateOf({ ...files, ...verbatim })).toBe('stays')
    expect(await fateOf(files, { transform: { typescript: { onlyRemoveTypeImports: true } } })).toBe('stays')
    const mistaken = write({ ...files, ...verbatim, 'use.ts': files['use.ts'].replace('name(', 'nmae(') })
    await expect(bundle(mistaken, 'project')).rejects.toThrow('unknown-member')
  })
})

describe('modules run as they did', () => {
  const LOUD = { 'user.ts': `log.push('user')\n${USER}`, 'main.ts': USES_USER }
  const NO_EFFECTS = { 'package.json': '{ "sideEffects": false }' }

  test('in their order', async () => {
    const main = uses("import './a.ts'\nimport { user } from './user.ts'\nimport './b.ts'")
    expect(await fateOf({ ...LOUD, 'main.ts': main, 'a.ts': "log.push('a')", 'b.ts': "log.push('b')" })).toBe('inlined')
  })

  test('where they are said to have no side effects', async () => {
    expect(await fateOf({ ...LOUD, ...NO_EFFECTS })).toBe('stays')
    expect(await fateOf(LOUD, { treeshake: { moduleSideEffects: false } })).toBe('stays')
    expect(await fateOf({ ...LOUD, ...NO_EFFECTS, 'user.ts': USER })).toBe('inlined')
    const helped = `import { age } from './age.ts'\n${USER.replace('>()', '>().with({ defaults: { age } })')}`
    const files = { 'user.ts': helped, 'age.ts': "log.push('age')\nexport const age = 1", 'main.ts': USES_USER }
    expect(await fateOf({ ...files, ...NO_EFFECTS })).toBe('stays')
  })

  const MAKES_AGE = "const register = () => log.push('age')\nexport const age = register()"
  const listing = (...sideEffects: string[]) => ({ 'package.json': JSON.stringify({ sideEffects }) })
  const aged = (from: string, through = 'user') => ({
    'user.ts': `import { age } from '${from}'\n${USER.replace('>()', '>().with({ defaults: { age } })')}`,
    'main.ts': uses(`import { user } from './${through}.ts'`, "user().name('Ada').age(2).build()"),
  })
  const installed = (manifest: object) => ({
    'node_modules/dep/package.json': JSON.stringify(manifest),
    'node_modules/dep/index.js': 'sideEffects' in manifest ? 'export const age = 1' : MAKES_AGE,
  })

  test.each<[string, Files, string]>([
    ['a listed module', { ...aged('./age.ts'), 'age.ts': MAKES_AGE, ...listing('./a*.{ts,js}') }, 'stays'],
    [
      'a listed module behind another',
      { ...aged('./all.ts'), 'all.ts': "export * from './age.ts'", 'age.ts': MAKES_AGE, ...listing('age.ts') },
      'stays',
    ],
    [
      'a listed module that only a barrel imports',
      {
        ...aged('./age.ts', 'barrel'),
        'age.ts': 'export const age = 1',
        'barrel.ts': "export * from './user.ts'\nexport * from './loud.ts'",
        'loud.ts': MAKES_AGE,
        ...listing('loud.ts'),
      },
      'stays',
    ],
    [
      'a listed module that is quiet',
      { ...aged('./age.ts'), 'age.ts': 'export const age = 1', ...listing('age.ts') },
      'inlined',
    ],
    [
      'a module that is not listed',
      { ...aged('./age.ts'), 'age.ts': "export const age = Number('1')", ...listing('**/*.css') },
      'inlined',
    ],
    [
      'a module that is said to be free, and calls another',
      {
        ...aged('./age.ts'),
        'age.ts': "import { next } from './ids.ts'\nexport const age = next()",
        'ids.ts': "export const next = () => log.push('next')",
        ...NO_EFFECTS,
      },
      'stays',
    ],
    ['a package that says nothing', { ...aged('dep'), ...installed({}), ...NO_EFFECTS }, 'stays'],
    [
      'a package that says it has none',
      { ...aged('dep'), ...installed({ sideEffects: false }), ...NO_EFFECTS },
      'inlined',
    ],
    ['a package, where nothing is dropped', { ...aged('dep'), ...installed({}) }, 'inlined'],
  ])('where the effects of an import would go with them: %s', async (_, files, fate) => {
    expect(await fateOf(files)).toBe(fate)
  })

  test('where a setting drops a module whose import has effects', async () => {
    const treeshake = { moduleSideEffects: (id: string) => !id.endsWith('user.ts') }
    expect(await fateOf({ ...aged('./age.ts'), 'age.ts': MAKES_AGE }, { treeshake })).toBe('stays')
  })
})

describe('a chain stays', () => {
  const MOCK = "export const user = () => ({ name: () => ({ build: () => 'mock' }) })"
  const isUser = (id: string) => id.endsWith('/user.ts')

  test.each<[string, Files, InputOptions?]>([
    [
      'if the name is hidden',
      {
        'main.ts': uses(
          "import { user } from './user.ts'\nimport * as m from './mock.ts'",
          `(({ user }) => ${CHAIN})(m)`,
        ),
      },
    ],
    ['if the export can change', { 'user.ts': USER.replace('const', 'let') }],
    ['if the export has a type of its own', { 'user.ts': USER.replace('user =', 'user: any =') }],
    [
      'if an installed package’s star gives the name too',
      {
        'main.ts': uses(`import * as all from './barrel.ts'\n${TRY}`, `attempt(() => all.${CHAIN})`),
        'barrel.ts': "export * from 'dep'\nexport * from './user.ts'",
        'node_modules/dep/index.js': "export * from './more.js'",
        'node_modules/dep/more.js': MOCK,
      },
    ],
    [
      'if an alias hides a star’s name',
      {
        'main.ts': uses("import { user } from './barrel.ts'"),
        'barrel.ts': "import * as m from './mock.ts'\nexport * from './user.ts'\nexport import user = m.user",
      },
    ],
    ['behind a directive', { 'user.ts': `'use client'\n${USER}` }],
    [
      'if the namespace would be the target’s `this`',
      {
        'user.ts': `${MACRO}export function f(this: unknown, o: { a: 1 }) { return typeof this }\nexport const user = builder(f)`,
        'main.ts': uses("import * as all from './user.ts'", 'all.user().a(1).call()'),
      },
    ],
    [
      'if the `browser` field swaps the module',
      { 'package.json': '{ "browser": { "./user.ts": "./mock.ts" } }' },
      { platform: 'browser' },
    ],
    [
      'if a plugin loads other text',
      {},
      {
        plugins: {
          name: 'a',
          load: (id) => (isUser(id) ? USER.replace('>()', '>().with({ defaults: { age: 1 } })') : null),
        },
      },
    ],
    [
      'if a plugin replaces the expansion',
      {},
      { plugins: { name: 'a', transform: (_, id) => (isUser(id) ? MOCK : null) } },
    ],
  ])('%s', async (_, files, options) => {
    expect(await fateOf({ 'user.ts': USER, 'mock.ts': MOCK, 'main.ts': USES_USER, ...files }, options)).toBe('stays')
  })
})

describe('a mistake', () => {
  const withChain = (chain: string, user = USER) =>
    write({
      'user.ts': user,
      'main.ts': "export * from './use.js'",
      'use.js': uses("import { user } from './user.ts'", chain),
    })

  test.each([
    ['user().age(1).build()', /use\.js:2:37.*missing-member/s],
    ["user().nmae('Ada')", /use\.js:2:30.*mean "name"/s],
  ])('in %s is a build error, in JavaScript too', async (chain, message) => {
    await expect(bundle(withChain(chain), 'project')).rejects.toThrow(message)
  })

  test('in the definition is reported there', async () => {
    const root = withChain(CHAIN, USER.replace('>()', '>().with({ defaults: { nope: 1 } })'))
    await expect(bundle(root, 'project')).rejects.toThrow(/user\.ts:2:.*unknown-member/s)
  })

  test('under `@ts-expect-error` is left to run time', async () => {
    const main = `import { user } from './user.ts'\n${TRY}// @ts-expect-error\nexport const result = attempt(() => user().build())`
    expect(await fateOf({ 'user.ts': USER, 'main.ts': main })).toBe('stays')
  })
})
