import { rmSync } from 'node:fs'
import { defineConfig, type UserConfig } from 'tsdown'
import * as grammar from './packages/syntax/src/grammar.ts'

const bundlers = ['vite', 'rollup', 'rolldown', 'esbuild', 'webpack', 'rspack', 'bun', 'loader']

/** The entry points that have only a default export. `require` gives that itself. */
const defaultOnly = {
  babel: 'packages/babel/src/plugin.ts',
  eslint: 'packages/eslint/src/index.ts',
  jest: 'packages/jest/src/index.ts',
  ...Object.fromEntries(bundlers.map((name) => [name, `packages/bundlers/src/${name}.ts`])),
}

const bothFormats = {
  ...defaultOnly,
  core: 'packages/core/src/public.ts',
  swc: 'packages/swc/src/index.ts',
  'swc-preload': 'packages/swc/src/preload.ts',
  register: 'packages/register/src/index.ts',
}

/** Writes a module's exports out as data, so that what they come from is not loaded at run time. */
const grammarAsData = {
  name: 'grammar-as-data',
  load: {
    filter: { id: /syntax[\\/]src[\\/]grammar\.ts$/ },
    handler: () =>
      Object.entries(grammar)
        .map(([name, value]) => `export const ${name} = JSON.parse(${JSON.stringify(JSON.stringify(value))})`)
        .join('\n'),
  },
}

const shared: UserConfig = {
  plugins: [grammarAsData],
  dts: { eager: true },
  fixedExtension: true,
  hash: false,
  target: 'node20',
  report: false,
  deps: { onlyBundle: [] },
  // The macro has a default export beside its named ones, as babel-plugin-macros expects.
  checks: { mixedExports: false, pluginTimings: false },
}

const chunkFileNames = (extension: string) => `chunks/[name].${extension}`

export default defineConfig([
  // Built apart, so that it is one file that needs nothing else, in a browser too.
  {
    ...shared,
    entry: { index: 'packages/macro/src/index.ts' },
    format: ['esm', 'cjs'],
    outputOptions: { exports: 'named' },
  },
  {
    ...shared,
    format: 'esm',
    entry: {
      ...bothFormats,
      next: 'packages/bundlers/src/next.ts',
      'register-hooks': 'packages/register/src/hooks-thread.ts',
      cli: 'packages/cli/src/main.ts',
    },
    outputOptions: { chunkFileNames: chunkFileNames('mjs') },
  },
  {
    ...shared,
    format: 'cjs',
    // A second copy of index.d.cts, which is what `require` is typed by.
    onSuccess: () => rmSync('dist/macro.d.cts', { force: true }),
    entry: { ...bothFormats, next: 'packages/bundlers/src/next-require.ts', macro: 'packages/babel/src/macro.ts' },
    outputOptions: {
      chunkFileNames: chunkFileNames('cjs'),
      // Code compiled from `import x from` may still ask for `.default`.
      footer: ({ isEntry, name }) =>
        isEntry && (name in defaultOnly || name === 'next') ? 'module.exports.default = module.exports;' : '',
    },
  },
])
