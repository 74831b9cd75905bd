// What a module exports at run time. The resolver's table is of types too, and follows `tsc` where bundlers differ.
import type { Node, Program, Statement } from '@babel/types'
import { boundNames, type SourceFile } from '@builder-macro/syntax'
import { endOf, keyName, startOf } from '../find/expressions.ts'
import { importedName, isPlainImport } from '../find/module-syntax.ts'

export type Export =
  /** Of another module, or without a name its namespace. A copy is made once, when this module runs. */
  | { readonly kind: 'import'; readonly specifier: string; readonly name?: string; readonly isCopy?: boolean }
  /** A constant that holds the result of the call that ends here. */
  | { readonly kind: 'call'; readonly end: number }
  | { readonly kind: 'other' }

export interface ExportTable {
  readonly named: ReadonlyMap<string, Export>
  readonly stars: readonly string[]
  /** The name under which each of the module's own variables is exported. */
  readonly exportedAs: ReadonlyMap<string, string>
}

const OTHER: Export = { kind: 'other' }

const nameOf = (node: Node): string => keyName(node, false) ?? ''

/**
 * `undefined` if importers may get something else: `'use client'` and its like make a bundler swap the exports.
 * In code that `isCompiled`, a `var` may be what has become of a `const`.
 */
export function exportTableOf({ program, flaw, comments }: SourceFile, isCompiled = false): ExportTable | undefined {
  const isModule = program.body.some(({ type }) => type.startsWith('Export'))
  if (flaw || !isModule || program.directives.some(({ value }) => value.value !== 'use strict')) return undefined
  const hasCasts = comments.some(({ value }) => /@type\b/.test(value))
  const { locals, meaningOf } = readLocals(program, hasCasts, isCompiled ? ['const', 'var'] : ['const'])
  const named = new Map<string, Export>()
  const stars: string[] = []
  const exportedAs = new Map<string, string>()

  function addLocal(name: string, local: string): void {
    named.set(name, locals.get(local) ?? OTHER)
    exportedAs.set(local, name)
  }

  for (const statement of program.body) {
    if ('exportKind' in statement && statement.exportKind === 'type') continue
    if (statement.type === 'ExportAllDeclaration') stars.push(statement.source.value)
    else if (statement.type === 'TSImportEqualsDeclaration' && statement.isExport) named.set(statement.id.name, OTHER)
    else if (statement.type === 'ExportDefaultDeclaration') {
      const { declaration } = statement
      if ('id' in declaration && declaration.id && /^(Function|Class)Decl/.test(declaration.type)) {
        addLocal('default', nameOf(declaration.id))
      } else named.set('default', hasCasts ? OTHER : meaningOf(declaration))
    } else if (statement.type === 'ExportNamedDeclaration') {
      const { declaration, specifiers, source, attributes } = statement
      for (const name of declaration ? namesDeclaredBy(declaration) : []) addLocal(name, name)
      for (const specifier of specifiers) {
        const name = nameOf(specifier.exported)
        if (specifier.type === 'ExportSpecifier' && specifier.exportKind === 'type') continue
        if (attributes?.length || specifier.type === 'ExportDefaultSpecifier') named.set(name, OTHER)
        else if (specifier.type === 'ExportNamespaceSpecifier') named.set(name, imported(source?.value ?? ''))
        else if (source) named.set(name, imported(source.value, nameOf(specifier.local)))
        else addLocal(name, specifier.local.name)
      }
    }
  }
  return { named, stars, exportedAs }
}

function imported(specifier: string, name?: string): Export {
  return name === undefined ? { kind: 'import', specifier } : { kind: 'import', specifier, name }
}

function memberOf(owner: Export, name: string | undefined): Export {
  const isNamespace = owner.kind === 'import' && owner.name === undefined
  return isNamespace && name !== undefined ? { ...owner, name } : OTHER
}

function namesDeclaredBy(declaration: Statement): string[] {
  if (declaration.type === 'VariableDeclaration') return declaration.declarations.flatMap(({ id }) => boundNames(id))
  return 'id' in declaration && declaration.id ? [nameOf(declaration.id)] : []
}

/** What the imports and the plain constants at the top level hold. */
function readLocals(program: Program, hasCasts: boolean, constantKinds: readonly string[]) {
  const locals = new Map<string, Export>()

  function meaningOf(node: Node): Export {
    if (node.type === 'TSSatisfiesExpression') return meaningOf(node.expression)
    if (node.type === 'CallExpression') return { kind: 'call', end: endOf(node) }
    if (node.type === 'MemberExpression') return memberOf(meaningOf(node.object), keyName(node.property, node.computed))
    const original = node.type === 'Identifier' && !hasCasts ? locals.get(node.name) : undefined
    if (original?.kind === 'import') return { ...original, isCopy: true }
    return original?.kind === 'call' && original.end <= startOf(node) ? original : OTHER
  }

  for (const statement of program.body) {
    if (statement.type !== 'ImportDeclaration' || !isPlainImport(statement)) continue
    for (const specifier of statement.specifiers) {
      locals.set(specifier.local.name, imported(statement.source.value, importedName(specifier)))
    }
  }
  for (const statement of program.body) {
    const declaration = statement.type === 'ExportNamedDeclaration' ? statement.declaration : statement
    if (declaration?.type !== 'VariableDeclaration' || !constantKinds.includes(declaration.kind)) continue
    for (const { id, init } of declaration.declarations) {
      if (id.type === 'Identifier' && !id.typeAnnotation && init) locals.set(id.name, meaningOf(init))
    }
  }
  return { locals, meaningOf }
}
