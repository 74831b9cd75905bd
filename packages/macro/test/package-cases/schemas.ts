// Standard Schemas
import { defineBuilder } from 'builder.macro'
import * as v from 'valibot'
import { z } from 'zod'

const schema = z.object({ name: z.string(), age: z.number().optional() })
type Person = z.infer<typeof schema>
defineBuilder<Person>({ validate: schema })().name('a').tryBuild().ok
defineBuilder<Person>()
  .with({ validate: v.object({ name: v.string() }), defaults: { name: 'a' } })()
  .tryBuild().ok
// tsc: Missing<"name">
defineBuilder<Person>().with({ validate: schema })().age(1).tryBuild()
// tsc: is not assignable
defineBuilder<Person>().with({ validate: schema.shape })
