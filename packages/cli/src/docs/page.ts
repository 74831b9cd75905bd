// Lays the reference out as a page. Each function gives blocks, which blank lines then set apart.
import {
  type BuilderReference,
  type DefaultReference,
  type DemandReference,
  type MemberReference,
  type MethodReference,
  parameterText,
  type RuleReference,
  type SignatureReference,
} from '@builder-macro/core/reference/index'
import { code, codeBlock, prose } from './markdown.ts'

const IDENTIFIER = /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u

export function markdownOf(builders: readonly BuilderReference[]): string {
  return `${['# Builders', ...builders.flatMap(builderSection)].join('\n\n')}\n`
}

function builderSection(builder: BuilderReference): string[] {
  const { name, doc, start, members, methods, rules, alternatives } = builder
  const ofKind = (...kinds: MethodReference['kind'][]) => methods.filter(({ kind }) => kinds.includes(kind))
  const required = members.filter(({ presence }) => presence === 'required')
  const ending = builder.awaitable ? ['A complete builder can also be awaited, which finishes it.'] : []
  const takesGiven = ofKind('from', 'finisher').some(({ parameters }) => parameters.at(-1)?.type.startsWith('Given<'))
  if (takesGiven) ending.push('`Given` is an object of members, with each required one that is not yet set.')
  return [
    `## ${code(name)}`,
    ...prose(doc),
    codeBlock(signatureText(name, start)),
    exportSentence(builder),
    ...(required.length > 0 ? [`Required: ${names(required)}.`] : []),
    ...section('Alternatives', alternatives.length > 0 ? alternativeList(alternatives) : []),
    ...section('Rules', rules.flatMap(ruleBlocks)),
    ...section(
      'Members',
      members.flatMap((member) => memberSection(member, builder)),
    ),
    ...section('Other methods', ofKind('from', 'custom').flatMap(methodSection)),
    ...section('Finishers', [codeBlock(ofKind('finisher').map(methodText).join('\n')), ...ending]),
  ]
}

function section(title: string, blocks: readonly string[]): string[] {
  return blocks.length > 0 ? [`### ${title}`, ...blocks] : []
}

function exportSentence({ name: title, exports }: BuilderReference): string {
  const ways = exports.map(({ file, name }) => `by ${code(file)}${name === title ? '' : ` as ${code(name)}`}`)
  return `Exported ${ways.join(', and ')}.`
}

function alternativeList(alternatives: readonly (readonly DemandReference[])[]): string[] {
  const listed = (demands: readonly DemandReference[]): string =>
    demands.map(({ name, type }) => code(type === undefined ? name : `${name}: ${oneLine(type)}`)).join(', ')
  const isCommon = ({ name, required, type }: DemandReference): boolean =>
    type === undefined &&
    alternatives.every((demands) =>
      demands.some((other) => other.name === name && other.required === required && !other.type),
    )
  const items = alternatives.map((demands, index) => {
    const own = demands.filter((demand) => !isCommon(demand)).sort((a, b) => Number(isTag(b)) - Number(isTag(a)))
    const [needed, optional] = [true, false].map((required) => listed(own.filter((each) => each.required === required)))
    const sentences = [needed && `Needs ${needed}.`, optional && `May have ${optional}.`].filter(Boolean)
    return `${index + 1}. ${sentences.join(' ') || 'Has no other members.'}`
  })
  const shares = alternatives[0]?.some(isCommon) ? ' Members that are the same in all of them are not listed.' : ''
  return [`What is set must fit one of these.${shares}`, items.join('\n')]
}

/** One string, which is what tells most alternatives apart. */
function isTag({ type = '' }: DemandReference): boolean {
  return /^('[^']*'|"[^"]*")$/.test(type)
}

/** A type of several lines stands in full under its member. */
function oneLine(type: string): string {
  return type.includes('\n') ? `${type.slice(0, type.indexOf('\n'))} …` : type
}

function ruleBlocks(rule: RuleReference): string[] {
  switch (rule.kind) {
    case 'group':
      return [`Set ${countIn(rule)} of ${rule.members.map(code).join(', ')}.`]
    case 'requires':
      return [`If ${code(rule.member)} is set, ${code(rule.needs)} must be too.`]
    case 'exclusive':
      return [`Call ${code(rule.setter)} or ${code(rule.adder)}, but not both.`]
    case 'validate':
      return withCode('The values must pass', rule.text)
  }
}

