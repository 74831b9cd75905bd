import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { playCases } from './cases.ts'
import { COMPILERS, outcome, project, spell, tsconfig } from './support.ts'

const exporting = (member, name = 'T') => `export interface ${name} { ${member}: 1 }`
const importing = (specifier) => `import type { T } from '${specifier}'\nprobe<T>()`

playCases(
  {
    'a local export wins over export *': {
      files: { 'star.ts': exporting('star'), 'barrel.ts': `export * from './star'\n${exporting('local')}` },
      code: `${importing('./barrel')} // local`,
    },
    'barrels in a cycle, and an unrelated broken export *': {
      files: {
        'a.ts': "export * from './gone'\nexport * from './garbled'\nexport * from './b'",
        'b.ts': "export * from './a'\nexport * from './c'",
        'c.ts': exporting('found'),
        'garbled.ts': 'export interface Other {',
      },
      code: `${importing('./a')} // found`,
    },
    'every form of import and export': {
      files: {
        'lib.ts': `${exporting('t')}\nexport default interface D { d: 1 }\ninterface L { l: 1 }\nexport type { L as Listed }`,
        'barrel.ts': `
          export * as N from './lib'
          export type * from './lib'
          export { default as Renamed, type T as default } from './lib'
          import type { Listed } from './lib'
          export type { Listed as Again, Listed as 'a b' }`,
        'named.ts': 'interface X { x: 1 }\nexport default X',
        'assigned.d.ts': 'declare namespace A { interface Inner { inner: 1 } }\ninterface A { whole: 1 }\nexport = A',
        'implicit.d.ts': "import './lib'\ninterface Unmarked { unmarked: 1 }",
      },
      code: `
        import type Any from './lib'
        import type * as L from './lib'
        import Default, { N, type Renamed, type Again, type T, type 'a b' as Spaced } from './barrel'
        import type Named from './named'
        import A = require('./assigned')
        import type { Inner } from './assigned'
        import type { Unmarked } from './implicit'
        probe<Any>() // d
        probe<L.Listed>() // l
        probe<L.default>() // d
        probe<N.T>() // t
        probe<Default>() // t
        probe<Renamed>() // d
        probe<Again>() // l
        probe<Spaced>() // l
        probe<T>() // t
        probe<Named>() // x
        probe<A>() // whole
        probe<A.Inner>() // inner
        probe<Inner>() // inner
        probe<Unmarked>() // unmarked
        probe<import('./barrel').N.T>() // t
        probe<import('./assigned')>() // whole`,
    },
    'extensions and folders': {
      name: 'src/main.ts',
      files: {
        'src/x.ts': exporting('ts'),
        'src/x.js': 'export const stale = 1',
        'folder/index.ts': exporting('folder'),
        'src/view.tsx': `${exporting('tsx')}\nexport const view = <div />`,
        'src/m.mts': exporting('mts'),
        'src/c.d.cts': exporting('cts'),
        'src/index.ts': exporting('index'),
        'src/a.types.ts': exporting('dotted'),
      },
      code: `
        probe<import('./x.js').T>() // ts
        probe<import('./x.ts').T>() // ts
        probe<import('../folder').T>() // folder
        probe<import('./view').T>() // tsx
        probe<import('./view.js').T>() // tsx
        probe<import('./m.mjs').T>() // mts
        probe<import('./c.cjs').T>() // cts
        probe<import('.').T>() // index
        probe<import('./a.types').T>() // dotted`,
    },
    'a file that imports the file being expanded': {
      files: { 'other.ts': "import type { Own } from './main'\nexport type T = Partial<Own>" },
      code: `${exporting('own', 'Own')}\n${importing('./other')} // own?`,
    },
    "Node's own modules": `
      import type { MakeDirectoryOptions } from 'node:fs'
      import type * as path from 'path'
      probe<MakeDirectoryOptions>() // recursive? mode?
      probe<Pick<path.ParsedPath, 'ext'>>() // ext`,
  },
  { packages: ['@types/node', 'undici-types'], options: { types: ['node'], allowImportingTsExtensions: true } },
)

