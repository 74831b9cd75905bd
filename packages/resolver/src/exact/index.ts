import type { Path } from '@builder-macro/syntax'
import type ts from 'typescript'
import { type ProgramGrounds, ResolveError } from '../contract.ts'
import { NO_ENV } from '../fast/context.ts'
import type { FastPath } from '../fast/index.ts'
import { javaScriptParameters } from '../fast/values/functions.ts'
import type { InstalledTypeScript } from '../files/packages.ts'
import { isDeclarationFile, isSourceFile } from '../files/paths.ts'
import type { Workspace } from '../files/workspace.ts'
import { remember } from '../memo.ts'
import type { Structure, Type } from '../model.ts'
import type { Context } from './context.ts'
import { nodeAt, pathEndingAt } from './nodes.ts'
import type { Programs } from './programs.ts'
import { Soundness } from './soundness.ts'
import { convertStructure } from './structure.ts'
import { convertType } from './types.ts'

export interface ExactPath {
  typeOf(type: Path): Type
  typeOfValue(expression: Path): Type
  grounds(): ProgramGrounds
}

/** Reads types with the project's own TypeScript. */
export function openExactPath(
  workspace: Workspace,
  typescript: InstalledTypeScript,
  programs: Programs,
  fast: FastPath,
): ExactPath {
  const { home } = workspace
  // Files on disk are read without their byte-order mark, which a host may have left in.
  const shift = home.code.startsWith('\uFEFF') ? 1 : 0
  const filename = isSourceFile(home.filename) ? home.filename : `${home.filename}.ts`
  const project = workspace.project()
  const family = project ? workspace.tsconfigs.family(project.config) : []
  workspace.dependOn([...(project?.consulted ?? []), ...family.flatMap((config) => [...config.sources.keys()])])
  const { program, graph, live } = programs.containing(
    { filename, text: home.code.slice(shift) },
    workspace,
    typescript,
  )
  workspace.dependOnReal(graph.dependenciesOf(filename))

  const soundness = new Soundness(program, filename)
  const types = new Map<ts.Type, Type>()
  const structures = new Map<ts.Type, Structure>()
  const context: Context = {
    program,
    typeOf(type, written) {
      soundness.check(type, written)
      return remember(types, type, () => convertType(context, type))
    },
    structureOf: (type) => remember(structures, type, () => convertStructure(context, type)),
    sourceOf(declaration, matches) {
      const { fileName } = declaration.getSourceFile()
      if (isDeclarationFile(fileName)) return undefined
      const file = fileName === filename ? home : workspace.parse(fileName)
      const offset = file === home ? shift : 0
      const bodyStart = (declaration as ts.FunctionLikeDeclaration).body?.pos ?? declaration.end
      return file && pathEndingAt(fast.rootOf(file), declaration.end + offset, bodyStart + offset - 1, matches)
    },
    javaScriptParameters: (source) => javaScriptParameters(fast, source, NO_ENV),
    infersJavaScript: fast.settings.infersJavaScript,
  }

  function nodeFor({ node }: Path): ts.Node {
    const file = program.sourceFile(filename)
    const found = file && nodeAt(file, (node.start ?? 0) - shift, (node.end ?? 0) - shift)
    if (found) return found
    const message = 'This needs the type checker, but TypeScript parses the file differently from the host.'
    throw new ResolveError('unresolved-type', message, 'Give the file the extension of its language, such as `.tsx`.')
  }

  return {
    grounds: () => ({ history: live, files: graph.editableFilesOf(filename) }),
    typeOf(path) {
      const node = nodeFor(path)
      return context.typeOf(program.checker.getTypeFromTypeNode(node as ts.TypeNode), node)
    },
    typeOfValue(path) {
      let node = nodeFor(path)
      // A JSDoc cast stands on the parentheses.
      while (node.parent.kind === program.enums.SyntaxKind.ParenthesizedExpression) node = node.parent
      return context.typeOf(program.checker.getTypeAtLocation(node), node)
    },
  }
}
