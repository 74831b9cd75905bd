// A shared machine speeds up and slows down by the second. Short turns let every contender meet the same conditions.
import { fork } from 'node:child_process'
import { once } from 'node:events'
import { GCProfiler, getHeapStatistics } from 'node:v8'

const TURN_MS = 20

/**
 * Starts a process for each contender, so that none warms up or pollutes another, and has them take turns.
 * Returns, by name and for one call of its action, the nanoseconds in each turn and the bytes allocated.
 */
async function race(worker, contenders, { warmUp, turns }) {
  const file = new URL(`../workers/${worker}.mjs`, import.meta.url)
  const runners = []
  for (const [name, args] of Object.entries(contenders)) {
    const child = fork(file, args.map(String), { execArgv: ['--expose-gc'] })
    child.on('exit', (code) => {
      if (code) throw new Error(`The benchmark of ${name} failed.`)
    })
    const ask = async (request) => {
      child.send(request)
      return (await once(child, 'message'))[0]
    }
    await once(child, 'message')
    await ask({ milliseconds: warmUp })
    runners.push({ name, child, ask, times: [] })
  }
  for (let turn = 0; turn < turns; turn++) {
    for (const { ask, times } of runners) times.push(await ask({ milliseconds: TURN_MS }))
  }
  const results = {}
  for (const { name, child, ask, times } of runners) {
    results[name] = { times, bytes: await ask({}) }
    child.disconnect()
  }
  return results
}

/**
 * Races `rounds` times with new processes, since the same code runs up to a tenth faster in one process than in another.
 * Returns what `race` does, over the turns of all rounds, and their median as `time`.
 */
export async function raceOften(worker, contenders, { rounds, ...pace }) {
  const races = []
  while (races.length < rounds) races.push(await race(worker, contenders, pace))
  const resultOf = (name) => {
    const times = races.flatMap((results) => results[name].times)
    return { times, time: median(times), bytes: median(races.map((results) => results[name].bytes)) }
  }
  return Object.fromEntries(Object.keys(contenders).map((name) => [name, resultOf(name)]))
}

/** How many times as long one contender takes as another. Each turn is compared with its neighbour, which cancels drift. */
export function ratioOf(one, other) {
  return median(one.times.map((time, turn) => time / other.times[turn]))
}

/** The worker's side of `race`. One call of `action` does the thing being measured `repeats` times. */
export function takeTurns(action, repeats = 1) {
  process.on('message', ({ milliseconds }) => {
    process.send((milliseconds ? timeOf(action, milliseconds) : allocationOf(action)) / repeats)
  })
  process.send('ready')
}

export function median(numbers) {
  return numbers.toSorted((a, b) => a - b)[numbers.length >> 1]
}

function timeOf(action, milliseconds) {
  const start = performance.now()
  let calls = 0
  for (; performance.now() - start < milliseconds; calls++) action()
  return ((performance.now() - start) * 1e6) / calls
}

/** On the JavaScript heap, garbage included. */
function allocationOf(action) {
  const CALLS = 5
  globalThis.gc()
  const profiler = new GCProfiler()
  profiler.start()
  const before = getHeapStatistics().used_heap_size
  for (let call = 0; call < CALLS; call++) action()
  const grown = getHeapStatistics().used_heap_size - before
  const used = ({ heapStatistics }) => heapStatistics.usedHeapSize
  const collected = profiler.stop().statistics.map(({ beforeGC, afterGC }) => used(beforeGC) - used(afterGC))
  return collected.reduce((sum, bytes) => sum + bytes, grown) / CALLS
}
