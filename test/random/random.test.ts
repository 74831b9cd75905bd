import { spawnSync } from 'node:child_process'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { check, expand } from '@builder-macro/core'
import fc from 'fast-check'
import { expect, onTestFinished, test } from 'vitest'
import { frontEnds, run, swc, virtualFile } from '../support/front-ends.ts'
import { type Chain, type Definition, type Dice, dice, randomChain, randomDefinition, randomStep } from './generate.ts'
import { type Outcome, outcomeOf, stateOf } from './model.ts'
import { finisherOf, getterOf, PRELUDE, printArguments, printChain, printDefinition, printStep } from './print.ts'

const seed = Number(process.env.SEED ?? 20261220)

/** Random groups may be impossible to meet. Nothing else that the generator makes may be refused. */
function buildableDefinition(roll: Dice): Definition {
  const definition = randomDefinition(roll)
  const [error] = check(PRELUDE + printDefinition(definition, 'start'), { filename: virtualFile() }).errors
  if (error && !error.message.includes('No choice of members')) throw error
  return error ? buildableDefinition(roll) : definition
}

function attempt(action: () => unknown): Outcome & { message?: string } {
  try {
    const value: any = action()
    return { value: Array.isArray(value) ? value : { ...value } }
  } catch (error: any) {
    return {
      error: error.name,
      ...(error.name === 'BuilderError' && { message: error.message + JSON.stringify(error.issues) }),
    }
  }
}

function expectOutcome({ message: _, ...actual }: ReturnType<typeof attempt>, expected: Outcome, source: string) {
  expect(actual, source).toStrictEqual(expected)
  if ('value' in actual && 'value' in expected)
    expect(Object.keys(actual.value as object), source).toEqual(Object.keys(expected.value as object))
}

test('builders that are shared and branched do what the model says', () => {
  const seen = { value: 0, error: 0 }
  const property = fc.property(dice, (roll) => {
    const definition = buildableDefinition(roll)
    const first = randomChain(definition, roll, false)
    const settable = definition.members.filter(({ role }) => role === 'setter')
    // A tree of builders: each continues an earlier one, and all of them are made before any is finished.
    const nodes: { chain: Chain; text: string }[] = [
      { chain: { ...first, steps: [] }, text: `(start as any)(${printArguments(definition, 'start', first.start)})` },
    ]
    const grow = (from: number, step: Chain['steps'][number]) =>
      nodes.push({
        chain: { ...first, steps: [...(nodes[from]?.chain.steps ?? []), step] },
        text: `made[${from}]${printStep(step)}`,
      })
    for (const step of first.steps) grow(nodes.length - 1, step)
    for (let extra = 0; extra < 8 && settable.length > 0; extra++) {
      grow(Math.max(0, nodes.length - 1 - roll.below(5)), randomStep(roll.pick(settable), roll, false))
    }
    const source = `${PRELUDE}${printDefinition(definition, 'start')}
      export const made: any[] = []
      ${nodes.map(({ text }, index) => `try { made[${index}] = ${text} } catch {}`).join('\n')}
      export const finish = (b: any) => b.${finisherOf(definition)}(${printArguments(definition, 'finish', first.finish)})`
    const { made, finish } = run(roll.chance(90) ? swc : roll.pick(frontEnds), source)
    for (const index of roll.shuffle([...nodes.keys(), ...nodes.keys()])) {
      const { chain } = nodes[index] as (typeof nodes)[number]
      const expected = outcomeOf(definition, chain)
      expectOutcome(
        attempt(() => finish(made[index])),
        expected,
        `${source}\n// made[${index}]`,
      )
      seen['value' in expected ? 'value' : 'error']++
      if (!('value' in expected)) continue
      for (const [member, value] of stateOf(definition, chain).set) {
        if (member.getter) expect(made[index][getterOf(member)](), source).toStrictEqual(value)
      }
    }
  })
  fc.assert(property, { seed, numRuns: 300, endOnFailure: true })
  expect(Math.min(seen.value, seen.error)).toBeGreaterThan(1000)
})

