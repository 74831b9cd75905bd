import { say } from './diagnostic.ts'
import { asWritten, asWrittenKey, quote, suggest } from './wording.ts'

/** The errors in options. */
export const optionMessages = {
  optionsNotLiteral: () =>
    say(
      'not-static',
      'The options must be one object literal.',
      'Write `{ … }` in the call. It may spread an object that is declared `as const`, and its lists and names may be `const`s of this file.',
    ),
  optionsNotShareable: (reason: string) =>
    say(
      'not-static',
      `The options can spread only a \`const\` object, declared \`as const\`, of names, lists and booleans. ${reason}.`,
      'Declare it so, and write the options that take functions or other expressions in the definition itself.',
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
  unknownField: (name: string, known: readonly string[]) =>
    say('unknown-member', `\`assign\` names ${quote(name)}, which is not a public field.`, suggest(name, known)),

  notInEveryAlternative: (member: string, option: string) =>
    say(
      'conflicting-options',
      `\`${option}\` would give every result ${quote(member)}, but some alternatives of the union do not have it.`,
      `Take ${quote(member)} out of \`${option}\`, or define a builder for its alternatives alone, with \`Extract<…>\`.`,
    ),
  passedAndAssigned: (member: string) =>
    say(
      'conflicting-options',
      `${quote(member)} is in \`assign\`, but the constructor takes it already.`,
      `Take ${quote(member)} out of \`assign\`.`,
    ),
  awaitableUnion: (member: string) =>
    say(
      'conflicting-options',
      `\`awaitable\` must know when a builder is complete, but here that depends on the type of ${quote(member)}, which is gone at run time.`,
      'Give the alternatives a discriminant, or remove `awaitable` and call the finisher.',
    ),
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
  copyOfLookalike: (member: string) =>
    say(
      'conflicting-options',
      `After \`from\`, an adder adds to the collection that it finds in ${quote(member)}, but another of that member's types looks like one at run time.`,
      `Take ${quote(member)} out of \`each\`, or copy with \`buildFrom\` or \`buildWith\` in place of \`from\`.`,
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
}

/** The ways to free a method's name, for `nameTaken` and `thenable`. */
export const remedies = {
  rename: (member: string, to: string) =>
    `Add \`rename: { ${asWrittenKey(member)}: ${asWritten(to)} }\` to the options.`,
  finishName: (to: string) => `Add \`finishName: ${asWritten(to)}\` to the options.`,
  from: (to: string) => `Write \`from: ${asWritten(to)}\` in the options.`,
  adder: () => 'Give the adder another name in `each`.',
  variant: (member: string) => `Take ${quote(member)} out of \`variants\`.`,
  custom: () => 'Give the custom method another name.',
}
