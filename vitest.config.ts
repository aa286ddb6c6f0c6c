import { fileURLToPath } from "node:url"
import { defineConfig } from "vitest/config"

const source = (path: string): string => fileURLToPath(new URL(path, import.meta.url))

export default defineConfig({
  resolve: {
    alias: [
      { find: /^spoor$/, replacement: source("server/index.ts") },
      { find: /^spoor\/otel$/, replacement: source("otel/index.ts") },
      { find: /^spoor\/(http|promise|testing)$/, replacement: source("server/$1/index.ts") }
    ]
  },
  test: {
    include: ["test/**/*.test.ts"],
    globalSetup: "test/support/globalSetup.ts",
    reporters: process.env.TEST_FORBID_SKIPS ? ["default", "./test/support/forbidSkips.ts"] : ["default"],
    // One more than a small machine has cores, since many tests wait for a lease or a timer.
    maxWorkers: 3,
    // Tests share nothing but Postgres, where each has a schema. Loading Effect anew would cost seconds for each file.
    isolate: false,
    unstubEnvs: true,
    testTimeout: 60_000,
    hookTimeout: 60_000,
    expect: { poll: { timeout: 20_000 } }
  }
})
