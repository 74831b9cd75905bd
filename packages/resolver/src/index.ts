export * from './contract.ts'
export { createResolver } from './resolver.ts'
