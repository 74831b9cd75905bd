// Gives a chain what it needs of a definition in another file, which exports nothing more than its author wrote.
import { once } from '@builder-macro/syntax'
import type { FileContext } from '../../context.ts'
import { type CheckKind, checkerOf } from '../../emit/checker.ts'
import { globalsAt } from '../../emit/frame.ts'
import { trimmerOf } from '../../emit/trimmer.ts'
import type { Definition, Input } from '../../model/definition.ts'
import { propertyKey, stringLiteral } from '../../spelling.ts'
import type { Bindings } from '../inline.ts'
import type { Copy, CopyPiece, Inlining } from './contract.ts'

/** Thrown by the bindings for an input that this file can neither import nor copy. The chain then stays. */
export class OutOfReach extends Error {}

export interface Borrower {
  bindingsFor(definition: Definition, inlining: Inlining): Bindings
  /** What the chains so far need, one line each. All are hoisted, as the start function's import is. */
  readonly imports: readonly string[]
  readonly declarations: readonly string[]
}

export function createBorrower({ references, freshName }: FileContext, mayHide: (global: string) => boolean): Borrower {
  const globals = globalsAt(references.root, references)
  const names = new Map<string, string>()
  const imports: string[] = []
  const declarations: string[] = []
  const checkers = new Map<Definition, Record<CheckKind, () => string>>()

  /** Writes the statement only the first time that it is asked for. */
  function declare(list: string[], words: readonly string[], statementFor: (name: string) => string): string {
    const key = statementFor('')
    const known = names.get(key)
    if (known) return known
    const name = freshName(...words)
    names.set(key, name)
    list.push(statementFor(name).replace(/\n */g, ' '))
    return name
  }

  /** It has tables of its own, so it is made once, when it is first called. */
  function declareChecker(words: readonly string[], code: string): string {
    return declare(declarations, words, (name) => {
      const made = name && freshName(...words, 'made')
      return `var ${made};\nfunction ${name}(members) { return (${made} || (${made} = ${code}))(members); }`
    })
  }

  function textOf(piece: CopyPiece, inlining: Inlining): string {
    if (typeof piece === 'string') return piece
    const { name } = piece
    const from = stringLiteral(inlining.imports.get(piece) ?? '')
    const exported = name === undefined || propertyKey(name) === name ? name : stringLiteral(name)
    return declare(imports, [name ?? 'module'], (local) =>
      exported === undefined
        ? `import * as ${local} from ${from};`
        : `import { ${exported} as ${local} } from ${from};`,
    )
  }

  function canDeclare({ parameters, body, globals: needed }: Copy, inlining: Inlining): boolean {
    return (
      [...parameters, ...body].every((piece) => typeof piece === 'string' || inlining.imports.has(piece)) &&
      [...needed].every((name) => !references.bindingOf(references.root, name) && !mayHide(name))
    )
  }

  function declareCopy(copy: Copy, words: readonly string[], inlining: Inlining): string {
    const print = (pieces: readonly CopyPiece[]): string => pieces.map((piece) => textOf(piece, inlining)).join('')
    const body = copy.isBlock ? print(copy.body) : `{ return ${print(copy.body)}; }`
    const keyword = copy.isAsync ? 'async function' : 'function'
    return declare(declarations, words, (name) => `${keyword} ${name}(${print(copy.parameters)}) ${body}`)
  }

  function inputText(input: Input, definition: Definition, inlining: Inlining): string {
    if (input.literal !== undefined) return input.literal
    const copy = inlining.copies.get(input)
    if (!copy || !canDeclare(copy, inlining)) throw new OutOfReach()
    if (copy.direct !== undefined) return textOf(copy.direct, inlining)
    const name = declareCopy(copy, [definition.name, input.hint], inlining)
    return input.lazy ? `${name}()` : name
  }

  function checkersOf(definition: Definition): Record<CheckKind, () => string> {
    const checker = (kind: CheckKind) =>
      once(() => declareChecker([definition.name, kind], checkerOf(kind, definition, globals)))
    const known = checkers.get(definition) ?? { check: checker('check'), 'check again': checker('check again') }
    checkers.set(definition, known)
    return known
  }

  return {
    bindingsFor: (definition, inlining) => ({
      input: (input) => inputText(input, definition, inlining),
      checker: (kind) => checkersOf(definition)[kind](),
      trimmer: (entries) =>
        declare(declarations, [definition.name, 'trim'], (name) => {
          return `function ${name}(whole) { return (${trimmerOf(entries, globals)})(whole); }`
        }),
      isCalleeFixed: inlining.isCalleeFixed,
    }),
    imports,
    declarations,
  }
}
