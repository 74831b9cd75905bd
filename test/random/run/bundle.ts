// Holds a project that Rolldown has bundled with `inline: 'project'` to one without, and to the model.
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { compileFunction } from 'node:vm'
import { rolldown } from 'rolldown'
import builders from '../../../packages/bundlers/src/rolldown.ts'
import { type Placed, projectOf } from '../print/modules.ts'
import { differenceFromModel, mayBeRefused, type Report, startCalls, traceText } from './compare.ts'
import { globalsOf, Rig, type Trace } from './rig.ts'

async function bundle(folder: string, inline: true | 'project') {
  // Random programs earn many warnings.
  const build = await rolldown({ input: join(folder, 'main.ts'), plugins: [builders({ inline })], logLevel: 'silent' })
  const { output } = await build.generate({ format: 'esm' })
  await build.close()
  return output[0].code.replace('export {};', '')
}

async function execute(code: string) {
  const rig = new Rig()
  const order: string[] = []
  const given = globalsOf(rig)
  const globals = { ...given, given, announce: (name: string) => order.push(name) }
  await compileFunction(
    `'use strict'; return (async () => {${code}\n})()`,
    Object.keys(globals),
  )(...Object.values(globals))
  await rig.runAll()
  return { traces: rig.traces, order }
}

async function bundlesOf(files: Record<string, string>) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'builder-macro-')))
  try {
    for (const [name, text] of Object.entries(files)) {
      mkdirSync(dirname(join(folder, name)), { recursive: true })
      writeFileSync(join(folder, name), text)
    }
    return [await bundle(folder, true), await bundle(folder, 'project')] as const
  } finally {
    rmSync(folder, { recursive: true })
  }
}

export async function compareBundles(samples: Placed[], report: Report) {
  const { files, lines } = projectOf(samples, (sample, item) => mayBeRefused(sample, item, 'chains.ts'))
  const [plainCode, inlinedCode] = await bundlesOf(files)
  const plain = await execute(plainCode)
  const inlined = await execute(inlinedCode)
  report.count('inlined chains', startCalls(plainCode) - startCalls(inlinedCode))
  if (plain.order.join() !== inlined.order.join()) {
    report.disagreements.push(`the modules run in the order ${inlined.order}\nand not ${plain.order}`)
  }
  for (const [id, line] of lines.entries()) {
    const { item } = line as Required<typeof line>
    const sample = line.sample as Placed
    const slow = plain.traces.get(id) as Trace
    const [plainText, inlinedText] = [slow, inlined.traces.get(id) as Trace].map(traceText)
    // Such a chain fails, with an error of the bundler's making.
    const runsEarly = sample.layout.cycle === 'chains' && ['statement', 'loop'].includes(item.position)
    report.count(runsEarly ? 'chains that run before their definition' : 'chains')
    const difference = runsEarly ? undefined : differenceFromModel(slow, sample, item, report)
    const layout = JSON.stringify(sample.layout)
    if (difference) report.add(`${layout}\n${difference}`, line)
    else if (plainText !== inlinedText) report.add(`${layout}\nplain   ${plainText}\ninlined ${inlinedText}`, line)
  }
}
