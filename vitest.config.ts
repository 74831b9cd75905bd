import { defineConfig } from 'vitest/config'

const exclude = ['**/node_modules/**', '**/fixtures/**']
const tags = [{ name: 'slow', description: 'Left out of `npm test`, to keep CI short.' }]

export default defineConfig({
  test: {
    teardownTimeout: 120_000,
    // Vitest would leave one core idle, which halves a two-core machine.
    // The projects do not extend this, or they would keep it in spite of `--maxWorkers`.
    maxWorkers: '100%',
    projects: [
      {
        test: {
          name: 'source',
          tags,
          include: ['test/**/*.test.ts', 'packages/*/test/**/*.test.ts'],
          exclude: [...exclude, 'test/hosts/**'],
          testTimeout: 120_000,
          hookTimeout: 120_000,
        },
      },
      {
        // Runs the packed package in real hosts. Its installs happen only if one of these files is selected.
        test: {
          name: 'hosts',
          tags,
          include: ['test/hosts/**/*.test.ts'],
          exclude: [...exclude, 'test/hosts/older/**'],
          globalSetup: 'test/hosts/support/install.ts',
          testTimeout: 400_000,
          hookTimeout: 400_000,
        },
      },
    ],
  },
})
