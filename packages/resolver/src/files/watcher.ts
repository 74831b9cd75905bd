// Asks the kernel what has changed, and waits for the answer. `fs.watch` alone will not do: it reports on a later
// turn of the event loop, and a caller may write a file and expand another in the same one.
import { MessageChannel, receiveMessageOnPort, Worker } from 'node:worker_threads'

export interface Report {
  /** Everything in a watched directory that was written, made or removed since the last report. */
  readonly paths: readonly string[]
  /** Events may have been lost, or a watch may be on a directory that is gone. All watches have been closed. */
  readonly isReset: boolean
  /** Some directory cannot be watched, or is on a file system that other machines can write to. */
  readonly isPartial: boolean
}

/** Watches more directories, which need not exist, and reports. `undefined` once it has failed. */
export type Watcher = (directories: readonly string[]) => Report | undefined

const TIMEOUT_MS = 5000

/** Plain text, so that it survives any bundler. */
const THREAD = `
const { statfsSync, watch } = require('node:fs')
const { basename, join } = require('node:path')
const { port, signal } = require('node:worker_threads').workerData

// ext, XFS, Btrfs, ZFS, F2FS, bcachefs, tmpfs and overlayfs.
const LOCAL = [0xef53, 0x58465342, 0x9123683e, 0x2fc12fc1, 0xf2f52010, 0xca451a4e, 0x01021994, 0x794c7630]
// Well under the length of the kernel's queue, whose overflow Node does not report.
const MAX_EVENTS = 4000

const watches = new Map()
let events = 0
let report = { paths: new Set(), isReset: false, isPartial: false }

function reset() {
  for (const each of watches.values()) each?.close()
  watches.clear()
  report.isReset = true
}

function add(directory) {
  watches.set(directory, undefined)
  try {
    const onEvent = (_, name) => {
      const path = join(directory, name ?? '')
      // An event about the directory itself bears its name.
      if (++events > MAX_EVENTS || watches.has(path) || name === basename(directory)) reset()
      else report.paths.add(path)
    }
    watches.set(directory, watch(directory, onEvent).on('error', reset))
    if (!LOCAL.includes(statfsSync(directory).type >>> 0)) report.isPartial = true
  } catch (error) {
    if (error.code === 'ENOSPC' || error.code === 'EMFILE') report.hasFailed = true
    else if (error.code !== 'ENOENT' && error.code !== 'ENOTDIR') report.isPartial = true
  }
}

function reply() {
  port.postMessage(report.hasFailed ? undefined : { ...report, paths: [...report.paths] })
  events = 0
  report = { paths: new Set(), isReset: false, isPartial: report.isPartial }
  Atomics.store(signal, 0, 1)
  Atomics.notify(signal, 0)
}

port.on('message', (directories) => {
  for (const directory of directories) if (!report.isReset && !report.hasFailed) add(directory)
  // A whole turn of the loop, which reads every event that was queued before the question.
  setImmediate(() => setImmediate(reply))
})
`

/** Only inotify is known to queue an event before the write that causes it returns. */
export function startWatcher(): Watcher | undefined {
  if (process.platform !== 'linux' || process.versions.bun || process.versions.deno) return undefined
  const signal = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT))
  const { port1: port, port2: theirs } = new MessageChannel()
  let worker: Worker
  try {
    // The host's preloads have no business there.
    const isolated = { eval: true, execArgv: [], env: {} }
    worker = new Worker(THREAD, { ...isolated, workerData: { port: theirs, signal }, transferList: [theirs] })
  } catch {
    // Node's permission model may forbid threads.
    return undefined
  }
  // A thread that has died shows as a question with no answer.
  worker.on('error', () => {}).unref()
  return (directories) => {
    Atomics.store(signal, 0, 0)
    port.postMessage(directories)
    Atomics.wait(signal, 0, 0, TIMEOUT_MS)
    const report: Report | undefined = receiveMessageOnPort(port)?.message
    if (!report) void worker.terminate()
    return report
  }
}
