import type { ImportDeclaration } from '@babel/types'
import { keyName } from './expressions.ts'

/** Not a type's, nor one that a bundler treats in a way of its own. */
export function isPlainImport(node: ImportDeclaration): boolean {
  return (node.importKind ?? 'value') === 'value' && !node.attributes?.length && !node.phase
}

/** The export that an import specifier names. A namespace has none. */
export function importedName(specifier: ImportDeclaration['specifiers'][number]): string | undefined {
  if (specifier.type === 'ImportSpecifier') return keyName(specifier.imported, false)
  return specifier.type === 'ImportDefaultSpecifier' ? 'default' : undefined
}
