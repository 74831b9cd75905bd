import { type BuilderOf, defineBuilder } from 'builder.macro'
import { methodsOf, typeOf } from './assert.js'

const quoted = defineBuilder<{ 'x-id'?: string; class?: string; name: string; length: number }>()
quoted()['x-id']('a').maybeClass('b').name('c').length(1).build()
quoted()['maybeX-id'](undefined).class('b')

interface Numbered {
  0: string
  1?: number
  '2'?: boolean
}
const numbered = defineBuilder<Numbered>()
numbered()[0]('a').maybe1(1).maybe2(true).build()
// tsc: Missing<"0">
numbered().build()
// tsc: '0'
numbered()[0]('a')[0]('b')

// Either spelling of a number names the member.
const spelt = defineBuilder<Numbered>().with({ defaults: { '0': 'a' }, required: ['1', 2], getters: [0, '1'] })
spelt()[1](1)[2](true).build()
typeOf(spelt()[1](1).get1()).is<number>()
// tsc: Missing<"2">
spelt()[1](1).build()
defineBuilder<Numbered>()
  .with({ start: ['0'], rename: { '1': 'one' }, convert: { 2: (text: string) => text === 'yes' } })('a')
  .one(1)[2]('yes')
  .build()
export const zeroSet: BuilderOf<typeof numbered, '0'> = numbered()[0]('a')

interface Inherited {
  constructor: string
  toString?: number
  valueOf: () => object
  toLocaleString?: string
  other?: string
}
const inherited = defineBuilder<Inherited>()
inherited().constructor('a').toString(1).maybeToLocaleString('b').valueOf(Object).build()
inherited().valueOf(Object).constructor('a').build()
// tsc: Missing<"valueOf">
inherited().constructor('a').build()
// tsc: is of type 'unknown'
inherited().constructor('a').constructor('b')
// tsc: is of type 'unknown'
inherited().toLocaleString('a').toLocaleString('b')

// Options that leave these members out are not held to the inherited ones.
const withOptions = defineBuilder<Inherited>().with({
  defaults: { other: 'a' },
  rename: { other: 'another' },
  defaultsFrom: { toString: ({ constructor: text }) => text.length },
  convert: { toLocaleString: (count: number) => `${count}` },
  buildFrom: true,
})
withOptions().constructor('a').valueOf(Object).another('b').toLocaleString(1).build()
withOptions().constructor('a').valueOf(Object).buildFrom({})
defineBuilder<Inherited>({ defaults: { other: 'a' } })
// tsc: is not assignable to type 'string'
defineBuilder<Inherited>().with({ defaults: { constructor: Object } })

const internal = defineBuilder<{ __proto__: string; type: 1; members: 2; definition: 3; missing: 4; with: 5 }>()
// biome-ignore lint/suspicious/noProto: this is a setter with that name
typeOf(methodsOf(internal().__proto__('a').type(1).members(2).definition(3).missing(4).with(5))).is<'build'>()

// An enum's members and their values name the same members.
enum Side {
  Left = 'left',
  Right = 'right',
}
const margins = defineBuilder<Record<Side, number>>().with({ defaults: { right: 0 }, getters: ['left', Side.Right] })
margins().left(1).build()
typeOf(margins().left(1).getLeft()).is<number>()
export const leftSet: BuilderOf<typeof margins, 'left'> = margins().left(1)
// tsc: Missing<"left">
margins().right(1).build()
defineBuilder<{ side: Side }>()
  .with({ variants: ['side'] })()
  .left()
  .build()
