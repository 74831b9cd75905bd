// What `Module.register` loads, on a thread where only hooks run.
import { createLoadHook } from './import-hooks.ts'
import { isSourceFile, readSource } from './node-source.ts'
import { substituteReads } from './reads.ts'
import { adaptTsNode } from './ts-node.ts'

/** Shared with the main thread, which sets it when ts-node registers there. */
let tsNodeFlag: Int32Array | undefined

export function initialize(flag: Int32Array): void {
  tsNodeFlag = flag
  adaptTsNode()
  // A hook that is registered later runs before ours, and need not call it.
  substituteReads((filename) => (isSourceFile(filename) ? readSource(filename).expanded : undefined))
}

export { resolve } from './import-hooks.ts'
export const load = createLoadHook(() => tsNodeFlag !== undefined && Atomics.load(tsNodeFlag, 0) === 1)
