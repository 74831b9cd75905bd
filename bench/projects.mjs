// Whole projects built by Rolldown, with the macro and without, and edits after that build.
import { projectFiles } from './projects/generate.mjs'
import { compareBuilds, measureProject } from './projects/run.mjs'
import { SHAPES, withLongerFiles } from './projects/shapes.mjs'
import { printTable, verdict } from './support/report.mjs'

const PAIRS = Number(process.env.PAIRS ?? 21)
const SIZES = (process.env.SIZES ?? '300,3000,30000').split(',').map(Number)
const TARGET = { size: 3000, ratio: 2.5 }

function rowOf(size) {
  const pairs = size > TARGET.size ? 3 : PAIRS
  const { first: plain, second: macro, ratio } = compareBuilds(projectFiles(size), pairs, ['plain', 'macro'])
  const { checker } = measureProject(projectFiles(size), 1, ['checker'])
  return [
    size,
    (plain.time / 1000).toFixed(2),
    (macro.time / 1000).toFixed(2),
    size === TARGET.size ? verdict(ratio.toFixed(2), ratio <= TARGET.ratio) : ratio.toFixed(2),
    macro.calls,
    macro.edit.time.toFixed(1),
    macro.edit.calls,
    checker.time.toFixed(0),
    checker.calls,
  ]
}

function watcherRow(size) {
  const modes = ['rolldown-plain', 'rolldown', 'rolldown-project', 'vite-plain', 'vite']
  const figures = measureProject(projectFiles(size), 1, modes, 'watch.mjs')
  const cellsOf = (host) => [
    figures[`${host}-plain`].time.toFixed(0),
    figures[host].time.toFixed(0),
    figures[host].calls,
  ]
  return [size, ...cellsOf('rolldown'), ...cellsOf('vite'), figures['rolldown-project'].time.toFixed(0)]
}

function shapeRow([label, reshape]) {
  const cellOf = (size) => {
    const { build } = measureProject(reshape(projectFiles(size)), 1, ['build'])
    return `${(build.time / 1000).toFixed(1)} s, ${build.calls} calls`
  }
  return [label, ...SIZES.map(cellOf)]
}

printTable(
  [
    'Files',
    'CPU without the macro, s',
    'With it, s',
    `Ratio, target ${TARGET.ratio} at ${TARGET.size}`,
    'File-system calls',
    'One edit, CPU ms',
    'Its calls',
    'Under the checker, ms',
    'Its calls',
  ],
  SIZES.map(rowOf),
)

const longer = compareBuilds(withLongerFiles(projectFiles(TARGET.size)), PAIRS, ['plain', 'build'])
printTable(
  ['Files, with helpers of about 50 lines', 'CPU without the macro, s', 'With it, s', 'Ratio'],
  [
    [
      TARGET.size,
      ...[longer.first, longer.second].map(({ time }) => (time / 1000).toFixed(2)),
      longer.ratio.toFixed(2),
    ],
  ],
)

const watcherColumns = (host) => [`One edit under ${host}, CPU ms`, 'With the macro', 'Its calls']
printTable(
  ['Files', ...["Rolldown's watcher", "Vite's dev server"].flatMap(watcherColumns), "Rolldown's, with 'project'"],
  SIZES.map(watcherRow),
)

printTable(['With the macro', ...SIZES.map((size) => `${size} files`)], Object.entries(SHAPES).map(shapeRow))
