import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    // Much of a test's time is spent waiting for a shell, so there are more workers than cores.
    maxWorkers: availableParallelism() + 1,
    // Many tests start a real shell or the built command, which is slow on a busy machine.
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
});
