// Puts a definition's builder, and whatever its inlined chains need of it, into the file.
import { findAncestor, type Path, unwrap } from '@builder-macro/syntax'
import { type Code, commas, js } from '../code.ts'
import type { FileContext } from '../context.ts'
import type { Replace } from '../edits.ts'
import { isMovedOutOfSetup } from '../find/components.ts'
import { capturesLocals } from '../find/context-use.ts'
import { isInMockFactory, ownerOf } from '../find/expressions.ts'
import type { Definition, Input } from '../model/definition.ts'
import { isPure } from '../model/inputs.ts'
import { factoryOf } from './builder/factory.ts'
import { globalsAt } from './frame.ts'
import type { Variables } from './variables.ts'

/** What inlining the definition's chains has left behind. */
export interface Inlined {
  /** The inputs that chains read, each with the name of the `const` that must hold it. */
  readonly shared: ReadonlyMap<Input, string>
  /** The text of each function that chains call, with the name of the `const` that must hold it. */
  readonly helpers: ReadonlyMap<string, string>
  /** Every use of the definition was inlined. */
  readonly isUnused: boolean
}

/** There is a place just before the definition for `const`s that hold its inputs. */
export function canHoldInputs({ inputs, site }: Definition): boolean {
  const declarator = site.constant?.declarator
  const declaration = declarator?.parent
  if (declaration?.node.type !== 'VariableDeclaration' || declaration.parent?.node.type.startsWith('For')) return false
  return declaration.node.declarations[0] === declarator?.node || inputs.every(isPure)
}

export function definitionEdit(
  definition: Definition,
  inlined: Inlined,
  variables: Variables,
  context: FileContext,
): Replace {
  const { inputs, site } = definition
  const { path } = site
  const { references } = context
  const held = new Map<Input, string>()
  if (canHoldInputs(definition)) {
    // Those with effects all move out, in order. As arguments, they would make a bundler keep the builder with them.
    for (const input of inputs) {
      const name = inlined.shared.get(input) ?? (isPure(input) ? undefined : context.freshName(input.hint))
      if (name) held.set(input, name)
    }
  }
  const declarations = [...held].map(([input, name]) => js`const ${name} = ${unnamed(input)};\n`)
  for (const [code, name] of inlined.helpers) declarations.push(`const ${name} = ${code};\n`)
  const before = declarations.length > 0 ? { statement: statementOf(path), code: declarations } : undefined

  const { owner } = ownerOf(path)
  const isRepeated = owner.node.type !== 'Program'
  const isDroppable = inputs.every((input) => held.has(input) || isPure(input))
  if (isRepeated && inlined.isUnused && isDroppable) return { kind: 'replace', path, code: 'null', before }

  const args = inputs.map((input) => held.get(input) ?? argumentOf(input))
  const text = factoryOf(definition, globalsAt(path, references))
  const factory = context.standIn?.(text) ?? text
  const created = js`/* @__PURE__ */ (${factory})(${commas(args)})`
  const isSameEachTime = (): boolean =>
    inputs.every((input) => isPure(input) && !capturesLocals(input.path, references))
  const seesTopLevel = (): boolean => !isInMockFactory(path) && !isMovedOutOfSetup(path, context.file)
  if (!isRepeated || !isSameEachTime() || !seesTopLevel()) return { kind: 'replace', path, code: created, before }
  const cache = variables.declare(references.root, definition.name, 'builder')
  return { kind: 'replace', path, code: js`${cache} || (${cache} = ${created})`, before }
}

function argumentOf(input: Input): Code {
  return input.lazy ? js`() => (${input.code})` : input.code
}

function unnamed(input: Input): Code {
  return !input.lazy && unwrap(input.path.node).type === 'ClassExpression' ? js`(0, ${input.code})` : argumentOf(input)
}

/** The statement in a list of statements that holds the expression. */
function statementOf(path: Path): Path {
  const declaration = findAncestor(path, ({ node }) => node.type === 'VariableDeclaration') as Path
  return declaration.parent?.node.type === 'ExportNamedDeclaration' ? declaration.parent : declaration
}
