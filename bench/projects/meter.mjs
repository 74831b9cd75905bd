import fs from 'node:fs'
import { syncBuiltinESMExports } from 'node:module'
import { median } from '../support/turns.mjs'

let calls = 0

export function countFileSystemCalls() {
  const counting = (original) =>
    Object.assign((...args) => {
      calls++
      return original(...args)
    }, original)
  for (const name of ['existsSync', 'lstatSync', 'readdirSync', 'readFileSync', 'realpathSync', 'statSync']) {
    fs[name] = counting(fs[name])
  }
  fs.realpathSync.native = counting(fs.realpathSync.native)
  syncBuiltinESMExports()
}

/** The calls, and the CPU milliseconds of every thread, since an earlier reading or since the process started. */
export function spent(before = { time: 0, calls: 0 }) {
  const { user, system } = process.cpuUsage()
  return { time: (user + system) / 1000 - before.time, calls: calls - before.calls }
}

export function mediansOf(readings) {
  return Object.fromEntries(Object.keys(readings[0]).map((key) => [key, median(readings.map((each) => each[key]))]))
}
