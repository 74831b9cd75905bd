import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { COMPILERS, failure, outcome, project, spell, tsconfig } from './support.ts'

const OWN = 'export interface T { own: 1 }'
const HOST = { 'node_modules/host/index.d.ts': OWN }
const config = (options = {}, rest = {}) => ({ 'tsconfig.json': tsconfig({ lib: ['es5'], ...options }, rest) })
const adding = (module, name = 'T') => `export {}\ndeclare module '${module}' { interface ${name} { added: 1 } }`
const importing = (specifier) => `import type { T } from '${specifier}'\nprobe<T>()`
const PLUGIN = { ...HOST, 'node_modules/plugin/index.d.ts': adding('host') }
const AT_TYPES = { ...HOST, 'node_modules/@types/plugin/index.d.ts': adding('host') }

/** The files beside the expanded one, and its code if it does not import `T` from `host`. */
const AUGMENTED: Record<string, [Record<string, string>, string?]> = {
  'a types directive in the file': [PLUGIN, `/// <reference types="plugin" />\n${importing('host')}`],
  'a types directive in an included file': [
    { ...PLUGIN, 'env.d.ts': '  /// <reference preserve="true" types="plugin" />' },
  ],
  'a path directive with no extension': [
    { ...PLUGIN, 'env.d.ts': '/// <reference path="node_modules/plugin/index" />' },
  ],
  'a package that `types` names': [{ ...AT_TYPES, ...config({ types: ['plugin'] }) }],
  'a file that `types` names': [
    { ...HOST, 'extra.d.ts': adding('host'), ...config({ types: ['./extra'] }, { files: ['main.ts'] }) },
  ],
  'a folder of `typeRoots`': [
    { ...HOST, '.typings/extra/index.d.ts': adding('host'), ...config({ types: ['extra'], typeRoots: ['.typings'] }) },
  ],
  'the JSX runtime': [
    {
      ...HOST,
      'node_modules/ui/jsx-runtime.d.ts': adding('host'),
      ...config({ jsx: 'react-jsx', jsxImportSource: 'ui' }),
      'view.tsx': 'export const view = <div />',
    },
  ],
  'a package that another file imports': [{ ...PLUGIN, 'other.ts': "import(/* lazy */ 'plugin')" }],
  "a package's package": [
    { ...PLUGIN, 'other.ts': "import 'kit'", 'node_modules/kit/index.d.ts': "import p = require('plugin')" },
  ],
  'a file inside the package': [
    {
      'node_modules/host/index.d.ts': "export { T } from './core'\nexport { plugin } from './plugin'",
      'node_modules/host/core.d.ts': OWN,
      'node_modules/host/plugin.d.ts': `export const plugin: 1\n${adding('./core')}`,
    },
  ],
  'a file that is imported but not included': [
    {
      ...config({}, { files: ['main.ts', 'setup.ts'] }),
      'lib.ts': OWN,
      'setup.ts': "import { x } from './extra'",
      'extra.ts': `export const x = 1\n${adding('./lib')}`,
    },
    importing('./lib'),
  ],
  'a renamed export': [
    { 'lib.ts': OWN, 'barrel.ts': "export type { T as Renamed } from './lib'", 'x.ts': adding('./barrel', 'Renamed') },
    importing('./lib'),
  ],
  "a package's renamed export": [
    {
      ...HOST,
      'node_modules/kit/index.d.ts': "import { T as Renamed } from 'host'\nexport { Renamed }",
      'x.ts': `import 'kit'\n${adding('kit', 'Renamed')}`,
    },
  ],
  'a default export': [
    {
      'lib.ts': 'export default interface T { own: 1 }',
      'x.ts': "export {}\ndeclare module './lib' { export default interface Other { added: 1 } }",
    },
    "import type T from './lib'\nprobe<T>()",
  ],
  'comments among the keywords': [
    { ...HOST, 'x.ts': 'export {}\ndeclare /* a */ module /* b */ "host" { interface T { added: 1 } }' },
  ],
  'a block inside an ambient module': [
    { ...HOST, 'x.d.ts': "declare module 'other' { import 'host'\nmodule 'host' { interface T { added: 1 } } }" },
  ],
  'an ambient module in two files': [
    {
      'a.d.ts': "declare module 'host' { interface T { own: 1 } }",
      'b.d.ts': "declare module 'host' { interface T { added: 1 } }",
    },
  ],
  'an ambient module that hides an untyped package': [
    {
      'node_modules/host/index.js': '',
      'a.d.ts': "declare module 'host' { interface T { own: 1 } }",
      'b.ts': adding('host'),
    },
  ],
}

