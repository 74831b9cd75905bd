/** Options for a test that repeats another under one more version or host. `npm run test:slow` runs those. */
export const SLOW = { tags: ['slow'] }

export const slowIf = (isSlow: boolean) => (isSlow ? SLOW : {})
