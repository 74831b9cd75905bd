import type { BuilderError } from 'builder.macro'

/** The view of a caller without types. */
export function untyped(value: unknown): any {
  return value
}

export function errorOf(action: () => unknown): BuilderError {
  try {
    action()
  } catch (error) {
    if (error instanceof Error && error.name === 'BuilderError') return error as BuilderError
    throw error
  }
  throw new Error('Nothing was thrown.')
}

export function membersAtFault(action: () => unknown) {
  return errorOf(action).issues.map(({ member }) => member)
}

export function send(this: unknown, { to }: { to: string }) {
  return `sent to ${to}`
}
send.call = () => 'its own call'
send.apply = () => 'its own apply'
