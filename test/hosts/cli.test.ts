import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { recipesOf } from './support/docs.ts'
import { createProject, repository } from './support/project.ts'

const IMPORT = "import { builder, defineBuilder } from 'builder.macro'\n"
const BROKEN = `${IMPORT}defineBuilder<string>()\n`
const POSITIONAL = `${IMPORT}export const add = builder((a: number, b: number) => a + b)\n`
const filesReported = (output: string) => [...output.matchAll(/project-\w+\/(\S+):\d+:\d+: /g)].map((match) => match[1])

test.each(Object.entries(recipesOf('cli.md')))('docs/cli.md: %s', async (_, { files, commands, outputs }) => {
  const project = createProject(files)
  const output = await project.run(commands.join(''))
  expect(output.replaceAll(project.directory, '/app')).toBe(outputs.join(''))
})

test('--version prints the package’s version, through the real npx', async () => {
  const { version } = JSON.parse(readFileSync(`${repository}/package.json`, 'utf8'))
  expect(await createProject().run('command npx --offline builder-macro --version')).toBe(`${version}\n`)
})

test.each([
  ['', 'Name a command'],
  ['build', '"build" is no command'],
  ['expand', 'exactly one file'],
  ['expand .', 'is a directory'],
  ['expand nope.ts', 'nope.ts does not exist'],
  ['expand package.json --fix', '--fix goes with check'],
  ['check --json', '--json goes with docs'],
  ['docs nope', 'nope does not exist'],
  ['check nope', 'nope does not exist'],
  ['check --fixx', "Unknown option '--fixx'"],
  ['check --checker never', '--checker takes auto or always'],
])('`builder-macro %s` is refused with status 2', async (args, message) => {
  const { status, stdout, output } = await createProject().attempt(`npx builder-macro ${args}`)
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' })
  expect(output).toContain(message)
})

describe('expand', () => {
  test('prints code that runs by itself, and leaves chains under --no-inline', async () => {
    const project = createProject({
      'a.mjs': `${IMPORT}const id = builder(({ a }) => a)\nconsole.log(id().a('one').call())`,
    })
    const output = await project.run('npx builder-macro expand --no-inline a.mjs | tee b.mjs && node b.mjs')
    expect(output).toContain(".a('one').call()")
    expect(output).not.toContain('builder.macro')
    expect(output).toMatch(/one\n$/)
  })

  test('prints no code for a build error', async () => {
    const { status, stdout, output } = await createProject({ 'a.ts': BROKEN }).attempt('npx builder-macro expand a.ts')
    expect({ status, stdout }).toEqual({ status: 1, stdout: '' })
    expect(output).toMatch(/a\.ts:2:\d+: .*unsupported-type/)
  })
})