const manifest = (fields) => JSON.stringify({ version: '1.0.0', ...fields })
const DUAL = {
  'node_modules/dual/package.json': manifest({
    name: 'dual',
    types: './legacy.d.ts',
    exports: {
      '.': {
        custom: './custom.d.ts',
        import: { types: './esm.d.mts', default: './esm.mjs' },
        require: { types: './cjs.d.cts', default: './cjs.cjs' },
      },
      './sub/*': './lib/*.js',
    },
  }),
  'node_modules/dual/legacy.d.ts': exporting('legacy'),
  'node_modules/dual/custom.d.ts': exporting('custom'),
  'node_modules/dual/esm.d.mts': exporting('esm'),
  'node_modules/dual/cjs.d.cts': exporting('cjs'),
  'node_modules/dual/lib/deep.d.ts': exporting('deep'),
}

describe.each(['syntax', ...COMPILERS])('projects, by %s', (mode) => {
  const typescript = mode === 'syntax' ? '' : mode
  const checker = mode === 'syntax' ? 'auto' : 'always'
  const setUp = (files) => project({ 'tsconfig.json': tsconfig(), ...files }, { typescript })
  const found = (subject, specifier, name = 'main.ts') => subject.members(importing(specifier), { name, checker })

  test('paths, extends, ${configDir}, comments and trailing commas', () => {
    const subject = setUp({
      'tsconfig.json': '\uFEFF{ // the project\n "extends": ["shared/strict.json", "./config/base"], }',
      'node_modules/shared/strict.json': tsconfig(),
      'config/base.json':
        '{ "compilerOptions": { "paths": { "@/*": ["./none/*", "${configDir}/src/*"], "near": ["./near"], }, /* */ }, }',
      'config/near.ts': exporting('near'),
      'src/deep/index.ts': exporting('deep'),
    })
    const opened = subject.open(`${importing('@/deep')}\nprobe<import('near').T>()`, { checker })
    expect(opened.probes.map((probe) => spell(probe()))).toEqual(['deep', 'near'])
    expect(opened.dependencies()).toEqual([
      'config/base.json',
      'config/near.ts',
      'node_modules/shared/strict.json',
      'src/deep/index.ts',
      'tsconfig.json',
    ])
  })

  test('references in a cycle, each project with its own paths, none of them built', () => {
    const config = (paths, references) => tsconfig({ composite: true, outDir: 'out', paths }, { references })
    const subject = setUp({
      'tsconfig.json': JSON.stringify({ files: [], references: [{ path: './app/tsconfig.app.json' }] }),
      'app/tsconfig.app.json': config({ '@lib': ['../lib/index.ts'], '~/*': ['./*'] }, [{ path: '../lib' }]),
      'app/own.ts': exporting('wrong', 'Own'),
      'lib/tsconfig.json': config({ '~/*': ['./*'] }, [{ path: '../app/tsconfig.app.json' }]),
      'lib/index.ts': "export type { Own as T } from '~/own'",
      'lib/own.ts': exporting('right', 'Own'),
    })
    expect(found(subject, '@lib', 'app/main.ts')).toBe('right')
  })

  test('exports, with separate types for import and require', () => {
    const subject = setUp({ ...DUAL, 'tsconfig.json': tsconfig({ module: 'nodenext' }), 'package.json': '{}' })
    expect(found(subject, 'dual')).toBe('cjs')
    expect(found(subject, 'dual', 'main.mts')).toBe('esm')
    subject.write({ 'package.json': '{ "type": "module" }' })
    expect(found(subject, 'dual')).toBe('esm')
    expect(subject.members("import D = require('dual')\nprobe<D.T>()", { checker })).toBe('cjs')
    subject.write({ 'tsconfig.json': tsconfig() })
    expect(found(subject, 'dual')).toBe('esm')
    expect(found(subject, 'dual', 'main.cts')).toBe('cjs')
    expect(found(subject, 'dual/sub/deep')).toBe('deep')
    subject.write({ 'tsconfig.json': tsconfig({ customConditions: ['custom'] }) })
    expect(found(subject, 'dual')).toBe('custom')
  })

  test.skipIf(mode === 'typescript-7')('node10 resolution ignores exports', () => {
    const subject = setUp({ ...DUAL, 'tsconfig.json': tsconfig({ module: 'commonjs', moduleResolution: 'node' }) })
    expect(found(subject, 'dual')).toBe('legacy')
  })

  test('resolvePackageJsonExports: false', () => {
    const subject = setUp({ ...DUAL, 'tsconfig.json': tsconfig({ resolvePackageJsonExports: false }) })
    expect(found(subject, 'dual')).toBe('legacy')
  })

  test("a package's own imports and exports lead to its source, not to its last build", () => {
    const subject = setUp({
      'tsconfig.json': tsconfig({ module: 'nodenext', rootDir: 'src', outDir: 'dist' }, { include: ['src'] }),
      'package.json': manifest({
        name: 'me',
        imports: { '#own/*': './dist/*.js' },
        exports: { './m': { types: './dist/m.d.mts' } },
      }),
      'src/a.ts': exporting('source'),
      'src/m.mts': exporting('source'),
      'dist/a.d.ts': exporting('stale'),
      'dist/m.d.mts': exporting('stale'),
      'dist/generated.d.ts': exporting('generated'),
    })
    const answers = ['#own/a', 'me/m', '#own/generated', '../dist/a.js'].map((name) =>
      found(subject, name, 'src/main.ts'),
    )
    expect(answers).toEqual(['source', 'source', 'generated', 'stale'])
  })

  test('a referenced project is read from its source, not from its last build', () => {
    const subject = setUp({
      'tsconfig.json': tsconfig({}, { files: ['main.ts'], references: [{ path: './lib' }] }),
      'lib/tsconfig.json': tsconfig({ composite: true, rootDir: 'src', outDir: 'dist' }),
      'lib/package.json': manifest({ name: 'lib', types: 'dist/index.d.ts' }),
      'lib/src/index.ts': exporting('source'),
      'lib/dist/index.d.ts': exporting('stale'),
    })
    subject.link('node_modules/lib', join(subject.root, 'lib'))
    expect(found(subject, './lib/dist/index')).toBe('source')
    const opened = subject.open(importing('lib'), { checker })
    expect(spell(opened.probes[0]())).toBe('source')
    expect(opened.dependencies()).toEqual(expect.arrayContaining(['lib/src/index.ts', 'lib/tsconfig.json']))
  })

  test('the manifests that chose a file are dependencies', () => {
    const subject = setUp({
      'tsconfig.json': tsconfig({ module: 'nodenext' }),
      'package.json': '{ "type": "module" }',
      'node_modules/split/package.json': manifest({ name: 'split', exports: { import: './esm/index.js' } }),
      'node_modules/split/esm/package.json': '{ "type": "module" }',
      'node_modules/split/esm/index.d.ts': exporting('esm'),
    })
    const opened = subject.open(importing('split'), { checker })
    opened.probes[0]()
    expect(opened.dependencies()).toEqual(expect.arrayContaining(['package.json', 'node_modules/split/package.json']))
  })

  test('types-only packages, @types, typesVersions, imports and ambient modules', () => {
    const subject = setUp({
      'package.json': manifest({ imports: { '#own': './src/own.ts' } }),
      'src/own.ts': exporting('own'),
      'node_modules/only/package.json': manifest({ name: 'only', types: 'lib/main.d.ts' }),
      'node_modules/only/lib/main.d.ts': exporting('only'),
      'node_modules/@scope/js/package.json': manifest({ name: '@scope/js', main: 'index.js' }),
      'node_modules/@scope/js/index.js': '',
      'node_modules/@types/scope__js/index.d.ts': exporting('typed'),
      'node_modules/versioned/package.json': manifest({
        types: 'a.d.ts',
        typesVersions: { '>=5': { '*': ['new/*'] } },
      }),
      'node_modules/versioned/a.d.ts': exporting('old'),
      'node_modules/versioned/new/a.d.ts': exporting('recent'),
      'node_modules/ambient/index.d.ts': `declare module 'ambient' { interface T { ambient: 1 } }`,
    })
    const code = ['only', '@scope/js', 'versioned', '#own', 'ambient'].map((name) => `probe<import('${name}').T>()`)
    const { probes } = subject.open(`export {}\n${code.join('\n')}`, { checker })
    expect(probes.map((probe) => spell(probe()))).toEqual(['only', 'typed', 'recent', 'own', 'ambient'])
  })

  test("pnpm's symlinks", () => {
    const store = 'node_modules/.pnpm/outer@1/node_modules'
    const subject = setUp({
      [`${store}/outer/index.d.ts`]: "export type { T } from 'inner'",
      'node_modules/.pnpm/inner@2/node_modules/inner/index.d.ts': exporting('right'),
      'node_modules/inner/index.d.ts': exporting('hoisted'),
    })
    subject.link('node_modules/outer', join(subject.root, store, 'outer'))
    subject.link(`${store}/inner`, join(subject.root, 'node_modules/.pnpm/inner@2/node_modules/inner'))
    const opened = subject.open(importing('outer'), { checker })
    expect(spell(opened.probes[0]())).toBe('right')
    expect(opened.dependencies()).toContain('node_modules/.pnpm/inner@2/node_modules/inner/index.d.ts')
  })

  test('no tsconfig', () => {
    const subject = project({ 'types.ts': exporting('loose') }, { typescript })
    expect(found(subject, './types.ts')).toBe('loose')
    expect(found(subject, '../../types', 'not/there/main.ts')).toBe('loose')
  })
})

