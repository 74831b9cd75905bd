// Measures every target beside its peers. `npm run bench -- chains size` runs only those sections.
import { spawnSync } from 'node:child_process'
import { cpus } from 'node:os'
import { fileURLToPath } from 'node:url'
import { parseArgs } from 'node:util'

const SECTIONS = [
  'chains',
  'factories',
  'size',
  'expansion',
  'large',
  'untouched',
  'types',
  'resolver',
  'projects',
  'across-files',
  'tsc',
]

const { positionals } = parseArgs({ allowPositionals: true })
const unknown = positionals.filter((name) => !SECTIONS.includes(name))
if (unknown.length > 0) {
  console.error(`No section named ${unknown.join(', ')}. Choose from ${SECTIONS.join(', ')}.`)
  process.exit(2)
}

console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0]?.model}`)
for (const section of positionals.length > 0 ? positionals : SECTIONS) {
  console.log(`\n# ${section}\n`)
  const { status } = spawnSync(process.execPath, [fileURLToPath(new URL(`${section}.mjs`, import.meta.url))], {
    stdio: 'inherit',
  })
  if (status !== 0) process.exitCode = 1
}
