export { createSurveyIndex, type Grounds, type Survey, type SurveyIndex } from '@builder-macro/resolver'
export { areSameDefinitions } from './chains/imported/contract.ts'
export { check } from './check.ts'
export { type Code, type Hole, piecesOf } from './code.ts'
export type {
  BuildWarning,
  CompilerHooks,
  ExpandOptions,
  Expansion,
  MacroOptions,
  MissingParams,
  SourceMap,
} from './contract.ts'
export { BuildError } from './diagnostics/build-error.ts'
export { messages } from './diagnostics/messages.ts'
export { refuse, toBuildError } from './diagnostics/refusal.ts'
export { codeFrameOf } from './diagnostics/report.ts'
export { ignoredCodesByLine } from './diagnostics/warning-log.ts'
export { warnings } from './diagnostics/warnings.ts'
export type { Declare, Edit, RemoveImport, Replace } from './edits.ts'
export { expand, expandAndWatch } from './expand.ts'
export { mentionsMacro, sharedResolver } from './open.ts'
export { type Plan, plan, type Watch } from './plan.ts'
export { MAY_CHAIN } from './project/candidates.ts'
export type { AddedImport, Links, Project, ProjectHost, Resolution, Step } from './project/contract.ts'
export { type BuiltModule, createExpectationTest } from './project/expectations.ts'
export { createProjectMemory, type ProjectMemory } from './project/memory.ts'
export { createProject } from './project/project.ts'