describe.each(COMPILERS)('what syntax hands to %s', (typescript) => {
  test('moduleSuffixes and rootDirs', () => {
    const subject = project(
      {
        'tsconfig.json': tsconfig({ moduleSuffixes: ['.ios', ''], rootDirs: ['.', 'generated'] }),
        'view.ts': exporting('plain'),
        'view.ios.ts': exporting('ios'),
        'generated/api.ts': exporting('generated'),
      },
      { typescript },
    )
    expect(subject.members(importing('./view'))).toBe('ios')
    expect(subject.members(importing('./api'))).toBe('generated')
  })

  test("an installed package's augmentation of a project file, which only `checker: 'always'` is sure to see", () => {
    const subject = project(
      {
        'tsconfig.json': tsconfig(),
        'lib.ts': exporting('own'),
        'node_modules/plugin/index.d.ts': "export {}\ndeclare module '../../lib' { interface T { added: 1 } }",
      },
      { typescript },
    )
    expect(subject.members(`import 'plugin'\n${importing('./lib')}`)).toBe('own added')
    subject.write({ 'elsewhere.ts': "import 'plugin'" })
    expect(subject.members(importing('./lib'))).toBe('own')
    expect(subject.members(importing('./lib'), { checker: 'always' })).toBe('own added')
  })

  test.each(['nodenext', 'preserve'])('`exports` and `imports` that are turned off under %s', (module) => {
    const options = { module, resolvePackageJsonExports: false, resolvePackageJsonImports: false }
    const own = { 'package.json': manifest({ imports: { '#own': './own.ts' } }), 'own.ts': exporting('own') }
    const subject = project({ ...DUAL, ...own, 'tsconfig.json': tsconfig(options) }, { typescript })
    for (const specifier of ['dual', 'dual/sub/deep', '#own']) {
      const answer = (checker) => outcome(() => subject.ask(importing(specifier), { checker }))
      expect(answer('auto')).toBe(answer('always'))
    }
  })
})
