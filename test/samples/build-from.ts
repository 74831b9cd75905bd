// For every `x` that a definition can build, `start().buildFrom(x)` equals `x`.
import { builder, defineBuilder } from 'builder.macro'
import { expect, test } from 'vitest'
import { errorOf } from './imported/helpers.ts'

test("a flag's false and an empty collection count only where that helps", () => {
  const pick = defineBuilder<{ any: boolean; ids: number[] }>().with({
    flags: ['any'],
    each: { ids: 'id' },
    groups: [{ exactly: 1, of: ['any', 'ids'] }],
    buildFrom: true,
  })
  for (const built of [pick().id(1).build(), pick().any().build(), pick().any(false).build(), pick().ids([]).build()]) {
    expect(pick().buildFrom(built)).toStrictEqual(built)
  }
  expect(
    pick()
      .id(2)
      .buildFrom({ any: false, ids: [1] }),
  ).toStrictEqual({ any: false, ids: [2] })
  expect(errorOf(() => pick().buildFrom({ any: true, ids: [1] })).message).toContain('exactly 1')
  expect(
    errorOf(() =>
      pick()
        .any(false)
        .buildFrom({ ids: [1] }),
    ).message,
  ).toContain('exactly 1')
})

test('a value counts for certain only if it cannot be the default', () => {
  const PORT = 80
  let last = 0
  const server = defineBuilder<{ host?: string; port: number; id: number; tags: string[] }>().with({
    defaults: { port: PORT, id: ++last, tags: ['a'] },
    requires: { port: ['host'], id: ['host'], tags: ['host'] },
    buildFrom: true,
  })
  const plain = server().build()
  expect(server().buildFrom(plain)).toStrictEqual({ port: 80, id: 1, tags: ['a'] })
  expect(last).toBe(1)
  expect(errorOf(() => server().buildFrom({ ...plain, port: 81 })).message).toContain('"port" requires "host"')
  expect(errorOf(() => server().buildFrom({ ...plain, tags: ['b'] })).message).toContain('"tags" requires "host"')
})

test("shared defaults and a target's own count as defaults", () => {
  let evaluations = 0
  const shared = () => ({ a: ++evaluations })
  const pair = builder(({ a, b, c = 3 }: { a?: number; b?: number; c?: number }) => ({ a, b, c }), {
    defaults: shared(),
    groups: [{ atMost: 1, of: ['a', 'b', 'c'] }],
    buildFrom: true,
  })
  const built = pair().b(2).call()
  expect(pair().callFrom(built)).toStrictEqual({ a: 1, b: 2, c: 3 })
  expect(evaluations).toBe(2)
  expect(errorOf(() => pair().callFrom({ b: 2, c: 4 })).message).toContain('at most 1')
})

test('a field comes from base, unless a custom method has set it', () => {
  const polynomial = defineBuilder<{ name: string; coefs: number[] }>().with(
    { fields: { coefs: (): number[] => [] }, buildFrom: true },
    { term: (b, coef: number) => b.coefs([...b.getCoefs(), coef]) },
  )
  const built = polynomial().name('p').term(1).term(2).build()
  expect(polynomial().buildFrom(built)).toStrictEqual({ name: 'p', coefs: [1, 2] })
  expect(polynomial().term(3).buildFrom(built).coefs).toEqual([3])
  expect(polynomial().buildFrom({ name: 'q' }).coefs).toEqual([])
})

test("the target's own default counts as one where the options' default can be cleared", () => {
  const page = builder(({ size = 9, all }: { size?: number; all?: boolean }) => ({ size, all }), {
    defaults: { size: 5 },
    groups: [{ atMost: 1, of: ['size', 'all'] }],
    buildWith: true,
    from: true,
  })
  const whole = page().all(true).callWith({ size: undefined })
  expect(page().from(whole).call()).toEqual({ size: 9, all: true })
})

test("a value that a constructor's own code fills in counts only where that helps", () => {
  type Options = { retries?: number; forever?: boolean }
  class Plain {
    retries?: number | undefined
    forever?: boolean | undefined
    constructor(options: Options) {
      const { retries } = options
      this.retries = retries && Math.round(retries)
      this.forever = options.forever
    }
  }
  class Fallback extends Plain {
    constructor(options: Options) {
      super(options)
      this.retries = options.retries ?? 3
    }
  }
  class Assigned {
    retries = 3
    constructor(options: Options) {
      Object.assign(this, options)
    }
  }
  const rules = { buildFrom: true, groups: [{ exactly: 1, of: ['retries', 'forever'] }] } as const
  const plain = builder(Plain, { ...rules })
  const fallback = builder(Fallback, { ...rules })
  const assigned = builder(Assigned, { ...rules })
  const [one, another] = [fallback().forever(true).build(), assigned().forever(true).build()]
  expect([fallback().buildFrom(one), assigned().buildFrom(another)]).toStrictEqual([one, another])
  expect(errorOf(() => fallback().buildFrom({ retries: 4, forever: true })).name).toBe('BuilderError')
  expect(errorOf(() => plain().buildFrom({ retries: 3, forever: true })).name).toBe('BuilderError')
})

