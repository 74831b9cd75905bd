import { defineBuilder } from 'builder.macro'

const db = defineBuilder<{ host: string }>()
export const app = defineBuilder<{
  url: URL
  size?: number
  mode?: 'dev' | 'prod'
  db: { host: string }
  build: number
}>().with({
  convert: { url: (text: string) => new URL(text), size: (w: number, h: number) => w * h },
  variants: true,
  nested: { db },
  rename: { build: 'buildNumber' },
})

export const local = app()
  .url('http://localhost')
  .maybeSize([4, 3])
  .dev()
  .db((b) => b.host('localhost'))
  .buildNumber(1)
  .build()
