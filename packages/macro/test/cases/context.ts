// Values and callbacks in the options take their types from the members, for every kind of target.
import { builder, defineBuilder } from 'builder.macro'

interface Store {
  ids: Set<string>
  sizes: Map<string, number>
  onError: (error: Error) => string
  mode: 'fast' | 'safe'
}
declare function memoised<F>(callback: F): F
declare function open(store: Store): void
declare function openGeneric<T>(store: Store & { extra?: T }): T
declare function openPositional(ids: Set<string>, sizes: Map<string, number>, mode: 'fast' | 'safe'): void
declare class Opened {
  constructor(store: Store)
}

defineBuilder<Store>().with({
  defaults: { ids: new Set(), onError: memoised((error) => error.message) },
  fields: { sizes: () => new Map(), mode: () => 'fast' },
})
builder(open, {
  defaults: { ids: new Set(), onError: memoised((error) => error.message) },
  fields: { sizes: () => new Map(), mode: () => 'fast' },
})
builder(Opened, {
  defaults: { ids: new Set(), onError: memoised((error) => error.message) },
  fields: { sizes: () => new Map(), mode: () => 'fast' },
})
builder(openGeneric, {
  defaults: { ids: new Set(), onError: (error) => error.message },
  fields: { sizes: () => new Map(), mode: () => 'fast' },
})<number>().extra(1)
builder(openPositional, {
  params: ['ids', 'sizes', 'mode'],
  defaults: { ids: new Set() },
  fields: { sizes: () => new Map(), mode: () => 'fast' },
})
builder(
  function (this: Date, store: Store) {
    return [this, store]
  },
  {
    defaults: { ids: new Set(), onError: (error) => error.message },
    fields: { sizes: () => new Map(), mode: () => 'fast' },
  },
)
builder((store: Store, retries = 1) => [store, retries], {
  params: ['store', 'retries'],
  computed: { retries: ({ store }) => store.ids.size },
})
builder(
  function* (store: Store) {
    yield store
  },
  {
    defaults: { ids: new Set(), onError: (error) => error.message },
    fields: { sizes: () => new Map(), mode: () => 'fast' },
  },
)
