// Only plain data, which the build writes out as such: loading @babel/types takes as long as fifty expansions.
import { FLIPPED_ALIAS_KEYS, VISITOR_KEYS } from '@babel/types'

/** By a node's type, the properties that hold its children. */
export const CHILD_KEYS: Readonly<Record<string, readonly string[]>> = VISITOR_KEYS

const { Function: functions = [], Statement: statements = [], TSType = [], FlowType = [] } = FLIPPED_ALIAS_KEYS

export const FUNCTIONS: readonly string[] = functions
export const STATEMENTS: readonly string[] = statements
export const TYPES: readonly string[] = [...TSType, ...FlowType]
