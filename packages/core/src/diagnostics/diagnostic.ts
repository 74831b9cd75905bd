export const ERROR_CODES = [
  'unresolved-type',
  'unsupported-type',
  'name-conflict',
  'unknown-option',
  'unknown-member',
  'conflicting-options',
  'not-static',
  'misplaced-macro',
  'params-mismatch',
  'limit-exceeded',
  'missing-member',
  'member-set-twice',
  'group-violated',
  'suspending-default',
  'syntax-error',
  'internal-error',
] as const

export const WARNING_CODES = ['unused-builder', 'overridden-default', 'unseen-default', 'unset-field'] as const

export type ErrorCode = (typeof ERROR_CODES)[number]
export type WarningCode = (typeof WARNING_CODES)[number]

export interface Diagnostic<Code = ErrorCode> {
  readonly code: Code
  readonly message: string
  readonly fix: string
}

export function say<Code extends ErrorCode | WarningCode>(code: Code, message: string, fix: string): Diagnostic<Code> {
  return { code, message, fix }
}
