export { compile } from './compile.ts'
export { findOptional, findUp, loadOptional } from './installed.ts'
export { type Format, swcOptionsFor } from './swc-options.ts'
