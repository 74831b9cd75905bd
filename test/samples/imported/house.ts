export const house = { camelCase: true, buildWith: true, start: ['name'] } as const
