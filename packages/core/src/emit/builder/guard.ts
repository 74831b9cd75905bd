// A callback whose reads we cannot see gets a copy of the members. A required one that settles after it throws.
import { textOf } from '../../code.ts'
import type { Derivation, Member } from '../../model/definition.ts'
import { stringLiteral } from '../../spelling.ts'
import type { Guard } from '../settle.ts'
import type { Layout } from './layout.ts'
import { block, type Lines } from './lines.ts'

/** `later` are the members that none of the callbacks can count on. */
export function guardFor(
  name: 'guarded' | 'guardedAtStart',
  derivations: readonly Derivation[],
  later: readonly Member[],
  layout: Layout,
): { guard: Guard; declaration: Lines } {
  const guard: Guard = (members, index) => `${name}({ ...${textOf(members)} }, ${index})`
  if (!derivations.some(({ opaque }) => opaque)) return { guard, declaration: [] }
  const unsettled = [...derivations.map(({ member }) => member), ...later]
  const names = unsettled.map((member) => (member.keepsUndefined ? stringLiteral(member.name) : 'null'))
  const declaration = block(`function ${name}(settled, next)`, [
    ...block(`for (const member of [${names.join(', ')}].slice(next))`, [
      'if (member === null || ({}).hasOwnProperty.call(settled, member)) continue;',
      'const get = () => { throw builderError([{ member, message: `"${member}" was read before it settled` }]); };',
      `${layout.global('Object')}.defineProperty(settled, member, { get });`,
    ]),
    'return settled;',
  ])
  return { guard, declaration }
}
