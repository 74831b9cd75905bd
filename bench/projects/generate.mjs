// An application of any size, in which one file in ten holds a definition with an imported type.
import { mkdirSync, mkdtempSync, realpathSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'

const FILES_PER_FEATURE = 10
const FEATURES_PER_AREA = 30
const HELPERS = FILES_PER_FEATURE - 3

const checkout = fileURLToPath(new URL('../..', import.meta.url))
const range = (length) => Array.from({ length }, (_, index) => index)
const areaOf = (feature) => Math.floor(feature / FEATURES_PER_AREA)

export const folderOf = (feature) => `src/area${areaOf(feature)}/feature${feature}`

/** `extra` is more members, so that an edit changes the builder. */
export function typesOf(feature, extra = '') {
  return `import type { Entity } from '../../entity.ts'

export interface Order${feature} extends Entity {
  name: string
  count: number
  note?: string
  ${extra}
}
`
}

function helperOf(feature, index) {
  const previous = index > 0 ? `import { step${index - 1} } from './step${index - 1}.ts'\n` : ''
  return `import type { Order${feature} } from './types.ts'
${previous}
export function step${index}(order: Order${feature}): number {
  const parts = [order.name, order.note ?? 'none'].map((part) => part.length * ${index + 1})
  return parts.reduce((sum, part) => sum + part, ${index > 0 ? `step${index - 1}(order)` : 'order.count'})
}
`
}

function featureFiles(feature) {
  const files = {
    'types.ts': typesOf(feature),
    'builders.ts': `import { defineBuilder } from 'builder.macro'
import type { Order${feature} } from './types.ts'

export const order = defineBuilder<Order${feature}>().with({ defaults: { count: 1 } })
`,
    'index.ts': `import { order } from './builders.ts'
import { step${HELPERS - 1} } from './step${HELPERS - 1}.ts'

export const run${feature} = (name: string) => step${HELPERS - 1}(order().id(${feature}).name(name).build())
`,
    ...Object.fromEntries(range(HELPERS).map((index) => [`step${index}.ts`, helperOf(feature, index)])),
  }
  return Object.entries(files).map(([name, text]) => [`${folderOf(feature)}/${name}`, text])
}

/** The text of each file, by its path from the root. `src/main.ts` exports a function `runN` for each feature. */
export function projectFiles(size) {
  const features = range(size / FILES_PER_FEATURE)
  const compilerOptions = { strict: true, module: 'preserve', allowImportingTsExtensions: true, noEmit: true }
  const exports = features.map((feature) => `export { run${feature} } from '../${folderOf(feature)}/index.ts'\n`)
  return Object.fromEntries([
    ['package.json', JSON.stringify({ private: true, type: 'module' })],
    ['tsconfig.json', JSON.stringify({ compilerOptions, include: ['src'] })],
    ['src/entity.ts', 'export interface Entity {\n  id: number\n}\n'],
    ['src/main.ts', exports.join('')],
    ...features.flatMap(featureFiles),
  ])
}

/** Writes the files to a new temporary folder, with this checkout installed. The caller removes it. */
export function writeProject(files) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'builder-project-')))
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, name)), { recursive: true })
    writeFileSync(join(root, name), text)
  }
  mkdirSync(join(root, 'node_modules'))
  symlinkSync(checkout, join(root, 'node_modules/builder.macro'), 'junction')
  return root
}
