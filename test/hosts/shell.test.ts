import { tmpdir } from 'node:os'
import { expect, test } from 'vitest'
import { start } from './support/shell.ts'

test('stopping a background command ends a child that would outlive it', { timeout: 30_000 }, async () => {
  const { output, stop } = start('sleep 120 & echo started; wait', tmpdir())
  await expect.poll(output, { timeout: 20_000 }).toBe('started\n')
  // It resolves only when no process holds the output open.
  await expect(stop()).resolves.toBeUndefined()
})
