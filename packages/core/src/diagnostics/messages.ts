import { chainMessages } from './chain-messages.ts'
import { say } from './diagnostic.ts'
import { optionMessages } from './option-messages.ts'
import { asWrittenParams, quote, suggest } from './wording.ts'

const IMPORT_BY_NAME = "Write `import { builder, defineBuilder } from 'builder.macro'` in each file that calls them."

/** Every build error that the core raises. The resolver words its own, with codes from the same list. */
export const messages = {
  syntax: (problem: string) => say('syntax-error', `This file cannot be parsed: ${problem}`, 'Mend the syntax.'),
  nestedTooDeep: () =>
    say(
      'limit-exceeded',
      'The code in this file nests too deeply to be read.',
      'Split the deepest type or expression.',
    ),
  tooManyMembers: (count: number, limit: number) =>
    say(
      'limit-exceeded',
      `This builder would have ${count} members, and the limit is ${limit}.`,
      'Narrow the type with `Pick`, or split it and join the parts with `nested`.',
    ),
  internal: (cause: unknown) =>
    say(
      'internal-error',
      `This is a fault in builder.macro, not in your code: ${cause instanceof Error ? cause.message : String(cause)}`,
      'Please report it with this file. If it stands at a chain, `inline: false` may get you past it.',
    ),
  treeDiffersFromSource: () =>
    say(
      'misplaced-macro',
      'Another Babel plugin rewrote this code before builder.macro saw it.',
      'List `builder.macro/babel` first in `plugins`, and give Babel the source text that the tree was parsed from.',
    ),

  importForm: (form: string) => say('misplaced-macro', `The macro cannot be reached through ${form}.`, IMPORT_BY_NAME),
  notExported: (name: string) =>
    say(
      'misplaced-macro',
      `builder.macro has no value named ${quote(name)}.`,
      name === 'BuilderError'
        ? "It is only a type. At run time, test `error.name === 'BuilderError'`."
        : suggest(name, ['builder', 'defineBuilder']),
    ),
  notCalled: (macro: string) =>
    say(
      'misplaced-macro',
      `\`${macro}\` is used as a value, but it is a macro and does not exist at run time.`,
      `Call it directly, and pass on or export the start function that it returns. ${IMPORT_BY_NAME}`,
    ),
  detachedWith: () =>
    say(
      'misplaced-macro',
      '`.with(…)` must be called once, directly on `defineBuilder<T>()`.',
      'Write `defineBuilder<T>().with({ … })` as one expression.',
    ),
  callShape: (usage: string) =>
    say('misplaced-macro', 'The macro does not take these arguments.', `Write \`${usage}\`.`),
  superTarget: () =>
    say(
      'misplaced-macro',
      'A method of `super` cannot be given a builder.',
      'Wrap it in an arrow function with typed parameters that calls it.',
    ),

  noTypeArgument: () =>
    say(
      'unresolved-type',
      '`defineBuilder` has no type to take its members from.',
      'Write `defineBuilder<YourType>()`. In JavaScript, use `builder(({ a, b }) => ({ a, b }))`.',
    ),
  instanceParameter: (className: string, names: readonly string[]) =>
    say(
      'unsupported-type',
      `The only parameter is an instance of the class ${className}, which cannot be put together from its properties.`,
      `Add \`${asWrittenParams(names)}\` to the options, to set it whole.`,
    ),
  notACollection: (member: string) =>
    say(
      'unsupported-type',
      `\`each\` needs an array, \`Set\`, \`Map\` or \`Record\` that may be empty, alone or beside types that are no collections, and ${quote(member)} is not known to be one.`,
      'Change its type (in JavaScript, give it a default such as `[]`), or use a custom method.',
    ),
  notLiterals: (member: string) =>
    say(
      'unsupported-type',
      `\`variants\` needs a union of string literals or a string enum, and the type of ${quote(member)} names no string.`,
      "Give it a type such as `'a' | 'b'`, or use custom methods.",
    ),
  notConstant: (member: string) =>
    say(
      'unsupported-type',
      `\`constants\` needs a required member whose type is one literal, the same in every alternative, and ${quote(member)} is not one.`,
      'Give it an entry in `defaults`, or list it in `variants`.',
    ),
  notOptional: (member: string) =>
    say(
      'unsupported-type',
      `\`without\` needs a member with \`?\`, and a result cannot lack ${quote(member)}.`,
      `Give ${quote(member)} a \`?\` in its type, or take it out of \`without\`.`,
    ),

  paramsCount: (given: number, names: readonly string[]) =>
    say(
      'params-mismatch',
      `\`params\` lists ${given}, but there ${names.length === 1 ? 'is 1 parameter' : `are ${names.length} parameters`}.`,
      `Write \`${asWrittenParams(names)}\`.`,
    ),
  paramsOrder: (name: string, names: readonly string[]) =>
    say(
      'params-mismatch',
      `${quote(name)} names another parameter than the one in this position.`,
      `Write \`${asWrittenParams(names)}\`, or use a name that no parameter has.`,
    ),
  paramsRepeated: (name: string) =>
    say('params-mismatch', `${quote(name)} names two parameters.`, 'Give each parameter its own name in `params`.'),
  paramsUnnamed: (names: readonly string[]) =>
    say(
      'params-mismatch',
      'A positional parameter is destructured, so it has no name for its setter.',
      `Add \`${asWrittenParams(names)}\` to the options, with the names that you want.`,
    ),

  ...optionMessages,
  ...chainMessages,
}
