export const shared = { verbose: { type: "count", global: true } } as const;
