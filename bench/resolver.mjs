// The fast path beside loading TypeScript, and many files that need the checker beside one.
import { execFileSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { buildSync } from 'esbuild'
import { bestOf, printTable, verdict } from './support/report.mjs'

const ROUNDS = Number(process.env.ROUNDS ?? 5)
const FILES = 200
const PACKAGES = [
  '@babel',
  '@jridgewell',
  '@types',
  'fastest-levenshtein',
  'get-tsconfig',
  'oxc-resolver',
  'vite',
  'webpack',
  'zod',
]
const INTERFACES = [
  ['node:http', 'RequestOptions'],
  ['react', 'ButtonHTMLAttributes', '<unknown>'],
  ['vite', 'ServerOptions'],
  ['webpack', 'Configuration'],
]

const fromHere = (path) => fileURLToPath(new URL(path, import.meta.url))
const scratch = mkdtempSync(join(tmpdir(), 'builder-bench-'))
const definition = (head, type) =>
  `import { defineBuilder } from 'builder.macro'\n${head}\nexport const start = defineBuilder<${type}>()\n`

function project(typescript, files) {
  const root = mkdtempSync(join(scratch, 'project-'))
  const compilerOptions = { strict: true, target: 'es2022', module: 'preserve', types: ['node'], skipLibCheck: true }
  const all = { ...files, 'tsconfig.json': JSON.stringify({ compilerOptions }), 'local.ts': definition('', '{ a: 1 }') }
  for (const [name, text] of Object.entries(all)) writeFileSync(join(root, name), text)
  for (const [name, target] of [...PACKAGES.map((each) => [each, each]), ['typescript', typescript]]) {
    const link = join(root, 'node_modules', name)
    mkdirSync(dirname(link), { recursive: true })
    symlinkSync(fromHere(`../node_modules/${target}`), link, 'junction')
  }
  const entryPoints = [fromHere('../packages/core/src/public.ts')]
  buildSync({ entryPoints, bundle: true, platform: 'node', format: 'esm', outfile: join(root, '.bench/core.mjs') })
  return root
}

/** The milliseconds of each measurement's fastest run. */
function timesOf(cwd, measurements) {
  const measure = (index) => {
    const args = [fromHere('resolver/measure.mjs'), ...measurements[index]]
    return { time: Math.round(Number(execFileSync(process.execPath, args, { cwd }))) }
  }
  return Object.values(bestOf(ROUNDS, Object.keys(measurements), measure)).map(({ time }) => time)
}

function fastPathRow([module, name, args = '']) {
  const root = project('typescript', { 'main.ts': definition(`import type { ${name} } from '${module}'`, name + args) })
  const [fast, cold, full] = timesOf(
    root,
    ['resolve', 'cold', 'typescript'].map((mode) => [mode, 'main.ts']),
  )
  return [`${name} of ${module}`, fast, cold, full, verdict((fast / full).toFixed(3), fast < full / 10)]
}

function checkerRow(typescript) {
  const schema = (index) =>
    `import { z } from 'zod'\nconst schema = z.object({ id${index}: z.string(), age: z.number().optional() })`
  const names = Array.from({ length: FILES }, (_, index) => `model${index}.ts`)
  const files = names.map((name, index) => [name, definition(schema(index), 'z.infer<typeof schema>')])
  const root = project(typescript, Object.fromEntries(files))
  const [one, all] = timesOf(root, [
    ['cold', names[0]],
    ['cold', ...names],
  ])
  return [typescript, one, all, verdict((all / one).toFixed(2), all < one * 3)]
}

try {
  printTable(
    [
      'Interface',
      'Fast path, ms',
      'With loading the macro, ms',
      'TypeScript 5.9, ms',
      'Fast path / TypeScript, target 0.1',
    ],
    INTERFACES.map(fastPathRow),
  )
  printTable(
    ['Checker', 'One file, ms', `${FILES} files, ms`, 'Ratio, target 3'],
    ['typescript', 'typescript-6', 'typescript-7'].map(checkerRow),
  )
} finally {
  rmSync(scratch, { recursive: true, force: true })
}
