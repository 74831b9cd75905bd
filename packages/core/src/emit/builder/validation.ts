import type { Input } from '../../model/definition.ts'
import { throwing } from './errors.ts'
import type { Layout } from './layout.ts'
import { block, type Lines } from './lines.ts'

const IS_ASYNC = 'the validator is async, but `validate` must answer at once; run the async checks on the result'
const BAD_ANSWER = 'the validator must return nothing, a message or a list of messages'

export function validationFunctions(validator: Input, layout: Layout): Lines {
  return [
    ...block('function fail(error, trying)', ['if (trying) return { ok: false, error };', 'throw error;']),
    ...validationErrorFunction(validator, layout),
  ]
}

/** `validationError(members)`: the error for all that the function or Standard Schema finds, if it finds anything. */
function validationErrorFunction(validator: Input, layout: Layout): Lines {
  return block('function validationError(candidate)', [
    `const check = ${layout.read(validator)};`,
    `if (check === ${layout.undefined}) return null;`,
    // Some schemas are functions too, so the schema is looked for first.
    'const schema = check["~standard"];',
    'const answer = schema ? schema.validate(candidate) : check(candidate);',
    ...block('if (typeof answer?.then === "function")', ['answer.then(null, () => {});', throwing(IS_ASYNC)]),
    'const issues = [], texts = [];',
    ...block('if (!schema)', [
      ...block('for (const message of [].concat(answer ?? []))', [
        `if (typeof message !== "string") ${throwing(BAD_ANSWER)}`,
        'if (message !== "") issues.push({ message });',
      ]),
      'return issues.length > 0 ? builderError(issues) : null;',
    ]),
    'if (!answer.issues) return null;',
    ...block('for (const { message, path } of answer.issues)', [
      `const keys = [...(path ?? [])].map((part) => ${layout.global('String')}(typeof part === "object" ? part.key : part));`,
      'issues.push(keys.length > 0 ? { member: keys[0], message } : { message });',
      'texts.push(keys.length > 0 ? `${keys.join(".")}: ${message}` : message);',
    ]),
    'return builderError(issues, texts);',
  ])
}
