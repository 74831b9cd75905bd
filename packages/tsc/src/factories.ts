// Most of an expansion is its factories, and TypeScript takes far longer to parse, bind and print one than it takes to
// make. A factory needs none of that, so the compiler is given a short string in its place and prints the text as it is.
import type ts from 'typescript'
import { hashOf } from './fingerprints.ts'
import type { TypeScript } from './internals.ts'

/** By the string that stands in for each. */
export type Factories = ReadonlyMap<string, string>

/** All that TypeScript would rewrite on the way from ES2020 down to ES2015. A match within a string only costs time. */
const AFTER_ES2015 = /\?[.?]|\.\.\.|\*\*|\basync\b|\bcatch\s*\{|,\s*\)/

export function collectFactories(ts: TypeScript, options: ts.CompilerOptions) {
  const factories = new Map<string, string>()
  const target = ts.getEmitScriptTarget(options)

  function standIn(factory: string): string {
    const isPrintable = target >= (AFTER_ES2015.test(factory) ? ts.ScriptTarget.ES2020 : ts.ScriptTarget.ES2015)
    // A private method's name may be rewritten at any target, with the class that declares it.
    if (!isPrintable || factory.includes('.#')) return factory
    const key = hashOf(factory)
    factories.set(key, factory)
    return JSON.stringify(key)
  }

  return { factories, standIn }
}

/** The printer writes a name's text whatever it holds, and counts its lines for the source map. */
export function printingFactories(ts: TypeScript, factories: Factories): ts.TransformerFactory<ts.SourceFile> {
  return (context) => {
    const newLine = ts.getNewLineCharacter(context.getCompilerOptions())
    const { onSubstituteNode } = context
    context.enableSubstitution(ts.SyntaxKind.StringLiteral)
    context.onSubstituteNode = (hint, node) => {
      const factory = ts.isStringLiteral(node) && factories.get(node.text)
      return factory ? ts.factory.createIdentifier(factory.replaceAll('\n', newLine)) : onSubstituteNode(hint, node)
    }
    return (file) => file
  }
}
