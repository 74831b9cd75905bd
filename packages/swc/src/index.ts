import { warnIfTooOld } from '@builder-macro/modules'
import type { Output, Program } from '@swc/core'
import * as swc from '@swc/core'
import { type Options, withMacro } from './with-macro.ts'

export type { Options }

warnIfTooOld('SWC', swc.version)
const compiler = withMacro(swc)

/** `transform` of `@swc/core`, with the macro expanded first. */
export const transform: (source: string | Program, options?: Options) => Promise<Output> = compiler.transform

/** `transformSync` of `@swc/core`, with the macro expanded first. */
export const transformSync: (source: string | Program, options?: Options) => Output = compiler.transformSync

/** `transformFile` of `@swc/core`, with the macro expanded first. */
export const transformFile: (path: string, options?: Options) => Promise<Output> = compiler.transformFile

/** `transformFileSync` of `@swc/core`, with the macro expanded first. */
export const transformFileSync: (path: string, options?: Options) => Output = compiler.transformFileSync
