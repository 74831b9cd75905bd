import type { Node } from '@babel/types'
import { isTypeScriptFile, unwrap } from '@builder-macro/syntax'
import type { FileContext } from '../context.ts'
import { messages } from '../diagnostics/messages.ts'
import { refuse } from '../diagnostics/refusal.ts'
import { isAccess, keyName, outermost, startOf } from '../find/expressions.ts'
import type { Site } from '../find/sites.ts'
import type { Definition, Member, Method } from './definition.ts'
import { checkRulesCanBeMet } from './feasibility.ts'
import { listMethods } from './methods.ts'
import { checkSettlingOrder } from './options/derived.ts'
import { collectOptions, readOptions } from './options/index.ts'
import { startReading } from './options/reading.ts'
import { checkSetters } from './options/setters.ts'
import type { Statics } from './statics.ts'
import { readSubject, type Subject } from './target.ts'
import { warnOfOverriddenDefaults, warnOfUnseenDefaults } from './warnings.ts'

const MOST_MEMBERS = 2000
const NO_OPTIONS: Member['options'] = new Map()

export function readDefinition(site: Site, statics: Statics, context: FileContext): Definition {
  const options = collectOptions(site.options, statics)
  const subject = readSubject(site, options.get('params'), statics, context)
  if (subject.properties.length > MOST_MEMBERS) {
    refuse(site.subject.path.node, messages.tooManyMembers(subject.properties.length, MOST_MEMBERS))
  }
  const definition = withoutOptions(site, subject, isTypeScriptFile(context.file.filename))
  const reading = startReading(definition, options, statics, context)
  readOptions(reading)
  const custom = (site.methods ? statics.entries(site.methods) : []).map((entry): Method => {
    const callback = reading.callback(`${entry.name} method`, entry)
    return { kind: 'custom', name: entry.name, node: entry.key, callback, hidden: false }
  })

  checkSetters(definition, custom.length > 0)
  checkSettlingOrder(definition)
  checkRulesCanBeMet(definition)
  listMethods(definition, custom)
  warnOfOverriddenDefaults(definition, statics, context)
  warnOfUnseenDefaults(definition, context)
  // Those that are evaluated at the definition must run in the order in which they are written.
  definition.inputs.sort((a, b) => startOf(a.path.node) - startOf(b.path.node))
  return definition
}

function withoutOptions(site: Site, subject: Subject, isTyped: boolean): Definition {
  return {
    site,
    name: nameOf(site),
    isTyped,
    members: subject.properties.map((property, slot) => ({
      name: property.name,
      slot,
      property,
      options: NO_OPTIONS,
      setterName: property.name,
      mayBeShared: false,
    })),
    target: subject.target,
    impliedParams: subject.impliedParams,
    inputs: [...subject.inputs],
    methods: new Map(),
    start: [],
    finish: [],
    fields: [],
    sharedDefaults: [],
    defaults: [],
    derived: [],
    groups: [],
    requirements: [],
    finisher: { name: subject.finisherName, node: site.path.node },
    switches: new Set(),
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
