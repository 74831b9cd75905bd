import type { OwnDefault } from '@builder-macro/resolver'
import { say } from './diagnostic.ts'
import { asWritten, asWrittenKey, quote } from './wording.ts'

/** Every warning that the core raises. */
export const warnings = {
  unusedBuilder: (method: string) =>
    say(
      'unused-builder',
      `The result of ${quote(method)} is dropped, so the call sets nothing: a builder never changes, and each call returns a new one.`,
      'Go on with the result. To set a member only sometimes, give its `maybe` setter the value or `undefined`.',
    ),
  overriddenDefault: (member: string, { truth, isOfWholeArgument }: OwnDefault) =>
    say(
      'overridden-default',
      `${quote(member)} is a flag, so if it is left out it is \`false\`, and its own ${truth === true ? 'default of `true`' : 'default'} never applies.`,
      `Repeat that default in the options, as \`defaults: { ${asWrittenKey(member)}: ${truth === true ? 'true' : '…'} }\`${isOfWholeArgument ? '' : ', or take it out of `flags`'}.`,
    ),
  unseenDefault: (member: string, isReadByField: boolean) =>
    say(
      'unseen-default',
      `If ${quote(member)} is left out, this reads \`undefined\`: its own default applies only when the target runs, after every callback.`,
      isReadByField
        ? `List ${quote(member)} in \`required\`, or work the value out in \`computed\`.`
        : `Repeat that default in the options, as \`defaults: { ${asWrittenKey(member)}: … }\`.`,
    ),
  unsetField: (field: string, reason: 'readonly' | 'function') =>
    say(
      'unset-field',
      `The field ${quote(field)} ${reason === 'readonly' ? 'is `readonly`' : 'holds a function'}, so it has no setter, and nothing in the class gives it a value.`,
      `Add \`assign: [${asWritten(field)}]\` to the options, or give the field an initialiser.`,
    ),
}
