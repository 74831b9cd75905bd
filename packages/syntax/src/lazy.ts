/** Runs `make` on the first call and keeps its result. */
export function once<T>(make: () => T): () => T {
  let isMade = false
  let value: T
  return () => {
    if (!isMade) value = make()
    isMade = true
    return value
  }
}

/** Defers loading a dependency until a file needs it. `load` is the caller's own `require`. */
export function lazy<T>(load: (id: string) => unknown, id: string): () => T {
  return once(() => load(id) as T)
}