function countIn({ members, atLeast, atMost }: Extract<RuleReference, { kind: 'group' }>): string {
  if (atLeast === atMost) return `exactly ${atLeast}`
  const bounds = [atLeast > 0 && `at least ${atLeast}`, atMost < members.length && `at most ${atMost}`]
  return bounds.filter(Boolean).join(' and ') || 'any'
}

const PRESENCE: Record<MemberReference['presence'], string> = {
  required: 'Required.',
  optional: 'Optional.',
  'by alternative': 'Required by some alternatives.',
  'unless shared': 'Required, unless a default gives it.',
  constant: 'It has no setter.',
  computed: 'It has no setter.',
  field: 'Only custom methods change it.',
}

const GIVER: Partial<Record<MemberReference['givenBy'], string>> = {
  'custom method': 'Only custom methods call its setter.',
  'start function': 'An argument of the start function.',
  finisher: 'An argument of the finisher.',
}

function memberSection(member: MemberReference, { methods, alternatives }: BuilderReference): string[] {
  const { name, type, presence, givenBy, overwritable, defaults } = member
  const own = methods.filter((method) => method.member === name)
  const isTypeShown = own.some(({ kind, parameters: [first] }) => kind === 'setter' && first?.type.includes(type))
  const key = IDENTIFIER.test(name) ? name : JSON.stringify(name)
  const facts = [PRESENCE[presence]]
  if (presence !== 'field') facts.push(GIVER[givenBy] ?? '', overwritable ? 'It may be set again.' : '')
  const values = defaults.flatMap((each) => defaultBlocks(each, presence))
  const [first = '', ...others] = values
  return [
    `#### ${code(name)}`,
    codeBlock([...(isTypeShown ? [] : [`${key}: ${type}`]), ...own.map(methodText)].join('\n')),
    [...facts, first].filter(Boolean).join(' '),
    ...others,
    ...memberDocs(member, alternatives),
  ]
}

/** Alternatives may each say something else of a member. */
function memberDocs({ name, doc }: MemberReference, alternatives: BuilderReference['alternatives']): string[] {
  const numbersByDoc = new Map<string | undefined, number[]>()
  for (const [index, demands] of alternatives.entries()) {
    const demand = demands.find((each) => each.name === name)
    const own = demand?.doc ?? doc
    if (demand) numbersByDoc.set(own, [...(numbersByDoc.get(own) ?? []), index + 1])
  }
  if (numbersByDoc.size < 2) return prose(doc)
  return [...numbersByDoc].flatMap(([own, numbers]) => [
    `*Alternative${numbers.length > 1 ? 's' : ''} ${numbers.join(', ')}:*`,
    ...prose(own),
  ])
}

function defaultBlocks({ kind, text }: DefaultReference, presence: MemberReference['presence']): string[] {
  if (presence === 'required') return ['The types cannot see its own default.']
  if (text === undefined) return ['The function or class gives it a default.']
  if (presence === 'constant') return withCode('It is always', text)
  if (presence === 'computed') return withCode('It is worked out by', text)
  if (presence === 'field') return withCode('Its first value is worked out by', text)
  if (kind === 'shared') return withCode('Its default, if there is one, comes from', text)
  return withCode(kind === 'callback' ? 'Its default is worked out by' : 'Its default is', text)
}

function withCode(lead: string, text: string): string[] {
  return text.includes('\n') ? [`${lead}:`, codeBlock(text)] : [`${lead} ${code(text)}.`]
}

function methodSection(method: MethodReference): string[] {
  const copies = 'Starts from a copy of `base`. Call it before any setter.'
  return [
    `#### ${code(method.name)}`,
    codeBlock(methodText(method)),
    ...(method.kind === 'from' ? [copies] : prose(method.doc)),
  ]
}

const REMARKS: Partial<Record<MethodReference['kind'], string>> = {
  adder: 'adds one, and may be repeated',
  without: 'leaves it out, default and all',
}

function methodText(method: MethodReference): string {
  const { name, kind, returns, value } = method
  const signature = signatureText(IDENTIFIER.test(name) ? `.${name}` : `[${JSON.stringify(name)}]`, method)
  const remark = kind === 'variant' ? `sets ${value}` : REMARKS[kind]
  return signature + (returns ? `: ${returns}` : '') + (remark ? ` // ${remark}` : '')
}

function signatureText(callee: string, { typeParameters = '', parameters }: SignatureReference): string {
  return `${callee}${typeParameters}(${parameters.map(parameterText).join(', ')})`
}

function names(members: readonly MemberReference[]): string {
  return members.map(({ name }) => code(name)).join(', ')
}
