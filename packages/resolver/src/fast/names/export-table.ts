import type { ExportAllDeclaration, Node, Statement } from '@babel/types'
import { ancestorsOf, childPath, type Declared, type Path, type Scopes, type SourceFile } from '@builder-macro/syntax'
import { isDeclarationFile, isJavaScriptFile } from '../../files/paths.ts'
import { remember } from '../../memo.ts'
import { commonJsExports } from './commonjs.ts'

export interface ExportTable {
  /** Declarations, or the specifiers and expressions that lead to them. */
  readonly named: ReadonlyMap<string, readonly Declared[]>
  readonly stars: readonly Path<ExportAllDeclaration>[]
  /** The right side of `export =` or `module.exports =`. */
  readonly assigned: Path | undefined
}

const ANY_MEANING = ['value', 'type', 'namespace'] as const

export function nameOf(node: Node): string {
  if (node.type === 'Identifier') return node.name
  return node.type === 'StringLiteral' ? node.value : ''
}

export function isModule(file: SourceFile): boolean {
  return (
    isJavaScriptFile(file.filename) ||
    file.program.body.some((statement) => /^(Import|Export|TSExportAssignment|TSImportEquals)/.test(statement.type))
  )
}

function isExplicitExport(statement: Statement): boolean {
  if (statement.type === 'ExportNamedDeclaration') return !statement.declaration
  if (statement.type === 'ExportDefaultDeclaration') return !/Declar/.test(statement.declaration.type)
  return statement.type === 'ExportAllDeclaration' || statement.type === 'TSExportAssignment'
}

function isAmbient(block: Path, file: SourceFile): boolean {
  if (isDeclarationFile(file.filename)) return true
  return [...ancestorsOf(block)].some(({ node }) => node.type === 'TSModuleDeclaration' && node.declare)
}

function hasExportKeyword({ node, parent }: Path): boolean {
  if (node.type === 'TSImportEqualsDeclaration' && node.isExport) return true
  return (node.type === 'VariableDeclarator' ? parent?.parent : parent)?.node.type === 'ExportNamedDeclaration'
}

/** What a file, or one block of a namespace or ambient module, exports. */
export function readExports(container: Path, file: SourceFile, scopes: Scopes): ExportTable {
  const named = new Map<string, Declared[]>()
  const add = (name: string, path: Path, meanings: Declared['meanings'] = ANY_MEANING) =>
    remember(named, name, () => []).push({ path, meanings })
  const stars: Path<ExportAllDeclaration>[] = []
  let assigned: Path | undefined

  const inner = container.node.type === 'TSModuleDeclaration' ? container.node.body : undefined
  const block = inner ? childPath(container, inner) : container
  if (inner?.type === 'TSModuleDeclaration') add(nameOf(inner.id), block, ['value', 'namespace'])
  if (block.node.type !== 'Program' && block.node.type !== 'TSModuleBlock') return { named, stars, assigned }

  // An ambient block exports all that it declares, until it has an export list.
  const exportsAll = isAmbient(block, file) && !block.node.body.some(isExplicitExport)
  for (const [name, declarations] of scopes.tableOf(block) ?? []) {
    for (const { path, meanings } of declarations) {
      if (path.parent?.node.type === 'ExportDefaultDeclaration') add('default', path, meanings)
      else if (hasExportKeyword(path) || (exportsAll && !path.node.type.includes('Import'))) add(name, path, meanings)
    }
  }
  for (const statement of block.node.body) {
    const path = childPath(block, statement)
    if (statement.type === 'ExportAllDeclaration') stars.push(childPath(block, statement))
    else if (statement.type === 'TSExportAssignment') assigned = childPath(path, statement.expression)
    else if (statement.type === 'ExportNamedDeclaration') {
      for (const specifier of statement.specifiers) add(nameOf(specifier.exported), childPath(path, specifier))
    } else if (statement.type === 'ExportDefaultDeclaration') {
      const { declaration } = statement
      const isNamed = /Declar/.test(declaration.type) && 'id' in declaration && declaration.id
      if (!isNamed) add('default', childPath(path, declaration))
    }
  }
  const isCommonJs = isJavaScriptFile(file.filename) && block.node.type === 'Program' && named.size + stars.length === 0
  return isCommonJs ? { stars, ...commonJsExports(block) } : { named, stars, assigned }
}
