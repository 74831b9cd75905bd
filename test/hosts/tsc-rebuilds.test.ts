import { describe, expect, test, vi } from 'vitest'
import { createProject, type Project } from './support/project.ts'
import { filesIn, GLOBALS, IMPORT, tsconfig, useTypeScript } from './support/tsc.ts'

const TSC = 'npx builder-macro tsc'
const SETTERS = "console.log(['id', 'note', 'tag'].filter((name) => name in user()).join())\n"
const WAIT = { timeout: 120_000, interval: 50 }

/** The definition's type has a base two imports away, and nothing that it exports shows that base. */
const CHAIN = {
  'src/globals.d.ts': GLOBALS,
  'src/base.ts': 'export interface Base { id: number }\n',
  'src/user.ts': "import type { Base } from './base'\nexport interface User extends Base { name: string }\n",
  'src/other.ts': `${IMPORT}export const other = defineBuilder<{ a: 1 }>()\n`,
  'src/main.ts': `${IMPORT}import type { User } from './user'\nconst user = defineBuilder<User>()\n${SETTERS}`,
}

/** No file that the expansion has read changes with it. */
const AUGMENTATION = { 'src/more.ts': "export {}\ndeclare module './base' { interface Base { tag?: string } }\n" }

const emitted = (output: string) => [...output.matchAll(/TSFILE: .*\/(\S+\.js)$/gm)].map((match) => match[1])

/** Starts a watcher. Gives a function that makes a change and returns what the next build printed. */
async function watch(project: Project, args: string) {
  const output = project.background(`builder-macro tsc ${args} --watch --preserveWatchOutput`)
  async function after(change: () => void) {
    const start = output().length
    change()
    await vi.waitFor(() => expect(output().slice(start)).toContain('Watching for file changes'), WAIT)
    return output().slice(start)
  }
  expect(await after(() => {})).toContain('Found 0 errors')
  // The watchers are set up after that is printed, and a change within one tick of the clock has the same time.
  await new Promise((resolve) => setTimeout(resolve, 500))
  return after
}

describe('--incremental', () => {
  const create = () => createProject({ ...CHAIN, 'tsconfig.json': tsconfig({ incremental: true, declaration: false }) })

  test('emits a definition again when a type two imports away changes, and otherwise not', async () => {
    const project = create()
    await project.run(TSC)
    expect(emitted(await project.run(`${TSC} --listEmittedFiles`))).toEqual([])
    project.edit('src/base.ts', 'id: number', 'id: number; note?: string')
    const again = emitted(await project.run(`${TSC} --listEmittedFiles`))
    expect(again).toContain('main.js')
    expect(again).not.toContain('other.js')
    expect(await project.run('node dist/main.js')).toBe('id,note\n')

    project.write(AUGMENTATION)
    expect(await project.run(`${TSC} && node dist/main.js`)).toBe('id,note,tag\n')
  })

  test('expands the unchanged files that tsc emits again, and repeats a warning', async () => {
    const using = (name: string) => `${IMPORT}import { Size } from './size'
      console.log(defineBuilder<{ ${name}: number }>()().${name}(Size.Big).build())`
    const project = createProject({
      'tsconfig.json': tsconfig({ incremental: true }),
      'src/globals.d.ts': GLOBALS,
      'src/size.ts': 'export const enum Size { Big = 1 }',
      'src/a.ts': using('a'),
      'src/b.ts': using('b'),
      'src/c.ts': `${IMPORT}const c = defineBuilder<{ c: 1 }>()\nc().c(1)`,
    })
    const warning = await project.run(TSC)
    expect(warning).toContain('[unused-builder]')
    project.edit('src/size.ts', '1', '2')
    expect(await project.run(`${TSC} && node dist/a.js && node dist/b.js`)).toBe(`${warning}{ a: 2 }\n{ b: 2 }\n`)
  })

  test('does not take the output of plain tsc for its own', async () => {
    const project = create()
    expect(await project.run(`npx tsc && ${TSC} && node dist/main.js`)).toBe('id\n')
    // This leaves our .tsbuildinfo as it is.
    expect(await project.run(`npx tsc --incremental false && ${TSC} && node dist/main.js`)).toBe('id\n')
  })
})

