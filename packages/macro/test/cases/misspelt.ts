import { builder, defineBuilder } from 'builder.macro'

interface Job {
  name: string
  tags?: string[]
  urgent?: boolean
}
const job = defineBuilder<Job>()
declare function run(job: Job): void
declare function runWith(name: string, tags?: string[]): void
declare function runGeneric<T>(job: { name: string; input: T }): T
declare class Runner {
  constructor(job: Job)
}
declare class Positional {
  constructor(name: string, tags?: string[])
}
declare class Fields {
  name: string
}

// tsc: Did you mean to write 'defaults'?
defineBuilder<Job>().with({ defualts: { name: 'a' } })
// tsc: Did you mean to write 'defaults'?
defineBuilder<Job>({ defualts: { tags: [] } })
// tsc: Did you mean to write 'defaults'?
builder(run, { inspect: true, defualts: { name: 'a' } })
// tsc: Did you mean to write 'defaults'?
builder(runWith, { params: ['name', 'tags'], defualts: { name: 'a' } })
// tsc: Did you mean to write 'defaults'?
builder(runGeneric, { defualts: { name: 'a' } })
// tsc: Did you mean to write 'defaults'?
builder(Runner, { defualts: { name: 'a' } }, {})
// tsc: Did you mean to write 'defaults'?
builder(Positional, { params: ['name', 'tags'], defualts: { name: 'a' } })
// tsc: Did you mean to write 'defaults'?
builder(Fields, { defualts: { name: 'a' } })
// tsc: Did you mean to write 'inspect'?
builder(run, { computed: { name: ({ tags }) => `${tags}` }, inspekt: true })

// tsc: 'nmae' does not exist
defineBuilder<Job>().with({ defaults: { tags: [], nmae: 'a' } })
// tsc: 'tgas' does not exist
defineBuilder<Job>({ defaults: { urgent: true, tgas: [] } })
// tsc: 'nmae' does not exist
builder(run, { defaultsFrom: { nmae: () => 'a' } })
// tsc: 'nmae' does not exist
builder(Runner, { computed: { nmae: () => 'a' } })
// tsc: 'nmae' does not exist
builder(Fields, { fields: { nmae: () => 'a' } })
// tsc: 'nmae' does not exist
builder(runWith, { params: ['name', 'tags'], convert: { nmae: (id: number) => `${id}` } })
// tsc: 'nmae' does not exist
builder(Positional, { params: ['name', 'tags'], rename: { tags: 'labels', nmae: 'title' } })
// tsc: 'nmae' does not exist
builder(runGeneric, { nested: { nmae: job } })
// tsc: 'tgas' does not exist
builder(run, { each: { tgas: 'tag' } })
// tsc: 'tgas' does not exist
builder(run, { requires: { tgas: ['urgent'] } })
// tsc: Did you mean '"urgent"'?
builder(run, { requires: { tags: ['urgnet'] } })
// tsc: Did you mean '"urgent"'?
builder(Runner, { required: ['urgnet'] })
// tsc: Did you mean '"urgent"'?
builder(run, { overwritable: ['urgnet'] })
// tsc: Did you mean '"urgent"'?
builder(run, { getters: ['urgnet'] })
// tsc: Did you mean '"urgent"'?
builder(run, { flags: ['urgnet'] })
// tsc: Did you mean '"urgent"'?
builder(run, { variants: ['urgnet'] })
// tsc: Did you mean '"urgent"'?
builder(run, { hidden: ['urgnet'] })
// tsc: Did you mean '"urgent"'?
builder(run, { start: ['urgnet'] })
// tsc: Did you mean '"urgent"'?
builder(run, { finish: ['urgnet'] })
// tsc: Did you mean '"urgent"'?
defineBuilder<Job>().with({ groups: [{ atMost: 1, of: ['tags', 'urgnet'] }] })
// tsc: Did you mean to write 'atMost'?
defineBuilder<Job>().with({ groups: [{ atmost: 1, of: ['tags', 'urgent'] }] })

const renames = { tags: 'labels', nmae: 'title' } as const
// tsc: nmae is not a member
builder(run, { rename: renames })

// Lists, names and counts whose type says less than their source
const constant = { list: ['tags'], name: 'run', count: 1, map: { tags: 'tag' } } as const
builder(run, { getters: constant.list, finishName: constant.name, each: constant.map })().tag('a').name('b').run()
builder(run, { groups: [{ exactly: constant.count, of: constant.list }] })()
  .tags([])
  .name('a')
  .call()

declare const wide: {
  list: (keyof Job)[]
  strings: string[]
  either: 'tags' | 'urgent'
  shortList: ['tags', 'urgent'?]
  name: string
  count: number
  map: { tags: string }
  openMap: { tags?: 'tag' }
  groups: { atMost: 1; of: ['tags'] }[]
}
// tsc: 'required' is too wide
// tsc: add 'as const'
builder(run, { required: wide.list })
// tsc: 'start' is too wide
builder(Runner, { start: wide.strings })
// tsc: 'hidden' is too wide
defineBuilder<Job>().with({ hidden: [wide.either] })
// tsc: 'getters' is too wide
builder(run, { getters: wide.shortList })
// tsc: 'finishName' is too wide
builder(run, { finishName: wide.name })
// tsc: 'each' is too wide
builder(run, { each: wide.map })
// tsc: 'each' is too wide
builder(run, { each: wide.openMap })
// tsc: 'rename' is too wide
builder(run, { rename: { tags: wide.name } })
// tsc: 'requires' is too wide
builder(run, { requires: { tags: wide.list } })
// tsc: 'groups' is too wide
builder(run, { groups: [{ atMost: wide.count, of: ['tags'] }] })
// tsc: 'groups' is too wide
builder(run, { groups: [{ atMost: 1, of: wide.list }] })
// tsc: 'groups' is too wide
builder(run, { groups: wide.groups })

// Options that need inference cannot stand beside a type argument.
defineBuilder<Job>({ defaults: { tags: [] } })()
  .name('a')
  .build()
// tsc: 'each' needs inference: write defineBuilder<T>().with({ ... })
defineBuilder<Job>({ each: { tags: 'tag' } })
// tsc: 'finishName' needs inference
defineBuilder<Job>({ finishName: 'run', validate: () => {} })
// tsc: A default for a required member needs inference
defineBuilder<Job>({ defaults: { name: 'a' } })
// tsc: A custom method needs inference
defineBuilder<Job>({}, {})
// tsc: Property 'with' does not exist
defineBuilder<Job>({ defaults: { tags: [] } }).with({})
