import { builtinModules } from 'node:module'
import ts from 'typescript'
import { expect, test } from 'vitest'
import { expectedFor, programOf, sorted } from './oracle.ts'
import { outcome, project, spell, tsconfig } from './support.ts'

const NODE_MODULES = builtinModules.filter((name) => !name.startsWith('_')).map((name) => `node:${name}`)
const MODULES = [...NODE_MODULES, 'react', 'vite', 'webpack', '@babel/core']
const packages = ['@types/node', '@types/react', '@types/babel__core', 'vite', 'webpack']
const files = {
  'tsconfig.json': tsconfig({ lib: ['esnext', 'dom'], types: ['node'] }),
  'all.ts': MODULES.map((name, index) => `import type * as m${index} from '${name}'`).join('\n'),
}

/** Every exported interface and alias of an object type that can be named without type arguments, once each. */
function exportedObjectTypes(root: string) {
  const program = programOf(root, ['all.ts'])
  const checker = program.getTypeChecker()
  const imports = program.getSourceFile(program.getRootFileNames()[0])?.statements as any
  const seen = new Set()
  const found: { module: string; name: string }[] = []
  MODULES.forEach((module, index) => {
    const moduleSymbol = checker.getSymbolAtLocation(imports[index].moduleSpecifier)
    for (const exported of moduleSymbol ? checker.getExportsOfModule(moduleSymbol) : []) {
      const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported
      if (!(symbol.flags & (ts.SymbolFlags.Interface | ts.SymbolFlags.TypeAlias)) || seen.has(symbol)) continue
      seen.add(symbol)
      const needsArguments = symbol.declarations?.some((each: any) => each.typeParameters?.some((one) => !one.default))
      const isObject = checker.getDeclaredTypeOfSymbol(symbol).flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection)
      if (isObject && !needsArguments) found.push({ module, name: exported.name })
    }
  })
  return found
}

test('the exported object types of installed packages are read as the checker reads them', () => {
  const withChecker = project(files, { typescript: 'typescript', packages })
  const types = exportedObjectTypes(withChecker.root)
  const code = `export {}\n${types.map(({ module, name }) => `probe<import('${module}').${name}>()`).join('\n')}`
  withChecker.write({ 'main.ts': code })
  const program = programOf(withChecker.root, ['main.ts', 'all.ts'])
  const checker = program.getTypeChecker()
  const calls = program.getSourceFile(program.getRootFileNames()[0])?.statements.slice(1) as any[]
  const expected = calls.map((call) =>
    expectedFor(checker, checker.getTypeFromTypeNode(call.expression.typeArguments[0])),
  )
  const labelled = (answers) => answers.map((answer, index) => `${types[index].module} ${types[index].name}: ${answer}`)
  const answersOf = ({ probes }, show) => probes.map((probe) => outcome(probe, show))

  expect(labelled(answersOf(withChecker.open(code), sorted))).toEqual(labelled(expected))

  // Order counts from here on.
  const exact = answersOf(withChecker.open(code, { checker: 'always' }), spell)
  const fast = answersOf(project(files, { packages }).open(code), spell)
  const settledOrExact = fast.map((answer, index) => (answer === 'unresolved-type' ? exact[index] : answer))
  expect(labelled(settledOrExact)).toEqual(labelled(exact))
  const native = project({ ...files, 'main.ts': code }, { typescript: 'typescript-7', packages })
  expect(labelled(answersOf(native.open(code, { checker: 'always' }), spell))).toEqual(labelled(exact))

  const buildable = fast.filter((_, index) => expected[index] !== 'unsupported-type')
  const settled = buildable.filter((answer) => answer !== 'unresolved-type')
  console.log(`${types.length} types, ${buildable.length} with a builder, ${settled.length} of those from syntax alone`)
  expect(buildable.length).toBeGreaterThanOrEqual(500)
  expect(settled.length / buildable.length).toBeGreaterThanOrEqual(0.85)
})
