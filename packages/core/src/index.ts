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
export { ignoredCodesByLine } from './diagnostics/warning-log.ts'
export { warnings } from './diagnostics/warnings.ts'
export type { Declare, Edit, RemoveImport, Replace } from './edits.ts'
export { expand, expandAndWatch } from './expand.ts'
export { mentionsMacro, type Plan, plan, type Watch } from './plan.ts'
