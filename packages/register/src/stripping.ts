import type { Node } from '@babel/types'
import { type Format, hasCompiler } from '@builder-macro/compilers'
import { NODE_MODULES } from '@builder-macro/modules'
import { ParseError, parseSource, walk } from '@builder-macro/syntax'
import { isModuleDeclaration } from './format.ts'
import { compilerOptionsOf, type Source } from './node-source.ts'

/** Spares most files the parse. */
const MAY_NEED_CODE =
  /\b(enum|namespace|module|constructor|accessor)\b|\b(import\s+\S+|export)\s*=|(^|[\s(])@|[=(,:]\s*</m
const MAY_BE_MODULE = /\b(import|export)\b/

/** Node 22.18 and later strip types. */
export function isStrippable(filename: string): boolean {
  return Boolean(Reflect.get(process.features, 'typescript')) && /\.[cm]?ts$/.test(filename)
}

/** Whether to leave a file to Node. What it would refuse goes to the project's compiler, as on an older Node. */
export function nodeCanStrip({ filename, original }: Source, format: Format): boolean {
  if (!isStrippable(filename) || NODE_MODULES.test(filename)) return false
  if (!hasCompiler(filename)) return true
  return !compilerOptionsOf(filename).experimentalDecorators && !needsCompiler(original, filename, format)
}

function needsCompiler(code: string, filename: string, format: Format): boolean {
  const mayChangeFormat = format === 'commonjs' && MAY_BE_MODULE.test(code)
  if (!mayChangeFormat && !MAY_NEED_CODE.test(code)) return false
  try {
    const { program } = parseSource(code, filename)
    if (mayChangeFormat && program.body.some(isModuleDeclaration)) return true
    let isFound = false
    walk({ node: program, parent: undefined }, ({ node }) => {
      if ('declare' in node && node.declare) return false
      isFound ||= isNotErasable(node)
      return !isFound
    })
    return isFound
  } catch (error) {
    // Node will report it.
    if (error instanceof ParseError) return false
    throw error
  }
}

function isNotErasable(node: Node): boolean {
  switch (node.type) {
    case 'TSEnumDeclaration':
    case 'TSModuleDeclaration':
    case 'TSParameterProperty':
    case 'TSExportAssignment':
    case 'TSTypeAssertion':
    case 'ClassAccessorProperty':
      return true
    case 'TSImportEqualsDeclaration':
      return node.importKind !== 'type'
    default:
      return 'decorators' in node && Boolean(node.decorators?.length)
  }
}
