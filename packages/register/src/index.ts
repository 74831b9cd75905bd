import Module from 'node:module'
import { optionsFromEnvironment } from '@builder-macro/modules'
import { load, resolve } from './import-hooks.ts'
import { hookRequire } from './require-hook.ts'

process.setSourceMapsEnabled(true)
hookRequire(optionsFromEnvironment())

// Node 22.15 brought hooks that run on this thread. Before it they run on another, which loads them by itself.
if ('registerHooks' in Module && typeof Module.registerHooks === 'function') Module.registerHooks({ resolve, load })
else Module.register('./register-hooks.mjs', import.meta.url)
