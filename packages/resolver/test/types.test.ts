import { playCases } from './cases.ts'

const checked = (code, files = {}) => ({ code, files, needsChecker: true })

playCases(
  {
    'literals, interfaces and aliases': `
      probe<Later>() // name level? run size
      interface Later { name: string; readonly level?: number; run(): void; run(n: number): void; get size(): number }
      probe<{}>() //
      probe<({ a: 1 })>() // a
      probe<{ a: string; [key: string]: string }>() // a`,
    'any member name': `
      probe<{ 'x-id'?: 1; class: 1; 0x10: 1; 1.50: 1; __proto__: 1; constructor: 1; ['b c']: 1; '__@x': 1 }>() // x-id? class 16 1.5 __proto__ constructor b c __@x
      const KEY = 'key'
      probe<{ [KEY]: 1 }>() // key`,
    intersections: `
      interface A { a?: string; b?: 1 }
      probe<{ a?: string } & { a: string }>() // a
      probe<{ z: 1 } & A & { b?: 1 } & unknown & object>() // z a? b?`,
    'inherited members come first': `
      interface C extends B, A { c: 1; a: 1 }
      interface A { a?: 1 }
      interface B { b: 1 }
      probe<C>() // b a c`,
    'utility types': `
      interface A { c: 1; a?: 2; b: 3 }
      interface B { a: 1 }
      probe<NoInfer<A>>() // c a? b
      probe<Partial<A>>() // c? a? b?
      probe<Required<Readonly<A>>>() // c a b
      probe<Pick<A, 'b' | 'a'>>() // a? b
      probe<Omit<A, keyof B>>() // c b
      probe<Record<'b' | 'a', A>>() // a b
      probe<Record<keyof A, 1>>() // a b c
      probe<NonNullable<A | null | undefined>>() // c a? b
      probe<Pick<A, Exclude<keyof A, 'c'>>>() // a? b
      probe<Pick<A, Extract<keyof A, 'c' | 'x'>>>() // c
      probe<Omit<{ 1: 1; '2': 1 }, '1' | 2>>() // 1 2`,
    'mapped types': `
      interface A { a?: 1; b: 2 }
      type Some<T, K extends keyof T> = { [P in K]: T[P] }
      type Keys<K extends string> = { [P in K]: 1 }
      type AKeys = keyof A
      probe<{ [K in keyof A]-?: A[K] }>() // a b
      probe<{ [K in keyof A]+?: A[K] }>() // a? b?
      probe<{ [K in keyof A]: 1 }>() // a? b
      probe<{ [K in AKeys]: 1 }>() // a b
      probe<{ [K in keyof A & string]: 1 }>() // a b
      probe<Some<A, 'a'>>() // a?
      probe<Keys<keyof A>>() // a b`,
    'a mapped type keeps the modifiers only of an argument that it receives': `
      type WithRequired<T, K extends keyof T> = T & { [_ in K]: {} }
      type Bounded<T extends { k?: 1 }, K extends keyof T> = { [_ in K]: 1 } & { n?: 1 }
      type Whole<T, K extends keyof T> = ({ [_ in K]: 1 })
      type Mentions<T, K extends keyof T> = { [P in K]: T[P] } & { n?: 1 }
      probe<WithRequired<{ key?: string }, 'key'>>() // key
      probe<Bounded<{ k: 1 }, 'k'>>() // k? n?
      probe<Whole<{ k?: 1 }, 'k'>>() // k?
      probe<Mentions<{ k?: 1 }, 'k'>>() // k? n?`,
    'indexed access into arrays, tuples and index signatures': `
      interface Order { items: { sku: string }[]; notes?: ReadonlyArray<{ text?: string }> }
      type Row = [{ a: 1 }, { b: 1 }?, ...{ c: 1 }[]]
      probe<Order['items'][number]>() // sku
      probe<NonNullable<Order['notes']>[0]>() // text?
      probe<Row[0]>() // a
      probe<NonNullable<Row[1]>>() // b
      probe<Row[1]>() // unsupported-type
      probe<Row[number]>() // unsupported-type
      probe<Record<string, { a: 1 }>[string]>() // a
      probe<Readonly<Record<number, { a: 1 }>>[7]>() // a
      probe<Partial<Record<string, { a: 1 }>>['x']>() // unsupported-type
      probe<Pick<{ a: 1; b?: 1; [key: string]: unknown }, 'other' | 'b'>>() // b? other`,
    'operators see what the alternatives of a union share': `
      type Either = { a: 1; b?: 1; c: 1; in: { x: 1 } } | { b: 2; a?: 1; d: 1; in: never }
      probe<Record<keyof Either, 1>>() // a b in
      probe<Pick<Either, 'b' | 'a'>>() // a? b?
      probe<Omit<Either, 'a'>>() // b? in
      probe<Either['in']>() // x`,
    'indexed access': `
      interface Config { db?: { host: string; port?: number }; log: { level: 1 } }
      probe<Config['log']>() // level
      probe<NonNullable<Config['db']>>() // host port?
      probe<Required<Config>['db']>() // host port?
      probe<{ [K in keyof Config]: Partial<Config[K]> }['log']>() // level?
      probe<Config['db']>() // unsupported-type`,
    'an interface declared twice, the second with extends': `
      interface Base { base?: 1 }
      interface Twice { a: 1 }
      interface Twice extends Base { b: 1 }
      probe<Twice>() // base? a b`,
    'lexical scoping': `
      interface Base { id: 1 }
      interface T { own: 1 }
      interface Box<T = Base> extends Partial<Base> { value: T }
      type Inner<T> = T & { inner: 1 }
      type Outer<T, U = T> = Inner<Pick<U, keyof U>> & { outer: T }
      probe<Box>() // id? value
      probe<Box['value']>() // id
      probe<Outer<Base>>() // id inner outer
      probe<Outer<Base, T>>() // own inner outer
      function scope() {
        type Partial<X> = { mine: X }
        interface Base { local: 1 }
        probe<Partial<Base>>() // mine
        probe<Base>() // local
      }
      function generic<T>() {
        probe<{ items: T[] }>() // items
        probe<Box<T>>() // id? value
      }`,
    namespaces: `
      interface Hidden { outer: 1 }
      namespace N { export interface A { a: 1 } interface Hidden { hidden: 1 } export type H = Hidden }
      namespace N { export interface A { b: 1 } export type Both = A; export type Outer = Hidden }
      namespace N.Deep.Er { export type Up = A }
      declare namespace Ambient { interface X { x: 1 } }
      import Alias = N.Deep
      probe<N.A>() // a b
      probe<N.Both>() // a b
      probe<N.H>() // hidden
      probe<N.Outer>() // outer
      probe<Alias.Er.Up>() // a b
      probe<Ambient.X>() // x`,
    'classes under a mapped type': `
      class Account { name = ''; note?: string; private secret = 1; #own = 1; static s = 1; constructor(public id: number) {} save() {} }
      class Plain { a = 1 }
      interface FromPlain extends Plain { b: 1 }
      probe<Partial<Account>>() // name? note? id? save?
      probe<FromPlain>() // a b`,
    'symbol keys': `
      declare const brand: unique symbol
      probe<{ a: 1; [brand]?: 1; [Symbol.iterator]?(): void }>() // a
      probe<{ a: 1; [brand]: 1 }>() // unsupported-type
      probe<{ a: 1; [Symbol.toStringTag]: string }>() // unsupported-type`,
    'what is refused': `
      class Account { name = '' }
      class Secret { private key = 1 }
      interface FromSecret extends Secret { a: 1 }
      enum Colour { Red }
      interface Lib { a: 1 }
      declare const Lib: { new (): Lib }
      probe<{ a: 1 } | { b: 1 } | 1>() // unsupported-type
      probe<string[]>() // unsupported-type
      probe<[1, 2]>() // unsupported-type
      probe<string>() // unsupported-type
      probe<string & { brand: 1 }>() // unsupported-type
      probe<Colour>() // unsupported-type
      probe<any>() // unsupported-type
      probe<object>() // unsupported-type
      probe<() => void>() // unsupported-type
      probe<Record<string, number>>() // unsupported-type
      probe<Account>() // unsupported-type
      probe<Account & { b: 1 }>() // unsupported-type
      probe<FromSecret>() // unsupported-type
      probe<Lib>() // unsupported-type
      probe<Date>() // unsupported-type
      probe<Map<string, 1>>() // unsupported-type
      function generic<T extends { a: 1 }, K extends string>() {
        probe<T>() // unsupported-type
        probe<Partial<T>>() // unsupported-type
        probe<Omit<T, 'a'>>() // unsupported-type
        probe<T & { b: 1 }>() // unsupported-type
        probe<Record<K | 'a', 1>>() // unsupported-type
      }`,
    'names that lead nowhere': {
      files: { 'there.ts': 'export interface There { a: 1 }' },
      code: `
        import type { Gone } from './gone'
        import type { Absent } from './there'
        interface Extends extends Missing { a: 1 }
        interface Config { db: Omit<Missing, 'x'> & { a: 1 }; deep: Extends }
        probe<Missing>() // unresolved-type
        probe<Gone>() // unresolved-type
        probe<Absent>() // unresolved-type
        probe<Extends>() // unresolved-type
        probe<Partial<Extends>>() // unresolved-type
        probe<{ a: 1 } & Missing>() // unresolved-type
        probe<{ a: 1 } & Partial<Gone>>() // unresolved-type
        probe<Config['db']>() // unresolved-type
        probe<Partial<Config['deep']>>() // unresolved-type
        probe<import('./gone').X>() // unresolved-type
        probe<typeof nothing>() // unresolved-type
        probe<{ a: Missing }>() // a`,
    },
    'cycles end': `
      type A = B
      type B = A
      interface C extends D { c: 1 }
      interface D extends C { d: 1 }
      interface Tree { parent?: Tree; children: Tree[] }
      probe<A>() // unresolved-type
      probe<C>() // unresolved-type
      probe<Tree>() // parent? children`,
    'key remapping': checked(`
      probe<{ [K in keyof { a?: 1; b: 1 } as \`get\${Capitalize<K>}\`]: 1 }>() // getA? getB`),
    'keys that wait for a type parameter': checked(`
      type Data<O> = { [K in keyof O as O[K] extends Function ? never : K]: O[K] }
      type Lists<O> = { [K in keyof O as O[K] extends string[] ? K : never]: O[K] }
      interface Box<T> { items: T[]; open(): void }
      probe<Data<{ v: string; f(): void }>>() // v
      function generic<T, P extends string>() {
        probe<Data<{ v: T; n: 1 }>>() // unsupported-type
        probe<Partial<Data<{ v: T; n: 1 }>>>() // unsupported-type
        probe<Data<{ v: T }> & { n: 1 }>() // unsupported-type
        probe<Lists<{ v: T[]; n: 1 }>>() // unsupported-type
        probe<{ [K in 'a' | 'b' as \`\${P}\${K}\`]: 1 }>() // unsupported-type
        probe<{ [K in 'a' as K | Uppercase<P>]: 1 }>() // unsupported-type
        probe<Record<'a' | \`x\${P}\`, 1>>() // unsupported-type
        probe<Data<{ v: T[]; f(): void }>>() // v
        probe<Data<Box<T>>>() // items
        probe<{ [K in 'a' | 'b' as Exclude<K, 'b'>]: T }>() // a
      }`),
    'typeof, Parameters and conditional types': checked(`
      const value = { b: 1, a: 'x' }
      declare function send(options: { url: string; retry?: number }): void
      type Choose<T> = T extends string ? { text: T } : { other?: T }
      probe<typeof value>() // b a
      probe<Parameters<typeof send>[0]>() // url retry?
      probe<Choose<1>>() // other?`),
    'enum keys': checked(`
      enum Level { Low = 'low', High = 'high' }
      probe<Record<Level, number>>() // high low`),
    'operators over unions and index signatures': checked(`
      probe<Omit<{ a: 1; b: 1; [key: string]: 1 }, 'a'>>() // unsupported-type
      probe<{ kind: 'a' } & { kind: 'b' }>() // unsupported-type`),
    'zod and valibot': checked(`
      import { z } from 'zod'
      import * as v from 'valibot'
      const user = z.object({ name: z.string(), age: z.number().optional(), role: z.string().default('x') })
      const item = v.object({ sku: v.string(), note: v.optional(v.string()) })
      probe<z.infer<typeof user>>() // name age? role
      probe<z.input<typeof user>>() // name age? role?
      probe<v.InferOutput<typeof item>>() // sku note?`),
    'library globals': checked(`
      probe<Pick<RequestInit, 'method' | 'body'>>() // body? method?
      probe<ErrorOptions>() // cause?
      probe<URLSearchParams>() // unsupported-type`),
    'declare global': checked(
      `declare global { interface Everywhere { here: 1 } }
      probe<Everywhere>() // there? here`,
      { 'globals.d.ts': 'interface Everywhere { there?: 1 }' },
    ),
    'an augmentation in the file': checked(
      `import type { Local } from './lib'
      declare module './lib' { interface Local { added?: 1 } }
      probe<Local>() // own added?`,
      { 'lib.ts': 'export interface Local { own: 1 }' },
    ),
    'an augmentation in a file that is never imported': checked(
      `import type { Derived } from './lib'
      probe<Derived>() // added own`,
      {
        'lib.ts': 'export interface Remote { own: 1 }\nexport type Derived = Readonly<Remote>',
        'augment.d.ts': "export {}\ndeclare module './lib' { interface Remote { added: 1 } }",
      },
    ),
    'an augmentation of the file itself': checked(
      `import './plugin'
      export interface Registry { own: 1 }
      probe<Registry>() // added own`,
      { 'plugin.ts': "export {}\ndeclare module './main' { interface Registry { added: 1 } }" },
    ),
  },
  { packages: ['zod', 'valibot'], options: { lib: ['es2022', 'dom'] } },
)

playCases(
  {
    'without strictNullChecks, null and undefined make no union': `
      interface Config { db?: { host: string } }
      probe<Config['db']>() // host
      probe<Partial<Config['db'] | null>>() // host?
      probe<{ a: 1 } | { b: 1 } | null>() // a | b`,
  },
  { options: { strict: false } },
)
