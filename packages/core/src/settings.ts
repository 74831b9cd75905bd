import type { ExpandOptions } from './contract.ts'

/** Configuration files are seldom type-checked, and a wrong value must not pass for the default. */
export function checkSettings({ filename, inline, checker }: ExpandOptions): void {
  const refuse = (name: string, expected: string, value: unknown): never => {
    throw new TypeError(`builder.macro: the option \`${name}\` must be ${expected}, not ${JSON.stringify(value)}.`)
  }
  if (typeof filename !== 'string') refuse('filename', "the file's path", filename)
  if (inline !== undefined && typeof inline !== 'boolean' && inline !== 'project')
    refuse('inline', 'true, false or "project"', inline)
  if (checker !== undefined && checker !== 'auto' && checker !== 'always')
    refuse('checker', '"auto" or "always"', checker)
}
