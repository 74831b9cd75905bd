// The core's `unused-builder` warning, for the builders that only types can follow.
import { ignoredCodesByLine, warnings } from '@builder-macro/core'
import { once } from '@builder-macro/syntax'
import type { Rule, SourceCode } from 'eslint'
import { builderTypesOf, type Expression } from './builder-types.ts'
import { REPORT, shownWarnings } from './valid.ts'

type Call = Extract<Expression, { type: 'CallExpression' }>
type Member = Extract<Expression, { type: 'MemberExpression' }>

interface MethodCall {
  readonly call: Call
  readonly callee: Member
  readonly isAwaited: boolean
}

const WRAPPERS = /^(ChainExpression|TS(As|Satisfies|NonNull)Expression|TSTypeAssertion)$/
const TYPE_DIRECTIVE = /^[\s/*]*@ts-(?:expect-error|ignore)/m

export const noUnusedBuilder: Rule.RuleModule = {
  meta: {
    type: 'problem',
    docs: { description: 'Disallow dropping the builder that a setter returns', recommended: true },
    schema: [],
    messages: { unusedBuilder: REPORT },
  },
  create(context) {
    const { sourceCode } = context
    const types = builderTypesOf(sourceCode)
    if (!types) return {}
    const silencedLines = once(() => silencedLinesOf(sourceCode))

    return {
      ExpressionStatement(statement) {
        for (const { call, callee, isAwaited } of droppedCalls(statement.expression, false)) {
          const { property } = callee
          if (!types.continues(call, callee.object as Expression)) continue
          // Awaiting may finish it.
          if (isAwaited && types.isAwaitable(call)) continue
          if ([statement, property].some(({ loc }) => silencedLines().has(loc?.start.line))) continue
          if (isShown(property, sourceCode)) continue
          const { code, message, fix } = warnings.unusedBuilder(nameOf(callee) ?? sourceCode.getText(property))
          context.report({ node: property, messageId: 'unusedBuilder', data: { code, summary: message, fix } })
        }
      },
    }
  },
}

/** The method calls whose results are dropped with the expression's own. */
function droppedCalls(expression: Expression, isAwaited: boolean): MethodCall[] {
  const node = unwrap(expression)
  const within = (parts: readonly Expression[]) => parts.flatMap((part) => droppedCalls(part, isAwaited))
  if (node.type === 'AwaitExpression') return droppedCalls(node.argument, true)
  if (node.type === 'ConditionalExpression') return within([node.consequent, node.alternate])
  if (node.type === 'LogicalExpression') return within([node.right])
  if (node.type === 'SequenceExpression') return within(node.expressions)
  if (node.type !== 'CallExpression') return []
  const callee = unwrap(node.callee as Expression)
  if (callee.type !== 'MemberExpression') return []
  const [callback] = nameOf(callee) === 'forEach' ? node.arguments : []
  const body = callback?.type === 'ArrowFunctionExpression' ? callback.body : undefined
  const ofCallback = body && body.type !== 'BlockStatement' ? droppedCalls(body, false) : []
  return [{ call: node, callee, isAwaited }, ...ofCallback]
}

function unwrap(node: Expression): Expression {
  return WRAPPERS.test(node.type) && 'expression' in node ? unwrap(node.expression as Expression) : node
}

function nameOf({ property, computed }: Member): string | undefined {
  if (property.type === 'Literal') return String(property.value)
  return !computed && property.type === 'Identifier' ? property.name : undefined
}

/** As for the core, a line that is meant to be wrong counts too. */
function silencedLinesOf(sourceCode: SourceCode): Set<number | undefined> {
  const comments = sourceCode.getAllComments()
  const ignored = [...ignoredCodesByLine(comments)].filter(([, codes]) => codes.includes('unused-builder'))
  const directives = comments.filter(({ value }) => TYPE_DIRECTIVE.test(value))
  return new Set([
    ...ignored.map(([line]) => line),
    ...directives.map((directive) => sourceCode.getTokenAfter(directive)?.loc.start.line),
  ])
}

function isShown({ loc }: Member['property'], sourceCode: SourceCode): boolean {
  const shown = shownWarnings.get(sourceCode) ?? []
  return shown.some(
    ({ code, line, column }) =>
      code === 'unused-builder' && line === loc?.start.line && column === loc.start.column + 1,
  )
}
