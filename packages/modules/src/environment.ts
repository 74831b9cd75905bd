import type { MacroOptions } from '@builder-macro/core'

/** The options of the front ends that Node loads by a flag, and so cannot be passed any. */
export function optionsFromEnvironment(): MacroOptions {
  const inline = readChoice('BUILDER_MACRO_INLINE', ['true', 'false'])
  return { inline: inline !== 'false', checker: readChoice('BUILDER_MACRO_CHECKER', ['auto', 'always']) }
}

function readChoice<const Choice extends string>(name: string, choices: readonly Choice[]): Choice | undefined {
  const value = process.env[name]
  if (!value) return undefined
  const choice = choices.find((known) => known === value)
  if (!choice) throw new Error(`builder.macro: ${name} must be ${choices.join(' or ')}, but is "${value}".`)
  return choice
}
