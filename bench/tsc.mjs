// Whole builds, each in a process of its own: `builder-macro tsc` beside `tsc`.
import { spawnSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { bestOf, printTable, verdict } from './support/report.mjs'
import { IMPORT, membersOf, settersOf, shapeOf } from './support/sources.mjs'

const repository = fileURLToPath(new URL('..', import.meta.url))
const COMMANDS = {
  tsc: [join(repository, 'node_modules/typescript/bin/tsc')],
  ours: [join(repository, 'dist/cli.mjs'), 'tsc'],
}
const MEMBERS = membersOf(10)
const OPTIONS = {
  target: 'es2022',
  module: 'nodenext',
  strict: true,
  skipLibCheck: true,
  declaration: true,
  sourceMap: true,
  rootDir: 'src',
  outDir: 'dist',
  types: ['node'],
}

/** Four files, as a Nest resource has: a type, its definition, a service with a chain, and a controller. */
function resource(index, folder, decorate) {
  const at = (decorator) => (decorate ? `@${decorator}() ` : '')
  const marks = decorate ? "import { Injectable, Route } from '../marks'\n" : ''
  const files = {
    entity: `export interface Entity ${shapeOf(MEMBERS)}\n`,
    builders: `${IMPORT}import type { Entity } from './entity'\nexport const entity = defineBuilder<Entity>()\n`,
    service: `${marks}import { entity } from './builders'\nimport type { Entity } from './entity'
      ${at('Injectable')}export class Service {
        private readonly all = new Map<number, Entity>()
        create(n: number, s: string): Entity {
          const made = entity()${settersOf(MEMBERS)}.build()
          this.all.set(n, made)
          return made
        }
        find(name: string) { return [...this.all.values()].filter((each) => each.name === name) }
      }`,
    controller: `${marks}import { Service } from './service'
      ${at('Injectable')}export class Controller {
        constructor(private readonly service: Service) {}
        ${at('Route')}async post(id: number, name: string) { return this.service.create(id, name) }
        ${at('Route')}async list(name: string) { return this.service.find(name).map(({ age }) => age) }
      }`,
  }
  return Object.entries(files).map(([name, text]) => [`${folder}/resource${index}/${name}.ts`, text])
}

function resources(count, folder, decorate) {
  return Object.fromEntries(Array.from({ length: count }, (_, index) => resource(index, folder, decorate)).flat())
}

function application(count) {
  const compilerOptions = { ...OPTIONS, incremental: true, experimentalDecorators: true, emitDecoratorMetadata: true }
  return {
    'tsconfig.json': JSON.stringify({ compilerOptions }),
    'src/marks.ts':
      'export const Injectable = (): ClassDecorator => () => {}\nexport const Route = (): MethodDecorator => () => {}',
    ...resources(count, 'src', true),
  }
}

/** Each type is inferred from a schema, so only the checker can read it. */
function schemas(count) {
  const files = application(count)
  const fields = MEMBERS.map(({ name, type, optional }) => `${name}: z.${type}()${optional ? '.optional()' : ''}`)
  const entity = `import { z } from 'zod'
    export const schema = z.object({ ${fields.join(', ')} })
    export type Entity = z.infer<typeof schema>`
  for (const name of Object.keys(files)) if (name.endsWith('entity.ts')) files[name] = entity
  return files
}

function library(count) {
  const names = ['a', 'b', 'c', 'd']
  const referencesTo = (paths) => paths.map((path) => ({ path }))
  const projects = names.map((name, index) => ({
    [`${name}/tsconfig.json`]: JSON.stringify({
      compilerOptions: { ...OPTIONS, composite: true },
      references: referencesTo(names.slice(0, index).map((earlier) => `../${earlier}`)),
    }),
    ...resources(count / names.length, `${name}/src`, false),
  }))
  return Object.assign({ 'tsconfig.json': JSON.stringify({ files: [], references: referencesTo(names) }) }, ...projects)
}

/** CPU time, which other work on the machine disturbs less than it does the clock. */
const REPORT_TIME = `process.on('exit', () => {
  const { user, system } = process.cpuUsage()
  console.error((user + system) / 1e6)
})`

function timeBuild(directory, command, args) {
  const nodeArgs = ['--require', './report-time.cjs', ...command, ...args]
  const { status, stdout, stderr } = spawnSync(process.execPath, nodeArgs, { cwd: directory, encoding: 'utf8' })
  if (status !== 0) throw new Error(stdout + stderr)
  return Number(stderr)
}

function measure(files, args) {
  const directory = mkdtempSync(join(tmpdir(), 'builder-macro-tsc-'))
  const write = (name, text) => {
    mkdirSync(dirname(join(directory, name)), { recursive: true })
    writeFileSync(join(directory, name), text)
  }
  try {
    for (const [name, text] of Object.entries(files)) write(name, text)
    write('report-time.cjs', REPORT_TIME)
    symlinkSync(join(repository, 'node_modules'), join(directory, 'node_modules'), 'junction')
    const edited = Object.keys(files).findLast((name) => name.endsWith('entity.ts'))
    const rebuilds = { tsc: [], ours: [] }
    const builds = bestOf(3, Object.keys(COMMANDS), (name) => {
      for (const config of Object.keys(files).filter((file) => file.endsWith('tsconfig.json'))) {
        for (const output of ['dist', 'tsconfig.tsbuildinfo'])
          rmSync(join(directory, dirname(config), output), { recursive: true, force: true })
      }
      const time = timeBuild(directory, COMMANDS[name], args)
      write(edited, `${readFileSync(join(directory, edited), 'utf8')}\n// Edited.`)
      rebuilds[name].push(timeBuild(directory, COMMANDS[name], args))
      return { time }
    })
    return [
      ['From nothing', builds.tsc.time, builds.ours.time],
      ['After an edit to a type', Math.min(...rebuilds.tsc), Math.min(...rebuilds.ours)],
    ]
  } finally {
    rmSync(directory, { recursive: true, force: true })
  }
}

console.log('CPU seconds, best of 3. One file in four has a definition. Target: at most 1.3 times as long as tsc.\n')
printTable(
  ['Project', 'Files', 'Build', 'tsc', 'builder-macro tsc', 'Ratio'],
  [
    ['Decorators, --incremental', application, []],
    ['The same, with Zod types', schemas, []],
    ['Four references, --build', library, ['--build']],
  ].flatMap(([name, create, args]) =>
    [24, 240].flatMap((count) =>
      measure(create(count), args).map(([build, theirs, ours]) => {
        const ratio = ours / theirs
        return [name, 4 * count, build, theirs.toFixed(2), ours.toFixed(2), verdict(ratio.toFixed(2), ratio <= 1.3)]
      }),
    ),
  ),
)
