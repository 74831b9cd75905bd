import { optionsFromEnvironment, warnIfTooOld } from '@builder-macro/modules'
import { Compiler, type Options, type Output, version } from '@swc/core'
import { withMappedOnly } from './mapped-only.ts'
import { type Swc, withMacro } from './with-macro.ts'

warnIfTooOld('SWC', version)

// The functions that @swc/core exports all call these methods, so this reaches a tool however it imports them.
const { prototype } = Compiler
const compiler = new Compiler()
const { transform, transformSync } = prototype
// Only an expanded file comes with an input map of ours, and the rest should cost nothing.
const forCommand = (output: Output, options?: Options): Output =>
  typeof options?.inputSourceMap === 'string' ? withMappedOnly(output) : output
const original: Swc = {
  printSync: prototype.printSync.bind(compiler),
  transform: async (source, options) => forCommand(await transform.call(compiler, source, options), options),
  transformSync: (source, options) => forCommand(transformSync.call(compiler, source, options), options),
  transformFile: prototype.transformFile.bind(compiler),
  transformFileSync: prototype.transformFileSync.bind(compiler),
}

Object.assign(prototype, withMacro(original, optionsFromEnvironment()))
