/** The first of a run of seeds. A disagreement names its own, and `SEED` starts there. */
export const FIRST_SEED = Number(process.env.SEED ?? 20261220)

export const seeds = (count: number, skip = 0) => Array.from({ length: count }, (_, index) => FIRST_SEED + skip + index)
