import type { ExportNamedDeclaration, ImportDeclaration, Node } from '@babel/types'
import { childPath, type Path } from '@builder-macro/syntax'
import { messages } from '../diagnostics/messages.ts'
import { refuse } from '../diagnostics/refusal.ts'
import type { RemoveImport } from '../edits.ts'
import { keyName, outermost } from './expressions.ts'
import type { References } from './references.ts'

export type MacroName = 'builder' | 'defineBuilder'

export interface MacroImport {
  readonly edit: RemoveImport
  readonly uses: readonly { readonly macro: MacroName; readonly path: Path }[]
}

function macroNamed(exported: string | undefined): MacroName | undefined {
  if (exported === 'builder' || exported === 'default') return 'builder'
  return exported === 'defineBuilder' ? exported : undefined
}

/** Reads one mention of the module's name. `undefined` means that it leaves nothing at run time. */
export function readImport(specifier: Path, references: References): MacroImport | undefined {
  const holder = specifier.parent
  switch (holder?.node.type) {
    case 'ImportDeclaration':
      return readDeclaration(childPath(references.root, holder.node), references)
    case 'ExportNamedDeclaration':
      refuseReExport(holder.node)
      return undefined
    case 'ExportAllDeclaration':
      return holder.node.exportKind === 'type' ? undefined : refuse(holder.node, messages.importForm('a re-export'))
    case 'TSExternalModuleReference': {
      const declaration = holder.parent?.node
      const isTypeOnly = declaration?.type === 'TSImportEqualsDeclaration' && declaration.importKind === 'type'
      return isTypeOnly ? undefined : refuse(holder.node, messages.importForm('`import … = require(…)`'))
    }
    case 'CallExpression': {
      const { callee } = holder.node
      if (callee.type === 'Import') refuse(holder.node, messages.importForm('`import(…)`'))
      return callee.type === 'Identifier' && callee.name === 'require' ? readRequire(holder, references) : undefined
    }
    default:
      return undefined
  }
}

function refuseReExport(declaration: ExportNamedDeclaration): void {
  if (declaration.exportKind === 'type') return
  for (const specifier of declaration.specifiers) {
    const isType =
      specifier.type === 'ExportSpecifier' &&
      (specifier.exportKind === 'type' || !macroNamed(keyName(specifier.local, false)))
    if (!isType) refuse(specifier, messages.importForm('a re-export'))
  }
}

function readDeclaration(path: Path<ImportDeclaration>, references: References): MacroImport | undefined {
  if (path.node.importKind === 'type' || path.node.importKind === 'typeof') return undefined
  const keptTypes: Node[] = []
  const uses = path.node.specifiers.flatMap((specifier) => {
    if (specifier.type === 'ImportNamespaceSpecifier') refuse(specifier, messages.importForm('`import * as`'))
    const isNamed = specifier.type === 'ImportSpecifier'
    const exported = isNamed ? (keyName(specifier.imported, false) ?? '') : 'default'
    const macro = isNamed && specifier.importKind === 'type' ? undefined : macroNamed(exported)
    const used = references.usesOf(path, specifier.local.name)
    if (macro) return used.map((use) => ({ macro, path: use }))
    const asValue = used.find((use) => use.parent?.node.type !== 'ExportSpecifier')
    if (asValue) refuse(asValue.node, messages.notExported(exported))
    keptTypes.push(specifier)
    return []
  })
  return { edit: { kind: 'remove-import', path, keptTypes }, uses }
}

function readRequire(call: Path, references: References): MacroImport {
  const declarator = outermost(call).parent
  const misplaced = messages.importForm('a `require` that is not destructured into plain names')
  if (declarator?.node.type !== 'VariableDeclarator' || declarator.node.id.type !== 'ObjectPattern') {
    refuse(call.node, misplaced)
  }
  if (declarator.parent?.parent?.node.type === 'ExportNamedDeclaration') {
    refuse(call.node, messages.importForm('a re-export'))
  }
  const uses = declarator.node.id.properties.flatMap((property) => {
    if (property.type !== 'ObjectProperty' || property.value.type !== 'Identifier') refuse(property, misplaced)
    const exported = keyName(property.key, property.computed) ?? refuse(property, misplaced)
    const macro = macroNamed(exported) ?? refuse(property, messages.notExported(exported))
    return references.usesOf(declarator, property.value.name).map((use) => ({ macro, path: use }))
  })
  return { edit: { kind: 'remove-import', path: declarator, keptTypes: [] }, uses }
}
