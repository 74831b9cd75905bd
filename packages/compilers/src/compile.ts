import type { ConfigItem, PluginItem } from '@babel/core'
import type { CompilerOptions } from '@builder-macro/resolver'
import { ParseError, parseSource, walk } from '@builder-macro/syntax'
import { babelOptionsFrom, type Format, loadBabelConfig } from './babel-options.ts'
import { findOptional, findUp, loadOptional } from './installed.ts'
import { jscBeside, jscFrom } from './swc-options.ts'

export interface Job {
  readonly code: string
  readonly filename: string
  readonly format: Format
  readonly compilerOptions: CompilerOptions
}

export interface Compiled {
  readonly code: string
  readonly map?: object | string | null | undefined
}

/** Turns TypeScript or JSX into JavaScript with the fastest compiler that the project has and that can do it. */
export function compile(job: Job): Compiled {
  const compiled = withSwc(job) ?? withEsbuild(job) ?? withTypeScript(job) ?? withBabel(job)
  if (compiled) return compiled
  const choices = needsMetadata(job)
    ? 'It needs `emitDecoratorMetadata`, which esbuild lacks. Install @swc/core or typescript (5 or 6).'
    : 'Install one of @swc/core, esbuild, typescript (5 or 6), or @babel/core with @babel/preset-typescript.'
  throw new Error(`builder.macro needs a compiler to turn ${job.filename} into JavaScript. ${choices}`)
}

function withSwc({ code, filename, format, compilerOptions }: Job): Compiled | undefined {
  const swc = loadOptional<typeof import('@swc/core')>('@swc/core', filename)
  const swcrc = swc && findUp('.swcrc', filename)
  return swc?.transformSync(code, {
    filename,
    sourceMaps: true,
    module: { type: format === 'module' ? 'es6' : 'commonjs' },
    jsc: swcrc ? jscBeside(swcrc) : jscFrom(compilerOptions, filename),
  })
}

function withEsbuild(job: Job): Compiled | undefined {
  const { code, filename, format, compilerOptions } = job
  const esbuild = loadOptional<typeof import('esbuild')>('esbuild', filename)
  if (!esbuild || needsMetadata(job)) return undefined
  return esbuild.transformSync(code, {
    sourcefile: filename,
    sourcemap: 'external',
    loader: filename.endsWith('x') ? 'tsx' : 'ts',
    format: format === 'module' ? 'esm' : 'cjs',
    platform: 'node',
    target: `node${process.versions.node}`,
    tsconfigRaw: JSON.stringify({ compilerOptions: withRunnableJsx(compilerOptions) }),
  })
}

function withTypeScript({ code, filename, format, compilerOptions }: Job): Compiled | undefined {
  const ts = loadOptional<typeof import('typescript')>('typescript', filename)
  // TypeScript 7 has no such function.
  if (!ts?.transpileModule) return undefined
  const { options } = ts.convertCompilerOptionsFromJson(withRunnableJsx(compilerOptions), '.')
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
      sourceRoot: undefined,
      mapRoot: undefined,
    },
  })
  return { code: outputText.replace(/\/\/# sourceMappingURL=\S+\s*$/, ''), map: sourceMapText }
}

function withBabel({ code, filename, format, compilerOptions }: Job): Compiled | undefined {
  const babel = loadOptional<typeof import('@babel/core')>('@babel/core', filename)
  if (!babel || !findOptional('@babel/preset-typescript', filename)) return undefined
  const base = { filename, caller: { name: 'builder.macro', supportsStaticESM: format === 'module' } }
  // Naming a preset again would replace the options that the project gave it.
  const configured = loadBabelConfig(babel, base)?.options
  const paths = [configured?.presets, configured?.plugins].flat().map((item) => (item as ConfigItem)?.file?.resolved)
  const isNew = (item: PluginItem): boolean => !paths.includes([item].flat()[0] as string)
  const { presets, plugins } = babelOptionsFrom(compilerOptions, filename, format)
  const added = { presets: presets.filter(isNew), plugins: plugins.filter(isNew) }
  const result = babel.transformSync(code, { ...base, ...added, sourceMaps: true })
  return result ? { code: result.code ?? '', map: result.map } : undefined
}

/** Node cannot run JSX that is preserved. */
function withRunnableJsx(options: CompilerOptions): CompilerOptions {
  return options.jsx === 'react' || options.jsx === 'react-jsxdev' ? options : { ...options, jsx: 'react-jsx' }
}

function needsMetadata({ code, filename, compilerOptions }: Job): boolean {
  return Boolean(compilerOptions.emitDecoratorMetadata) && hasDecorators(code, filename)
}

function hasDecorators(code: string, filename: string): boolean {
  if (!code.includes('@')) return false
  let isFound = false
  try {
    walk({ node: parseSource(code, filename).program, parent: undefined }, ({ node }) => {
      isFound ||= node.type === 'Decorator' || ('decorators' in node && Boolean(node.decorators?.length))
      return !isFound
    })
  } catch (error) {
    // The compiler will report it.
    if (!(error instanceof ParseError)) throw error
  }
  return isFound
}

export function hasCompiler(filename: string): boolean {
  return ['@swc/core', 'esbuild', 'typescript'].some((name) => findOptional(name, filename))
}
