import type { BabelFile, ParserOptions, PluginObj } from '@babel/core'
import { expandFile } from '@builder-macro/babel/expand-file'
import type { Expansion, MacroOptions, SourceMap } from '@builder-macro/core'
import { loadJestsBabel } from './babel.ts'

type Grammar = NonNullable<ParserOptions['plugins']>

/**
 * Expands a file and puts Istanbul's counters in it, leaving its types and JSX to the compiler. Counted later, through
 * a source map, a statement that starts or ends in generated code would be lost. Istanbul leaves such a file alone.
 */
export function expandWithCounters(
  code: string,
  filename: string,
  options: MacroOptions,
  { cwd, from }: { cwd: string; from: string },
): Pick<Expansion, 'code' | 'map'> | undefined {
  const tools = loadJestsBabel(from)
  const plugin: PluginObj = {
    pre: (file) => void expandFile(file, options),
    visitor: {},
    post: keepPragmasFirst,
  }
  for (const grammar of grammarsOf(filename)) {
    try {
      const result = tools?.babel.transformSync(code, {
        filename,
        babelrc: false,
        configFile: false,
        sourceMaps: true,
        sourceFileName: filename,
        sourceType: 'unambiguous',
        compact: false,
        parserOpts: { plugins: grammar, allowReturnOutsideFunction: true, allowUndeclaredExports: true },
        plugins: [plugin, [tools.istanbul, { cwd, exclude: [], extension: false }]],
      })
      return result?.code && result.map ? { code: result.code, map: result.map as SourceMap } : undefined
    } catch (error) {
      if ((error as { code?: string }).code !== 'BABEL_PARSE_ERROR') throw error
    }
  }
  return undefined
}

function grammarsOf(filename: string): Grammar[] {
  const proposals: Grammar = ['decoratorAutoAccessors', 'explicitResourceManagement', 'importAttributes']
  const languages: Grammar[] = [['typescript'], ['typescript', 'jsx'], ['flow', 'jsx']]
  return languages.slice(/\.[cm]?ts$/.test(filename) ? 0 : 1).flatMap((language): Grammar[] => [
    [...language, ...proposals, 'decorators-legacy'],
    [...language, ...proposals, 'decorators'],
  ])
}

/** TypeScript reads `@jsx` only at the top of a file, which is where Istanbul puts its table. */
function keepPragmasFirst({ ast }: BabelFile): void {
  const [first] = ast.program.body
  const pragmas = ast.comments?.filter(({ value }) => /^[\s*]*@jsx/m.test(value)) ?? []
  if (first) first.leadingComments = [...pragmas, ...(first.leadingComments ?? [])]
}
