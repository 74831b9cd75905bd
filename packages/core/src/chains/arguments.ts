// What can be known of a chain's arguments, and how an inlined chain evaluates them.
import type { Node } from '@babel/types'
import { type Path, unwrap } from '@builder-macro/syntax'
import { type Code, js } from '../code.ts'
import { absent, type Frame, type Presence, primitive, type Value } from '../emit/frame.ts'
import { endOf, startOf } from '../find/expressions.ts'
import { isNeverUndefined, primitiveText } from '../find/literals.ts'
import type { References } from '../find/references.ts'
import { propertyAccess, propertyKey } from '../spelling.ts'

export function presenceOf(argument: Path | undefined, references: References): Presence {
  if (!argument) return 'undefined'
  const node = unwrap(argument.node)
  const isUndefined =
    node.type === 'Identifier'
      ? node.name === 'undefined' && !references.bindingOf(argument, node.name)
      : node.type === 'UnaryExpression' && node.operator === 'void'
  if (isUndefined) return 'undefined'
  return isNeverUndefined(node) ? 'defined' : 'unknown'
}

export function evaluate(argument: Path, hint: string, frame: Frame, references: References): Value {
  const presence = presenceOf(argument, references)
  const node = unwrap(argument.node)
  const text = primitiveText(node)
  if (text !== undefined) return primitive(text)
  const code: Code = { hole: argument }
  if (presence === 'undefined') {
    if (node.type !== 'Identifier') frame.run(code)
    return absent(frame)
  }
  if (node.type === 'Identifier' && isFixed(argument, node.name, references)) {
    return { code: { text: node.name, origin: node }, presence }
  }
  return frame.keep(hint, isAnonymous(node) ? js`(0, ${code})` : code, presence)
}

/** For the value of a property, where a function takes the key as its name. */
export function evaluateProperty(name: string, value: Path, frame: Frame, references: References): Value {
  if (!isAnonymous(unwrap(value.node))) return evaluate(value, name, frame, references)
  return frame.keep(name, js`({ ${propertyKey(name)}: ${{ hole: value }} })${propertyAccess(name)}`, 'defined')
}

/** As a property's value or a variable's, it would take that name, which as an argument it does not. */
function isAnonymous(node: Node): boolean {
  const mayHaveName = node.type === 'FunctionExpression' || node.type === 'ClassExpression'
  return node.type === 'ArrowFunctionExpression' || (mayHaveName && !node.id)
}

/** The name has its one value by now, so it may be read later, twice or not at all. Other files may change an import or a global. */
export function isFixed(from: Path, name: string, references: References): boolean {
  const declarations = references.bindingOf(from, name)?.declarations ?? []
  const hasValue = ({ node, parent }: Path): boolean => {
    const isAmbient = parent?.node.type === 'VariableDeclaration' && parent.node.declare
    if (isAmbient || node.type.includes('Import')) return false
    return node.type === 'FunctionDeclaration' || endOf(node) <= startOf(from.node)
  }
  return declarations.length > 0 && declarations.every(hasValue) && references.isStable(from, name)
}
