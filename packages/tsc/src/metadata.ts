import { type TraceMap, traceSegment } from '@jridgewell/trace-mapping'
import type ts from 'typescript'
import type { ExpandedTexts } from './expand-file.ts'
import type { EmitResolver, Program, TypeScript } from './internals.ts'
import { traceMapOf } from './source-maps.ts'

/** Expanded code has no types, so `emitDecoratorMetadata` would give `Object` for one that comes from a builder. */
export function takeMetadataFrom(
  ts: TypeScript,
  { written, expanded }: { written: Program; expanded: Program },
  texts: ExpandedTexts,
): void {
  const maps = new Map<ts.SourceFile, TraceMap>()

  function asWritten(name: ts.EntityName): ts.EntityName | undefined {
    const file = name.getSourceFile()
    const original = written.getSourceFile(file.fileName)
    const text = original && texts.get(original)
    if (!text) return name
    const map = maps.get(file) ?? traceMapOf(text)
    maps.set(file, map)
    const { line, character } = file.getLineAndCharacterOfPosition(name.getStart(file))
    const segment = traceSegment(map, line, character)
    if (!segment || segment.length === 1) return undefined
    let node = ts.getTokenAtPosition(original, original.getPositionOfLineAndCharacter(segment[2], segment[3]))
    while (ts.isQualifiedName(node.parent)) node = node.parent
    return ts.isEntityName(node) ? node : undefined
  }

  const checker = expanded.getTypeChecker()
  const { getEmitResolver } = checker
  checker.getEmitResolver = (...args): EmitResolver => {
    const own = getEmitResolver(...args)
    const typed = written.getTypeChecker().getEmitResolver(undefined, undefined, true)
    return {
      ...own,
      getTypeReferenceSerializationKind(name, scope) {
        const parsed = ts.getParseTreeNode(name, ts.isEntityName)
        const original = parsed && asWritten(parsed)
        const originalScope = ts.findAncestor(original, ({ kind }) => kind === scope?.kind)
        if (!original || !originalScope) return own.getTypeReferenceSerializationKind(name, scope)
        return typed.getTypeReferenceSerializationKind(original, originalScope)
      },
    }
  }
}
