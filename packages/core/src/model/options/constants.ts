import { messages } from '../../diagnostics/messages.ts'
import { refuse, resolving } from '../../diagnostics/refusal.ts'
import { literalSource } from '../../spelling.ts'
import type { DraftMember } from '../draft.ts'
import type { Option } from './option.ts'

const HAS_NO_SETTER = 'a constant has no setter, and always has its one value'

export const constants: Option = {
  name: 'constants',
  takesTrue: true,
  fills: true,
  conflicts: [
    {
      with: [
        'shapes the setter',
        'sets a rule',
        'takes an argument',
        'defaultsFrom',
        'computed',
        'fields',
        'required',
        'getters',
        'rename',
      ],
      because: HAS_NO_SETTER,
    },
  ],
  read({ key, value }, { draft, listOrAll, isAll }) {
    const literalOf = ({ property }: DraftMember): string | undefined => {
      const [only, other] = (!property.optional && resolving(key, () => property.literals()?.map(literalSource))) || []
      return other === undefined && only !== 'undefined' ? only : undefined
    }
    for (const member of listOrAll(value, (each) => literalOf(each) !== undefined)) {
      const node = member.claims.get('constants') ?? key
      const written = member.writtenDefault
      // The types cannot tell a written default from a shared one, so `true` takes the member all the same.
      if (written && !isAll('constants'))
        refuse(node, messages.optionPair(member.name, 'defaults', 'constants', HAS_NO_SETTER))
      if (written?.kind === 'expression') draft.inputs = draft.inputs.filter((input) => input !== written.input)
      member.constant = literalOf(member) ?? refuse(node, messages.notConstant(member.name))
      member.writtenDefault = undefined
      member.givenBy = 'nobody'
    }
  },
}
