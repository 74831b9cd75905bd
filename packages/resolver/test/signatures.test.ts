import { playCases } from './cases.ts'
import { COMPILERS } from './support.ts'

playCases({
  'inline functions': `
    probe(({ name, level = 0 }: { name: string; level?: number }) => 1) // {name level?=}
    probe(async function* (this: Date, options?: { a: 1 }) {}) // {a}
    probe((a: string, b = 1, c?: 1, ...more: 1[]) => 1) // (a b?= c? ...more)
    probe((a = 1, b: string) => 1) // (a= b)
    probe(({ a }: { a: 1 }, [b]: [1]) => 1) // (_ _)
    probe(() => 1) // ()
    probe((x = 1) => (y: string, z = 2) => 1) // (x?=)`,
  'unannotated patterns': `
    const later = ({ a = 1, 'x-y': b = 2 } = {}) => 1
    function plain({ a, b = 1, c: { d }, ...others }) {}
    probe(later) // {a?= x-y?=}
    probe(plain) // {a b?= c}`,
  'declared before, after and in any scope': `
    probe(after) // {a}
    function after(options: { a: 1 }) {}
    const alias = after
    function scope(given: (options: { g: 1 }) => void) {
      const after = (options: { inner: 1 }) => 1
      probe(after) // {inner}
      probe(alias) // {a}
      probe(given) // {g}
    }`,
  'annotations and casts decide, and the code gives the defaults': `
    type F = (options: { a: 1; b?: 2; c?: 3 }) => void
    const annotated: F = ({ a, b = 2 }) => {}
    const plain = ({ a = 1 }: { a?: 1 }) => {}
    declare const maybe: F | undefined
    probe(annotated) // {a b?= c?}
    probe(plain as F) // {a= b? c?}
    probe(<F>plain) // {a= b? c?}
    probe(maybe!) // {a b? c?}
    probe(plain satisfies F) // {a?=}`,
  'the last overload counts': `
    function over(a: string): void
    function over(a: number, b?: number): void
    function over(a: unknown, b = 1, c = 2) {}
    interface Callable { (a: 1): void; (a: 1, b: 2): void }
    declare const callable: Callable
    probe(over) // (a b?=)
    probe(callable) // (a b)`,
  generics: `
    function first<T = string>(options: { items: T[] }) {}
    function whole<T>(options: T) {}
    const text = <T extends string>(value: T) => value
    probe(first) // {items}
    probe(whole<{ a: 1 }>) // {a}
    probe(whole) // unsupported-type
    probe(text) // (value)`,
  'rest tuples': `
    type Args = [a: string, b?: number, ...more: 1[]]
    probe((...args: Args) => 1) // (a b? ...more)
    probe((first: 1, ...args: [2, 3?]) => 1) // (first _ _?)
    probe((...args: [options: { a: 1 }]) => 1) // {a}
    probe((...args: [...1[], 2]) => 1) // unsupported-type`,
  'trailing parameters that can be void': `
    type Action<P> = (payload: P) => void
    declare const stop: Action<void>
    probe((a: string, b: number | void) => 1) // (a b?)
    probe((a: void, b: 1, c: void, d = 1, ...more: 1[]) => 1) // (a b c? d?= ...more)
    probe((...args: [a: 1, b: void]) => 1) // (a b?)
    probe(stop) // (payload?)
    probe((a: 1, b: undefined, c: Promise<void>) => 1) // (a b c)
    probe((a: 1, b: Intl.Collator) => 1) // (a b)
    probe((options: { a: 1 } | void) => 1) // unsupported-type`,
  'accessors count as their getter is declared': `
    class Guarded {
      get a(): number { return 1 }
      private set a(value) {}
      protected set b(value: number) {}
      get b(): number { return 1 }
      protected get c(): number { return 1 }
      private set c(value) {}
    }
    probe(Guarded) // fields a= b=`,
  'what may be narrowed': {
    needsChecker: true,
    code: `
      class Old { send(options: { a: 1 }) {} isNew(): this is New { return true } assertNew(): asserts this is New {} }
      class New extends Old { fresh = 1; override send(options: { a: 1; b?: 1 }) {} }
      const isNew = (client: Old) => client instanceof New
      declare function assertNew(client: Old): asserts client is New
      declare function assert(condition: unknown): asserts condition
      function instance(client: Old) {
        if (client instanceof New) probe(client.send) // {a b?}
      }
      function guard(holder: { readonly client: Old }) {
        const known = isNew(holder.client)
        if (!known) return
        probe(holder.client.send) // {a b?}
      }
      function method(client: Old) {
        if (!client.isNew()) return
        const { send } = client
        probe(send) // {a b?}
      }
      function asserted(one: Old, two: Old, three: Old) {
        assertNew(one)
        two.assertNew()
        assert(isNew(three))
        probe(one.send) // {a b?}
        probe(two.send) // {a b?}
        probe(three.send) // {a b?}
      }
      function union(holder: { run: string | ((a: 1, b: 1) => void) }) {
        if (typeof holder.run !== 'string') probe(holder.run) // (a b)
      }`,
  },
  'what cannot have been narrowed': `
    class Client { send(options: { a: 1 }) {} connect() {} isOpen() { return true } }
    class Other extends Client {}
    const client = new Client()
    function register(client: Client) { return client instanceof Other }
    client.connect()
    register(client)
    console.log(client)
    const registered = register(client)
    if (client && client.isOpen()) probe(client.send) // {a}
    if (client instanceof Other) {}`,
  'JavaScript as tsc infers it for TypeScript': {
    needsChecker: true,
    files: {
      'lib.js': `
        export function connect(options = { host: 'x', port: 80 }) {}
        export function open({ host } = { host: 'x', port: 80 }) {}
        export class Late { constructor() { this.a = 1; this.start() } start() { this.b = 2 } }`,
    },
    code: `
      import { connect, Late, open } from './lib.js'
      probe(connect) // {host port}
      probe(open) // {host port}
      probe(Late) // fields a= b=`,
  },
  'a constructor function, which TypeScript 7 no longer knows': {
    needsChecker: true,
    skip: ['typescript-7'],
    files: { 'lib.js': 'export function Point(x, y) { this.x = x }' },
    code: `
      import { Point } from './lib.js'
      probe(Point) // new (x? y?)`,
  },
  'JavaScript that tsc reads as it is written': {
    files: {
      'lib.js': `
        export function loose(a, b = 1, ...more) {}
        /** @param {string} a */
        export function half(a, b) {}
        export function defaults({ a = 1 } = {}) {}
        export class Counter { count = 0; add() { this.count += 1 } }`,
    },
    code: `
      import { Counter, defaults, half, loose } from './lib.js'
      probe(loose) // (a? b?= ...more)
      probe(half) // (a b)
      probe(defaults) // {a?=}
      probe(Counter) // fields count=`,
  },
  'a lone parameter': `
    enum Level { Low }
    class Account { name = '' }
    probe((a: string | number | undefined) => 1) // (a)
    probe((a: any) => 1) // (a)
    probe((a: unknown) => 1) // (a)
    probe((a: Level | readonly string[] | [1] | (() => void)) => 1) // (a)
    probe((a: Function) => 1) // (a)
    probe((a: { b: 1 } | null = null) => 1) // {b}
    probe((a: Account) => 1) // instance Account
    probe((a?: Date) => 1) // instance Date
    probe((a: ReadonlyMap<1, 1>) => 1) // instance ReadonlyMap
    probe((a: string | { b: 1 }) => 1) // unsupported-type
    probe((a: Record<string, 1>) => 1) // unsupported-type
    probe((a: Missing) => 1) // unresolved-type
    probe((a: Missing, b: Missing) => 1) // (a b)`,
  methods: `
    const api = { get(options: { url: string }) {}, nested: { put: (a: 1, b = 2) => 1 }, 'x-y': (a: 1, b: 1) => 1 }
    const { get } = api
    namespace Tools { export function run(options: { fast?: boolean }) {} }
    class Base<T> { send(options: T) {} static make(a: 1, b: 2) {} }
    class Client extends Base<{ to: string }> {
      field = ({ a = 1 }: { a?: number }) => 1
      constructor(options: { host: string }) { super() }
      own() {
        probe(this.send) // {to}
      }
      static {
        probe(this) // new {host}
        probe(this.make) // (a b)
      }
    }
    const client = new Client({ host: '' })
    probe(api.get) // {url}
    probe(get) // {url}
    probe(api.nested.put) // (a b?=)
    probe(api['x-y']) // (a b)
    probe(Tools.run) // {fast?}
    probe(Client.make) // (a b)
    probe(client.send) // {to}
    probe(client.field) // {a?=}
    probe(new Base<{ b: 1 }>().send) // {b}`,
  constructors: `
    class Point { constructor(public x: number, readonly y = 0) {} }
    class Base<T> { constructor(options: T) {} }
    class Middle<U> extends Base<U & { m: 1 }> {}
    class Leaf extends Middle<{ l?: 1 }> {}
    class Account {
      static builder = probe(Account) // new {name plan?=}
      constructor({ name, plan = 'free' }: { name: string; plan?: string }) {}
    }
    class Over { constructor(a: 1); constructor(a: 1, b: 2); constructor(...all: unknown[]) {} }
    declare const Made: new (options: { a: 1 }) => object
    const Expression = class { constructor(a: 1, b: 2) {} }
    probe(Point) // new (x y?=)
    probe(Leaf) // new {l? m}
    probe(Over) // new (a b)
    probe(Made) // new {a}
    probe(Expression) // new (a b)
    probe(class { a = 1 }) // fields a=`,
  fields: `
    class Base { id!: string; shared?: number }
    class Account extends Base {
      name = ''
      note?: string
      created = new Date()
      anything: any
      assigned: number
      override shared = 1
      readonly fixed = 1
      private secret = 1
      protected guarded = 1
      #own = 1
      static count = 0
      handler = () => {}
      callback?: () => void
      get total() { return 1 }
      get size(): number { return 1 }
      set size(value) {}
      accessor tracked = 1
      save() {}
      constructor() { super(); this.assigned = 1 }
    }
    interface Account { merged?: 1 }
    probe(Account) // fields id shared= name= note? created= anything assigned= size= tracked= merged?`,
  'a field that holds a method builder': {
    skip: COMPILERS,
    code: `
      import { builder as b, defineBuilder } from 'builder.macro'
      class Greeter { name = ''; greet = b(function () {}); user = defineBuilder<{}>().with({}) }
      probe(Greeter) // fields name=`,
  },
  'what cannot be called': `
    abstract class Shape { constructor(a: 1) {} }
    const object = { a: 1 }
    declare const anything: any
    probe(Shape) // unsupported-type
    probe(object) // unsupported-type
    probe(42) // unsupported-type
    probe(anything) // unsupported-type
    probe(nothing) // unresolved-type`,
  'common converters': `
    probe(Number) // new (value?)
    probe(parseInt) // (string radix?)
    probe(parseFloat) // (string)`,
  imports: {
    files: {
      'lib.ts': `
        export interface Options { a: 1; b?: 2 }
        export function named({ b = 2 }: Options) {}
        export default function (a: 1, b = 2) {}
        export class Service { constructor(options: Options) {} static of(a: 1, b: 1) {} }
        export const object = { method: (options: Options) => 1 }`,
      'typed.d.ts': 'declare function typed(a: 1, b?: 2): void\nexport = typed',
      'plain.js': 'export const plain = ({ a, b = 1 }) => 1\nexport default class { constructor(a, b) {} }',
      'barrel.ts': "export { default as renamed, named as other } from './lib'",
    },
    code: `
      import unnamed, { named, object, Service } from './lib'
      import * as lib from './lib'
      import typed = require('./typed')
      import Plain, { plain } from './plain.js'
      import { other, renamed } from './barrel'
      class Child extends lib.Service {}
      probe(named) // {a b?=}
      probe(unnamed) // (a b?=)
      probe(lib.named) // {a b?=}
      probe(lib.object.method) // {a b?}
      probe(object.method) // {a b?}
      probe(Service) // new {a b?}
      probe(lib.Service.of) // (a b)
      probe(Child) // new {a b?}
      probe(typed) // (a b?)
      probe(plain) // {a b?=}
      probe(Plain) // new (a? b?)
      probe(renamed) // (a b?=)
      probe(other) // {a b?=}`,
  },
  'JavaScript without types': {
    name: 'main.js',
    code: `
      /** Greets, with no types. @param options what to greet */
      function greet({ name, level = 0, ...others } = {}) { this.last = arguments[0] }
      class Base { inherited = 1 }
      class Account extends Base {
        declared
        tags = []
        #own = 1
        handler = () => {}
        constructor() { super(); this.made = 1; this.save = this.save.bind(this); this.other = function () { this.no = 1 } }
        save() {}
      }
      probe(greet) // {name level?=}
      probe((a, b = 1, ...more) => 1) // (a b?= ...more)
      probe((options) => 1) // (options)
      probe((options = {}) => 1) // (options?=)
      probe(Account) // fields inherited= declared tags= made=`,
  },
  CommonJS: {
    name: 'main.cjs',
    files: {
      'object.cjs': 'function f({ a, b = 1 }) {}\nmodule.exports = { f, g(a, b) {}, h: (a, b = 1) => 1 }',
      'parts.cjs': 'exports.f = function (a, b) {}\nmodule.exports.C = class { constructor({ c }) {} }',
      'whole.cjs': 'module.exports = function ({ w }) {}',
    },
    code: `
      const { f, g: renamed } = require('./object.cjs')
      const object = require('./object.cjs')
      const parts = require('./parts.cjs')
      const whole = require('./whole.cjs')
      const picked = require('./parts.cjs').f
      probe(f) // {a b?=}
      probe(renamed) // (a b)
      probe(object.h) // (a b?=)
      probe(parts.C) // new {c}
      probe(picked) // (a b)
      probe(whole) // {w}`,
  },
  'JSDoc that lists the members itself': {
    name: 'main.js',
    code: `
      /**
       * @param {object} options
       * @param {string} options.name - who
       * @param {number} [options.level]
       * @param {Date=} options.since
       */
      function greet({ name, level = 1, since }) { this.last = name }
      /** @param {Unread} a
       * @param {number} [b=1] */
      export const positional = (a, b) => 1
      class Account {
        /** @private */
        secret = 1
        /** @readonly */
        fixed = 1
        /** @type {string} */
        name
      }
      probe(greet) // {name level?= since?}
      /** @param {string} name
       * @param {number} level */
      const flat = ({ name, level = 1 }) => 1
      probe(flat) // {name level?=}
      probe(positional) // (a b?)
      probe(Account) // fields name`,
  },
  'JSDoc that only looks like brackets or tags': {
    name: 'main.js',
    code: `
      /**
       * Write to us@type.example, not \`@type {X}\`.
       * @param {object} o
       * @param {')'|'}'} o.close
       * @param {"{"} [o.open] Was once \`@param {string} o.old\`, or \`x @param {string} o.older\`.
       * @param {string} o.last
       */
      function wrap(o) {}
      probe(wrap) // {close open? last}`,
  },
  'JSDoc types': {
    name: 'main.js',
    needsChecker: true,
    files: { 'types.ts': 'export interface Imported { a: 1; b?: 2 }' },
    code: `
      /** @typedef {{ name: string, level?: number, note?: string }} Options */

      /** @param {Options} options */
      function greet({ name, level = 0 }) { this.last = name }
      /** @param {import('./types').Imported} options */
      const imported = (options) => 1
      /** @type {(options: Options) => void} */
      const typed = ({ note = '' }) => {}
      const inline = (/** @type {Options} */ options) => 1
      /** @param {Missing} options */
      function missing(options) {}
      probe(greet) // {name level?= note?}
      probe(imported) // {a b?}
      probe(typed) // {name level? note?=}
      probe(inline) // {name level? note?}
      probe(/** @type {(a: 1, b?: 2) => void} */ (imported)) // (a b?)
      probe(missing) // unresolved-type`,
  },
  'a destructured export under the name of its neighbour': {
    needsChecker: true,
    files: { 'api.ts': 'export const { get, put } = { get(o: { url: 1 }) {}, put(o: { body: 1 }) {} }' },
    code: `
      import { get as put } from './api'
      probe(put) // {url}`,
  },
  'inferred types': {
    needsChecker: true,
    code: `
      const wrap = <F>(f: F) => f
      const wrapped = wrap(({ a = 1 }: { a?: number; b: 1 }) => 1)
      const defaults = { host: 'x', port: 1 }
      const mix = <B extends new (...args: any[]) => object>(base: B) => class extends base { mixed = 1 }
      class Base { constructor(a: 1, b = 2) {} }
      class Mixed extends mix(Base) {}
      class Failure extends Error {}
      class Stamped { id = Math.random(); make = wrap(() => 1) }
      declare function forward(...args: Parameters<typeof wrapped>): void
      probe(wrapped) // {a?= b}
      probe(({ host } = defaults) => 1) // {host port}
      probe((({ a }) => {}) satisfies (options: { a: 1; b?: 1 }) => void) // {a b?}
      probe(Mixed) // new (a b?=)
      probe(Failure) // new (message? options?)
      probe(Stamped) // fields id=
      probe(forward) // {a? b}
      probe(Math.pow) // (x y)
      probe((a: Intl.Collator) => 1) // instance Collator`,
  },
})
