// Samples as the files of a project, in which no chain stands in the module of its definition.
import type { Case, Sample } from '../generate/cases.ts'
import type { Layout } from '../generate/layout.ts'
import { NAMED_VALUES } from './chain.ts'
import { caseText, type Line } from './file.ts'
import { PAIR } from './positions.ts'
import { printDefinition, startText } from './target.ts'

const IMPORT = "import { builder, defineBuilder } from 'builder.macro'"
const CHILD = 'const child = defineBuilder<{ n: number }>()'
const HELPERS = 'const note = given.note, seen = given.seen'

interface Route {
  exporting?: string
  barrel?: string
  importing: string
  /** What the chains call the binding. */
  local: string
}

/** `$` is the exported binding. `./home` defines it, and `./barrel` may stand between. */
export const ROUTES: Record<string, Route> = {
  direct: { importing: "import { $ } from './home'", local: '$' },
  renamed: { importing: "import { $ as other } from './home'", local: 'other' },
  namespace: { importing: "import * as all from './home'", local: 'all.$' },
  default: { exporting: 'export default $', importing: "import other from './home'", local: 'other' },
  alias: { exporting: 'export const other = $', importing: "import { other } from './home'", local: 'other' },
  star: { barrel: "export * from './home'", importing: "import { $ } from './barrel'", local: '$' },
  starAs: { barrel: "export * as all from './home'", importing: "import { all } from './barrel'", local: 'all.$' },
  forwarded: {
    barrel: "export { $ as other } from './home'",
    importing: "import * as all from './barrel'",
    local: 'all.other',
  },
  importedAndExported: {
    barrel: "import { $ as held } from './home'; export { held as default }",
    importing: "import other from './barrel'",
    local: 'other',
  },
}

export const SUPPLIES: Record<string, string> = {
  global: CHILD,
  imported: "import { child, note, seen } from '../common'",
  private: `${CHILD}; ${HELPERS}`,
  exported: `export ${CHILD}; export ${HELPERS}`,
}

export interface Placed extends Sample {
  layout: Layout
}

type Files = Record<string, string>

/** Adds the sample's cases to `lines`, where the index of each is its number for the rig. */
function filesOf(sample: Placed, lines: Line[], isSilenced: (sample: Sample, item: Case) => boolean): Files {
  const { definition, layout } = sample
  const { exporting, barrel, importing, local } = ROUTES[layout.route] as Route
  const [binding = '', ...access] = startText(definition).split('.')
  const enums = definition.members.flatMap(({ enumName }) => enumName ?? [])
  const cases = sample.cases.map((item) => {
    const text = caseText(item, sample, [local.replace('$', binding), ...access].join('.'), lines.length)
    lines.push({ text, sample, item })
    return isSilenced(sample, item) ? `// @ts-expect-error\n${text}` : text
  })
  const moduleOf = (name: string, statements: (string | false | undefined)[]) => {
    const announcement = layout.announces && `announce('${definition.name}/${name}')`
    const text = [...statements, announcement].filter(Boolean).join(';\n')
    return { [`${definition.name}/${name}.ts`]: text.replaceAll('$', binding) }
  }
  return {
    ...moduleOf('home', [
      IMPORT,
      layout.cycle && "import './chains'",
      SUPPLIES[layout.supply],
      layout.awaits && 'await null',
      printDefinition(definition),
      `export { ${['$', ...enums].join(', ')} }`,
      exporting,
    ]),
    ...(layout.isDroppable && { [`${definition.name}/package.json`]: '{ "sideEffects": ["./chains.ts"] }' }),
    ...(barrel && moduleOf('barrel', [barrel])),
    ...moduleOf('chains', [
      cases.some((text) => /\b(builder|defineBuilder)\b/.test(text)) && IMPORT,
      importing,
      enums.length > 0 && `import { ${enums.join(', ')} } from './home'`,
      "import { pair } from '../common'",
      NAMED_VALUES,
      cases.join('\n'),
    ]),
  }
}

/** The project starts at `main.ts`. The macro does not check a chain that `isSilenced`. */
export function projectOf(samples: Placed[], isSilenced: (sample: Sample, item: Case) => boolean) {
  const lines: Line[] = []
  // Of two modules in a cycle, the one that is imported first runs last.
  const imports = samples.map(
    ({ definition, layout }) => `import './${definition.name}/${layout.cycle === 'chains' ? 'home' : 'chains'}'`,
  )
  const files: Files = {
    'main.ts': imports.join('\n'),
    'common.ts': `${IMPORT}\nexport ${CHILD}; export ${PAIR}; export ${HELPERS}`,
  }
  for (const sample of samples) Object.assign(files, filesOf(sample, lines, isSilenced))
  return { files, lines }
}
