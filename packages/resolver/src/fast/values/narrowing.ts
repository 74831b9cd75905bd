import type { Node } from '@babel/types'
import { ancestorsOf, childPath, type Path } from '@builder-macro/syntax'
import { isUnreadable } from '../../errors.ts'
import { isDeclarationFile, isJavaScriptFile } from '../../files/paths.ts'
import { remember } from '../../memo.ts'
import { withoutNullish } from '../../model.ts'
import { type Call, type Narrowing, narrowingsIn, referenceOf } from '../../source/narrowings.ts'
import { type Context, decline, NO_ENV } from '../context.ts'
import { isDefinition } from './definitions.ts'

/** Declines a name whose type, where it is used, may not be the one that it is declared with. */
export class NarrowingCheck {
  readonly #context: Context
  readonly #files = new Map<Node, Map<string, Narrowing[]>>()
  readonly #calls = new Map<Narrowing, boolean>()
  /** A callee is read as declared, or each earlier call would start the search again. */
  #isReadingCallee = false

  constructor(context: Context) {
    this.#context = context
  }

  assertNone(use: Path): void {
    const reference = this.#isReadingCallee ? undefined : referenceOf(use.node)
    if (reference === undefined) return
    const { filename } = this.#context.fileOf(use)
    if (isJavaScriptFile(filename) || isDeclarationFile(filename)) return
    // Only variables, parameters, imports and properties are narrowed.
    const [declaration] = this.#context.siblings(use, reference, 'value')
    if (declaration && /^(Class|Function)Declaration$/.test(declaration.node.type)) return
    const around = [...ancestorsOf(use)]
    const root = around.at(-1) ?? use
    const candidates = remember(this.#files, root.node, () => narrowingsIn(root)).get(reference) ?? []
    const narrowing = candidates.find((each) => reaches(each.path, use, around) && this.#mayNarrow(each))
    if (narrowing) decline(this.#context, narrowing.path, `may narrow \`${reference}\``)
  }

  #mayNarrow(narrowing: Narrowing): boolean {
    if (narrowing.by === 'instanceof') return true
    return remember(this.#calls, narrowing, () => this.#mayHavePredicate(narrowing.path, narrowing.by))
  }

  #mayHavePredicate(call: Call, predicate: 'assertion' | 'guard'): boolean {
    const context = this.#context
    const name = referenceOf(call.node.callee)
    if (name === undefined) return predicate === 'guard'
    if (isDefinition(context, call) || name.startsWith('console.')) return false
    this.#isReadingCallee = true
    try {
      const type = withoutNullish(context.typeOfValue(childPath(call, call.node.callee), NO_ENV))
      return type.kind !== 'shape' || type.structure().calls.some((each) => each.predicate === predicate)
    } catch (error) {
      if (isUnreadable(error)) return true
      throw error
    } finally {
      this.#isReadingCallee = false
    }
  }
}

/** Narrowing flows forwards, and out of a function only if that is called where it stands. */
function reaches(narrowing: Path, use: Path, around: readonly Path[]): boolean {
  if ((narrowing.node.end ?? 0) > (use.node.start ?? 0)) return false
  for (const { node, parent } of ancestorsOf(narrowing)) {
    const isCalled = parent?.node.type === 'CallExpression' && parent.node.callee === node
    if ('params' in node && !isCalled) return around.some((each) => each.node === node)
  }
  return true
}
