export type { BuildWarning, ExpandOptions, Expansion } from './contract.ts'
export { expand } from './expand.ts'