test('--watch follows a type two imports away, into an error and out of it, and a new augmentation', async () => {
  const project = createProject({ ...CHAIN, 'tsconfig.json': tsconfig({ declaration: false }) })
  const after = await watch(project, '')
  await after(() => project.edit('src/base.ts', 'id: number', 'id: number; note?: string'))
  expect(await project.run('node dist/main.js')).toBe('id,note\n')

  const failed = await after(() => project.edit('src/base.ts', 'note?', 'build?'))
  expect(failed).toMatch(/error TS0: builder\.macro \[name-conflict\].*Found \d errors?\./s)
  expect(await after(() => project.edit('src/base.ts', 'build?', 'other?'))).toContain('Found 0 errors')
  expect(await project.run('node dist/main.js')).toBe('id\n')

  await after(() => project.write(AUGMENTATION))
  expect(await project.run('node dist/main.js')).toBe('id,tag\n')
})

describe('--build', () => {
  const createSolution = () =>
    createProject({
      'tsconfig.json': JSON.stringify({ files: [], references: [{ path: 'app' }] }),
      'lib/tsconfig.json': tsconfig({ composite: true, declarationMap: true }),
      'lib/src/index.ts': `${IMPORT}import type { Extra } from 'extra'
        export interface User extends Extra { id: number }
        export const point = defineBuilder<{ x: number; y?: number }>().with({ defaults: { y: 2 } })`,
      'node_modules/extra/index.d.ts': 'export interface Extra {}\n',
      'app/tsconfig.json': tsconfig({}, { references: [{ path: '../lib' }] }),
      'app/src/globals.d.ts': GLOBALS,
      'app/src/main.ts': `${IMPORT}import { point, type User } from '../../lib/dist/index'
        const user = defineBuilder<User>()
        console.log(JSON.stringify(point().x(1).build()))
        ${SETTERS}`,
    })
  const RUN = 'node app/dist/main.js'
  const built = (output: string) =>
    [...output.matchAll(/Building project '.*\/(\w+)\/tsconfig/g)].map(([, name]) => name)
  const declarations = (project: Project) =>
    ['lib/dist', 'app/dist'].flatMap((folder) =>
      Object.entries(filesIn(project, folder)).filter(([name]) => name.includes('.d.ts')),
    )

  test.each(['5.6', '6'] as const)(
    'under TypeScript %s, redoes what plain tsc built, with the same declarations',
    async (version) => {
      const project = createSolution()
      useTypeScript(project, version)
      await project.run(`node "$(node -p 'require.resolve("typescript/bin/tsc")')" -b`)
      const theirs = declarations(project)
      expect(theirs).toHaveLength(3)
      expect(await project.run(`${TSC} -b && ${RUN}`)).toBe('{"x":1,"y":2}\nid\n')
      expect(declarations(project)).toEqual(theirs)
      expect(built(await project.run(`${TSC} -b --verbose`))).toEqual([])

      await project.run(`${TSC} -b --clean`)
      expect(filesIn(project, 'lib/dist')).toEqual({})
    },
  )

  test('sees a change to a package’s type, which tsc ignores, and fails until a build error is mended', async () => {
    const project = createSolution()
    await project.run(`${TSC} -b`)
    project.write({ 'node_modules/extra/index.d.ts': 'export interface Extra { note?: string }\n' })
    expect(built(await project.run(`${TSC} -b --verbose`))).toEqual(['app'])
    expect(await project.run(RUN)).toContain('id,note\n')

    project.edit('app/src/main.ts', 'const user', 'void [builder]\nconst user')
    for (const _ of ['first', 'again']) {
      const { status, output } = await project.attempt(`${TSC} -b`)
      expect(status).not.toBe(0)
      expect(output).toContain('[misplaced-macro]')
    }
  })

  test('with --watch, rebuilds a definition when a referenced project’s type changes', async () => {
    const project = createSolution()
    const after = await watch(project, '-b')
    expect(await after(() => project.edit('lib/src/index.ts', 'id: number', 'id: number; tag?: 1'))).toContain(
      'Found 0',
    )
    expect(await project.run(RUN)).toContain('id,tag\n')
  })
})
