import { readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { createScopes, decodeSource, ParseError, parseOutline, parseSource, walk } from '../src/index.ts'

test.each([
  ['UTF-8', Buffer.from('é😀')],
  ['UTF-8 with a mark', Buffer.from('\uFEFFé😀')],
  ['UTF-16LE', Buffer.from('\uFEFFé😀', 'utf16le')],
  ['UTF-16BE', Buffer.from('\uFEFFé😀', 'utf16le').swap16()],
])('%s is decoded', (_, bytes) => {
  expect(decodeSource(bytes)).toBe('é😀')
})

describe('parseSource', () => {
  test.each([
    ['a.ts', 'const a = <T>b'],
    ['a.tsx', 'const a = <T>b</T>'],
    ['a.js', 'const a = <b />'],
    ['a.js', 'type A = string'],
    ['a.ts', '@d export class A { @d accessor b = 1; constructor(@d c: C) {} }'],
    ['a.ts', "import a from 'a' with { type: 'json' }; { using b = a }"],
    ['a.d.ts', 'export const a: 1'],
  ])('%s: %s', (filename, code) => {
    expect(parseSource(code, filename).flaw).toBeUndefined()
  })

  test('an error has its offset', () => {
    expect(() => parseSource('let a = ;', 'a.ts')).toThrow(expect.objectContaining({ offset: 8, tooDeep: false }))
    expect(parseSource('a b', 'a.ts').flaw?.offset).toBe(1)
  })
})

describe('parseOutline', () => {
  const nodesOf = ({ program }) => {
    const nodes: string[] = []
    walk({ node: program, parent: undefined }, ({ node }) => nodes.push(`${node.type} ${node.start} ${node.end}`) > 0)
    return nodes.join('\n')
  }
  const outline = (code) => parseOutline(code, 'a.d.ts', (error) => error)
  const installed = (name) => readFileSync(new URL(`../../../node_modules/${name}`, import.meta.url), 'utf8')

  test.each([
    ['a real package', installed('@types/node/http.d.ts')],
    ['CRLF', 'export abstract class A {\r\n  abstract a(): void\r\n}\r\n'],
    ['a header of several lines', 'interface A<\n  T,\n>\n  extends B {\n  a: T\n}'],
    ['a header in a comment', '/*\ninterface A {\n  a: 1\n}\n*/\ninterface B {\n  b: 1\n}'],
    ['a brace in a comment', 'interface A {\n  /*\n}\n  */\n  a: 1\n}'],
    ['a brace in the header', 'interface A extends B<{\n  a: 1\n}\n> {\n  b: 1\n}'],
    ['misleading indentation', 'interface A {\n  a: 1 }\n  interface B {\n  b: 1\n}'],
  ])('gives the same tree as a full parse: %s', (_, code) => {
    expect(nodesOf(outline(code))).toBe(nodesOf(parseSource(code, 'a.d.ts')))
  })

  test('an error in a body is thrown when the body is read', () => {
    const [declaration]: any = outline('interface A {\n  a: ;\n}').program.body
    expect(() => declaration.body.body).toThrow(ParseError)
  })
})

describe('scopes', () => {
  /** The type of the node that declares the last `x` in the code. */
  function declarerOf(code, meaning) {
    let use: any
    walk({ node: parseSource(code, 'a.ts').program, parent: undefined }, (path) => {
      if (path.node.type === 'Identifier' && path.node.start === code.lastIndexOf('x')) use = path
      return true
    })
    return createScopes().lookup(use, 'x', meaning)?.declarations[0].node.type
  }

  test.each([
    ['function f() { { var x } x }', 'value', 'VariableDeclarator'],
    ['{ let x } x', 'value', undefined],
    ['const x = 1; function f({ a: [x] }) { x }', 'value', 'ObjectPattern'],
    ['enum x {} class A { constructor(private x) { x } }', 'value', 'TSParameterProperty'],
    ['try {} catch (x) { x }', 'value', 'CatchClause'],
    ['interface x {} x', 'value', undefined],
    ['interface x {} function f(x) { let a: x }', 'type', 'TSInterfaceDeclaration'],
    ['type x = 1; function f<x>(a: x) {}', 'type', 'TSTypeParameter'],
    ['type x = 1; type A = { [x in B]: x }', 'type', 'TSTypeParameter'],
    ["import { a as x } from 'a'; let b: x.T", 'namespace', 'ImportSpecifier'],
  ])('%s', (code, meaning, expected) => {
    expect(declarerOf(code, meaning)).toBe(expected)
  })
})
