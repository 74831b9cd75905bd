// How a builder reports what is wrong.
import { stepOf } from '../../model/definition.ts'
import { stringLiteral } from '../../spelling.ts'
import type { Layout } from './layout.ts'
import { block, type Lines } from './lines.ts'

export function memberIssuesFunction(layout: Layout): Lines {
  return [
    `const names = [${layout.definition.members.map(({ name }) => stringLiteral(name)).join(', ')}];`,
    ...block(
      'const memberIssues = (twice, missing) => names.flatMap((member, slot) =>',
      [
        'const problem = twice[slot >> 5] & 1 << slot ? "set twice" : missing[slot >> 5] & 1 << slot && "missing";',
        'return problem ? { member, message: `"${member}" is ${problem}` } : [];',
      ],
      '});',
    ),
  ]
}

/** A schema's messages do not name their members, so with a validator the caller may pass texts that do. */
export function builderErrorFunction(layout: Layout): Lines {
  const messages = 'issues.map((issue) => issue.message)'
  const [parameters, texts] = stepOf(layout.definition, 'validate')
    ? [`issues, texts = ${messages}`, 'texts']
    : ['issues', messages]
  return block(`function builderError(${parameters})`, [
    `const error = new ${layout.global('Error')}(${stringLiteral(`${layout.className}: `)} + ${texts}.join("; "));`,
    'error.name = "BuilderError";',
    'error.issues = issues;',
    'return error;',
  ])
}

export function throwing(message: string): string {
  return `throw builderError([{ message: ${stringLiteral(message)} }]);`
}
