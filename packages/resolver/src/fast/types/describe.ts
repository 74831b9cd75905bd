import type { Node, TSType } from '@babel/types'
import { childPath, findWithin, type Path } from '@builder-macro/syntax'
import type { Description } from '../../model.ts'
import { docText, parameterDoc } from '../../source/doc-text.ts'
import { docOf } from '../../source/jsdoc.ts'
import type { WrittenParameter } from '../../source/parameters.ts'
import { type Context, decline, type Env, textOf } from '../context.ts'

/** The text of such a type names a parameter, where a reader wants its argument. */
function usesArguments(context: Context, annotation: Path<TSType>, env: Env): boolean {
  const isBound = (path: Path) => {
    const name = path.node.type === 'TSTypeReference' ? path.node.typeName : undefined
    if (name?.type !== 'Identifier') return false
    return env.has(context.siblings(childPath(path, name), name.name, 'type')[0]?.node as Node)
  }
  return env.size > 0 && findWithin(annotation, isBound) !== undefined
}

function describe(context: Context, owner: Path, annotation: Path<TSType> | undefined, env: Env) {
  const written = annotation && textOf(context, annotation)
  const isWhole = written !== undefined && !usesArguments(context, annotation as Path<TSType>, env)
  return { written, type: () => (isWhole ? written : decline(context, owner, 'has a type that is not written out')) }
}

export function describeMember(
  context: Context,
  declarations: readonly [Path, ...Path[]],
  annotation: Path<TSType> | undefined,
  env: Env,
): Description {
  const doc = declarations.map((path) => docOf(path, context.fileOf(path))).find(Boolean)
  return { ...describe(context, declarations[0], annotation, env), doc: docText(doc?.value) }
}

export function describeParameter(context: Context, parameter: WrittenParameter, owner: Path, env: Env): Description {
  const { path, name, annotation } = parameter
  const file = context.fileOf(owner)
  // The comment before `x => …` is the function's.
  const own = path.node.start === owner.node.start ? undefined : docText(docOf(path, file)?.value)
  return { ...describe(context, path, annotation, env), doc: own ?? parameterDoc(docOf(owner, file)?.value, name) }
}
