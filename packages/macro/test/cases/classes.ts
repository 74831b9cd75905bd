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
