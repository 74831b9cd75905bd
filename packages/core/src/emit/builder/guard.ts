// A callback whose reads we cannot see gets an error, not `undefined`, from a required member that settles after it.
import { textOf } from '../../code.ts'
import type { Derivation } from '../../model/definition.ts'
import { stringLiteral } from '../../spelling.ts'
import type { Guard } from '../settle.ts'
import type { Layout } from './layout.ts'
import { block, type Lines } from './lines.ts'

export const guard: Guard = (members, index) => `guarded(${textOf(members)}, ${index})`

export function guardFunction(derivations: readonly Derivation[], layout: Layout): Lines {
  if (!derivations.some(({ opaque }) => opaque)) return []
  const names = derivations.map(({ member }) => (member.keepsUndefined ? stringLiteral(member.name) : 'null'))
  return block('function guarded(settled, next)', [
    ...block(`for (const member of [${names.join(', ')}].slice(next))`, [
      'if (member === null || ({}).hasOwnProperty.call(settled, member)) continue;',
      'const get = () => { throw builderError([{ member, message: `"${member}" was read before it settled` }]); };',
      `${layout.global('Object')}.defineProperty(settled, member, { get });`,
    ]),
    'return settled;',
  ])
}
