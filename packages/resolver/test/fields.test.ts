import { describe, expect, test } from 'vitest'
import { playCases } from './cases.ts'
import { project, spell, tsconfig } from './support.ts'

describe('unset fields', () => {
  const show = (signature) =>
    signature
      .unsetFields()
      .map(({ name, reason }) => `${name}:${reason}`)
      .join(' ')

  playCases(
    {
      'are public, promised with `!`, and beyond the usual setters': `
        type Handler = () => void
        probe(class { readonly id!: 1; on!: Handler; name!: string }) // id:readonly on:function
        probe(class { private readonly a!: 1; readonly b?: 1; readonly c = 1; declare readonly d: 1; e() {} }) //
        probe(class { readonly id!: 1; constructor(a: 1) {} }) // id:readonly
        probe(() => 1) //`,
      'have no decorator and no assignment': `
        declare const column: any, fill: any
        class Decorated { @column readonly a!: 1; readonly b!: 1 }
        probe(Decorated) // b:readonly
        probe(class { a!: () => 1; readonly b!: 1; init() { this.a = () => 1 } }) // b:readonly
        probe(class { readonly a!: 1; readonly b!: 1; load(x: any) { ({ a: (this as any).a } = x) } }) // b:readonly
        probe(class { readonly a!: 1; readonly b!: 1; load() { Reflect.set(this, 'a', 1) } }) // b:readonly
        probe(class { readonly a!: 1; load(x: {}) { Object.assign(this, x) } }) //
        probe(class { readonly a!: 1; load(key: string) { (this as any)[key] = 1 } }) //
        probe(class { readonly a!: 1; constructor() { fill(this) } }) //
        probe(class { readonly a!: 1; copy() { return Object.assign({}, this, fill(this)) } }) // a:readonly`,
      'are not assigned by a write to another object': `
        probe(class { readonly id!: 1; copyTo(row: { id: 1 }) { row.id = this.id } }) // id:readonly
        probe(class { readonly id!: 1; row() { const row: any = {}, same = row; same.id = 1; row[name] = 1 } }) // id:readonly
        probe(class { readonly id!: 1; fail() { const e: any = new Error(); e.id = 1; document.id = 1 } }) // id:readonly
        probe(class A { readonly id!: 1; static id = 0; static next() { this.id = 1; A.id = 2 } }) // id:readonly
        probe(class { readonly id!: 1; all: any; put(k: 0, out: 1[]) { this.all[k] = out[k] = 1 } }) // id:readonly`,
      'may be assigned through a factory or an alias': `
        declare const fill: any
        probe(class A { readonly id!: 1; readonly b!: 1; static of() { const a: any = new A(); a.id = 1 } }) // b:readonly
        probe(class A { readonly id!: 1; static of(x: {}) { return Object.assign(new A(), x) } }) //
        probe(class { readonly id!: 1; static of() { const a = new this(); fill(a) } }) //
        probe(class { readonly id!: 1; static load(a: any, k: string) { a[k] = 1 } }) //
        probe(class { readonly id!: 1; init() { const self: any = this; self.id = this.id ?? 1 } }) //
        probe(class { readonly id!: 1; init(k: string) { let self: any = {}; self = this; self[k] = 1 } }) //
        probe(class A { on!: () => 1; static mix(x: {}) { Object.assign(A.prototype, x) } }) //
        probe(class { readonly id!: 1; adopt(child: any) { child.id = 1 } }) //`,
      'may be inherited, and assigned by another class of the chain': {
        files: {
          'base.ts': `export class Entity<T> { readonly id!: T; save!: () => void }
            export class Filled { constructor(values: {}) { Object.assign(this, values) } }`,
        },
        code: `
          import { Entity, Filled } from './base'
          probe(class extends Entity<1> { readonly own!: 1 }) // id:readonly save:function own:readonly
          probe(class extends Entity<1> { save = () => {} }) // id:readonly
          probe(class extends Filled { readonly id!: 1 }) //`,
      },
    },
    { show },
  )

  test('never load the checker, but use one that the fields needed', () => {
    const subject = project({ 'tsconfig.json': tsconfig({ lib: ['es5'] }) }, { typescript: 'typescript' })
    const opened = subject.open('const f = () => 1\nprobe(class { readonly id!: 1; on!: typeof f })')
    const signature = opened.probes[0]()
    expect([show(signature), opened.dependencies()]).toEqual(['id:readonly', []])
    signature.fields()
    expect(show(signature)).toBe('id:readonly on:function')
  })

  test('are none where a base class cannot be found', () => {
    const code = "import { Base } from './gone'\nprobe(class extends Base { readonly id!: 1; constructor(a: 1) {} })"
    expect(show(project().ask(code))).toBe('')
  })
})

describe('defaults other than false', () => {
  const show = (signature) => {
    const properties = signature.kind === 'class' ? signature.fields() : signature.loneParameter().alternatives[0]
    return properties
      .flatMap(({ name, defaultInCode }) => {
        const own = defaultInCode()
        return own?.truth ? `${name}:${own.truth === true ? 'true' : 'varies'}` : []
      })
      .join(' ')
  }

  playCases(
    {
      "are read with the constants of the target's own file": {
        files: {
          'targets.ts': `const ON = true, OFF = false
            export function print({ a = ON, b = OFF }: { a?: boolean; b?: boolean }): void {}
            export class Base<T> {
              a: boolean = ON
              b: boolean = OFF
              c?: boolean
              constructor() { if (Math.random()) this.c = true }
            }`,
        },
        code: `
          import { Base, print } from './targets'
          const ON = false, OFF = true
          probe(print) // a:true
          probe(class extends Base<1> { d: boolean = OFF }) // a:true c:varies d:true`,
      },
    },
    { show },
  )
})

describe('fields beside a constructor, and those that a list may name', () => {
  playCases(
    {
      'of every kind': `
        class Base { readonly id!: 1; private secret = 1; static count = 0 }
        class Account extends Base {
          name = ''
          on?: () => void
          constructor(public owner: string, readonly bank: string) { super() }
          save() {}
          get total() { return 1 }
          get limit(): number { return 1 }
          set limit(value) {}
        }
        probe(Account) // name= owner= limit= / id name= on? owner= bank= limit=`,
      'of a class whose parent has a static builder too': `
        import { builder } from 'builder.macro'
        class Animal { static builder = builder(Animal); name!: string }
        class Dog extends Animal { static builder = builder(Dog); breed!: string }
        probe(Dog) // name breed / name breed`,
    },
    { show: (signature) => `${spell(signature.fields())} / ${spell(signature.assignableFields())}` },
  )
})
