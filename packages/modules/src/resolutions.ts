import { isAbsolute } from 'node:path'
import type { Resolution } from '@builder-macro/core'
import { COMPONENT, isBuiltDependency, NODE_MODULES, SCRIPT } from './files.ts'

const ASSET =
  /\.(css|s[ac]ss|less|styl|json5?|ya?ml|toml|txt|svg|png|jpe?g|gif|webp|avif|ico|woff2?|[ot]tf|mp[34]|webm|d\.[cm]?ts)$/
const AS_DATA = /\?(raw|url|inline|worker|sharedworker)\b/

/** For an external, or an import that leads nowhere. */
export function outside(id: string): Resolution {
  return { id, kind: 'leaf' }
}

export function unknownModule(id: string): Resolution {
  return { id, kind: 'unknown' }
}

/** What a host's id for a module says of it. */
export function resolutionOf(id: string): Resolution {
  const [filename = ''] = id.split('?')
  const isSource = (SCRIPT.test(filename) && !isBuiltDependency(filename)) || COMPONENT.test(filename)
  if (ASSET.test(filename) || AS_DATA.test(id) || (NODE_MODULES.test(id) && !isSource)) return outside(id)
  if (!isSource || filename !== id || !isAbsolute(id)) return unknownModule(id)
  return { id, kind: SCRIPT.test(id) ? 'script' : 'component' }
}