describe.each(Object.entries(AUGMENTED))('an augmentation through %s', (_, [files, code = importing('host')]) => {
  const all = { ...config(), 'main.ts': code, ...files }

  test('stops the fast path', () => {
    expect(failure(() => project(all).ask(code)).message).toContain('block')
  })

  test.each(COMPILERS)('is read by %s', (typescript) => {
    expect(project(all, { typescript }).members(code).split(' ').sort()).toEqual(['added', 'own'])
  })
})

test('every `@types` package counts where `types` is not set, until TypeScript 6', () => {
  const files = { ...AT_TYPES, ...config({ types: undefined }) }
  expect(project(files, { typescript: 'typescript' }).members(importing('host'))).toContain('added')
  expect(project(files, { typescript: 'typescript-6' }).members(importing('host'))).toBe('own')
})

test('blocks that are outside the program, or about something else, leave the fast path alone', () => {
  const subject = project({
    ...config(),
    ...PLUGIN,
    ...AT_TYPES,
    'other.ts': adding('host', 'Other'),
    'ambient.d.ts': "declare module 'unrelated' { interface T { added: 1 } }",
  })
  expect(subject.members(importing('host'))).toBe('own')
})

test('a linked package is open to installed ones if it is published', () => {
  const subject = project({
    ...config({}, { include: ['*.ts'] }),
    'packages/host/package.json': '{ "name": "host", "version": "1.0.0" }',
    'packages/host/index.d.ts': OWN,
    'node_modules/plugin/index.d.ts': adding('host'),
    'other.ts': "import 'plugin'",
  })
  subject.link('node_modules/host', join(subject.root, 'packages/host'))
  expect(failure(() => subject.ask(importing('host'))).message).toContain('may add to `T`')
})

test('the search sees a new import, a new package and a new version', () => {
  const subject = project({ ...config(), ...HOST, 'other.ts': '' })
  const answer = () => outcome(() => subject.ask(importing('host')))
  const install = (version, text) =>
    subject.write({
      'node_modules/plugin/package.json': JSON.stringify({ version }),
      'node_modules/plugin/index.d.ts': text,
    })
  expect(answer()).toBe('own')
  subject.write({ 'other.ts': "import 'plugin'" })
  expect(answer()).toBe('own')
  install('1.0.0', adding('host'))
  expect(answer()).toBe('unresolved-type')
  install('2.0.0', 'export {}')
  expect(answer()).toBe('own')
  install('3.0.0', adding('host'))
  expect(answer()).toBe('unresolved-type')
  rmSync(join(subject.root, 'other.ts'))
  expect(answer()).toBe('own')
})

describe.each(['syntax', ...COMPILERS])("a project's ambient module, by %s", (mode) => {
  const checker = mode === 'syntax' ? 'auto' : 'always'
  const open = (files) =>
    project({ ...config(), ...files }, { typescript: mode === 'syntax' ? '' : mode }).open(importing('host'), {
      checker,
    })

  test('stands for a package that has no types', () => {
    const opened = open({ 'ambient.d.ts': "declare module 'host' { interface T { ambient: 1 } }" })
    expect(spell(opened.probes[0]())).toBe('ambient')
    expect(opened.dependencies()).toContain('ambient.d.ts')
  })

  test("hides the package's own types", () => {
    const opened = open({
      ...HOST,
      'node_modules/host/v2.d.ts': 'export interface T { second: 1 }',
      'ambient.d.ts': "declare module 'host' { export * from 'host/v2' }",
    })
    expect(spell(opened.probes[0]())).toBe('second')
  })
})

test("a block that only the host's text has, or has lost, counts as the host has it", () => {
  const saved = `${importing('./lib')}\n${adding('./lib', 'Other')}`
  const subject = project({ ...config(), 'lib.ts': OWN, 'main.ts': saved })
  const answers = [saved, `${importing('./lib')}\n${adding('./lib')}`, saved]
  expect(answers.map((code) => outcome(() => subject.ask(code)))).toEqual(['own', 'unresolved-type', 'own'])
})

