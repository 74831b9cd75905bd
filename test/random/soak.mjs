// Runs many more random definitions than the tests have time for, and prints every disagreement.
// After each thousand it prints the counts so far, so a run that is cut short still tells something.
// Usage: node --max-semi-space-size=64 test/random/soak.mjs [--definitions 125000] [--chains 8] [--seed 1]
import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { parseArgs } from 'node:util'
import { build } from 'esbuild'

const option = (value) => ({ type: 'string', default: value })
const { values } = parseArgs({ options: { definitions: option('125000'), chains: option('8'), seed: option('1') } })
const [seed, definitions, chains] = [values.seed, values.definitions, values.chains].map(Number)
if (![seed, definitions, chains].every((number) => Number.isInteger(number) && number >= 0)) {
  throw new TypeError('--definitions, --chains and --seed take whole numbers.')
}

// Node 20 cannot run the sources, and a bundle is also safe from edits during a long run.
const outfile = join(import.meta.dirname, `../../node_modules/.cache/soak-${process.pid}.mjs`)
const bundleWorkspaces = {
  name: 'bundle-workspaces',
  setup: ({ onResolve }) =>
    onResolve({ filter: /^[^.]/ }, ({ path, kind }) => {
      const isOurs = kind === 'entry-point' || path.startsWith('@builder-macro/')
      return isOurs ? undefined : { external: true }
    }),
}
const entryPoints = [join(import.meta.dirname, 'run/soak.ts')]
await build({ entryPoints, outfile, bundle: true, format: 'esm', platform: 'node', plugins: [bundleWorkspaces] })
const { soak } = await import(pathToFileURL(outfile).href).finally(() => rmSync(outfile))
process.exitCode = (await soak(seed, definitions, chains)) ? 0 : 1
