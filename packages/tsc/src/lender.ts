// For a type that needs the checker, the resolver makes a program of its own. It cannot use tsc's: a question put to
// that checker would change the order of unions in the declarations. But it need not parse and bind every file again.
import type ts from 'typescript'
import type { Program, TypeScript } from './internals.ts'

export interface Lender {
  /** TypeScript, for the resolver. */
  readonly api: TypeScript
  /** While `work` runs, `api` answers with the program's own tree when it is asked to parse one of its files. */
  lending<T>(program: Program, work: () => T): T
}

export function createLender(ts: TypeScript): Lender {
  let owner: Program | undefined

  const createSourceFile: typeof ts.createSourceFile = (name, text, language, ...rest) => {
    const file = owner?.getSourceFile(name)
    const isSame =
      file?.fileName === name &&
      file.text === text &&
      file.path === file.resolvedPath &&
      !file.redirectInfo &&
      typeof language === 'object' &&
      file.impliedNodeFormat === language.impliedNodeFormat
    if (!isSame) return ts.createSourceFile(name, text, language, ...rest)
    // A file is bound once, and the binder's errors depend on the options of the program that does it.
    owner?.getTypeChecker()
    return file
  }

  return {
    api: Object.create(ts, { createSourceFile: { value: createSourceFile } }),
    lending(program, work) {
      owner = program
      try {
        return work()
      } finally {
        owner = undefined
      }
    },
  }
}
