import type { Node } from '@babel/types'
import { boundNames, isFunction, isStatement } from './nodes.ts'
import { childPath, type Path, walk } from './path.ts'

export type Meaning = 'value' | 'type' | 'namespace'

export interface Declared {
  readonly path: Path
  readonly meanings: readonly Meaning[]
}

type Declare = (name: string, path: Path, meanings: readonly Meaning[]) => void

const VALUE: readonly Meaning[] = ['value']
const TYPE: readonly Meaning[] = ['type']
const CLASS: readonly Meaning[] = ['value', 'type']
const NAMESPACE: readonly Meaning[] = ['value', 'namespace']
const EVERY: readonly Meaning[] = ['value', 'type', 'namespace']

/** Every lookup passes through many of these, and none of them declares anything. */
const COMMON_NON_SCOPES: ReadonlySet<Node['type']> = new Set([
  'CallExpression',
  'ExportNamedDeclaration',
  'Identifier',
  'MemberExpression',
  'ObjectExpression',
  'ObjectProperty',
  'TSTypeParameterInstantiation',
  'TSTypeReference',
  'VariableDeclaration',
  'VariableDeclarator',
])

/** The names that a node's own scope declares, or `undefined` if it declares none. */
export function declarationsIn(scope: Path): Map<string, Declared[]> | undefined {
  return COMMON_NON_SCOPES.has(scope.node.type) ? undefined : tableOf(scope)
}

function tableOf(scope: Path): Map<string, Declared[]> | undefined {
  let table: Map<string, Declared[]> | undefined
  const declare: Declare = (name, path, meanings) => {
    table ??= new Map()
    const known = table.get(name)
    if (known) known.push({ path, meanings })
    else table.set(name, [{ path, meanings }])
  }
  const { node } = scope
  switch (node.type) {
    case 'Program':
    case 'BlockStatement':
    case 'StaticBlock':
    case 'TSModuleBlock':
      for (const statement of node.body) declareStatement(childPath(scope, statement), declare)
      if (node.type !== 'BlockStatement' || isFunction(scope.parent?.node)) declareVars(scope, declare)
      return table ?? new Map()
    case 'SwitchStatement':
      for (const branch of node.cases) {
        const branchPath = childPath(scope, branch)
        for (const statement of branch.consequent) declareStatement(childPath(branchPath, statement), declare)
      }
      break
    case 'ForStatement':
      if (node.init) declareStatement(childPath(scope, node.init), declare)
      break
    case 'ForInStatement':
    case 'ForOfStatement':
      declareStatement(childPath(scope, node.left), declare)
      break
    case 'CatchClause':
      if (node.param) declarePattern(node.param, scope, declare)
      break
    case 'TSMappedType':
      declare(node.typeParameter.name, childPath(scope, node.typeParameter), TYPE)
      break
    case 'TSEnumDeclaration':
      for (const member of node.members) {
        if (member.id.type === 'Identifier') declare(member.id.name, childPath(scope, member), VALUE)
      }
      break
    default:
      declareSignature(scope, declare)
  }
  return table
}

function declareSignature(scope: Path, declare: Declare): void {
  const { node } = scope
  if ('typeParameters' in node && node.typeParameters?.type === 'TSTypeParameterDeclaration') {
    const list = childPath(scope, node.typeParameters)
    for (const parameter of node.typeParameters.params) declare(parameter.name, childPath(list, parameter), TYPE)
  }
  if (node.type === 'ClassExpression' && node.id) declare(node.id.name, scope, CLASS)
  if (!isFunction(node) && node.type !== 'TSDeclareFunction' && node.type !== 'TSDeclareMethod') return
  let hidesOwnName = false
  const ownName = node.type === 'FunctionExpression' ? node.id?.name : undefined
  for (const parameter of node.params) {
    const pattern = parameter.type === 'TSParameterProperty' ? parameter.parameter : parameter
    declarePattern(pattern, childPath(scope, parameter), (name, path, meanings) => {
      hidesOwnName ||= name === ownName
      declare(name, path, meanings)
    })
  }
  if (ownName && !hidesOwnName) declare(ownName, scope, VALUE)
}

function declarePattern(pattern: Node, declaration: Path, declare: Declare): void {
  for (const name of boundNames(pattern)) declare(name, declaration, VALUE)
}

function declareVariables(path: Path, declare: Declare): void {
  if (path.node.type !== 'VariableDeclaration') return
  for (const declarator of path.node.declarations) declarePattern(declarator.id, childPath(path, declarator), declare)
}

function declareStatement(path: Path, declare: Declare): void {
  const { node } = path
  switch (node.type) {
    case 'ExportNamedDeclaration':
    case 'ExportDefaultDeclaration':
      if (node.declaration) declareStatement(childPath(path, node.declaration), declare)
      break
    case 'VariableDeclaration':
      if (node.kind !== 'var') declareVariables(path, declare)
      break
    case 'ImportDeclaration':
      for (const specifier of node.specifiers) declare(specifier.local.name, childPath(path, specifier), EVERY)
      break
    case 'FunctionDeclaration':
    case 'TSDeclareFunction':
      if (node.id) declare(node.id.name, path, VALUE)
      break
    case 'ClassDeclaration':
      if (node.id) declare(node.id.name, path, CLASS)
      break
    case 'TSInterfaceDeclaration':
    case 'TSTypeAliasDeclaration':
      declare(node.id.name, path, TYPE)
      break
    case 'TSEnumDeclaration':
    case 'TSImportEqualsDeclaration':
      declare(node.id.name, path, EVERY)
      break
    case 'TSModuleDeclaration':
      if (node.id.type === 'Identifier' && node.kind !== 'global') declare(node.id.name, path, NAMESPACE)
      break
  }
}

/** `var` belongs to the enclosing function, however deep in its blocks it stands. */
function declareVars(scope: Path, declare: Declare): void {
  walk(scope, (path) => {
    const { node } = path
    if (path === scope || node.type === 'SwitchCase' || node.type === 'CatchClause') return true
    if (node.type === 'VariableDeclaration') {
      if (node.kind === 'var') declareVariables(path, declare)
      return false
    }
    if (node.type === 'FunctionDeclaration' || node.type === 'TSModuleDeclaration') return false
    return isStatement(node)
  })
}
