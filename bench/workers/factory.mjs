// Times one library making test data. Arguments: the library, and the kind of call.
import assert from 'node:assert/strict'
import { IMPORT, toJavaScript } from '../support/sources.mjs'
import { takeTurns } from '../support/turns.mjs'

const [library, call] = process.argv.slice(2)
const COUNT = 10_000

const urlOf = (source) => `data:text/javascript,${encodeURIComponent(toJavaScript(source))}`
const importOf = (name, source) => `import { ${name} } from ${JSON.stringify(urlOf(source))}\n`
const installed = (name) => JSON.stringify(import.meta.resolve(name))
const ADDRESS = 'interface Address { id: number; street: string; city: string; country: string }'
const USER =
  'interface User { id: number; name: string; email: string; role: string; tags: string[]; address: Address }'

const PEER_CALLS = {
  overrides: "user.build({ name, role: 'admin' })",
  nested: 'user.build({ name, address: { city: name } })',
  list: `user.buildList(${COUNT}, { role: 'admin' })`,
}

// The two factories and their caller are three modules, so that no chain is inlined.
const libraries = {
  'builder.macro': {
    address: `${IMPORT}${ADDRESS}
      let lastId = 0
      export const address = defineBuilder<Address>().with({
        defaults: { id: ++lastId, street: 'Main Street', city: 'Delft', country: 'NL' },
      })`,
    user: `${IMPORT}${ADDRESS}\n${USER}
      let lastId = 0
      export const user = defineBuilder<User>().with({
        defaults: { id: ++lastId, name: 'Ada', role: 'reader', tags: [], address: address().build() },
        defaultsFrom: { email: ({ id }) => 'user' + id + '@example.com' },
        nested: { address },
        buildWith: true,
        buildList: true,
      })`,
    calls: {
      overrides: "user().buildWith({ name, role: 'admin' })",
      nested: 'user().address((b) => b.city(name)).buildWith({ name })',
      list: `user().buildList(${COUNT}, { role: 'admin' })`,
    },
  },
  fishery: {
    address: `import { Factory } from ${installed('fishery')}
      export const address = Factory.define(({ sequence }) => ({
        id: sequence, street: 'Main Street', city: 'Delft', country: 'NL',
      }))`,
    user: `import { Factory } from ${installed('fishery')}
      export const user = Factory.define(({ sequence }) => ({
        id: sequence, name: 'Ada', email: 'user' + sequence + '@example.com', role: 'reader', tags: [],
        address: address.build(),
      }))`,
    calls: PEER_CALLS,
  },
  'factory.ts': {
    address: `import peer from ${installed('factory.ts')}
      export const address = peer.Sync.makeFactory(
        { id: peer.each((id) => id), street: 'Main Street', city: 'Delft', country: 'NL' },
        { startingSequenceNumber: 1 },
      )`,
    user: `import peer from ${installed('factory.ts')}
      export const user = peer.Sync.makeFactory(
        {
          id: peer.each((id) => id), name: 'Ada', email: peer.each((id) => 'user' + id + '@example.com'),
          role: 'reader', tags: [], address: peer.each(() => address.build()),
        },
        { startingSequenceNumber: 1 },
      )`,
    calls: PEER_CALLS,
  },
}

const { address, user, calls } = libraries[library]
const oneByOne = `for (let index = 0; index < ${COUNT}; index++) made.push(make(names[index & 1]))`
const { makeAll } = await import(
  urlOf(`${importOf('user', importOf('address', address) + user)}
    const names = ['Bo', 'Cy']
    const make = (name: string) => ${calls[call]}
    export function makeAll() {
      ${call === 'list' ? 'return make()' : `const made = []\n${oneByOne}\nreturn made`}
    }`)
)

const made = makeAll()
assert.equal(made.length, COUNT)
assert.deepEqual(made.at(-1), {
  id: COUNT,
  name: call === 'list' ? 'Ada' : 'Cy',
  email: `user${COUNT}@example.com`,
  role: call === 'nested' ? 'reader' : 'admin',
  tags: [],
  address: { id: COUNT, street: 'Main Street', city: call === 'nested' ? 'Cy' : 'Delft', country: 'NL' },
})
takeTurns(makeAll)
