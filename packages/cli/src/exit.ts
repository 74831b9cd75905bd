export const ExitCode = { ok: 0, buildErrors: 1, couldNotRun: 2 } as const
export type ExitCode = (typeof ExitCode)[keyof typeof ExitCode]

/** A mistake on the command line. */
export class UsageError extends Error {}

/** Something that a command needs is not installed. The message has the fix. */
export class CannotRun extends Error {}

/** The operating system refused something, such as reading a file. */
export function isSystemError(error: unknown): error is NodeJS.ErrnoException {
  return error instanceof Error && 'syscall' in error
}
