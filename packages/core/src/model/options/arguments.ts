// Members that are positional arguments of the start function or the finisher.
import type { Option } from './option.ts'

export const start: Option = {
  name: 'start',
  fills: true,
  kind: 'takes an argument',
  conflicts: [
    {
      with: ['shapes the setter', 'sets a rule', 'finish'],
      because: 'an argument of the start function has no setter',
    },
  ],
  read({ value }, { draft, distinctList }) {
    for (const member of distinctList(value)) {
      member.givenBy = 'start function'
      draft.startArguments.push(member)
    }
  },
}

export const finish: Option = {
  name: 'finish',
  fills: true,
  kind: 'takes an argument',
  conflicts: [
    {
      with: ['shapes the setter', 'sets a rule', 'getters', 'rename'],
      because: 'an argument of the finisher has no setter or getter',
    },
  ],
  read({ value }, { draft, distinctList }) {
    for (const member of distinctList(value)) {
      member.givenBy = 'finisher'
      draft.finishArguments.push(member)
    }
  },
}
