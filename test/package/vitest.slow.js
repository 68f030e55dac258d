// For `npm run test:slow`: the tests that need the npm registry and minutes of time.
import { defineConfig } from "vitest/config";

export default defineConfig({ test: { include: ["test/**/*.slow.ts"], testTimeout: 600_000 } });
