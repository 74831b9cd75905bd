import { SCRIPT } from '@builder-macro/modules'

export const RELATIVE_PATH = /^\.\.?\/[^?#]*$/

/** In TypeScript, `./user.js` and `./user` may mean `./user.ts`. These are the paths to try, in order. */
export function meaningsOf(specifier: string): string[] {
  return SCRIPT.test(specifier)
    ? [specifier, specifier.replace(/js(x?)$/, 'ts$1'), specifier.replace(/js$/, 'tsx')]
    : ['.ts', '.tsx', '/index.ts', '/index.tsx'].map((ending) => specifier + ending)
}
