import { defineConfig } from 'vitest/config'

const exclude = ['**/node_modules/**', '**/fixtures/**']

export default defineConfig({
  test: {
    testTimeout: 120_000,
    hookTimeout: 120_000,
    teardownTimeout: 120_000,
    // Vitest would leave one core idle, which halves a two-core machine.
    maxWorkers: '100%',
    projects: [
      {
        extends: true,
        test: {
          name: 'source',
          include: ['test/**/*.test.ts', 'packages/*/test/**/*.test.ts'],
          exclude: [...exclude, 'test/hosts/**'],
        },
      },
      {
        // Runs the packed package in real hosts. Its installs happen only if one of these files is selected.
        extends: true,
        test: {
          name: 'hosts',
          include: ['test/hosts/**/*.test.ts'],
          exclude,
          globalSetup: 'test/hosts/support/install.ts',
          testTimeout: 400_000,
          hookTimeout: 400_000,
        },
      },
    ],
  },
})
