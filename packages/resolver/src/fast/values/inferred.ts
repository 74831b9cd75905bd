// JavaScript that TypeScript imports under `allowJs`: the builder has the types that `tsc` infers, not the code's own.
import { findWithin, type Path } from '@builder-macro/syntax'
import { mayBeConstructor } from '../../source/assignments.ts'
import type { WrittenParameter } from '../../source/parameters.ts'
import { type Context, decline } from '../context.ts'
import { evidentType, isJavaScript } from './untyped.ts'

export function isInferred(context: Context, path: Path): boolean {
  return isJavaScript(context, path) && context.settings.infersJavaScript()
}

/** Versions of `tsc` differ on whether such a function is a class, or has a rest parameter. */
export function assertPlainFunction(context: Context, owner: Path): void {
  if (mayBeConstructor(owner, context.fileOf(owner))) decline(context, owner, 'may be a constructor')
  const use = findWithin(owner, ({ node }) => node.type === 'Identifier' && node.name === 'arguments')
  if (use) decline(context, use, 'adds parameters')
}

/** `tsc` types a parameter by its default, which can name other members than the pattern does, or make it an object. */
export function assertPlainDefault(context: Context, { pattern: { node }, initialiser }: WrittenParameter): void {
  if (!initialiser || evidentType(initialiser.node) || initialiser.node.type === 'NullLiteral') return
  const isEmpty = initialiser.node.type === 'ObjectExpression' && initialiser.node.properties.length === 0
  const isAllOptional =
    node.type === 'ObjectPattern' &&
    node.properties.every((each) => each.type === 'RestElement' || each.value.type === 'AssignmentPattern')
  if (!isEmpty || !isAllOptional) decline(context, initialiser, 'gives the parameter its type')
}