test('files with no config each see the `@types` above themselves', () => {
  const subject = project({ ...HOST, 'b/node_modules/@types/plugin/index.d.ts': adding('host') })
  const answers = ['a', 'b', 'a'].map((folder) =>
    outcome(() => subject.ask(importing('host'), { name: `${folder}/x.ts` })),
  )
  expect(answers).toEqual(['own', 'unresolved-type', 'own'])
})

describe('a block is seen when it comes into reach later', () => {
  const MANIFEST = { 'lib/package.json': '{ "types": "dist/index.d.ts", "main": "dist/index.js" }' }
  const BUILT = { 'lib/dist/index.d.ts': `import './plugin'\n${OWN}`, 'lib/dist/plugin.d.ts': adding('./index') }
  const FROM_LIB = { ...MANIFEST, 'types.ts': "export type { T } from 'lib'" }
  const OF_OWN = { 'types.ts': OWN }

  test.each<[string, Record<string, string>, Record<string, string>]>([
    ['its target is built', { ...FROM_LIB, 'x.ts': adding('lib'), 'lib/dist/a': '' }, { 'lib/dist/index.d.ts': OWN }],
    ['its package is built', { ...FROM_LIB, 'lib/dist/a': '' }, BUILT],
    ['its package gets types', { ...FROM_LIB, 'lib/dist/index.js': '' }, BUILT],
    [
      'types appear beside a script',
      { ...OF_OWN, 'x.ts': "import './gen/p'", 'gen/p.js': '' },
      { 'gen/p.d.ts': adding('../types') },
    ],
    [
      'a file hides a folder',
      { ...OF_OWN, 'x.ts': "import './gen/p'", 'gen/p/index.ts': 'export {}' },
      { 'gen/p.ts': adding('../types') },
    ],
    [
      'an untyped package gets `@types`',
      {
        ...HOST,
        'types.ts': "export type { T } from 'host'",
        'x.ts': "import 'plug'",
        'node_modules/plug/index.js': '',
      },
      { 'node_modules/@types/plug/index.d.ts': adding('host') },
    ],
    [
      'a package behind a path directive is upgraded',
      {
        ...HOST,
        'types.ts': "export type { T } from 'host'",
        'x.ts': '/// <reference path="node_modules/plug/index.d.ts" />',
        'node_modules/plug/index.d.ts': 'export {}',
      },
      { 'node_modules/plug/package.json': '{}', 'node_modules/plug/index.d.ts': adding('host') },
    ],
  ])('%s', (_, before, after) => {
    const subject = project({ ...config({}, { include: ['*.ts'] }), ...before })
    subject.link('node_modules/lib', join(subject.root, 'lib'))
    const code = "import type { T } from './types'\nimport type { U } from './u'\nprobe<U & T>()"
    subject.write({ 'u.ts': 'export interface U {}' })
    outcome(() => subject.ask(code))
    subject.write(after)
    expect(failure(() => subject.ask(code)).message).toContain('may add to `T`')
  })
})

describe('a survey no longer holds', () => {
  function expectEditToShow(files, edit, options = {}) {
    const subject = project({ ...config({}, { include: ['*.ts'] }), ...files }, { typescript: 'typescript' })
    subject.link('node_modules/lib', join(subject.root, 'lib'))
    const opened = subject.open(importing('host'), options)
    opened.probes[0]()
    const survey = opened.grounds.survey()
    expect(subject.resolver.createSurveyTest()(survey)).toBe(true)
    subject.write(edit)
    expect(subject.resolver.createSurveyTest()(survey)).toBe(false)
  }

  test('after an edit to a block in a linked file that only a package imports', () => {
    const files = { ...HOST, 'x.ts': "import 'plug'", 'node_modules/plug/index.d.ts': "import 'lib'" }
    expectEditToShow({ ...files, 'lib/index.d.ts': adding('host', 'Other') }, { 'lib/index.d.ts': adding('host') })
  })

  test('after a file that is imported but not included declares a global', () => {
    const edit = { 'ext/g.ts': 'export {}\ndeclare global { interface G {} }' }
    expectEditToShow({ ...HOST, 'x.ts': "import './ext/g'", 'ext/g.ts': 'export {}' }, edit, { checker: 'always' })
  })
})
