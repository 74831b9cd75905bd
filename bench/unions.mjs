// Builds every alternative of every union of object types that three large packages export. The chains are checked by
// `tsc`, expanded with inlining and without, and run. It installs the packages, so `npm run bench` leaves it out.
import { execSync } from 'node:child_process'
import { rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { inspect, isDeepStrictEqual } from 'node:util'
import { expand } from 'builder.macro/core'
import { transformSync } from 'esbuild'
import ts from 'typescript'
import { writeProject } from './projects/generate.mjs'
import { printTable } from './support/report.mjs'
import { moduleFor } from './unions/chains.mjs'
import { exportedUnions } from './unions/find.mjs'

const PACKAGES = { openai: '6.49.0', '@slack/web-api': '8.8.0', stripe: '23.4.0' }
/** In a larger union each chain costs `tsc` a quarter of a second, so it is given a sample. All are still run. */
const MOST_TYPE_CHECKED = 150
const SAMPLE_STEP = 25
const compilerOptions = { strict: true, module: 'preserve', target: 'es2022', types: [], skipLibCheck: true }
const { options } = ts.convertCompilerOptionsFromJson(compilerOptions, '.')

function install(packageName) {
  const root = writeProject({
    'package.json': JSON.stringify({ private: true, type: 'module' }),
    'api/package.json': JSON.stringify({ type: 'module', dependencies: { [packageName]: PACKAGES[packageName] } }),
    'api/tsconfig.json': JSON.stringify({ compilerOptions }),
    'api/entry.ts': `import type * as api from '${packageName}'`,
  })
  execSync('npm install --ignore-scripts --no-audit --no-fund --prefer-offline', { cwd: join(root, 'api') })
  const typescript = fileURLToPath(new URL('../node_modules/typescript', import.meta.url))
  symlinkSync(typescript, join(root, 'node_modules/typescript'), 'junction')
  return root
}

function sampled(union) {
  if (union.alternatives.length <= MOST_TYPE_CHECKED) return union
  return { ...union, alternatives: union.alternatives.filter((_, index) => index % SAMPLE_STEP === 0) }
}

/** What goes wrong when the expanded module runs. */
function faultsOfRun(expanded, { alternatives }) {
  const faults = []
  let runs = 0
  function check(alternative, build, expected) {
    runs++
    try {
      const built = build()
      if (!isDeepStrictEqual(built, expected)) faults.push(`alternative ${alternative} gives ${inspect(built)}`)
    } catch (error) {
      faults.push(`alternative ${alternative} throws ${error.message}`)
    }
  }
  new Function('check', transformSync(expanded, { loader: 'ts', format: 'cjs' }).code)(check)
  return runs === alternatives.length * 2 ? faults : [`only ${runs} chains ran`]
}

function outcomeOf(union, program) {
  const { code, filename, sampleFilename } = union
  let expansions
  try {
    expansions = [true, false].map((inline) => expand(code, { filename, inline }).code)
  } catch (error) {
    const message = error.message.split('\n')[0].replace(/^.*builder\.macro /, '')
    return error.code === 'unsupported-type' ? { refusal: message, faults: [] } : { faults: [message] }
  }
  const file = program.getSourceFile(sampleFilename)
  const typeErrors = program.getSemanticDiagnostics(file).map(({ start, messageText }) => {
    const [message] = ts.flattenDiagnosticMessageText(messageText, '\n').split('\n')
    return `tsc, line ${file.getLineAndCharacterOfPosition(start).line + 1}: ${message}`
  })
  return { faults: [...typeErrors, ...expansions.flatMap((expanded) => faultsOfRun(expanded, union))] }
}

function rowOf(packageName) {
  const root = install(packageName)
  try {
    const unions = exportedUnions(join(root, 'api/entry.ts'), options).map((union, index) => ({
      ...union,
      code: moduleFor(packageName, union),
      filename: join(root, `api/union${index}.ts`),
      sampleFilename: join(root, `api/sample${index}.ts`),
    }))
    for (const union of unions) {
      writeFileSync(union.filename, union.code)
      writeFileSync(union.sampleFilename, moduleFor(packageName, sampled(union)))
    }
    const program = ts.createProgram(
      unions.map(({ sampleFilename }) => sampleFilename),
      options,
    )
    const outcomes = unions.map((union) => ({ ...union, ...outcomeOf(union, program) }))
    const refused = outcomes.filter(({ refusal }) => refusal)
    const failed = outcomes.filter(({ faults }) => faults.length > 0)
    const built = outcomes.filter(({ refusal, faults }) => !refusal && faults.length === 0)
    for (const { name, refusal } of refused) console.log(`Refused: ${name}: ${refusal}`)
    for (const { name, faults } of failed) console.log(`FAILED: ${name}: ${faults.join('\n  ')}`)
    if (failed.length > 0) process.exitCode = 1
    const sizes = built.map(({ alternatives }) => alternatives.length)
    const total = sizes.reduce((sum, size) => sum + size, 0)
    const label = `${packageName} ${PACKAGES[packageName]}`
    return [label, unions.length, built.length, total, Math.max(0, ...sizes), refused.length, failed.length]
  } finally {
    rmSync(root, { recursive: true, force: true })
  }
}

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PACKAGES)
printTable(['Package', 'Unions', 'Built', 'Their alternatives', 'Most in one', 'Refused', 'Failed'], chosen.map(rowOf))
