import { say } from './diagnostic.ts'
import { asWritten, asWrittenKey, asWrittenParams, quote, quoteAll, suggest } from './wording.ts'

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
      `\`each\` needs an array, \`Set\`, \`Map\` or \`Record\` that may be empty, and ${quote(member)} is not known to be one.`,
      'Change its type (in JavaScript, give it a default such as `[]`), or use a custom method.',
    ),
  notLiterals: (member: string) =>
    say(
      'unsupported-type',
      `\`variants\` needs a union of string literals, and ${quote(member)} is not one.`,
      "Give it a type such as `'a' | 'b'`, or use custom methods.",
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

  optionsNotLiteral: () =>
    say(
      'not-static',
      'The options must be one object literal, with each option written out.',
      'Write `{ … }` in the call. Lists and names inside it may be `const`s of this file.',
    ),
  notStatic: (expected: string) =>
    say(
      'not-static',
      `The macro must read this at build time, and expected ${expected}.`,
      'Write it as a literal, or as a `const` of this file that holds one.',
    ),
  mutatedConstant: (name: string) =>
    say(
      'not-static',
      `\`${name}\` is changed after it is declared, so its contents are not known at build time.`,
      'Write its final contents in its declaration.',
    ),
  callbackUsesThis: () =>
    say(
      'not-static',
      'A callback in a definition is called without a `this`.',
      'Use its parameters, or an arrow function for the `this` around the definition.',
    ),
  suspendingDefault: (keyword: string) =>
    say(
      'suspending-default',
      `A default cannot use \`${keyword}\`: it is evaluated later, at each finish.`,
      `Store the result of \`${keyword}\` in a \`const\` before the definition, and use that.`,
    ),

  unknownOption: (name: string, known: readonly string[]) =>
    say('unknown-option', `There is no option ${quote(name)} here.`, suggest(name, known)),
  unknownMember: (name: string, option: string, known: readonly string[]) =>
    say('unknown-member', `\`${option}\` names ${quote(name)}, which is not a member.`, suggest(name, known)),

  optionPair: (member: string, first: string, second: string, reason: string) =>
    say(
      'conflicting-options',
      `${quote(member)} is in both \`${first}\` and \`${second}\`, but ${reason}.`,
      `Take ${quote(member)} out of one of them.`,
    ),
  wouldBeIgnored: (what: string, reason: string) =>
    say('conflicting-options', `${what} would be ignored: ${reason}.`, 'Remove it.'),
  listedTwice: (name: string, option: string) =>
    say('conflicting-options', `${quote(name)} stands twice in ${option}.`, 'Keep one of them.'),
  optionsTwice: () =>
    say(
      'conflicting-options',
      'Options are given both to `defineBuilder` and to `.with`.',
      'Move them all into `.with({ … })`.',
    ),
  awaitableWithFinish: () =>
    say(
      'conflicting-options',
      '`awaitable` and `finish` are both given, but `await` cannot pass arguments to the finisher.',
      'Remove one of them.',
    ),
  unreachableSetter: (member: string) =>
    say(
      'conflicting-options',
      `${quote(member)} is required and \`hidden\`, and there are no custom methods that could set it.`,
      'Add a custom method that sets it, give it a default, or take it out of `hidden`.',
    ),
  readsUnsettled: (reader: string, option: string, member: string) =>
    say(
      'conflicting-options',
      `The \`${option}\` callback of ${quote(reader)} reads ${quote(member)}, which is not settled by then.`,
      option === 'fields'
        ? 'A field can read only earlier fields, and `start` members that have no default. To keep shared defaults from one, list it in `required`.'
        : `Members settle in this order: set values, \`defaults\`, \`defaultsFrom\` as written, \`computed\` as written. Have ${quote(member)} settle first, or do not read it.`,
    ),
  ownDefaultUnseen: (member: string) =>
    say(
      'conflicting-options',
      `If no adder is called, ${quote(member)} gets its own default only after \`defaultsFrom\`, \`computed\` and \`validate\` have run, so they would find it missing.`,
      `Give ${quote(member)} the same default in \`defaults\`, or list it in \`required\`.`,
    ),
  groupCounts: () =>
    say(
      'conflicting-options',
      'A group needs `of`, and either `exactly` or one or both of `atLeast` and `atMost`.',
      "Write, for example, `{ exactly: 1, of: ['a', 'b'] }`.",
    ),
  unmeetable: (rule: string) =>
    say(
      'conflicting-options',
      `No choice of members meets the group (${rule}) along with the required members and the other rules.`,
      'Change its count or its members, make them optional, or loosen the rules that share them.',
    ),

  nameTaken: (name: string, first: string, second: string, remedies: readonly string[]) =>
    say(
      'name-conflict',
      `Two methods would be named ${quote(name)}: ${first} and ${second}.`,
      `${remedies.join(' Or: ')}`,
    ),
  thenable: (what: string, remedy: string) =>
    say('name-conflict', `${what} would be named "then", so \`await\` would take the builder for a promise.`, remedy),
  globalsHidden: (name: string) =>
    say(
      'name-conflict',
      `The builder needs the global \`${name}\`, and both that and \`globalThis\` are shadowed here.`,
      'Rename one of the two.',
    ),

  unknownMethod: (name: string, known: readonly string[]) =>
    say('unknown-member', `This builder has no method ${quote(name)}.`, suggest(name, known)),
  withheldMethod: (name: string, member: string, reason: string, fix: string) =>
    say('unknown-member', `This builder has no method ${quote(name)}: ${quote(member)} ${reason}.`, fix),
  missingMembers: (members: readonly string[], ways: readonly string[]) =>
    say(
      'missing-member',
      `This chain finishes without ${quoteAll(members)}.`,
      `Before it finishes, ${ways.join(', ')}.`,
    ),
  setTwice: (member: string) =>
    say(
      'member-set-twice',
      `${quote(member)} is already set in this chain.`,
      `Set it once, and before any adder. Or add \`overwritable: [${asWritten(member)}]\` to the definition.`,
    ),
  groupViolated: (rule: string, given: readonly string[]) =>
    say(
      'group-violated',
      `This chain must set ${rule}, but sets ${given.length > 0 ? quoteAll(given) : 'none'}.`,
      'Add or remove setters to meet the count.',
    ),
  requirementUnmet: (member: string, needed: readonly string[]) =>
    say(
      'group-violated',
      `${quote(member)} requires ${quoteAll(needed)}, which this chain does not set.`,
      `Set ${quoteAll(needed)} too, or leave ${quote(member)} out.`,
    ),
}

/** The ways to free a method's name, for `nameTaken` and `thenable`. */
export const remedies = {
  rename: (member: string, to: string) =>
    `Add \`rename: { ${asWrittenKey(member)}: ${asWritten(to)} }\` to the options.`,
  finishName: (to: string) => `Add \`finishName: ${asWritten(to)}\` to the options.`,
  adder: () => 'Give the adder another name in `each`.',
  variant: (member: string) => `Take ${quote(member)} out of \`variants\`.`,
  custom: () => 'Give the custom method another name.',
}
