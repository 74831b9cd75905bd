// defaults, defaultsFrom, computed, fields, required and overwritable
import { builder, defineBuilder } from 'builder.macro'
import { condition, methodsOf, typeOf } from './assert.js'

interface Post {
  title: string
  slug: string
  state: 'draft' | 'live'
  tags: string[]
  views?: number
}
declare function publish(post: Post): boolean

const drafted = defineBuilder<Post>().with({ defaults: { state: 'draft', tags: [] } })
drafted().title('a').slug('b').build()
drafted().title('a').slug('b').maybeState(undefined).tags(['c']).build()
builder(publish, { defaults: { state: 'draft', tags: [] } })()
  .title('a')
  .slug('b')
  .call()
// tsc: Missing<"slug">
drafted().title('a').build()
// tsc: '"gone"' is not assignable
defineBuilder<Post>().with({ defaults: { state: 'gone' } })
defineBuilder<{ onError: (error: Error) => string }>()
  .with({ defaults: { onError: (error) => error.message } })()
  .build()

// A shared default counts only if it is certainly there.
declare const shared: { whole: Post & { extra: 1 }; part: Partial<Post>; title: string | undefined; untyped: any }
defineBuilder<Post>().with({ defaults: shared.whole })().build()
builder(publish, { defaults: { ...shared.whole, views: 1 } })()
  .maybeTitle('a')
  .call()
// tsc: Missing<"slug">
builder(publish, { defaults: { ...shared.part, title: 'a' } })()
  .state('live')
  .tags([])
  .call()
// tsc: Missing<"title">
builder(publish, { defaults: { ...shared.whole, title: shared.title } })().call()
// tsc: Missing<"title">
builder(publish, { defaults: shared.untyped })().slug('a').state('live').tags([]).call()
builder(publish, { defaults: { ...shared.whole, title: shared.untyped } })().call()
defineBuilder<{ title: string | undefined }>()
  .with({ defaults: { title: shared.title } })()
  .build()

const derived = defineBuilder<Post>().with({
  defaults: { views: 0 },
  defaultsFrom: { slug: ({ title }) => title.toLowerCase(), state: ({ views }) => (views > 0 ? 'live' : 'draft') },
  computed: { tags: ({ slug }) => slug.split('-') },
})
derived().title('a').build()
typeOf(methodsOf(derived().title('a').state('live').views(1))).is<'slug' | 'maybeSlug' | 'build'>()
// tsc: 'number' is not assignable to type 'string'
builder(publish, { defaultsFrom: { slug: ({ title }) => title.length } })
// tsc: possibly 'undefined'
builder(publish, { computed: { slug: ({ views }) => views.toFixed() } })
// tsc: 'undefined' is not assignable to type 'string'
builder(publish, { computed: { slug: () => undefined } })
// tsc: possibly 'undefined'
builder(publish, { defaults: shared.part, computed: { slug: ({ views }) => views.toFixed() } })
builder(publish, { computed: { slug: shared.untyped, views: condition ? Date.now : ({ title }) => title.length } })

const tagged = defineBuilder<Post>().with(
  {
    start: ['title'],
    fields: { slug: ({ title }) => title.toLowerCase(), tags: ({ slug }) => [slug] },
    defaults: { state: 'draft' },
  },
  { tag: (b, tag: string) => b.tags([...b.getTags(), tag]) },
)
tagged('a').tag('b').tag('c').build()
typeOf(methodsOf(tagged('a').views(1).state('live'))).is<'tag' | 'build'>()
builder(publish, { fields: { tags: () => [], state: () => 'draft' } })()
  .title('a')
  .slug('b')
  .call()
// tsc: Property 'title' does not exist
builder(publish, { fields: { slug: ({ title }) => title } })

interface Query {
  text: string
  limit?: number
  after?: string | null
  page?: number
}
const limited = defineBuilder<Query>().with({ required: ['limit'] })
limited().text('a').limit(1).build()
// tsc: Missing<"limit">
limited().text('a').build()
// tsc: Property 'maybeLimit' does not exist
limited().maybeLimit(1)
// tsc: 'undefined' is not assignable
limited().limit(undefined)
const explicit = defineBuilder<Query>().with({ required: true, defaults: { page: 1 } })
explicit().text('a').limit(1).after(null).build()
// tsc: Missing<"after">
explicit().text('a').limit(1).build()

const changeable = defineBuilder<Query>().with({ overwritable: ['text', 'limit'] })
changeable().text('a').limit(1).text('b').maybeLimit(undefined).limit(2).build()
// tsc: Property 'page' does not exist
changeable().page(1).page(2)
// tsc: Missing<"text">
changeable().limit(1).build()
defineBuilder<Query>().with({ overwritable: true })().page(1).page(2).text('a').text('b').build()

// A callback may give undefined for a member with a question mark, whatever `true` selects.
defineBuilder<Query>().with({
  required: true,
  computed: { limit: ({ page }) => page },
  defaultsFrom: { after: ({ limit }) => `${typeOf(limit).is<number | undefined>()}` },
})
builder((_members: { a: number; b?: boolean }) => {}, { flags: true, computed: { b: ({ a }) => a > 0 } })
