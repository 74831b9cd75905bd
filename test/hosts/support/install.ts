import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, realpathSync, rmSync } from 'node:fs'
import { rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { TestProject } from 'vitest/node'
import { run } from './shell.ts'

declare module 'vitest' {
  interface ProvidedContext {
    /** Outside the checkout. Holds the tarball, and a folder for each of `test/hosts/installs`. */
    sandbox: string
    tarball: string
  }
}

const repository = join(import.meta.dirname, '../../..')

/**
 * Packs dist/ and installs it beside the hosts.
 * While working on these tests, set HOSTS_SANDBOX to a folder to keep the hosts installed between runs.
 */
export const installer = (folders: string[]) => (project: TestProject) => install(project, folders)

export default installer(['hosts', 'babel-8', 'typescript-7'])

async function install(project: TestProject, folders: string[]) {
  const kept = process.env.HOSTS_SANDBOX
  if (kept) mkdirSync(kept, { recursive: true })
  const sandbox = realpathSync(kept ?? mkdtempSync(join(tmpdir(), 'builder-macro-')))
  const remove = async () => {
    if (!kept) await rm(sandbox, { recursive: true, force: true })
  }

  try {
    if (!existsSync(join(repository, 'dist'))) await run('npm run build', repository)
    await run(`npm pack --ignore-scripts --pack-destination "${sandbox}"`, repository)
    const tarball = join(sandbox, readdirSync(sandbox).find((name) => name.endsWith('.tgz')) ?? '')
    await Promise.all(folders.map((name) => installBeside(name, sandbox, tarball)))
    project.provide('sandbox', sandbox)
    project.provide('tarball', tarball)
  } catch (error) {
    await remove()
    throw error
  }
  return remove
}

async function installBeside(name: string, sandbox: string, tarball: string) {
  const directory = join(sandbox, name)
  cpSync(join(import.meta.dirname, '../installs', name), directory, { recursive: true })
  rmSync(join(directory, 'node_modules/builder.macro'), { recursive: true, force: true })
  // With a lock file and --no-save, every host comes at its locked version.
  await run(`npm install --no-save --prefer-offline "${tarball}"`, directory)
}
