import { GCProfiler, getHeapStatistics } from 'node:v8'
import { measure } from 'mitata'

/** Nanoseconds for one call: the lower quartile of the samples, after warming up. */
export async function timeOf(action, milliseconds = 300) {
  for (const end = performance.now() + milliseconds; performance.now() < end; ) action()
  const { p25 } = await measure(action, { min_cpu_time: milliseconds * 1e6, min_samples: 9 })
  return p25
}

/** Bytes that one call allocates on the JavaScript heap, garbage included. */
export function allocationOf(action) {
  globalThis.gc()
  const profiler = new GCProfiler()
  profiler.start()
  const before = getHeapStatistics().used_heap_size
  action()
  const after = getHeapStatistics().used_heap_size
  const used = ({ heapStatistics }) => heapStatistics.usedHeapSize
  return profiler
    .stop()
    .statistics.reduce((sum, { beforeGC, afterGC }) => sum + used(beforeGC) - used(afterGC), after - before)
}
