import { readFileSync } from 'node:fs'
import type { Node } from '@babel/types'
import { type Format, findUp } from '@builder-macro/compilers'
import {
  babelTypes,
  findAncestor,
  isFunction,
  isTypeScriptFile,
  ParseError,
  parseSource,
  walk,
} from '@builder-macro/syntax'
import type { Source } from './node-source.ts'

/** By Node's rule: the extension, else the package's `type`, else the syntax. */
export function formatOf(
  { filename, original }: Source,
  claimed: string | null | undefined,
  hasTsNode: boolean,
): Format {
  const declared = /^(module|commonjs)/.exec(claimed ?? '')?.[0] ?? formatByExtension(filename) ?? packageType(filename)
  if (declared) return declared.startsWith('module') ? 'module' : 'commonjs'
  // ts-node takes such a file for CommonJS, and compiles it to that.
  if (hasTsNode && isTypeScriptFile(filename)) return 'commonjs'
  return hasModuleSyntax(original, filename) ? 'module' : 'commonjs'
}

function formatByExtension(filename: string): Format | undefined {
  if (/\.m[jt]s$/.test(filename)) return 'module'
  return /\.c[jt]s$/.test(filename) ? 'commonjs' : undefined
}

function packageType(filename: string): string | undefined {
  const manifest = findUp('package.json', filename)
  return manifest && JSON.parse(readFileSync(manifest, 'utf8').trim()).type
}

/** Asks Babel's parser, since the lexers made for this read neither JSX nor `import x = require()`. */
function hasModuleSyntax(code: string, filename: string): boolean {
  let statements: readonly Node[]
  try {
    statements = parseSource(code, filename).program.body
  } catch (error) {
    // The compiler will report it.
    if (error instanceof ParseError) return true
    throw error
  }
  return statements.some(isModuleDeclaration) || statements.some(needsModule)
}

/** What is only a type goes before Node sees the file, and so does not count. */
export function isModuleDeclaration(node: Node): boolean {
  if (node.type === 'ImportDeclaration') return node.importKind !== 'type'
  return babelTypes().isExportDeclaration(node) && node.exportKind !== 'type'
}

/** Has `import.meta`, or an `await` outside every function. */
function needsModule(statement: Node): boolean {
  let isFound = false
  walk({ node: statement, parent: undefined }, (path) => {
    const { node } = path
    const awaits = node.type === 'AwaitExpression' || (node.type === 'ForOfStatement' && node.await)
    if (awaits) isFound ||= !findAncestor(path, (ancestor) => isFunction(ancestor.node))
    if (node.type === 'MetaProperty') isFound ||= node.meta.name === 'import'
    return !isFound
  })
  return isFound
}
