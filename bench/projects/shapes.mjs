// The same application laid out in other ways, each of which could make a definition's cost grow with the project.

const mapTexts = (files, change) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [name, change(text, name)]))
const typeFiles = (files) => Object.keys(files).filter((name) => name.endsWith('/types.ts'))

function withTypesFrom(files, all) {
  const redirect = (text, name) => (name.endsWith('/builders.ts') ? text.replace('./types.ts', '../../all.ts') : text)
  return { ...mapTexts(files, redirect), 'src/all.ts': all }
}

function inLargeFolders(files) {
  const flatten = (path) => path.replace(/(feature\d+)\//g, '$1-')
  return Object.fromEntries(
    Object.entries(files).map(([name, text]) => {
      const feature = /feature\d+/.exec(name)?.[0]
      return [
        flatten(name),
        feature ? text.replaceAll("'./", `'./${feature}-`).replace('../../', '../') : flatten(text),
      ]
    }),
  )
}

function withBarrel(files) {
  const stars = typeFiles(files).map((name) => `export * from '${name.replace('src', '.')}'\n`)
  return withTypesFrom(files, stars.join(''))
}

function withOneTypeFile(files) {
  const interfaces = typeFiles(files).map((name) => files[name].replace(/^import .*/, ''))
  return withTypesFrom(files, `import type { Entity } from './entity.ts'\n${interfaces.join('')}`)
}

function withAugmentations(files) {
  const block = "export {}\ndeclare module './step0.ts' {\n  interface Settings { added: true }\n}\n"
  const places = typeFiles(files).filter((_, index) => index % 10 === 0)
  return { ...files, ...Object.fromEntries(places.map((name) => [name.replace('types', 'augment'), block])) }
}

export const SHAPES = {
  'Folders of 300 files': inLargeFolders,
  'Types through one barrel': withBarrel,
  'Types in one file': withOneTypeFile,
  'An augmentation for each 100 files': withAugmentations,
}

export function withBuildersLast(files) {
  return mapTexts(files, (text) => text.replace(/^(import \{ order \}.*\n)(.*\n)/, '$2$1'))
}

export function withHoistedChains(files) {
  return mapTexts(files, (text) =>
    text.replace(/export const (run\d+) = (.*?) => (.*)/, 'export function $1$2 { return $3 }'),
  )
}

/** Gives each helper more functions of its own. The definitions, their types and their chains stay as they are. */
export function withLongerFiles(files) {
  const extra = (index) => `
function weigh${index}(parts: readonly number[], limit: number): number {
  const kept = parts.filter((part) => part < limit + ${index})
  if (kept.length === 0) return limit
  return Math.max(...kept.map((part, position) => part * position))
}
`
  const indexes = [0, 1, 2, 3, 4, 5, 6]
  const calls = indexes.map((index) => `weigh${index}(parts, order.count)`).join(' + ')
  return mapTexts(files, (text, name) =>
    name.includes('/step')
      ? text.replace('return parts', `return ${calls} + parts`) + indexes.map(extra).join('')
      : text,
  )
}
