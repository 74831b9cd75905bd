import { expect } from 'vitest'
import { setup } from './docs.ts'
import { createProject } from './project.ts'

type Beside = 'hosts' | 'older' | 'between'

const server = (vite: string) => `
  import { readFileSync, writeFileSync } from 'node:fs'
  import { setTimeout } from 'node:timers/promises'
  import { createServer } from '${vite}'
  const vite = await createServer({ server: { middlewareMode: true, ws: false } })
`

export async function expectDependencyExpanded(beside: Beside, vite = 'vite') {
  const project = createProject(
    {
      ...setup.Vite.files,
      'node_modules/as-source/package.json': '{ "name": "as-source", "type": "module", "main": "index.ts" }',
      'node_modules/as-source/user.ts': 'export interface User { name: string }',
      'node_modules/as-source/index.ts': `import { defineBuilder } from 'builder.macro'
        import type { User } from './user'
        export const user = defineBuilder<User>()`,
      'index.html': '<script type="module" src="/main.ts"></script>',
      'main.ts': `import { user } from 'as-source'
        import { defineBuilder } from 'builder.macro'
        const own = defineBuilder<{ a?: number }>()
        own().a(1)
        console.log(user)`,
      'serve.mjs': `${server(vite)}
        const { code } = await vite.transformRequest('/main.ts')
        const [url, path] = /(\\/node_modules\\/.vite\\/deps\\/as-source.js)[^"']*/.exec(code)
        await vite.transformRequest(url)
        const { user } = await import('.' + path)
        console.log(JSON.stringify(user().name('Ada').build()))
        await vite.close()`,
    },
    { beside },
  )
  const output = await project.run('node serve.mjs')
  expect(output).toContain('{"name":"Ada"}')
  expect(output.match(/\[unused-builder\]/g)).toHaveLength(1)
}

export async function expectNewMemberServed(beside: Beside, vite = 'vite') {
  const project = createProject(
    {
      ...setup.Vite.files,
      't.ts': 'export const V = 1\nexport interface U { a: number }',
      'main.ts': `import { defineBuilder } from 'builder.macro'
        import { type U, V } from './t'
        export const both = [defineBuilder<U>(), V]`,
      'serve.mjs': `${server(vite)}
        const has = async () => [
          'note' in (await vite.ssrLoadModule('/main.ts')).both[0](),
          (await vite.transformRequest('/main.ts')).code.includes('maybeNote'),
        ]
        console.log('before', ...(await has()))
        await setTimeout(500)
        writeFileSync('t.ts', readFileSync('t.ts', 'utf8').replace('a: number', 'a: number; note?: string'))
        for (let tries = 0; tries < 100 && (await has()).includes(false); tries++) await setTimeout(200)
        console.log('after', ...(await has()))
        await vite.close()`,
    },
    { beside },
  )
  expect(await project.run('node serve.mjs')).toMatch(/before false false\n.*after true true/s)
}
