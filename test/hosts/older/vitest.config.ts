import { defineConfig } from 'vitest/config'

// Too slow for CI. `npm run test:older` runs it.
export default defineConfig({
  test: {
    include: ['test/hosts/older/*.test.ts'],
    globalSetup: 'test/hosts/older/install.ts',
    testTimeout: 400_000,
    teardownTimeout: 120_000,
  },
})
