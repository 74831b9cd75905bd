import { defineBuilder } from 'builder.macro'

let lastId = 0
export const post = defineBuilder<{
  id: number
  title: string
  slug: string
  size: number
  draft: boolean
  tags: string[]
}>().with({
  defaults: { id: ++lastId, tags: [] },
  defaultsFrom: { slug: ({ title }) => title.toLowerCase() },
  computed: { size: ({ slug }) => slug.length },
  flags: true,
})

export const hello = post().title('Hello').draft().build()
