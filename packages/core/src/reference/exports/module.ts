// What a file exports, in either module system.
import type { Node, Program, Statement } from '@babel/types'
import { childPath, type Path, unwrap } from '@builder-macro/syntax'
import { accessedName, accessOf, keyName, startOf } from '../../find/expressions.ts'
import { assignedTo, Evaluator, type Surroundings } from './evaluate.ts'
import { declaredExports } from './holders.ts'
import { addParts, INSTANCE, type Part, partOf, type Value } from './value.ts'

export interface Module {
  /** What `import * as` gives. */
  readonly imported: Value
  required: Value
  /** Its exports by name, or `module.exports` if that is itself a builder or a class. */
  readonly roots: Map<string, Part>
  /** What the file calls its default export, or its `module.exports`. */
  ownName: string | undefined
}

export function emptyModule(): Module {
  const imported: Value = { parts: new Map() }
  return { imported, required: imported, roots: new Map(), ownName: undefined }
}

/** It fills a module that is already known by its file, since imports may lead back to it. */
export function readExports(module: Module, surroundings: Surroundings): void {
  const reader = new Evaluator(surroundings)
  const root = surroundings.references.root as Path<Program>
  const statements = root.node.body.map((node) => childPath(root, node))
  const { parts } = module.imported
  for (const statement of statements) readStatement(statement, module, reader, surroundings)
  for (const { node } of statements) {
    if (node.type !== 'ExportAllDeclaration' || node.exportKind === 'type') continue
    for (const [key, part] of surroundings.load(node.source.value, 'import')?.parts ?? []) {
      if (key !== 'default' && !parts.has(key)) parts.set(key, part)
    }
  }

  const whole = commonJsExports(module, statements, reader, surroundings)
  if (whole) module.required = whole
  if (whole?.builder || whole?.parts.has(INSTANCE)) {
    module.roots.set('module.exports', () => whole)
    addParts(module.imported, whole)
    parts.delete(INSTANCE)
    parts.set('default', () => whole)
    return
  }
  addParts(module.imported, whole)
  module.imported.impliedDefault = whole
  for (const [key, part] of parts) if (key !== INSTANCE) module.roots.set(key, part)
}

function readStatement(path: Path<Statement>, module: Module, reader: Evaluator, { load }: Surroundings): void {
  const { node } = path
  const { parts } = module.imported
  if (node.type === 'ExportDefaultDeclaration') {
    const declaration = childPath(path, node.declaration)
    const name = nameOf(node.declaration)
    const isDeclared = name !== undefined && node.declaration.type.endsWith('Declaration')
    parts.set('default', isDeclared ? () => reader.variable(path, name) : reader.part(declaration))
    module.ownName = name
  }
  if (node.type !== 'ExportNamedDeclaration' || node.exportKind === 'type') return
  for (const [key, part] of declaredExports(path, reader)) parts.set(key, part)
  const { source } = node
  for (const specifier of node.specifiers) {
    const exported = keyName(specifier.exported, false) as string
    if (specifier.type === 'ExportSpecifier' && specifier.exportKind === 'type') continue
    const local = specifier.type === 'ExportSpecifier' ? (keyName(specifier.local, false) as string) : 'default'
    if (exported === 'default' && local !== 'default') module.ownName = local
    if (!source) parts.set(exported, () => reader.variable(path, local))
    else if (specifier.type === 'ExportNamespaceSpecifier') parts.set(exported, () => load(source.value, 'import'))
    else parts.set(exported, () => partOf(load(source.value, 'import'), local))
  }
}

/** The value of `module.exports` once the file has run, if the file gives it any. `export =` is the same. */
function commonJsExports(
  module: Module,
  statements: readonly Path<Statement>[],
  reader: Evaluator,
  { references }: Surroundings,
): Value | undefined {
  const globalUses = (name: string): readonly Path[] =>
    references.bindingOf(references.root, name) ? [] : references.usesOf(references.root, name)
  const moduleExports = globalUses('module').flatMap((use) => {
    const access = accessOf(use)
    return access && accessedName(access) === 'exports' ? [access] : []
  })
  const exportAssignments = statements.flatMap((path) =>
    path.node.type === 'TSExportAssignment' ? [childPath(path, path.node.expression)] : [],
  )
  const assigned = [...moduleExports.map(assignedTo), ...exportAssignments].findLast(Boolean)
  const isStillExports = (use: Path): boolean => !assigned || startOf(use.node) > startOf(assigned.node)
  // `exports` stays the old object when `module.exports` is replaced, unless it is assigned too.
  const shorthands = globalUses('exports')
  const keepsShorthand = !assigned || shorthands.some(assignedTo)
  const uses = [...moduleExports, ...(keepsShorthand ? shorthands : [])].filter(isStillExports)
  if (!assigned && uses.length === 0) return undefined

  const whole = (assigned && reader.evaluate(assigned)) ?? { parts: new Map() }
  if (assigned) module.ownName = nameOf(assigned.node)
  for (const use of uses.sort((a, b) => startOf(a.node) - startOf(b.node))) reader.addAssigned(whole, use)
  return whole
}

function nameOf(expression: Node): string | undefined {
  const node = unwrap(expression)
  if (node.type === 'Identifier') return node.name
  return 'id' in node && node.id?.type === 'Identifier' ? node.id.name : undefined
}
