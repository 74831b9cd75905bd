import Module, { type LoadHook, type ResolveHook, syncBuiltinESMExports } from 'node:module'
import { isMainThread, parentPort } from 'node:worker_threads'
import { warnIfTooOld } from '@builder-macro/modules'
import { once } from '@builder-macro/syntax'
import { createLoadHook, filenameOf, resolve } from './import-hooks.ts'
import { isSourceFile, readSource } from './node-source.ts'
import { withSubstitute } from './reads.ts'
import { hookRequire } from './require-hook.ts'
import { adaptTsNode } from './ts-node.ts'

interface Hooks {
  resolve?: ResolveHook
  load?: LoadHook
}

type RegisterHooks = (hooks: Hooks) => { deregister(): void }

const loaders = Module as typeof Module & { registerHooks?: RegisterHooks }
const { register, registerHooks } = loaders
const tsNodeFlag = new Int32Array(new SharedArrayBuffer(4))
const hookThread = once(() => register('./register-hooks.mjs', import.meta.url, { data: tsNodeFlag }))

if (isMainThread) warnIfTooOld('Node', process.versions.node)
process.setSourceMapsEnabled(true)
// @babel/register keeps a file's output until its date changes, and so would miss a changed type.
process.env.BABEL_DISABLE_CACHE ??= '1'
hookRequire()
adaptTsNode(() => Atomics.store(tsNodeFlag, 0, 1))

// `--require` also runs on the thread of the hooks, which must not wait for itself.
const isHooksThread = !isMainThread && !parentPort
if (!isHooksThread) {
  // Node 22.15 brought hooks that run on this thread. Before it they run on another.
  if (registerHooks) hookThisThread(registerHooks)
  else hookThread()
}

function hookThisThread(addHooks: RegisterHooks): void {
  const ours = addHooks({ resolve, load: createLoadHook(() => tsNodeFlag[0] === 1) })
  // Hooks that come later run before ours, and need not call it.
  loaders.registerHooks = (hooks) => addHooks(hooks.load ? { ...hooks, load: readingExpanded(hooks.load) } : hooks)

  // The other thread is slow to start, so we go there only to meet another tool. We must then leave this one: a hook
  // here makes it block on every load, and a hook there, such as Playwright's, may be waiting for it.
  const moveToHookThread = once(() => {
    ours.deregister()
    hookThread()
  })
  if (/--(experimental-)?loader\b/.test(`${process.execArgv} ${process.env.NODE_OPTIONS}`)) moveToHookThread()
  loaders.register = (...args: unknown[]) => {
    moveToHookThread()
    Reflect.apply(register, Module, args)
  }
  syncBuiltinESMExports()
}

function readingExpanded(load: LoadHook): LoadHook {
  return (url, context, nextLoad) => {
    const filename = filenameOf(url)
    const substitute = (path: string) =>
      path === filename && isSourceFile(path) ? readSource(path).expanded : undefined
    return withSubstitute(substitute, () => load(url, context, nextLoad))
  }
}
