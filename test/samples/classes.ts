import { builder } from 'builder.macro'
import { expect, test } from 'vitest'
import { membersAtFault, untyped } from './imported/helpers.ts'
import { Base } from './imported/shop.ts'

test('builds through a constructor that takes one object, from inside the class', () => {
  class Account {
    static builder = builder(Account, { defaults: { balance: 5 } })
    readonly text: string
    constructor({ owner, balance }: { owner: string; balance: number }) {
      this.text = `${owner} ${balance}`
    }
  }
  const account = Account.builder().owner('Ada').build()
  expect(account).toBeInstanceOf(Account)
  expect(account.text).toBe('Ada 5')
})

test('builds through positional parameters and parameter properties', () => {
  class Point {
    constructor(
      readonly x: number,
      readonly y = 7,
    ) {}
  }
  const point = builder(Point, { params: ['x', 'y'] })
  expect(point().x(1).build()).toStrictEqual(new Point(1, 7))
})

test('assigns the fields that were set, inherited ones too', () => {
  class Draft extends Base {
    title!: string
    tags?: string[] = ['draft']
    readonly kind = 'draft'
    onSave = () => this.secret
    private secret = 1
    summary() {
      return `${this.id} ${this.title}`
    }
  }
  const draft = builder(Draft)
  const built = draft().id(4).title('Plan').maybeTags(undefined).build()
  expect(built).toBeInstanceOf(Draft)
  expect([built.summary(), built.tags, new Draft().id]).toEqual(['4 Plan', ['draft'], 0])
  expect(untyped(draft()).title('a').build().id).toBe(0)
  expect(membersAtFault(() => untyped(draft()).build())).toEqual(['title'])
  for (const name of ['kind', 'onSave', 'secret', 'summary']) expect(name in draft()).toBe(false)
})

test('shows callbacks a plain initialiser, and still leaves it to the class', () => {
  class Order {
    items: string[] = []
    notes: Map<string, string> = new Map()
    unit?: string = 'kg'
    label = ''
    constructor() {
      this.items.push('gift')
    }
  }
  const order = builder(Order, {
    each: { items: 'item', notes: 'note' },
    computed: { label: ({ items, notes, unit }) => `${items.length + notes.size} ${unit}` },
    validate: ({ items }) => (items.length > 1 ? 'too many' : undefined),
  })
  expect(order().build()).toMatchObject({ label: '0 kg', items: ['gift'] })
  expect(order().item('a').unit('g').build()).toMatchObject({ label: '1 g', items: ['a'] })
})

test('does not show callbacks an initialiser that a subclass replaces', () => {
  class User {
    role?: string = 'user'
    level?: number = 1
    label = ''
  }
  class Admin extends User {
    constructor() {
      super()
      this.role = 'admin'
    }
  }
  // builder-macro-ignore unseen-default
  const admin = builder(Admin, { computed: { label: ({ role, level }) => `${role} ${level}` } })
  expect(admin().build()).toMatchObject({ role: 'admin', label: 'undefined 1' })
})

test('still shows an initialiser that construction only repeats', () => {
  class Cursor {
    index?: number = -1
    label = ''
    constructor() {
      this.rewind()
    }
    rewind() {
      this.index = -1
    }
  }
  const cursor = builder(Cursor, { computed: { label: ({ index }) => `at ${index}` } })
  expect(cursor().build().label).toBe('at -1')
})

test('constructs a target that could also be called', () => {
  const error = builder(RangeError, { params: ['message', 'options'] })
  expect(error().message('m').build()).toEqual(new RangeError('m'))
})

test('takes an inline class', () => {
  const cell = builder(
    class {
      value?: number
    },
  )
  const [one, two] = [cell().value(1).build(), cell().value(2).build()]
  expect([one.value, two.value, one.constructor === two.constructor]).toEqual([1, 2, true])
})
