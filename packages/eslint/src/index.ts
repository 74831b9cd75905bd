import { createRequire } from 'node:module'
import type { ESLint, Linter, Rule } from 'eslint'
import { noUnusedBuilder } from './no-unused-builder.ts'
import { valid } from './valid.ts'

interface Plugin extends ESLint.Plugin {
  meta: { name: string; version: string; namespace: string }
  rules: Record<'valid' | 'no-unused-builder', Rule.RuleModule>
  configs: { recommended: Linter.Config }
}

const { version } = createRequire(import.meta.url)('builder.macro/package.json')

const recommended: Linter.Config = {
  name: 'builder-macro/recommended',
  rules: { 'builder-macro/valid': 'error', 'builder-macro/no-unused-builder': 'error' },
}

/** Shows the macro's build errors and warnings in the editor. Add `configs.recommended` to a flat config. */
const plugin: Plugin = {
  meta: { name: 'builder.macro', version, namespace: 'builder-macro' },
  rules: { valid, 'no-unused-builder': noUnusedBuilder },
  configs: { recommended },
}
recommended.plugins = { 'builder-macro': plugin }

export default plugin
