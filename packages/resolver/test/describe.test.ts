import { expect, test } from 'vitest'
import { COMPILERS, project, tsconfig } from './support.ts'

const PADDING = `/* ${'-'.repeat(30_000)} */`
const files = {
  'tsconfig.json': tsconfig({ lib: ['es5'], allowJs: true }),
  'node_modules/api/index.d.ts': `${PADDING}
export interface Request<T> {
  /**
   * The model, such as one of src/**.
   *
   * @deprecated Use \`engine\`.
   */
  model?: Model | null;
  // Not a doc comment.
  plain: number;
  /** Whatever is sent. */
  body: T[];
}
export type Model = 'a' | 'b';
/**
 * Sends.
 * @param url - Where to,
 *   in full.
 * @returns Nothing.
 */
export declare function send(url: string, /** In seconds. */ timeout?: number): void;
`.replaceAll('\n', '\r\n'),
}

const described = (members) => members.map((member) => Object.values(member.describe()))

test.each(['', ...COMPILERS])('types and doc comments, with the TypeScript "%s"', (typescript) => {
  const subject = project(files, { typescript })
  for (const checker of typescript ? ['auto', 'always'] : ['auto']) {
    const ask = (code, name?) => subject.ask(code, { checker, name })
    expect(described(ask("probe<Partial<import('api').Request<string>>>()"))).toEqual([
      ['Model | null', 'The model, such as one of src/**.\n\n@deprecated Use `engine`.'],
      ['number', undefined],
      [typescript ? 'string[]' : 'T[]', 'Whatever is sent.'],
    ])
    expect(described(ask("import { send } from 'api'\nprobe(send)").parameters)).toEqual([
      ['string', 'Where to,\n  in full.'],
      ['number', 'In seconds.'],
    ])
    expect(described(ask('probe(class { /** How many. */ count = 1 })').fields())).toEqual([
      [typescript ? 'number' : 'unknown', 'How many.'],
    ])
    const script = '/** @param {string} name Who. */\nconst greet = (name) => 1\nprobe(greet)'
    expect(described(ask(script, 'main.js').parameters)).toEqual([['string', 'Who.']])
  }
})
