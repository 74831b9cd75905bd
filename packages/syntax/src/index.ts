export { componentScript } from './component.ts'
export type { Declared } from './declarations.ts'
export { decodeSource } from './decode.ts'
export { lazy, once } from './lazy.ts'
export {
  boundIdentifiers,
  boundNames,
  isFunction,
  isReferenced,
  isStatement,
  isStaticMember,
  isType,
  positionAmong,
} from './nodes.ts'
export { parseOutline } from './outline.ts'
export { isTypeScriptFile, ParseError, parseSource, type SourceFile } from './parse.ts'
export {
  ancestorsOf,
  childPath,
  findAncestor,
  findWithin,
  isTransparent,
  type Path,
  unwrap,
  unwrapPath,
  walk,
} from './path.ts'
export { type Binding, createScopes, type Meaning, type Scopes } from './scopes.ts'
export { babelParser, babelTypes } from './tools.ts'
