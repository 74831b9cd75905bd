import type { FileContext } from '../context.ts'
import { type Definition, type Rule, stepOf } from '../model/definition.ts'
import type { DefinitionReference, RuleReference } from './contract.ts'
import { describeAlternatives, describeMembers } from './members.ts'
import { describeMethods, positional } from './methods.ts'
import { targetTypesOf } from './signatures.ts'
import { docAt, textOf, writtenPath } from './written.ts'

export function describeDefinition(definition: Definition, context: FileContext): DefinitionReference {
  const { site, startArguments, isAwaitable } = definition
  const members = describeMembers(definition, context)
  const target = targetTypesOf(definition, context)
  return {
    doc: docAt(site.path, site.subject.path, context),
    start: { typeParameters: target.typeParameters, parameters: positional(startArguments, members) },
    members,
    methods: describeMethods({ definition, members, target, context }),
    rules: rulesOf(definition, context),
    alternatives: describeAlternatives(definition, members),
    awaitable: isAwaitable,
  }
}

function rulesOf(definition: Definition, { file }: FileContext): RuleReference[] {
  const rules = definition.rules.map(describeRule)
  for (const { isWholeOrItems, methods } of definition.members) {
    const [setter] = methods
    const adder = methods.find(({ kind }) => kind === 'adder')
    if (isWholeOrItems && adder && setter?.kind === 'setter' && !setter.isHidden) {
      rules.push({ kind: 'exclusive', setter: setter.name, adder: adder.name })
    }
  }
  const validator = stepOf(definition, 'validate')?.validator
  if (validator) rules.push({ kind: 'validate', text: textOf(writtenPath(validator).node, file) })
  return rules
}

function describeRule({ written, members, atLeast, atMost }: Rule): RuleReference {
  if (written.kind === 'requirement')
    return { kind: 'requires', member: written.member.name, needs: written.needed.name }
  return { kind: 'group', members: members.map(({ name }) => name), atLeast, atMost }
}
