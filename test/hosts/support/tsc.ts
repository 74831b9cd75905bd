import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'vitest'
import { createApp } from './app.ts'
import { type Files, type Project, sandbox } from './project.ts'

export const IMPORT = "import { builder, defineBuilder } from 'builder.macro'\n"
export const RUN = 'node --enable-source-maps dist/main.js'

/** Checking the standard library would take most of each test's time. */
const OPTIONS = {
  target: 'es2022',
  module: 'nodenext',
  lib: ['es2022'],
  types: [],
  strict: true,
  skipLibCheck: true,
  sourceMap: true,
  declaration: true,
  rootDir: 'src',
  outDir: 'dist',
}

export const GLOBALS = 'declare const console: { log(...values: unknown[]): void }\n'

export function tsconfig(options: object = {}, rest: object = {}) {
  return JSON.stringify({ compilerOptions: { ...OPTIONS, ...options }, include: ['src'], ...rest })
}

/** The usual fixture, with a `tsconfig.json` that builds it for Node. */
export function createTscApp(options: object = {}, files: Files = {}) {
  return createApp({ 'tsconfig.json': tsconfig(options), 'src/globals.d.ts': GLOBALS, ...files })
}

const OTHER_VERSIONS = { '5.6': 'typescript-5.6', '6': '@typescript/old' }

/** Gives the project a TypeScript of its own, in place of the hosts' 5.9. */
export function useTypeScript(project: Project, version: keyof typeof OTHER_VERSIONS) {
  mkdirSync(project.path('node_modules'), { recursive: true })
  const installed = join(sandbox, 'typescript-7/node_modules', OTHER_VERSIONS[version])
  symlinkSync(installed, project.path('node_modules/typescript'))
}

export function filesIn(project: Project, folder = 'dist'): Record<string, string> {
  const root = project.path(folder)
  const names = existsSync(root) ? readdirSync(root, { recursive: true, encoding: 'utf8' }) : []
  const files = names.filter((name) => statSync(join(root, name)).isFile())
  return Object.fromEntries(files.map((name) => [name, readFileSync(join(root, name), 'utf8')]))
}

const PLAIN = `node "$(node -p 'require.resolve("typescript/bin/tsc")')"`

/** Runs `tsc` and then ours. They must agree on all but the content of the files that match `expanded`. */
export async function expectAsTsc(project: Project, args: string, expanded = /orders\.js/) {
  const attempt = async (command: string) => {
    const { status, output } = await project.attempt(`rm -rf dist *.tsbuildinfo; ${command} ${args}`)
    const files = Object.entries(filesIn(project)).map(([name, text]) => [name, expanded.test(name) || text])
    return { status, output, files: Object.fromEntries(files) }
  }
  const theirs = await attempt(PLAIN)
  const ours = await attempt('npx builder-macro tsc')
  expect(ours).toEqual(theirs)
  return ours
}
