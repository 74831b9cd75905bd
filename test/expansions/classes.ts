import { builder } from 'builder.macro'

export class Draft {
  static builder = builder(Draft)
  title!: string
  tags?: string[] = ['new']
}

class Greeter {
  greet({ name }: { name: string }) {
    return `Hello, ${name}`
  }
}
const greeter = new Greeter()
const greet = builder(greeter.greet)
const draft = builder(Draft, { computed: { title: ({ tags }) => `${tags}` }, defaults: { tags: ['old'] } })

export const made = [greet().name('Ada').call(), draft().build()]
