// Only what the hosts' own plugin types ask for. Naming those would tie users to one version of each host.

export interface RollupPlugin {
  name: string
}

export interface SetupPlugin {
  name: string
  setup(build: unknown): void | Promise<void>
}

export interface WebpackPlugin {
  apply(compiler: unknown): void
}
