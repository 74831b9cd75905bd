// TypeScript 7, whose checker runs in a child process that does not keep this one alive.
import type ts from 'typescript'
import type * as Ast from 'typescript-7/ast'
import type * as Fs from 'typescript-7/fs'
import type * as Sync from 'typescript-7/sync'
import { type Checker, type Compiler, type Enums, type Program, type Request, withOverrides } from './compiler.ts'
import type { View } from './view.ts'

export interface NativeModules {
  readonly sync: typeof Sync
  readonly ast: typeof Ast
  readonly fs: typeof Fs
}

export function nativeCompiler(modules: NativeModules, directory: string): Compiler {
  const { serverFS } = modules.fs
  let view: View
  const api = new modules.sync.API({
    cwd: directory,
    fs: {
      readFile: (path) => view.read(path),
      fileExists: (path) => view.isFile(path),
      directoryExists: (path) => view.isDirectory(path),
      getAccessibleEntries(path) {
        if (path.endsWith('/@types')) view.subdirectories(path)
        return serverFS.useOS
      },
      realpath: serverFS.useOS,
      stat: serverFS.useOS,
      writeFile: serverFS.noop,
      removeFile: serverFS.noop,
    },
  })

  function load(request: Request): Program {
    view = request.view
    const json = { compilerOptions: request.defaults, files: [] }
    const config = request.configPath
      ? api.parseConfigFile(request.configPath)
      : api.parseJsonConfigFileContent(json, { configDirectory: directory })
    const options = withOverrides(config.options as ts.CompilerOptions, modules.sync.JsxEmit.Preserve as number)
    const program = api.createProgram(
      [...config.fileNames, ...request.extraRoots],
      options as Sync.RawCompilerOptions,
      {
        projectReferences: config.projectReferences,
      },
    )
    return adapt(modules, program)
  }

  return { load, close: () => api.close() }
}

/** Hands one of this API's objects to code that knows it by its classic type, or takes it back. */
function as<T>(value: unknown): T {
  return value as T
}

function adapt({ sync, ast }: NativeModules, program: Sync.Program): Program {
  const project = program.getProject()
  const { checker } = project
  const resolve = <T>(handle: Sync.NodeHandle | undefined) => as<T | undefined>(handle?.resolve(project))
  return {
    enums: as<Enums>({ ...sync, SyntaxKind: ast.SyntaxKind }),
    checker: as<Checker>(checker),
    fileNames: () => program.getSourceFileNames(),
    sourceFile: (filename) => as(program.getSourceFile(filename)),
    syntaxErrorIn(file) {
      const [first] = program.getSyntacticDiagnostics(file.fileName)
      return first && { message: first.text, offset: first.pos }
    },
    modifiersOf: (declaration) => as(ast.getCombinedModifierFlags(as(declaration))),
    importNamed: (name) => as(checker.resolveName(name.text, sync.SymbolFlags.Alias, as(name), true)),
    declarationsOf: (symbol) =>
      as<Sync.Symbol>(symbol).declarations.flatMap((each) => resolve<ts.Declaration>(each) ?? []),
    isReadonly: (symbol) => checker.isReadonlySymbol(as(symbol)),
    declarationOf: (signature) => resolve(as<Sync.Signature>(signature).declaration),
    isAbstract: (signature) => as<Sync.Signature>(signature).isAbstract,
    hasRestParameter: (signature) => as<Sync.Signature>(signature).hasRestParameter,
    isError: (type) => as<Sync.Type>(type).isErrorType(),
    aliasOf: (type) => as(as<Sync.Type>(type).getAliasSymbol()),
    partsOf: (type) => as(as<Sync.UnionType>(type).getTypes()),
    targetOf: (type) => as(as<Sync.TypeReference>(type).getTarget()),
    substitutedBy: (type) => as(as<Sync.SubstitutionType>(type).getBaseType()),
    keysOfMapped: (type) => as(as<Sync.MappedType>(type).getConstraintType()),
    remappingOf: (type) => as(as<Sync.MappedType>(type).getNameType()),
    operandsOf(type) {
      const { Conditional, IndexedAccess, Index, StringMapping, TemplateLiteral } = sync.TypeFlags
      const deferred = as<Sync.ConditionalType & Sync.IndexedAccessType & Sync.IndexType & Sync.TemplateLiteralType>(
        type,
      )
      if (type.flags & Conditional) return as([deferred.getCheckType(), deferred.getExtendsType()])
      if (type.flags & IndexedAccess) return as([deferred.getObjectType(), deferred.getIndexType()])
      if (type.flags & TemplateLiteral) return as(deferred.getTypes())
      return as(type.flags & (Index | StringMapping) ? [deferred.getTarget()] : [])
    },
    labelsOf: (tuple) => as<Sync.TupleType>(tuple).labeledElementDeclarations?.map(resolve<ts.NamedTupleMember>) ?? [],
    dispose: () => program.dispose(),
  }
}
