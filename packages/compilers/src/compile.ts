import { getTsconfig } from 'get-tsconfig'
import { findOptional, loadOptional } from './installed.ts'
import { type CompilerOptions, type Format, swcOptionsFor } from './swc-options.ts'

interface Job {
  readonly code: string
  readonly filename: string
  readonly format: Format
  readonly compilerOptions: CompilerOptions
}

export interface Compiled {
  readonly code: string
  readonly map?: object | string | null | undefined
}

/** Turns TypeScript or JSX into JavaScript with the first compiler that the project has, the fastest first. */
export function compile(code: string, filename: string, format: Format): Compiled {
  const job = { code, filename, format, compilerOptions: getTsconfig(filename)?.config.compilerOptions ?? {} }
  const compiled = withSwc(job) ?? withEsbuild(job) ?? withTypeScript(job) ?? withBabel(job)
  if (compiled) return compiled
  throw new Error(
    `builder.macro needs a compiler to turn ${filename} into JavaScript. ` +
      'Install one of @swc/core, esbuild, typescript (5 or 6), or @babel/core with @babel/preset-typescript.',
  )
}

function withSwc({ code, filename, format, compilerOptions }: Job): Compiled | undefined {
  const swc = loadOptional<typeof import('@swc/core')>('@swc/core', filename)
  return swc?.transformSync(code, swcOptionsFor(filename, format, compilerOptions))
}

function withEsbuild({ code, filename, format, compilerOptions }: Job): Compiled | undefined {
  return loadOptional<typeof import('esbuild')>('esbuild', filename)?.transformSync(code, {
    sourcefile: filename,
    sourcemap: 'external',
    loader: filename.endsWith('x') ? 'tsx' : 'ts',
    format: format === 'module' ? 'esm' : 'cjs',
    platform: 'node',
    target: `node${process.versions.node}`,
    tsconfigRaw: JSON.stringify({ compilerOptions: { ...compilerOptions, jsx: runnableJsx(compilerOptions) } }),
  })
}

function withTypeScript({ code, filename, format, compilerOptions }: Job): Compiled | undefined {
  const ts = loadOptional<typeof import('typescript')>('typescript', filename)
  // TypeScript 7 has no such function.
  if (!ts?.transpileModule) return undefined
  const { options } = ts.convertCompilerOptionsFromJson({ ...compilerOptions, jsx: runnableJsx(compilerOptions) }, '.')
  const { outputText, sourceMapText } = ts.transpileModule(code, {
    fileName: filename,
    compilerOptions: {
      ...options,
      target: Math.min(options.target ?? Number.POSITIVE_INFINITY, ts.ScriptTarget.ES2022),
      module: format === 'module' ? ts.ModuleKind.ESNext : ts.ModuleKind.CommonJS,
      esModuleInterop: true,
      rewriteRelativeImportExtensions: false,
      sourceMap: true,
      inlineSourceMap: false,
    },
  })
  return { code: outputText.replace(/\/\/# sourceMappingURL=\S+\s*$/, ''), map: sourceMapText }
}

function withBabel({ code, filename, format }: Job): Compiled | undefined {
  const preset = findOptional('@babel/preset-typescript', filename)
  if (!preset) return undefined
  const commonjs = format === 'commonjs' && findOptional('@babel/plugin-transform-modules-commonjs', preset)
  const result = loadOptional<typeof import('@babel/core')>('@babel/core', filename)?.transformSync(code, {
    filename,
    sourceMaps: true,
    presets: [preset],
    plugins: commonjs ? [commonjs] : [],
    caller: { name: 'builder.macro', supportsStaticESM: format === 'module' },
  })
  return result ? { code: result.code ?? '', map: result.map } : undefined
}

/** Node cannot run JSX that is preserved. */
function runnableJsx({ jsx }: CompilerOptions): string {
  return jsx === 'react' || jsx === 'react-jsxdev' ? jsx : 'react-jsx'
}
