export const globals = {
  verbose: { short: "v", type: "count", global: true, help: "Say more" },
} as const;
