// What tsc does to check chains, beside the peers. Instantiation counts are the same on every machine.
import { createProject } from '../packages/macro/test/support/project.mjs'
import {
  fullChains,
  groupedChain,
  libraries,
  unionChains,
  workloads,
} from '../packages/macro/test/support/workloads.mjs'
import { printTable, verdict } from './support/report.mjs'

const project = await createProject(['builder-pattern', 'typescript-object-builder'])

/** The count, or `undefined` if the source does not compile. */
async function instantiations(source, version = '5.9', skipLibCheck = true) {
  project.write('workload.ts', source)
  const result = await project.tsc(version, ['workload.ts'], { skipLibCheck })
  return result.errors.length === 0 ? result.instantiations : undefined
}

const format = (count) => count?.toLocaleString('en-US') ?? 'does not compile'

async function comparePeers() {
  const sizes = [
    { types: 100, members: 10, limit: 80_000 },
    { types: 10, members: 50, limit: 125_000 },
    { types: 1, members: 200, limit: Number.POSITIVE_INFINITY },
  ]
  const rows = []
  for (const { types, members, limit } of sizes) {
    const counts = []
    for (const library of Object.values(libraries))
      counts.push(await instantiations(fullChains(types, members, library)))
    const target = Number.isFinite(limit) ? `at most ${format(limit)}` : 'compiles'
    rows.push([`${types} x ${members}`, ...counts.map(format), verdict(target, counts[0] <= limit)])
  }
  console.log('Instantiations under TypeScript 5.9: one full chain per type, a third of the members optional\n')
  printTable(['Types x members', ...Object.keys(libraries), 'Target'], rows)
}

async function compareOptions() {
  const limits = { 'No options': 80_000, defaults: 120_000, getters: 150_000 }
  const rows = []
  for (const [name, source] of Object.entries(workloads)) {
    const limit = limits[name] ?? 200_000
    const counts = [await instantiations(source), await instantiations(source, '7')]
    rows.push([name, ...counts.map(format), verdict(`at most ${format(limit)}`, counts[0] <= limit)])
  }
  printTable(['100 x 10', 'TypeScript 5.9', 'TypeScript 7', 'Target'], rows)
}

async function compareUnions() {
  const small = await instantiations(unionChains(100, 3))
  const large = await instantiations(unionChains(1, 250))
  printTable(
    ['Unions x alternatives', 'Instantiations', 'Target'],
    [
      ['100 x 3', format(small), verdict('at most 330,000', small <= 330_000)],
      ['1 x 250', format(large), verdict('compiles', large !== undefined)],
    ],
  )
}

async function compareGroups() {
  const twenty = await instantiations(groupedChain(20))
  const forty = await instantiations(groupedChain(40))
  const ratio = forty / twenty
  printTable(
    ['20 groups, 60 members', '40 groups, 120 members', 'Ratio, at most 5'],
    [[format(twenty), format(forty), verdict(ratio.toFixed(1), ratio <= 5)]],
  )
}

async function checkDeclarations() {
  const source = workloads['No options']
  const more = (await instantiations(source, '5.9', false)) - (await instantiations(source))
  console.log(`Without skipLibCheck, checking the declarations themselves adds ${format(more)}.\n`)
}

try {
  await comparePeers()
  await compareOptions()
  await compareUnions()
  await compareGroups()
  await checkDeclarations()
} finally {
  project.remove()
}
