// TypeScript 5 and 6.
import type ts from 'typescript'
import { realPathOf } from '../files/disk.ts'
import { normalise } from '../files/paths.ts'
import { usesPnp } from '../files/pnp.ts'
import { type Compiler, type Program, type Request, withOverrides } from './compiler.ts'

type TypeScript = typeof ts

/** What the public typings leave out. */
interface Internals {
  getCheckFlags(symbol: ts.Symbol): number
  CheckFlags: { Readonly: number }
  SignatureFlags: { Abstract: number; HasRestParameter: number }
}

function readConfig(api: TypeScript, { view, directory, configPath, defaults }: Request) {
  const host: ts.ParseConfigFileHost = {
    useCaseSensitiveFileNames: api.sys.useCaseSensitiveFileNames,
    readDirectory: api.sys.readDirectory,
    getCurrentDirectory: () => directory,
    fileExists: (path) => view.isFile(path),
    readFile: (path) => view.read(path),
    onUnRecoverableConfigFileDiagnostic: () => {},
  }
  const parsed = configPath === undefined ? undefined : api.getParsedCommandLineOfConfigFile(configPath, {}, host)
  // Yarn's TypeScript finds the packages of types by itself, unless it is told where they are.
  const compilerOptions = usesPnp(`${directory}/`) ? { ...defaults, typeRoots: undefined } : defaults
  return parsed ?? api.parseJsonConfigFileContent({ compilerOptions, files: [] }, host, directory)
}

export function classicCompiler(api: TypeScript): Compiler {
  let parsed = new Map<string, ts.SourceFile>()
  let lastOptions = ''
  let last: { request: Request; config: ts.ParsedCommandLine; program: ts.Program } | undefined

  function load(request: Request): Program {
    const { view, directory, extraRoots } = request
    // It keeps what imports resolved to, which only its own view vouches for.
    const earlier = last?.request === request ? last : undefined
    last = undefined
    const config = earlier?.config ?? readConfig(api, request)
    const options = withOverrides(config.options, api.JsxEmit.Preserve)
    const reusable = lastOptions === JSON.stringify(options) ? parsed : undefined
    parsed = new Map()
    lastOptions = JSON.stringify(options)

    const host: ts.CompilerHost & { useSourceOfProjectReferenceRedirect(): boolean } = {
      ...api.createCompilerHost(options),
      jsDocParsingMode: api.JSDocParsingMode?.ParseForTypeInfo,
      getCurrentDirectory: () => directory,
      fileExists: (path) => view.isFile(path),
      directoryExists: (path) => view.isDirectory(path),
      getDirectories: (path) => view.subdirectories(path),
      readFile: (path) => view.read(path),
      realpath: (path) => normalise(realPathOf(path)),
      // As in an editor, a referenced project need not have been built.
      useSourceOfProjectReferenceRedirect: () => true,
      getSourceFile(filename, language) {
        const text = view.read(filename)
        if (text === undefined) return undefined
        const key = `${typeof language === 'object' && language.impliedNodeFormat} ${filename}`
        const known = reusable?.get(key)
        parsed.set(key, known?.text === text ? known : api.createSourceFile(filename, text, language))
        return parsed.get(key)
      },
    }
    const rootNames = [...config.fileNames, ...extraRoots]
    const { projectReferences } = config
    const program = api.createProgram({ rootNames, options, host, projectReferences, oldProgram: earlier?.program })
    last = { request, config, program }
    return adapt(api, program)
  }

  function close(): void {
    parsed.clear()
    last = undefined
  }

  return { load, close }
}

function adapt(api: TypeScript, program: ts.Program): Program {
  const checker = program.getTypeChecker()
  const { getCheckFlags, CheckFlags, SignatureFlags } = api as unknown as Internals
  const flagsOf = (signature: ts.Signature) => (signature as unknown as { flags: number }).flags
  return {
    enums: api,
    checker,
    fileNames: () => program.getSourceFiles().map((file) => file.fileName),
    sourceFile: (filename) => program.getSourceFile(filename),
    syntaxErrorIn(file) {
      const [first] = program.getSyntacticDiagnostics(file)
      return first && { message: api.flattenDiagnosticMessageText(first.messageText, ' '), offset: first.start }
    },
    modifiersOf: api.getCombinedModifierFlags,
    importNamed: (name) => checker.resolveName(name.text, name, api.SymbolFlags.Alias, true),
    declarationsOf: (symbol) => symbol.declarations ?? [],
    isReadonly(symbol) {
      const { flags, valueDeclaration } = symbol
      if (getCheckFlags(symbol) & CheckFlags.Readonly) return true
      if (flags & api.SymbolFlags.Accessor) return !(flags & api.SymbolFlags.SetAccessor)
      const modifiers = valueDeclaration ? api.getCombinedModifierFlags(valueDeclaration) : 0
      return Boolean(modifiers & api.ModifierFlags.Readonly)
    },
    declarationOf: (signature) => signature.declaration,
    isAbstract: (signature) => Boolean(flagsOf(signature) & SignatureFlags.Abstract),
    hasRestParameter: (signature) => Boolean(flagsOf(signature) & SignatureFlags.HasRestParameter),
    isError: (type) => /^(error|unresolved)$/.test((type as { intrinsicName?: string }).intrinsicName ?? ''),
    aliasOf: (type) => type.aliasSymbol,
    partsOf: (type) => (type as ts.UnionOrIntersectionType).types,
    targetOf: (type) => (type as ts.TypeReference).target,
    substitutedBy: (type) => (type as ts.SubstitutionType).baseType,
    keysOfMapped(type) {
      // The field is filled in when the members are.
      checker.getPropertiesOfType(type)
      return (type as { constraintType?: ts.Type }).constraintType
    },
    remappingOf(type) {
      if (!(type.symbol.declarations?.[0] as ts.MappedTypeNode | undefined)?.nameType) return undefined
      // The field is filled in when the type is printed.
      checker.typeToString(type, undefined, api.TypeFormatFlags.InTypeAlias)
      return (type as { nameType?: ts.Type }).nameType
    },
    operandsOf(type) {
      const { Conditional, IndexedAccess, Index, StringMapping, TemplateLiteral } = api.TypeFlags
      const deferred = type as ts.ConditionalType & ts.IndexedAccessType & ts.IndexType & ts.TemplateLiteralType
      if (type.flags & Conditional) return [deferred.checkType, deferred.extendsType]
      if (type.flags & IndexedAccess) return [deferred.objectType, deferred.indexType]
      if (type.flags & TemplateLiteral) return deferred.types
      return type.flags & (Index | StringMapping) ? [deferred.type] : []
    },
    labelsOf: (tuple) => tuple.labeledElementDeclarations ?? [],
    dispose: () => {},
  }
}
