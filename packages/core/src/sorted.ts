/** How many items at the start of a sorted list pass the test. */
export function countUpTo<T>(sorted: readonly T[], passes: (item: T) => boolean): number {
  let low = 0
  for (let high = sorted.length; low < high; ) {
    const middle = (low + high) >> 1
    if (passes(sorted[middle] as T)) low = middle + 1
    else high = middle
  }
  return low
}
