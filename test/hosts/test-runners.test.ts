import { describe, expect, test } from 'vitest'
import { createApp, JEST_TEST, REPORT, reportIn } from './support/app.ts'
import { setup } from './support/docs.ts'
import { createProject, hostModules, type Project } from './support/project.ts'

const JEST = `node "${hostModules}/jest/bin/jest.js"`
const COMPILERS = { SWC: ['jest', '@swc/core'], Babel: ['jest', '@babel/preset-typescript'] }

describe.each(Object.entries(COMPILERS))('Jest, with only %s installed and no options,', (_, only) => {
  test('runs ES modules', async () => {
    const config = setup.Jest.files['jest.config.js'].replace(
      'transform:',
      "extensionsToTreatAsEsm: ['.ts'], transform:",
    )
    const app = createApp({ 'jest.config.js': config, ...JEST_TEST }, { only })
    app.edit('src/main.test.ts', '() => {}', '() => expect(import.meta.url).toMatch(/main/)')
    expect(reportIn(await app.run(JEST, { NODE_OPTIONS: '--experimental-vm-modules' }))).toEqual(REPORT)
  })

  test('hoists jest.mock', async () => {
    const mock = "jest.mock('./model', () => ({ CURRENCY: 'NZD' }))"
    const app = createApp({ ...setup.Jest.files, 'src/main.test.ts': JEST_TEST['src/main.test.ts'] + mock }, { only })
    expect(reportIn(await app.run(JEST))).toEqual({ ...REPORT, price: '400 NZD' })
  })
})

test('Jest over Babel follows the project’s Babel configuration', async () => {
  const only = [...COMPILERS.Babel, '@babel/plugin-transform-modules-commonjs', 'babel-plugin-macros']
  const app = createApp({ ...setup.Jest.files, ...setup.Babel.files, ...JEST_TEST }, { only })
  expect(reportIn(await app.run(JEST))).toEqual(REPORT)
})

test('Jest over SWC takes JSX and decorators from tsconfig.json', async () => {
  const project = createProject({
    ...setup.Jest.files,
    'tsconfig.json': '{ "compilerOptions": { "jsx": "react-jsx", "experimentalDecorators": true } }',
    'page.test.tsx': `
      import { builder } from 'builder.macro'
      const names: string[] = []
      class Page {
        @((_: object, name: string) => void names.push(name)) title = ''
      }
      test('page', () => {
        expect((<p id={builder(Page)().title('a').build().title} />).props.id).toBe('a')
        expect(names).toEqual(['title'])
      })`,
  })
  expect(await project.run(JEST)).toContain('1 passed, 1 total')
})

test('Jest with nothing that compiles TypeScript says what to install', async () => {
  const app = createApp({ ...setup.Jest.files, ...JEST_TEST }, { only: ['jest'] })
  expect((await app.attempt(JEST)).output).toContain('Install @swc/core or @babel/preset-typescript.')
})

describe('coverage counts the user’s own lines and functions, and nothing generated', () => {
  const source = `import { defineBuilder } from 'builder.macro'

export const post = defineBuilder<{ title: string; slug: string; views: number; tags: string[] }>().with({
  each: { tags: 'tag' },
  defaultsFrom: {
    slug: ({ title }) => {
      return title.toLowerCase()
    },
    views: () => {
      return 0
    },
  },
})
`
  const files = {
    'src/post.ts': source,
    'src/post.test.ts': `
      import { post } from './post'
      test('post', () => expect(post().title('Tea').views(1).build().slug).toBe('tea'))`,
  }

  function missedIn(project: Project) {
    const report = JSON.parse(project.read('coverage/coverage-final.json'))[project.path('src/post.ts')]
    const linesOf = (counts: Record<string, number>, places: any, isCounted: (count: number) => boolean) => [
      ...new Set(
        Object.keys(counts).flatMap((id) => (isCounted(counts[id]) ? (places[id].loc ?? places[id]).start.line : [])),
      ),
    ]
    expect(linesOf(report.s, report.statementMap, (count) => count > 0)).toContain(7)
    return {
      statements: linesOf(report.s, report.statementMap, (count) => count === 0),
      functions: linesOf(report.f, report.fnMap, (count) => count === 0),
      branches: Object.values<number[]>(report.b)
        .flat()
        .filter((count) => count === 0).length,
    }
  }

  const vitest = 'npx vitest run --globals --coverage.enabled --coverage.reporter json --coverage.provider'
  const jest = `${JEST} --coverage --coverageReporters json`
  test.each([
    ['Vitest with V8', setup.Vitest.files, `${vitest} v8`, undefined],
    ['Vitest with Istanbul', setup.Vitest.files, `${vitest} istanbul`, undefined],
    ['Jest over SWC', setup.Jest.files, jest, COMPILERS.SWC],
    ['Jest over Babel', setup.Jest.files, jest, COMPILERS.Babel],
  ])('%s', async (_, config, command, only) => {
    const project = createProject({ ...files, ...config }, { only })
    await project.run(command)
    expect(missedIn(project)).toEqual({ statements: [10], functions: [9], branches: 0 })
  })
})
