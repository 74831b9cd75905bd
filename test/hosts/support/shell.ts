import { type ChildProcessByStdio, spawn } from 'node:child_process'
import type { Readable, Writable } from 'node:stream'
import { stripVTControlCharacters } from 'node:util'

export interface Result {
  status: number | null
  stdout: string
  /** Both streams, without colours. */
  output: string
}

/** The environment of a user's terminal: nothing from Vitest or from the `npm test` that started it. */
function userEnvironment() {
  const leaked = /^(VITEST|npm_(package|lifecycle|command|config_local_prefix)|NODE_(ENV|PATH)$|INIT_CWD$|TEST$|GIT_)/
  const kept = Object.entries(process.env).filter(([name]) => !leaked.test(name))
  const path = process.env.PATH?.split(':').filter((directory) => !directory.endsWith('node_modules/.bin'))
  return {
    ...Object.fromEntries(kept),
    PATH: path?.join(':'),
    NO_COLOR: '1',
    NEXT_TELEMETRY_DISABLED: '1',
    DO_NOT_TRACK: '1',
    npm_config_audit: 'false',
    npm_config_fund: 'false',
    npm_config_update_notifier: 'false',
    // A missing command must fail, not be downloaded.
    npm_config_yes: 'false',
  }
}

function follow(child: ChildProcessByStdio<Writable | null, Readable, Readable>) {
  let stdout = ''
  let both = ''
  child.stdout.setEncoding('utf8').on('data', (text) => {
    stdout += text
    both += text
  })
  child.stderr.setEncoding('utf8').on('data', (text) => {
    both += text
  })
  const output = () => stripVTControlCharacters(both)
  const result = new Promise<Result>((resolve, reject) => {
    child.on('error', reject)
    child.on('close', (status) => resolve({ status, stdout, output: output() }))
  })
  return { output, result }
}

/** Runs a script that may fail. */
export function attempt(script: string, cwd: string, env: Record<string, string> = {}): Promise<Result> {
  const options = { cwd, env: { ...userEnvironment(), ...env } }
  return follow(spawn('bash', ['-ec', script], { ...options, stdio: ['ignore', 'pipe', 'pipe'] })).result
}

/**
 * Starts a script in a process group of its own, which ends when its input closes: at `stop`, or if the tests die.
 * Ending the command alone is not enough, since esbuild's service can outlive it and hold the output open.
 */
export function start(script: string, cwd: string) {
  const guarded = `(${script}) </dev/null &\nread -r _; kill -KILL 0`
  const child = spawn('bash', ['-c', guarded], { cwd, env: userEnvironment(), detached: true })
  const { output, result } = follow(child)
  const stop = async () => {
    child.stdin.end()
    await result
  }
  return { output, stop }
}

/** Runs a script that must succeed, and returns what it printed. */
export async function run(script: string, cwd: string, env: Record<string, string> = {}): Promise<string> {
  const { status, output } = await attempt(script, cwd, env)
  if (status !== 0) throw new Error(`\`${script}\` ended with status ${status}:\n${output}`)
  return output
}
