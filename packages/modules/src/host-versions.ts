/** The oldest release line of each host that is tested. */
export const OLDEST_HOSTS = {
  Babel: '7.22',
  SWC: '1.10',
  Vite: '5',
  Rollup: '3',
  esbuild: '0.19',
  webpack: '5',
  Rspack: '1',
  Next: '15.5',
  Bun: '1.2',
  Jest: '29',
  Node: '20.19',
} as const

export type HostName = keyof typeof OLDEST_HOSTS

const told = new Set<HostName>()

export function isOlder(version: string, than: string): boolean {
  const [major = 0, minor = 0] = version.split('.').map((part) => Number.parseInt(part, 10))
  const [leastMajor = 0, leastMinor = 0] = than.split('.').map(Number)
  return major < leastMajor || (major === leastMajor && minor < leastMinor)
}

/** Only a warning, since much may work there. If something does not, this is the likely reason. */
export function warnIfTooOld(host: HostName, version: string | undefined): void {
  if (!version || told.has(host) || !isOlder(version, OLDEST_HOSTS[host])) return
  told.add(host)
  console.warn(`builder.macro needs ${host} ${OLDEST_HOSTS[host]} or later, and this is ${version}. Update ${host}.`)
}
