import type { Project } from './project.ts'

export const EXPORTED_DEFINITION = {
  'src/user.ts': `import { defineBuilder } from 'builder.macro'
export const user = defineBuilder<{ name: string; level?: number }>()
export function named(name: string, level?: number) {
  return user().name(name).maybeLevel(level).build()
}
`,
  'src/user.test.ts': "import './user'\ntest('loads', () => {})\n",
}

export function jestConfig(transformer: string | [string, object]) {
  return { 'jest.config.js': `module.exports = ${JSON.stringify({ transform: { '\\.tsx?$': transformer } })}` }
}

export function coverageOf(project: Project, file: string) {
  const report = JSON.parse(project.read('coverage/coverage-final.json'))[project.path(file)]
  const { statementMap, fnMap, branchMap, s, f, b } = report
  return { statementMap, fnMap, branchMap, s, f, b }
}

/** Each statement's line, with how often it ran. */
export function statementsOf(project: Project, file: string) {
  const { statementMap, s } = coverageOf(project, file)
  return Object.keys(s).map((id) => [statementMap[id].start.line, s[id]])
}
