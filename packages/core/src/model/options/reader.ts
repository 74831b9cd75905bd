import type { Expression, Node } from '@babel/types'
import { findAncestor, once, type Path } from '@builder-macro/syntax'
import type { FileContext } from '../../context.ts'
import { messages } from '../../diagnostics/messages.ts'
import { refuse, resolving } from '../../diagnostics/refusal.ts'
import { accessOf } from '../../find/expressions.ts'
import { collectionMadeBy } from '../../find/literals.ts'
import { isExported } from '../../find/namespaces.ts'
import type { Input } from '../definition.ts'
import type { DraftMember } from '../draft.ts'
import { callbackInput } from '../inputs.ts'
import { readsOf } from '../reads.ts'
import type { Entry } from '../statics.ts'
import type { Option, OptionReader } from './option.ts'

type Shared = Pick<OptionReader, 'draft' | 'context' | 'statics' | 'written'>

/** Returns a function that gives each option of one definition its reader. */
export function readersFor(shared: Shared, options: ReadonlyMap<string, Option>): (option: Option) => OptionReader {
  const { draft, context, statics, written } = shared
  const byName = once(() => new Map(draft.members.map((member) => [member.name, member])))

  function add(input: Input): Input {
    if (input.literal === undefined) draft.inputs.push(input)
    return input
  }

  /**
   * An annotation can hide an entry from `tsc`, and then the builder's type knows nothing of it.
   * To fill a member that has `?` is still within that type.
   */
  function typedEntries(object: Path, option: Option): Entry[] {
    const keys = once(() => context.resolver.keysOf(object as Path<Expression>))
    return statics.entries(object).filter(({ name, retyping }) => {
      if (retyping !== 'of a name' || (option.fills && byName().get(name)?.property.optional)) return true
      return keys()?.allows(name) !== false
    })
  }

  return (option) => {
    function conflictOn(member: DraftMember): { other: string; because: string } | undefined {
      for (const other of member.claims.keys()) {
        const because = reasonAgainst(option, options.get(other) as Option)
        if (because) return { other, because }
      }
      return undefined
    }

    function claim(member: DraftMember, node: Node): DraftMember {
      if (option.fills && !member.isCommon) refuse(node, messages.notInEveryAlternative(member.name, option.name))
      const conflict = conflictOn(member)
      if (conflict) refuse(node, messages.optionPair(member.name, conflict.other, option.name, conflict.because))
      member.claims = new Map(member.claims).set(option.name, node)
      return member
    }

    function member(name: string, node: Node): DraftMember {
      const found = byName().get(name) ?? refuse(node, messages.unknownMember(name, option.name, [...byName().keys()]))
      return claim(found, node)
    }

    function list(path: Path, expected?: string): DraftMember[] {
      return [...new Set(statics.list(path, expected).map((item) => member(statics.name(item), item.node)))]
    }

    return {
      draft,
      context,
      statics,
      written,
      member,
      list,
      add,
      isAll(name) {
        const entry = written.get(name)
        return entry !== undefined && statics.follow(entry.value).node.type === 'BooleanLiteral'
      },
      distinctList(path) {
        const members = new Set<DraftMember>()
        for (const item of statics.list(path)) {
          const named = member(statics.name(item), item.node)
          if (members.has(named)) refuse(item.node, messages.listedTwice(named.name, `a list in \`${option.name}\``))
          members.add(named)
        }
        return [...members]
      },
      listOrAll(path, suits = () => true) {
        const { node } = statics.follow(path)
        if (node.type !== 'BooleanLiteral') return list(path, 'an array or `true`')
        const canTake = (each: DraftMember): boolean => (each.isCommon || !option.fills) && !conflictOn(each)
        const members = draft.members.filter((each) => node.value && canTake(each) && suits(each))
        return members.map((each) => claim(each, path.node))
      },
      map: (object) => typedEntries(object, option).map((entry) => [member(entry.name, entry.key), entry]),
      claimed: () =>
        draft.members.flatMap((each) => {
          const node = each.claims.get(option.name)
          return node ? [[each, node] satisfies [DraftMember, Node]] : []
        }),
      function: (hint, entry) => add(callbackInput(hint, entry, context.references)),
      callback(hint, entry) {
        const input = add(callbackInput(hint, entry, context.references))
        const { reads, opaque } = readsOf(entry.value, context.references, statics)
        return { input, reads, hidesReads: opaque, opaque: opaque || mayBeReplaced(entry, context) }
      },
      valueKind({ property, writtenDefault }, node) {
        const declared = resolving(node, () => property.value())
        if (declared.kind !== 'untyped') return declared
        // Without types, an entry of `defaults` shows the kind as well as a parameter's default does.
        if (writtenDefault?.kind === 'primitive' && /^(true|false)$/.test(writtenDefault.text))
          return { kind: 'boolean' }
        const source = writtenDefault?.kind === 'expression' ? writtenDefault.source : undefined
        return (source && collectionMadeBy(source)) || declared
      },
    }
  }
}

/** An entry of a constant is looked up at each call, and code that gets hold of the constant may have changed it. */
function mayBeReplaced({ through }: Entry, { references, definitionCalls }: FileContext): boolean {
  if (through?.node.type !== 'Identifier') return false
  const { name } = through.node
  const isHarmless = (use: Path): boolean => {
    const call = findAncestor(use, ({ node }) => node.type === 'CallExpression')
    return accessOf(use) !== undefined || (call !== undefined && definitionCalls.has(call.node))
  }
  return (
    references.bindingOf(through, name)?.declarations.some(isExported) ||
    !references.usesOf(through, name).every(isHarmless)
  )
}

function reasonAgainst(one: Option, other: Option): string | undefined {
  const saidBy = ({ conflicts = [] }: Option, { name, kind }: Option): string | undefined =>
    conflicts.find((conflict) => conflict.with.some((each) => each === name || each === kind))?.because
  return one === other ? undefined : (saidBy(other, one) ?? saidBy(one, other))
}
