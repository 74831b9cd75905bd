import { findAncestor, once, type Path, unwrap } from '@builder-macro/syntax'
import type { FileContext } from '../context.ts'
import type { Replace } from '../edits.ts'
import { type CheckKind, checkerOf } from '../emit/checker.ts'
import { canHoldInputs, type Inlined } from '../emit/definition-edits.ts'
import { globalsAt } from '../emit/frame.ts'
import { trimmerOf } from '../emit/trimmer.ts'
import type { Variables } from '../emit/variables.ts'
import { contains, isCast, isInMockFactory, ownerOf } from '../find/expressions.ts'
import { isNamespaceVariable } from '../find/namespaces.ts'
import type { References } from '../find/references.ts'
import type { Variable } from '../find/sites.ts'
import type { Definition, Input } from '../model/definition.ts'
import { type Budget, fillingSizeOf } from './budget.ts'
import { chainAt, wholeOf } from './chain.ts'
import { checkChain } from './check.ts'
import { canInline, canInlineChainsOf } from './inlinable.ts'
import { type Bindings, inlineChain, isCalleeFixed } from './inline.ts'
import type { Suppressions } from './suppressions.ts'
import type { MayRunBefore } from './timing.ts'

export interface ChainSettings {
  readonly inline: boolean
  readonly variables: Variables
  readonly suppressions: Suppressions
  readonly mayRunBefore: MayRunBefore
  readonly budget: Budget
  /** Runs the work for one chain, so that an error in it does not hide those in others. */
  attempt<T>(path: Path, work: () => T): T | undefined
}

/** Checks the chains that start at the definition's `const`, and inlines those that it can. */
export function compileChains(
  definition: Definition,
  settings: ChainSettings,
  context: FileContext,
): Inlined & { readonly edits: readonly Replace[] } {
  const { references } = context
  const { constant, path } = definition.site
  const shared = new Map<Input, string>()
  const helpers = new Map<string, string>()
  const edits: Replace[] = []
  // An annotation, like a cast, may give the start function any type.
  const isRetyped = constant?.id.typeAnnotation || isCast(path)
  if (!constant || isRetyped || settings.suppressions.isAnnotated(constant.declarator))
    return { shared, helpers, edits, isUnused: false }

  const globals = globalsAt(path, references)
  const helper = (hint: string, code: string): string => {
    const name = helpers.get(code) ?? context.freshName(constant.id.name, hint)
    helpers.set(code, name)
    return name
  }
  const checkerFor = (kind: CheckKind): (() => string) => once(() => helper(kind, checkerOf(kind, definition, globals)))
  const checkers = { check: checkerFor('check'), 'check again': checkerFor('check again') }
  // Inside a function, a helper would be made again on every call.
  const isMadeOnce = ownerOf(path).owner.node.type === 'Program'
  const bindingsAt = (use: Path): Bindings => ({
    input(input) {
      const direct = input.literal ?? nameSeenFrom(use, input, references)
      if (direct !== undefined) return direct
      const name = shared.get(input) ?? context.freshName(constant.id.name, input.hint)
      shared.set(input, name)
      return input.lazy ? `${name}()` : name
    },
    checker: (kind) => checkers[kind](),
    trimmer: isMadeOnce && !isInMockFactory(use) ? (entries) => helper('trim', trimmerOf(entries, globals)) : undefined,
    isCalleeFixed: isCalleeFixed(definition, references),
  })

  const compile = chainCompiler(definition, settings, context)
  const mayInline = canHoldInputs(definition)
  for (const use of constant.uses) {
    if (isInOtherNamespace(use, constant.declarator)) continue
    const edit = compile(use, () => (mayInline && !settings.mayRunBefore(use, constant) ? bindingsAt(use) : undefined))
    if (edit) edits.push(edit)
  }
  return {
    shared,
    helpers,
    edits,
    isUnused: edits.length > 0 && edits.length === constant.uses.length && !isSeenElsewhere(constant, references),
  }
}

/** Checks the chain at one use of a start function. It is inlined if it can be, and `bindings` gives some. */
type ChainCompiler = (use: Path, bindings: () => Bindings | undefined) => Replace | undefined

export function chainCompiler(definition: Definition, settings: ChainSettings, context: FileContext): ChainCompiler {
  const { suppressions, budget, variables } = settings
  const mayInline = settings.inline && canInlineChainsOf(definition)
  const fillingSize = once(() => fillingSizeOf(definition))
  return (use, bindingsIfSafe) =>
    settings.attempt(use, () => {
      const chain = chainAt(use, definition)
      if (!chain || suppressions.isUnderDirective(wholeOf(chain)) || suppressions.isRetyped(chain)) return undefined
      const isComplete = checkChain(chain, definition, context)
      const bindings = isComplete && mayInline && canInline(chain, definition) && bindingsIfSafe()
      if (!bindings) return undefined
      return budget(chain, fillingSize(), () => inlineChain(chain, definition, bindings, variables, context))
    })
}

/** The input's own name, if it is just a name and means the same at the chain. */
function nameSeenFrom(use: Path, input: Input, references: References): string | undefined {
  const node = unwrap(input.path.node)
  if (!input.lazy || !input.verbatim || node.type !== 'Identifier') return undefined
  if (node.name === 'arguments' || node.name === 'eval') return undefined
  // A compiler turns a namespace's export into a property, which a call would get the namespace as `this` from.
  if (references.bindingOf(input.path, node.name)?.declarations.some(isNamespaceVariable)) return undefined
  const scopeSeenFrom = (path: Path) => references.bindingOf(path, node.name)?.scope.node
  return scopeSeenFrom(use) === scopeSeenFrom(input.path) ? node.name : undefined
}

/** There, a name may mean something that another block of the namespace or the enum declares. */
export function isInOtherNamespace(use: Path, declaration: Path): boolean {
  const isOther = ({ node }: Path): boolean =>
    /^TS(ModuleBlock|EnumDeclaration)$/.test(node.type) && !contains(node, declaration.node)
  return findAncestor(use, isOther) !== undefined
}

function isSeenElsewhere({ declarator }: Variable, references: References): boolean {
  return declarator.parent?.parent?.node.type === 'ExportNamedDeclaration' || references.hasName('eval')
}
