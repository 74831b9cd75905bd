import type { Node } from '@babel/types'
import { isTypeScriptFile, unwrap } from '@builder-macro/syntax'
import type { FileContext } from '../context.ts'
import { messages } from '../diagnostics/messages.ts'
import { refuse } from '../diagnostics/refusal.ts'
import { isAccess, keyName, outermost, startOf } from '../find/expressions.ts'
import type { Site } from '../find/sites.ts'
import type { Definition } from './definition.ts'
import { emptyDraft } from './draft.ts'
import { checkRulesCanBeMet } from './feasibility.ts'
import { callbackInput } from './inputs.ts'
import { methodsOf } from './lower-methods.ts'
import { stepsOf } from './lower-steps.ts'
import { readOptions } from './options/index.ts'
import type { Statics } from './statics.ts'
import { readTarget } from './target.ts'
import { writtenOptions } from './written-options.ts'

const MOST_MEMBERS = 2000

export function readDefinition(site: Site, statics: Statics, context: FileContext): Definition {
  const written = writtenOptions(site.options, statics, context)
  const resolved = readTarget(site, written, statics, context)
  const { properties, target, impliedParams } = resolved
  if (properties.length > MOST_MEMBERS) {
    refuse(site.subject.path.node, messages.tooManyMembers(properties.length, MOST_MEMBERS))
  }
  const draft = emptyDraft(site, resolved)
  for (const entry of site.methods.flatMap((layer) => statics.entries(layer))) {
    const callback = callbackInput(`${entry.name} method`, entry, context.references)
    draft.inputs.push(callback)
    draft.customMethods.push({ name: entry.name, node: entry.key, callback })
  }
  readOptions(draft, { context, statics, written })
  checkRulesCanBeMet(draft.rules)

  return {
    site,
    name: nameOf(site),
    isTyped: isTypeScriptFile(context.file.filename),
    members: draft.members,
    impliedParams,
    // Those that are evaluated at the definition must run in the order in which they are written.
    inputs: draft.inputs.sort((a, b) => startOf(a.path.node) - startOf(b.path.node)),
    methods: methodsOf(draft),
    isAwaitable: draft.isAwaitable,
    isInspectable: draft.isInspectable,
    startArguments: draft.startArguments,
    initialValues: draft.initialValues,
    finishArguments: draft.finishArguments,
    rules: draft.rules,
    sharedDefaults: draft.sharedDefaults,
    alternatives: draft.alternatives,
    steps: stepsOf(draft),
    target,
  }
}

/** The name of the type, class or function, or else of whatever holds the start function. */
function nameOf({ subject, path }: Site): string {
  return nameIn(unwrap(subject.path.node)) ?? nameIn(outermost(path).parent?.node) ?? 'object'
}

function nameIn(node: Node | undefined): string | undefined {
  if (!node) return undefined
  if (node.type === 'Identifier') return node.name
  if (node.type === 'TSTypeReference') return node.typeParameters ? undefined : nameIn(node.typeName)
  if (node.type === 'TSQualifiedName') return node.right.name
  if (isAccess(node)) return keyName(node.property, node.computed)
  if ('id' in node) return nameIn(node.id ?? undefined)
  return 'key' in node ? nameIn(node.key) : undefined
}
