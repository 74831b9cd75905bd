export * from './contract.ts'
export { createDisk } from './files/disk.ts'
export { type CompilerOptions, openTsconfigs } from './files/tsconfig.ts'
export { createResolver } from './resolver.ts'
