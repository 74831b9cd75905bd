import type { CompilerOptions } from '@builder-macro/resolver'
import { isTypeScriptFile } from '@builder-macro/syntax'
import type { Config, JscConfig } from '@swc/core'
import { readJsonc } from './jsonc.ts'

/** What every Node that we run on understands. SWC's own default is ES5. */
const NODE_TARGET = 'es2023'

/** The target to pass beside a `.swcrc` or options, if they name none. */
export function missingTarget(configs: Config | Config[] | undefined): JscConfig {
  const hasTarget = [configs].flat().some((config) => config?.env || config?.jsc?.target)
  return hasTarget ? {} : { target: NODE_TARGET }
}

/** A `.swcrc` decides the language, and SWC reads it itself. */
export function jscBeside(swcrc: string): JscConfig {
  return missingTarget(readJsonc(swcrc))
}

/** What a tsconfig says about the meaning of code, in SWC's words. */
export function jscFrom(compilerOptions: CompilerOptions, filename: string): JscConfig {
  const { experimentalDecorators, emitDecoratorMetadata, jsx, jsxImportSource, target = 'esnext' } = compilerOptions
  const transform = {
    ...(experimentalDecorators
      ? { legacyDecorator: true, decoratorMetadata: emitDecoratorMetadata }
      : { decoratorVersion: '2022-03' as const }),
    useDefineForClassFields: compilerOptions.useDefineForClassFields ?? !/^es([356]|201\d|202[01])$/i.test(target),
    verbatimModuleSyntax: compilerOptions.verbatimModuleSyntax,
  }
  return {
    target: NODE_TARGET,
    parser: isTypeScriptFile(filename)
      ? { syntax: 'typescript', tsx: filename.endsWith('x'), decorators: true }
      : { syntax: 'ecmascript', jsx: true, decorators: true, importAttributes: true },
    experimental: { keepImportAttributes: true },
    transform: {
      ...transform,
      react:
        jsx === 'react'
          ? { runtime: 'classic', pragma: compilerOptions.jsxFactory, pragmaFrag: compilerOptions.jsxFragmentFactory }
          : { runtime: 'automatic', importSource: jsxImportSource },
    },
  }
}
