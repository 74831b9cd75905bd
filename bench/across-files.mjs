// `inline: 'project'`: what a chain on an imported builder costs at run time, and what the option costs a build.
import { projectFiles } from './projects/generate.mjs'
import { compareBuilds } from './projects/run.mjs'
import { withBuildersLast, withHoistedChains } from './projects/shapes.mjs'
import { printTable, verdict } from './support/report.mjs'
import { raceOften, ratioOf } from './support/turns.mjs'

const SIZES = [3, 5, 10, 20, 50]
const CONTENDERS = ['literal', 'project', 'projectOptional', 'call', 'projectCall']
const FILES = 3000
const ROUNDS = Number(process.env.ROUNDS ?? 5)
const PAIRS = Number(process.env.PAIRS ?? 21)

const atMost = (limit, ratio) => verdict(ratio.toFixed(2), ratio <= limit)

async function chainRow(size) {
  const entries = Object.fromEntries(CONTENDERS.map((name) => [name, [name, size]]))
  const { literal, call, ...ours } = await raceOften('chain', entries, { rounds: ROUNDS, warmUp: 200, turns: 15 })
  return [
    size,
    literal.time.toFixed(1),
    ...[ours.project, ours.projectOptional].map((chain) => atMost(1.1, ratioOf(chain, literal))),
    call.time.toFixed(1),
    atMost(1.1, ratioOf(ours.projectCall, call)),
  ]
}

function buildRow(label, files) {
  const { first, second, ratio } = compareBuilds(files, PAIRS, ['build', 'project'])
  const both = (figure) => [first, second].map(figure).join(' to ')
  return [
    label,
    both(({ time }) => (time / 1000).toFixed(2)),
    atMost(1.25, ratio),
    both(({ builders }) => builders),
    both(({ bytes }) => (bytes / 1000).toFixed(0)),
  ]
}

console.log(`Rolldown's build of ${FILES} files, from \`true\` to \`'project'\`. Target: at most 1.25 times the CPU.\n`)
printTable(
  ['The builder is imported', 'CPU, s', 'Ratio', 'Builders in the bundle', 'Bundle, KB'],
  [
    buildRow('First', projectFiles(FILES)),
    buildRow('Last', withBuildersLast(projectFiles(FILES))),
    // Then every file of the project must be searched for a cycle.
    buildRow('Last, by a file that exports a function', withHoistedChains(withBuildersLast(projectFiles(FILES)))),
  ],
)

const rows = []
for (const size of SIZES) rows.push(await chainRow(size))
console.log(
  'The literal and the plain call in ns, and chains on an import as multiples of them. Target: at most 1.1.\n',
)
printTable(['Members', 'Literal', 'All required', 'A third optional', 'Plain call', 'Exported function'], rows)
