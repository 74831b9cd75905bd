import { defineBuilder } from 'builder.macro'

export const user = defineBuilder<{ name: string; admin: boolean; level?: number; note?: string }>()

export const ada = user().admin(true).name('Ada').level(3).build()
export const from = (name: string, level: number, note: string) =>
  user().name(name).admin(false).level(level).note(note).build()
export const maybe = (level?: number, note?: string) =>
  user().name('Bo').admin(false).maybeLevel(level).maybeNote(note).build()
