// Checks and inlines the chains that start at an import.
import type { ImportDeclaration } from '@babel/types'
import { childPath, isTypeScriptFile, type Path } from '@builder-macro/syntax'
import type { FileContext } from '../../context.ts'
import type { Edit } from '../../edits.ts'
import { isMovedOutOfSetup } from '../../find/components.ts'
import { accessedName, accessOf, isCast } from '../../find/expressions.ts'
import { importedName, isPlainImport } from '../../find/module-syntax.ts'
import type { Definition } from '../../model/definition.ts'
import { propertyAccess } from '../../spelling.ts'
import { type ChainSettings, chainCompiler, isInOtherNamespace } from '../compile-chains.ts'
import { createBorrower, OutOfReach } from './borrower.ts'
import { type ImportedDefinition, type ImportedDefinitions, type Imports, keyOf } from './contract.ts'
import { implicitNamesIn } from './implicit-names.ts'

/** A place where the file names an imported start function. */
interface Start {
  readonly path: Path
  readonly text: string
  readonly isProperty: boolean
}

export function compileImportedChains(
  { imported, mayLackTypes, text }: Imports,
  settings: ChainSettings,
  context: FileContext,
): Edit[] {
  const { file, references } = context
  if (imported.size === 0 || file.flaw) return []
  const attempt: ChainSettings['attempt'] = (path, work) =>
    settings.attempt(path, () => {
      try {
        return work()
      } catch (error) {
        if (error instanceof OutOfReach || mayLackTypes()) return undefined
        throw error
      }
    })
  const mayHide = implicitNamesIn(text, context)
  return file.program.body.flatMap((node) =>
    node.type === 'ImportDeclaration' && isPlainImport(node)
      ? compileDeclaration(childPath(references.root, node), imported, { ...settings, attempt }, mayHide, context)
      : [],
  )
}

function compileDeclaration(
  declaration: Path<ImportDeclaration>,
  imported: ImportedDefinitions,
  settings: ChainSettings,
  mayHide: (global: string) => boolean,
  context: FileContext,
): Edit[] {
  const edits: Edit[] = []
  const borrower = createBorrower(context, mayHide)
  const inlined = new Set<string>()
  for (const [{ definition: original, inlining }, starts] of startsOf(declaration, imported, context)) {
    // What the types forbid is a mistake only where both files have them.
    const definition = { ...original, isTyped: original.isTyped && isTypeScriptFile(context.file.filename) }
    const compile = chainCompiler(definition, settings, context)
    for (const { path, text, isProperty } of starts) {
      const mayInline = inlining && !(isProperty && takesReceiver(definition)) && !isMovedOutOfSetup(path, context.file)
      const edit = compile(path, () => (mayInline ? borrower.bindingsFor(original, inlining) : undefined))
      if (!edit) continue
      edits.push(edit)
      inlined.add(text)
    }
  }
  if (edits.length === 0) return []
  // TypeScript would remove an import that nothing uses. Bundlers see that nothing calls this.
  const keeper = `function ${context.freshName('keep', 'import')}() { return [${[...inlined].join(', ')}]; }`
  const append = (path: Path, statements: readonly string[]) =>
    edits.push({ kind: 'append', path, statements, origin: declaration.node })
  append(declaration, [...borrower.imports, keeper])
  // What follows the last statement of a component is moved to where all of its blocks can see it.
  const last = childPath(context.references.root, context.file.program.body.at(-1) ?? declaration.node)
  if (borrower.declarations.length > 0) append(last, borrower.declarations)
  return edits
}

function startsOf(
  declaration: Path<ImportDeclaration>,
  imported: ImportedDefinitions,
  { references }: FileContext,
): Map<ImportedDefinition, Start[]> {
  const starts = new Map<ImportedDefinition, Start[]>()
  const source = declaration.node.source.value

  function add(path: Path, text: string, names: readonly string[], isProperty: boolean): void {
    const found = imported.get(keyOf(source, names))
    if (found) {
      if (!starts.has(found)) starts.set(found, [])
      starts.get(found)?.push({ path, text, isProperty })
      return
    }
    const access = isCast(path) || path.node.extra?.parenthesized ? undefined : accessOf(path)
    const name = access?.node.type === 'MemberExpression' ? accessedName(access) : undefined
    if (access && name !== undefined) add(access, text + propertyAccess(name), [...names, name], true)
  }

  for (const specifier of declaration.node.specifiers) {
    const name = importedName(specifier)
    const local = specifier.local.name
    for (const use of references.usesOf(declaration, local)) {
      if (!isInOtherNamespace(use, declaration)) add(use, local, name === undefined ? [] : [name], false)
    }
  }
  return starts
}

/** Called as `models.user()`, the start function hands the namespace on as `this`. */
function takesReceiver({ target }: Definition): boolean {
  return target.passes !== 'nowhere' && target.callee.kind === 'function' && target.callee.takesReceiver
}
