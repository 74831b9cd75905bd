import fc from 'fast-check'
import { expect, test } from 'vitest'
import { IMPORT, run, swc } from '../support/front-ends.ts'
import { derivedName, setterName, variantName } from './model/names.ts'
import { typeErrors } from './run/tsc.ts'
import { FIRST_SEED } from './seed.ts'

// Some of these letters change their length with their case, or have a case only by their place in a word.
const CHARACTERS = [...'aabbzAABZ007___--.. $éÉßıİǆǅΣς中𠮷𐐨𐐀']
const anyName = fc.string({ unit: fc.noBias(fc.constantFrom(...CHARACTERS)), minLength: 1, maxLength: 7 })

const anyNaming = fc.record({
  name: anyName,
  values: fc.uniqueArray(anyName, { minLength: 2, maxLength: 2 }),
  rename: fc.oneof({ arbitrary: anyName, weight: 1 }, { arbitrary: fc.constant(undefined), weight: 4 }),
  camelCase: fc.constantFrom(true, true, true, undefined),
  prefix: fc.constantFrom(undefined, undefined, 'set', 'with_'),
})

const samples = fc
  .sample(fc.noBias(anyNaming), { seed: FIRST_SEED, numRuns: 500 })
  .map((naming) => {
    const { name, values, rename, camelCase, prefix } = naming
    const options = {
      camelCase,
      prefix,
      rename: rename && { [name]: rename },
      getters: true,
      without: true,
      variants: true,
    }
    const type = `{ ${JSON.stringify(name)}?: ${values.map((value) => JSON.stringify(value)).join(' | ')} }`
    const [setter, ...variants] = [setterName(naming, naming), ...values.map((value) => variantName(value, naming))]
    const [maybe, getter, without] = (['maybe', 'get', 'without'] as const).map((word) =>
      derivedName(word, naming, naming),
    )
    const call = (method: unknown, ...args: unknown[]) =>
      `[${JSON.stringify(method)}](${args.map((each) => JSON.stringify(each))})`
    return {
      definition: `defineBuilder<${type}>().with(${JSON.stringify(options)})`,
      methods: [setter, maybe, getter, without, ...variants, 'build'].sort(),
      calls: [
        call(setter, values[0]) + call(getter),
        call(maybe, values[0]),
        call(without),
        ...variants.map((each) => call(each)),
      ],
    }
  })
  .filter(({ methods }) => new Set(methods).size === methods.length)

test('the core gives methods the names that the model does', () => {
  const { starts } = run(
    swc,
    `${IMPORT}export const starts = [${samples.map(({ definition }) => definition).join(',\n')}]`,
  )
  expect(starts.length).toBeGreaterThan(400)
  for (const [index, { definition, methods }] of samples.entries()) {
    const names = Object.getOwnPropertyNames(Object.getPrototypeOf(starts[index]()))
    expect(names.filter((name) => name !== 'constructor').sort(), definition).toEqual(methods)
  }
})

function misnamed(some: typeof samples, compiler: Parameters<typeof typeErrors>[1]) {
  const lines = some.map(
    ({ definition, calls }) => `{ const b = ${definition}(); ${calls.map((call) => `b${call}`).join('; ')} }`,
  )
  const errors = [...typeErrors([IMPORT.trim(), ...lines], compiler)]
  return errors.slice(0, 3).map(([index, error]) => `${lines[index - 1]}\n${error}`)
}

// TypeScript 7 changes the case of a first letter beyond U+FFFF. Earlier versions leave it, as the core does.
const hasCasedAstral = ({ definition }: (typeof samples)[number]) => /[𐐨𐐀]/u.test(definition)

test('and so do the types, under TypeScript 7', () => {
  expect(
    misnamed(
      samples.filter((sample) => !hasCasedAstral(sample)),
      'typescript-7',
    ),
  ).toEqual([])
})

test('and under an earlier one, also with astral letters that have a case', () => {
  expect(misnamed(samples.filter(hasCasedAstral).slice(0, 120), 'typescript')).toEqual([])
})