describe('check', () => {
  test('reports every error of every file, and goes on after a syntax error', async () => {
    const project = createProject({ 'a.ts': `${IMPORT}const = `, 'b.ts': `${BROKEN}defineBuilder<number[]>()` })
    const { status, output } = await project.attempt('npx builder-macro check')
    expect(status).toBe(1)
    expect(filesReported(output)).toEqual(['a.ts', 'b.ts', 'b.ts'])
    expect(output).toContain('> 3 | defineBuilder<number[]>()')
    expect(output).toContain('Checked 2 files: 3 errors, 0 warnings.')
  })

  describe.each([
    ['in a repository', 'git init -q'],
    ['outside a repository', 'true'],
  ])('%s', (_, init) => {
    const names = [
      'a.ts',
      'out/b.ts',
      'src/c.gen.ts',
      'src/keep.gen.ts',
      'src/é.ts',
      'src/f.d.ts',
      'node_modules/x/g.ts',
    ]
    const files = {
      ...Object.fromEntries(names.map((name) => [name, BROKEN])),
      '.gitignore': 'out/\n*.gen.ts\n',
      'src/.gitignore': '!keep.gen.ts\n',
    }

    test.each([
      ['', ['a.ts', 'src/keep.gen.ts', 'src/é.ts']],
      ['src src/é.ts', ['src/keep.gen.ts', 'src/é.ts']],
      ['out src/c.gen.ts', ['out/b.ts', 'src/c.gen.ts']],
    ])('`check %s` skips what is ignored, unless it is named', async (paths, expected) => {
      const project = createProject(files)
      symlinkSync('..', project.path('src/loop'))
      expect(filesReported((await project.attempt(`${init}; npx builder-macro check ${paths}`)).output)).toEqual(
        expected,
      )
    })
  })

  test('follows git into a nested repository, and past a deleted file', async () => {
    const project = createProject({ 'inner/a.ts': BROKEN, 'gone.ts': BROKEN })
    const { output } = await project.attempt(
      'git init -q; git add gone.ts; rm gone.ts; git init -q inner; npx builder-macro check',
    )
    expect(filesReported(output)).toEqual(['inner/a.ts'])
  })

  // The flags of `script`, which provides the terminal, differ between systems.
  test.runIf(process.platform === 'linux')('shows progress on a terminal only', async () => {
    const project = createProject({ 'a.ts': '', 'b.ts': '' })
    expect(await project.run('TERM=xterm script -qec "builder-macro check" /dev/null')).toContain('Checking 1/2 a.ts')
    expect(await project.run('npx builder-macro check')).toBe('Checked 2 files: 0 errors, 0 warnings.\n')
  })

  test('only warns of missing params, and leaves the file alone', async () => {
    const project = createProject({ 'a.ts': POSITIONAL })
    expect(await project.run('npx builder-macro check')).toMatch(/^a\.ts:2:\d+: warning: .*params: \['a', 'b'\]/)
    expect(project.read('a.ts')).toBe(POSITIONAL)
  })
})

describe('check --fix', () => {
  const before = `// é 🙂\r\n${POSITIONAL}export const neg = builder((größe: number) => -größe, { finishName: 'go' })\r\n`
  const encodings: Record<string, (text: string) => Buffer> = {
    'bom.ts': (text) => Buffer.from(`\uFEFF${text}`),
    'utf16le.ts': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
    'utf16be.ts': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16(),
    'latin1.ts': (text) => Buffer.concat([Buffer.from('// caf\xe9 \xe2\x82 \xff\n', 'latin1'), Buffer.from(text)]),
  }

  test('makes tsc accept the file, and keeps every other byte in any encoding', async () => {
    const encoded = Object.entries(encodings).map(([name, encode]) => [name, encode(before)])
    const project = createProject({ 'plain.ts': before, ...Object.fromEntries(encoded) })
    expect(await project.run('npx builder-macro check --fix')).toContain('10 fixed')

    const after = project.read('plain.ts')
    expect(after.replace(", { params: ['a', 'b'] }", '').replace(" params: ['größe'],", '')).toBe(before)
    for (const [name, encode] of Object.entries(encodings))
      expect(readFileSync(project.path(name))).toEqual(encode(after))
    expect(await project.run('npx builder-macro check --fix')).toContain('0 warnings, 0 fixed')
    expect(
      await project.run(
        'npx tsc --strict --noEmit --module preserve --target es2022 --types node --skipLibCheck plain.ts',
      ),
    ).toBe('')
  })

  test('keeps a link and the permissions, and leaves no other file', async () => {
    const project = createProject({ 'real.ts': POSITIONAL })
    chmodSync(project.path('real.ts'), 0o751)
    symlinkSync('real.ts', project.path('link.ts'))
    await project.run('npx builder-macro check --fix link.ts')
    expect(project.read('real.ts')).toContain("params: ['a', 'b']")
    expect(lstatSync(project.path('link.ts')).isSymbolicLink()).toBe(true)
    expect(statSync(project.path('real.ts')).mode & 0o777).toBe(0o751)
    expect(readdirSync(project.directory).sort()).toEqual(['link.ts', 'package.json', 'real.ts'])
  })

  test('mends a component’s script', async () => {
    const component = `<p>é</p>\n<script lang="ts">\n${POSITIONAL}</script>\n`
    const project = createProject({ 'A.svelte': component })
    await project.run('npx builder-macro check --fix')
    expect(project.read('A.svelte')).toBe(component.replace('a + b)', "a + b, { params: ['a', 'b'] })"))
  })
})
