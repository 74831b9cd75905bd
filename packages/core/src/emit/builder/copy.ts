// `from(base)`, which keeps a shallow copy of `base` as a step of its own.
import type { Member } from '../../model/definition.ts'
import { INHERITED_NAMES, propertyAccess, stringLiteral } from '../../spelling.ts'
import type { Layout } from './layout.ts'
import { block, type Lines } from './lines.ts'

/** The step's value is `null` if a member was set before it, for the finisher to report. */
export function copyBody(nextClass: string, layout: Layout): Lines {
  const { members, startArguments, initialValues } = layout.definition
  const { previous, slot } = layout
  const names = members.filter(({ givenBy }) => givenBy !== 'nobody').map(({ name }) => name)
  const has = names.some((name) => INHERITED_NAMES.has(name))
    ? 'name in {} ? hasMember(base, name) : name in base'
    : 'name in base'
  const isLater = startArguments.map((member) => `step.${slot} !== ${member.slot}`).join(' && ')
  return [
    'let count = 0;',
    `for (let step = this; step.${previous} !== null; step = step.${previous}) ${isLater && `if (${isLater}) `}count++;`,
    `const copied = ${layout.global('Object')}.create(null);`,
    ...block(`for (const name of base ? [${names.map(stringLiteral).join(', ')}] : [])`, [
      `if (${has}) copied[name] = base[name];`,
    ]),
    `let builder = new ${nextClass}(this, ${layout.copySlot}, count > ${initialValues.length} ? null : copied);`,
    // Custom methods read these as they go, so they cannot wait for the finish.
    ...initialValues.map(({ member }) => {
      const replace = `builder = new ${nextClass}(builder, ${member.slot}, copied${propertyAccess(member.name)});`
      return member.mayBeCleared ? replace : `if (${stringLiteral(member.name)} in copied) ${replace}`
    }),
    'return builder;',
  ]
}

/** The member in `copied`, which may be nullish. */
export function copiedValue({ name }: Member): string {
  return `copied?.${propertyAccess(name).replace(/^\./, '')}`
}

/** The collection in `copied` that an adder adds to. */
export function copiedCollection(member: Member, layout: Layout): string {
  const value = copiedValue(member)
  if (!member.isWholeOrItems) return value
  const isArray = `${layout.global('Array')}.isArray(${value})`
  let isCollection = isArray
  if (member.collection === 'record') isCollection = `typeof ${value} === "object" && !${isArray}`
  else if (member.collection !== 'array') {
    isCollection = `${value} instanceof ${layout.global(member.collection === 'set' ? 'Set' : 'Map')}`
  }
  return `(${isCollection} ? ${value} : ${layout.undefined})`
}
