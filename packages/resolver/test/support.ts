import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join, relative } from 'node:path'
import { fileURLToPath } from 'node:url'
import { childPath, parseSource, walk } from '@builder-macro/syntax'
import { afterAll } from 'vitest'
import { createResolver, ResolveError } from '../src/index.ts'

export const installed = fileURLToPath(new URL('../../../node_modules/', import.meta.url))
export const COMPILERS = ['typescript', 'typescript-6', 'typescript-7']

const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'builder resolver ')))
afterAll(() => rmSync(scratch, { recursive: true, force: true }))

export function tsconfig(compilerOptions = {}, rest = {}) {
  const defaults = { strict: true, module: 'preserve', target: 'es2022', lib: ['es2022'], types: [] }
  return JSON.stringify({ compilerOptions: { ...defaults, ...compilerOptions }, ...rest })
}

/**
 * A project on disk, with a resolver of its own. Without `typescript` no checker can be found from it, so whatever
 * it answers, the fast path has answered.
 */
export function project(files = {}, { typescript = '', packages = [] as string[] } = {}) {
  const root = mkdtempSync(join(scratch, 'p'))
  const resolver = createResolver()
  const prepare = (name) => {
    mkdirSync(dirname(join(root, name)), { recursive: true })
    return join(root, name)
  }
  const write = (more) => {
    for (const [name, content] of Object.entries<any>(more)) writeFileSync(prepare(name), content)
  }
  const link = (name, target) => symlinkSync(target, prepare(name), 'junction')
  write(files)
  for (const name of packages) link(`node_modules/${name}`, join(installed, name))
  if (typescript) link('node_modules/typescript', join(installed, typescript))

  /** Asks about each `probe<Type>()`, `probe(callable)` and `probeConstant(name)` in the code, which is not written to disk. */
  function open(
    code,
    { name = 'main.ts', checker = 'auto' as 'auto' | 'always', config = '', build = undefined, by = resolver } = {},
  ) {
    const file = parseSource(code, join(root, name))
    const opened = by.open(file, { checker, build, tsconfig: config ? join(root, config) : undefined })
    const probes: (() => any)[] = []
    walk({ node: file.program, parent: undefined }, (path) => {
      const node: any = path.node
      if (node.callee?.name === 'probeConstant')
        probes.push(() => opened.constantOf(childPath(path, node.arguments[0])))
      if (node.type !== 'CallExpression' || node.callee.name !== 'probe') return true
      if (!node.typeParameters) probes.push(() => opened.signatureOf(childPath(path, node.arguments[0])))
      else
        probes.push(() =>
          unwrapSole(
            opened.alternativesOf(childPath(childPath(path, node.typeParameters), node.typeParameters.params[0])),
          ),
        )
      return true
    })
    const dependencies = () => opened.dependencies().map((path) => relative(root, path).replaceAll('\\', '/'))
    return { probes, dependencies, grounds: opened.grounds }
  }

  const ask = (code, options?) => open(code, options).probes[0]()
  return { root, resolver, write, link, open, ask, members: (code, options?) => spell(ask(code, options)) }
}

/** The members of a plain type, or a list of them for a union. */
export function unwrapSole(alternatives) {
  return alternatives.length === 1 ? alternatives[0] : alternatives
}

/** `a b? c=`: `?` is optional, `=` is initialised, and `_` has no name. */
export function spell(members) {
  if (Array.isArray(members[0])) return members.map(spell).join(' | ')
  return members
    .map(
      (each) => `${each.rest ? '...' : ''}${each.name ?? '_'}${each.optional ? '?' : ''}${each.initialised ? '=' : ''}`,
    )
    .join(' ')
}

export function spellValue(member) {
  const value = member.value()
  return value.values?.join('|') ?? value.kind
}

/** A signature as the core would use it. */
export function spellSignature(signature) {
  const { kind, parameters } = signature
  if (kind === 'class' && parameters.length === 0) return `fields ${spell(signature.fields())}`.trim()
  const lone = parameters.length === 1 && !parameters[0].rest ? signature.loneParameter() : undefined
  const prefix = kind === 'class' ? 'new ' : ''
  if (lone?.kind === 'object') return `${prefix}{${spell(lone.alternatives)}}`
  return lone?.kind === 'instance' ? `${prefix}instance ${lone.className}` : `${prefix}(${spell(parameters)})`
}

export function spellAnswer(answer) {
  return Array.isArray(answer) ? spell(answer) : spellSignature(answer)
}

/** The answer, or the code of the error. */
export function outcome(probe, show = spellAnswer) {
  try {
    return show(probe())
  } catch (error) {
    if (error instanceof ResolveError) return error.code
    throw error
  }
}

export function failure(action): ResolveError {
  try {
    action()
  } catch (error) {
    if (error instanceof ResolveError) return error
    throw error
  }
  throw new Error('Expected a ResolveError')
}