test('inlined and plain chains give the same results, errors and order of effects', () => {
  const seen = { inlined: 0, refused: 0, thrown: 0 }
  const property = fc.property(dice, (roll) => {
    const definition = buildableDefinition(roll)
    const head = `${PRELUDE}${printDefinition(definition, 'start')}\n`
    const lineOf = (chain: Chain, start = 'start') => `() => ${printChain(definition, start, chain)},\n`
    const all = Array.from({ length: 8 }, () => randomChain(definition, roll, false))
    // As JavaScript, where only what is certain to fail may be refused.
    const name = 'virtual.js'
    const isRefused = (chain: Chain) =>
      check(`${head};[${lineOf(chain)}]`, { filename: virtualFile(name) }).errors.length > 0
    const refused = all.filter(isRefused)
    for (const chain of refused) expect(outcomeOf(definition, chain), head + lineOf(chain)).toHaveProperty('error')

    const chains = all.filter((chain) => !refused.includes(chain))
    const source = `${head}export const chains = [\n${chains.map((chain) => lineOf(chain)).join('')}]`
    const inlined = expand(source, { filename: virtualFile(name) })?.code ?? ''
    const plain = expand(source, { filename: virtualFile(name), inline: false })?.code ?? ''
    const [fast, slow] = [inlined, plain].map((code) => {
      const module = run(swc, code)
      return module.chains.map((chain: () => unknown) => ({ ...attempt(chain), effects: module.log.splice(0) }))
    })
    expect(fast, source).toStrictEqual(slow)
    for (const [index, chain] of chains.entries()) {
      const { effects: _, ...outcome } = fast[index]
      expectOutcome(outcome, outcomeOf(definition, chain), source)
      if ('error' in outcome) seen.thrown++
    }
    seen.refused += refused.length
    seen.inlined += chains.length - inlined.split('() => start(').length + 1
  })
  fc.assert(property, { seed, numRuns: 250, endOnFailure: true })
  expect(seen.inlined).toBeGreaterThan(500)
  expect(Math.min(seen.refused, seen.thrown)).toBeGreaterThan(10)
})

test('tsc accepts a chain exactly when it runs', () => {
  const lines = fc.sample(dice, { seed, numRuns: 120 }).flatMap((roll, index) => {
    const definition = buildableDefinition(roll)
    // Without knowing the shared keys, the builder must offer every `maybe` setter, while the types offer the right ones.
    const hasShared = definition.members.some(({ fallback }) => fallback === 'shared')
    const chains = Array.from({ length: 8 }, () => randomChain(definition, roll, true)).filter(
      ({ steps }) => !hasShared || steps.every(({ via }) => via !== 'maybe'),
    )
    return [
      { text: printDefinition(definition, `start${index}`), runs: true },
      ...chains.map((chain) => ({
        text: printChain(definition, `start${index}`, chain),
        runs: 'value' in outcomeOf(definition, chain),
      })),
    ]
  })
  const folder = mkdtempSync(join(tmpdir(), 'builder-macro-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  const paths = { 'builder.macro': [join(import.meta.dirname, '../../packages/macro/src/index.ts')] }
  const compilerOptions = {
    strict: true,
    noEmit: true,
    target: 'es2022',
    module: 'preserve',
    allowImportingTsExtensions: true,
    types: [],
    paths,
  }
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions }))
  writeFileSync(join(folder, 'chains.ts'), PRELUDE + lines.map(({ text }) => `${text};\n`).join(''))
  const tsc = join(import.meta.dirname, '../../node_modules/typescript-7/bin/tsc')
  const { stdout } = spawnSync(process.execPath, [tsc, '-p', '.'], { cwd: folder, encoding: 'utf8', maxBuffer: 1e8 })
  const firstLine = PRELUDE.split('\n').length
  const errors = new Map(
    [...stdout.matchAll(/^chains\.ts\((\d+),.*/gm)].map(([text, line]) => [Number(line) - firstLine, text]),
  )
  const disagreements = lines.flatMap(({ text, runs }, index) => {
    if (runs !== errors.has(index)) return []
    const definition = lines.slice(0, index + 1).findLast((line) => line.text.includes('export const'))
    return [{ definition: definition?.text, text, tsc: errors.get(index) ?? 'accepted' }]
  })
  expect(disagreements.slice(0, 5)).toEqual([])
  expect(Math.min(errors.size, lines.length - errors.size)).toBeGreaterThan(150)
})