test('so does one that is filled in by any other usual spelling', () => {
  type Options = { retries?: number; forever?: boolean }
  const usual = { retries: 3 }
  class Base {
    forever?: boolean | undefined
    constructor(public retries: number = 3) {}
  }
  class Inherited extends Base {
    constructor(options: Options) {
      super(options.retries)
      this.forever = options.forever
    }
  }
  const rules = { buildFrom: true, groups: [{ exactly: 1, of: ['retries', 'forever'] }] } as const
  const inherited = builder(Inherited, { ...rules })
  const made = inherited().forever(true).build()
  expect(inherited().buildFrom(made)).toStrictEqual(made)

  const starts = [
    builder((o: Options): Options => ({ ...usual, ...o }), { ...rules }),
    builder((o: Options): Options => Object.assign({ retries: 3 }, o), { ...rules }),
    builder(({ forever, ...rest }: Options): Options => ({ retries: 3, ...rest, forever }), { ...rules }),
    builder((o: Options): Options => ({ ...o, retries: o.retries || 3 }), { ...rules }),
    builder((o: Options): Options => ({ ...o, retries: o.retries ?? usual.retries }), { ...rules }),
    builder((o: Options): Options => ({ ...o, retries: o.retries === undefined ? 3 : o.retries }), { ...rules }),
  ]
  for (const start of starts) {
    expect(start().callFrom(start().forever(true).call())).toStrictEqual({ retries: 3, forever: true })
    expect(errorOf(() => start().callFrom({ retries: 4, forever: true })).name).toBe('BuilderError')
  }

  const either = builder((o: { token?: string; password?: string }) => o.token ?? o.password, {
    buildFrom: true,
    groups: [{ exactly: 1, of: ['token', 'password'] }],
  })
  expect(errorOf(() => either().password('p').callFrom({ token: 't' })).name).toBe('BuilderError')

  const elsewhere = builder((o: Options) => ({ ...o, tries: o.retries ?? 3 }), { ...rules })
  expect(errorOf(() => elsewhere().callFrom({ retries: 3, forever: true })).name).toBe('BuilderError')

  const renamed = builder((n?: number, forever?: boolean) => ({ retries: n ?? 3, forever }), {
    ...rules,
    params: ['retries', 'forever'],
  })
  expect(renamed().callFrom(renamed().forever(true).call())).toEqual({ retries: 3, forever: true })

  const listed = builder((n?: number, ...rest: number[]) => ({ n, rest }), {
    params: ['n', 'rest'],
    buildFrom: true,
    groups: [{ atMost: 1, of: ['n', 'rest'] }],
  })
  expect(listed().callFrom({ n: 1, rest: [] })).toEqual({ n: 1, rest: [] })
})

test('so does one that a base class, a subclass, a copy or a coercion makes', () => {
  type Options = { to?: string[] | undefined; all?: boolean | undefined; size?: number | undefined }
  const rules = { buildFrom: true, groups: [{ exactly: 1, of: ['to', 'all', 'size'] }] } as const
  class Base {
    to: string[]
    all: boolean
    size: number
    constructor({ size = 3, ...rest }: Options) {
      this.to = [...(rest.to ?? [])]
      this.all = !!rest.all
      this.size = size
    }
  }
  class Derived extends Base {
    constructor(options: Options) {
      super(options)
      Object.freeze(this)
    }
  }
  const derived = builder(Derived, { ...rules })
  for (const made of [derived().to(['a']).build(), derived().all(true).build(), derived().size(4).build()]) {
    expect(derived().buildFrom(made)).toStrictEqual(made)
  }
  expect(errorOf(() => derived().buildFrom({ to: ['a'], all: true })).name).toBe('BuilderError')

  class Fields {
    to?: string[]
    all?: boolean
    size?: number = 3
  }
  class Larger extends Fields {
    constructor() {
      super()
      this.size = 6
    }
  }
  const larger = builder(Larger, { ...rules })
  const made = larger().all(true).build()
  expect(larger().buildFrom(made)).toStrictEqual(made)
})

test('a value of another kind is not taken for the default', () => {
  const pick = defineBuilder<{ meta?: object; tags?: string | string[]; key?: string }>().with({
    defaults: { meta: {}, tags: ['a'] },
    groups: [{ exactly: 1, of: ['meta', 'tags', 'key'] }],
    buildFrom: true,
  })
  const built = pick().key('k').build()
  expect(pick().buildFrom(built)).toEqual(built)
  for (const other of [{ meta: new Map([[1, 2]]) }, { meta: [] }, { tags: 'a' }]) {
    expect(errorOf(() => pick().buildFrom({ ...built, ...other })).name).toBe('BuilderError')
  }
})

test("a method of a base's class counts, though every object has one of that name", () => {
  class Money {
    cents = 100
    toString() {
      return '$1'
    }
  }
  const money = defineBuilder<{ cents: number; toString(): string }>().with({ buildFrom: true, from: true })
  expect([money().buildFrom(new Money()), money().from(new Money()).build()].map(String)).toEqual(['$1', '$1'])
  expect(errorOf(() => money().buildFrom({ cents: 1 })).message).toContain('"toString" is missing')
})
