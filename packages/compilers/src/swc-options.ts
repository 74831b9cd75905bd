import { isTypeScriptFile } from '@builder-macro/syntax'
import type { JscConfig, Options } from '@swc/core'
import type { TsConfigJson } from 'get-tsconfig'
import { findUp } from './installed.ts'

export type Format = 'module' | 'commonjs'
export type CompilerOptions = TsConfigJson.CompilerOptions

/** What SWC needs to make a file run on this Node. A `.swcrc` decides the language; without one, tsconfig.json does. */
export function swcOptionsFor(filename: string, format: Format, compilerOptions: CompilerOptions): Options {
  return {
    filename,
    sourceMaps: true,
    module: { type: format === 'module' ? 'es6' : 'commonjs' },
    jsc: findUp('.swcrc', filename) ? {} : languageOf(filename, compilerOptions),
  }
}

function languageOf(filename: string, compilerOptions: CompilerOptions): JscConfig {
  const { experimentalDecorators, emitDecoratorMetadata, jsx, jsxImportSource, target = 'esnext' } = compilerOptions
  return {
    target: 'es2022',
    parser: isTypeScriptFile(filename)
      ? { syntax: 'typescript', tsx: filename.endsWith('x'), decorators: true }
      : { syntax: 'ecmascript', jsx: true, decorators: true, importAttributes: true },
    experimental: { keepImportAttributes: true },
    transform: {
      ...(experimentalDecorators
        ? { legacyDecorator: true, decoratorMetadata: emitDecoratorMetadata }
        : { decoratorVersion: '2022-03' }),
      useDefineForClassFields: compilerOptions.useDefineForClassFields ?? !/^es([356]|201\d|202[01])$/i.test(target),
      react:
        jsx === 'react'
          ? { runtime: 'classic', pragma: compilerOptions.jsxFactory, pragmaFrag: compilerOptions.jsxFragmentFactory }
          : { runtime: 'automatic', importSource: jsxImportSource },
    },
  }
}
