import { Compiler } from '@swc/core'
import { optionsFromEnvironment } from './environment.ts'
import { withMacro } from './with-macro.ts'

// The functions that @swc/core exports all call these methods, so this reaches a tool however it imports them.
const { prototype } = Compiler
const compiler = new Compiler()
const original = {
  printSync: prototype.printSync.bind(compiler),
  transform: prototype.transform.bind(compiler),
  transformSync: prototype.transformSync.bind(compiler),
  transformFile: prototype.transformFile.bind(compiler),
  transformFileSync: prototype.transformFileSync.bind(compiler),
}

Object.assign(prototype, withMacro(original, optionsFromEnvironment()))
