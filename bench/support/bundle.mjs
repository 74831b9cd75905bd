import { rmSync } from 'node:fs'
import { writeProject } from '../projects/generate.mjs'

/** Bundles `main.ts` with `inline: 'project'`, which must leave no chain. */
export async function bundleProject(files) {
  const { rolldown } = await import('rolldown')
  const { default: builders } = await import('builder.macro/rolldown')
  const cwd = writeProject(files)
  try {
    const bundle = await rolldown({ cwd, input: 'main.ts', plugins: [builders({ inline: 'project' })] })
    const [{ code }] = (await bundle.generate({ format: 'esm' })).output
    await bundle.close()
    if (/\.(build|call)\(\)/.test(code)) throw new Error('A chain was not inlined.')
    return code
  } finally {
    rmSync(cwd, { recursive: true, force: true })
  }
}
