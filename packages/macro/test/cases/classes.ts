import { builder } from 'builder.macro'
import { methodsOf, typeOf } from './assert.js'

class Account {
  static builder = builder(Account, { defaults: { balance: 0 } })
  static derived = builder(
    Account,
    { defaultsFrom: { balance: ({ owner }) => owner.length } },
    { anonymous: (b) => b.owner('nobody') },
  )
  static open() {
    return Account.builder().owner('Ada').build()
  }
  constructor(readonly members: { owner: string; balance: number }) {}
}
typeOf(Account.builder().owner('Ada').build()).is<Account>()
typeOf(Account.derived().anonymous().build()).is<Account>()
// tsc: Missing<"owner">
Account.builder().build()

class Point {
  static builder = builder(Point, { params: ['x', 'y'] })
  constructor(
    readonly x: number,
    readonly y = 0,
  ) {}
}
typeOf(Point.builder().x(1).maybeY(undefined).build()).is<Point>()
// tsc: add { params:
builder(Point)

class Entity {
  id = ''
}
class Settings extends Entity {
  static builder = builder(Settings, { flags: true })
  theme?: string
  dark?: boolean
  data: any
  readonly version = 1
  onChange?: () => void
  protected secret = 1
  #size = 0
  get size() {
    return this.#size
  }
  set size(size) {
    this.#size = size
  }
  get area() {
    return this.size ** 2
  }
  reset() {}
}
typeOf(methodsOf(builder(Settings)().dark(true).theme('a'))).is<'id' | 'data' | 'size' | 'build'>()
typeOf(Settings.builder().id('a').data(1).size(1).dark().build()).is<Settings>()
// tsc: Missing<"size">
Settings.builder().id('a').data(1).build()
// tsc: 'version' does not exist
builder(Settings, { defaults: { version: 1 } })

class Box<T = string> {
  static builder = builder(Box)
  constructor(readonly members: { value: T }) {}
}
typeOf(Box.builder<number>().value(1).build()).is<Box<number>>()
typeOf(
  builder(Box, { rename: { value: 'holding' } })()
    .holding('a')
    .build(),
).is<Box<string>>()

class Cell<T> {
  value?: T
}
typeOf(builder(Cell)<number>().value(1).build()).is<Cell<number>>()
builder(Cell, { required: ['value'] })<() => void>()
  .value(Object)
  .build()

class Guarded {
  static builder = builder(Guarded, { params: ['key', 'size'], defaultsFrom: { size: ({ key }) => key.length } })
  private constructor(
    readonly key: string,
    readonly size: number,
  ) {}
}
typeOf(Guarded.builder().key('a').build()).is<Guarded>()

abstract class Shape {
  constructor(readonly members: { sides: number }) {}
}
// tsc: not abstract
builder(Shape)

// A class that uses its own builder has no circular type.
class Page {
  static limit = 3
  static builder = builder(Page, { defaults: { size: Page.limit }, validate: ({ size }) => Page.check(size) })
  static check(size: number) {
    return size > 0 ? undefined : 'size must be positive'
  }
  size = 1
  next?: Page
  copy() {
    return Page.builder().size(this.size).build()
  }
}
typeOf(Page.builder().build().copy()).is<Page>()

class Open {
  [extra: string]: unknown
  name!: string
}
builder(Open)().name('a').build()
// tsc: Missing<"name">
builder(Open)().build()

class Row {
  readonly id!: number
  name!: string
  note?: string
  onSave?: () => void
}
typeOf(
  methodsOf(
    builder(Row, { assign: ['id', 'onSave'] })()
      .name('a')
      .note('b'),
  ),
).is<'id' | 'onSave' | 'maybeOnSave' | 'build'>()
// tsc: Missing<"id">
builder(Row, { assign: ['id'] })()
  .name('a')
  .build()
// tsc: is not assignable
builder(Row, { assign: ['di'] })
class Order extends Row {
  static builder = builder(Order, { params: ['name'], assign: true, defaults: { size: 1 } })
  size!: number
  constructor(name: 'a' | 'b') {
    super()
    this.name = name
  }
}
typeOf(methodsOf(Order.builder().name('a').size(1))).is<'note' | 'maybeNote' | 'build'>()
// tsc: is not assignable
Order.builder().name('c')
class Shaped {
  label?: string
  constructor(readonly shape: { r: number } | { w: number }) {}
}
builder(Shaped, { assign: true })().label('a').r(1).build()

// A child's builder needs more than its parent's, so the child must not inherit the parent's static side as it is.
class Animal {
  static builder = builder(Animal)
  name!: string
}
class Dog extends (Animal as new () => Animal) {
  static builder = builder(Dog)
  breed!: string
}
typeOf(Dog.builder().name('a').breed('b').build()).is<Dog>()
// tsc: Missing<"name">
Dog.builder().breed('b').build()
class Tame extends Animal {
  static readonly kind = 'tame'
}
class Cat extends (Tame as Omit<typeof Tame, 'builder'> & (new () => Tame)) {
  static builder = builder(Cat, { defaults: { name: Cat.kind } })
  lives!: number
}
typeOf(Cat.builder().lives(9).build()).is<Cat>()

// An assigned field gives its type to what is typed before `assign` has been read.
declare const Job: new (options: { id: number }) => { mode: 'fast' | 'slow'; tags: Set<string> }
builder(Job, { assign: true, defaults: { tags: new Set() }, computed: { mode: () => 'fast' } })
builder(Job, { assign: true, defaultsFrom: { tags: () => new Set() }, fields: { mode: () => 'fast' } })
builder(Job, { assign: ['mode'], convert: { mode: (isFast: boolean) => (isFast ? 'fast' : 'slow') } })

// A function's result gives no type to a member of the same name.
declare function retag(options: { tags: Set<number> }): { tags: Set<string> }
builder(retag, { defaults: { tags: new Set() } })
builder(retag, { defaultsFrom: { tags: () => new Set() } })
