// A throwaway project that has the bundled declarations installed, as a user's project would.
import { execFile } from 'node:child_process'
import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { build } from 'tsdown'

const repository = fileURLToPath(new URL('../../../..', import.meta.url))

export const compilers = { 5.9: 'typescript', 6: 'typescript-6', 7: 'typescript-7' }

const manifest = {
  name: 'builder.macro',
  exports: { import: './index.mjs', require: './index.cjs' },
}

const defaultOptions = {
  target: 'es2022',
  lib: ['es2022'],
  module: 'nodenext',
  types: [],
  strict: true,
  noEmit: true,
  skipDefaultLibCheck: true,
}

/** `linked` names packages of this repository that the project may import too. */
export async function createProject(linked = []) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'builder-macro-types-')))
  const write = (path, text) => {
    mkdirSync(dirname(join(root, path)), { recursive: true })
    writeFileSync(join(root, path), text)
  }

  await build({
    config: false,
    cwd: repository,
    entry: { index: 'packages/macro/src/index.ts' },
    outDir: join(root, 'node_modules/builder.macro'),
    format: ['esm', 'cjs'],
    fixedExtension: true,
    dts: { eager: true },
    tsconfig: fileURLToPath(new URL('tsconfig.bundle.json', import.meta.url)),
    outputOptions: { exports: 'named' },
    logLevel: 'error',
  })
  write('node_modules/builder.macro/package.json', JSON.stringify(manifest))
  write('package.json', JSON.stringify({ type: 'module' }))
  for (const name of linked) symlinkSync(join(repository, 'node_modules', name), join(root, 'node_modules', name))

  let runs = 0
  async function tsc(version, files, options = {}) {
    const config = `tsconfig.${runs++}.json`
    write(config, JSON.stringify({ compilerOptions: { ...defaultOptions, ...options }, files }))
    const bin = join(repository, 'node_modules', compilers[version], 'bin/tsc')
    const output = await run([bin, '-p', config, '--pretty', 'false', '--extendedDiagnostics'], root)
    return { errors: parseErrors(output), instantiations: Number(output.match(/^Instantiations:\s+(\d+)/m)[1]) }
  }

  return { root, write, tsc, remove: () => rmSync(root, { recursive: true, force: true }) }
}

function run(args, cwd) {
  return new Promise((resolve, reject) => {
    execFile(process.execPath, args, { cwd, maxBuffer: 2 ** 26 }, (_error, stdout, stderr) => {
      // Type errors make tsc exit with a failure too. Only a crash leaves the figures out.
      if (/^Instantiations:/m.test(stdout)) resolve(stdout)
      else reject(new Error(`tsc did not finish:\n${stdout}${stderr}`))
    })
  })
}

function parseErrors(output) {
  const errors = output.matchAll(/^(?:(.+?)\((\d+),\d+\): )?error (TS\d+: .*(?:\n .*)*)/gm)
  return [...errors].map(([, file, line, text]) => ({ file, line: Number(line), text }))
}
