import { fileURLToPath } from "node:url"
import { defaultExclude, defineConfig } from "vitest/config"

const source = (path: string): string => fileURLToPath(new URL(path, import.meta.url))

/** These start a process or a Postgres for every case. The package's suite runs the command's main path. */
const lengthy = [
  "test/examples/examples.test.ts",
  "test/server/cli/{demo,events,jobs,main,projects,schema,serve,steps,work}.test.ts",
  "test/server/database/embeddedProcesses.test.ts"
]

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
    exclude: [...defaultExclude, ...(process.env.TEST_ALL ? [] : lengthy)],
    globalSetup: "test/support/globalSetup.ts",
    reporters: process.env.TEST_FORBID_SKIPS ? ["default", "./test/support/forbidSkips.ts"] : ["default"],
    maxWorkers: 2,
    // Tests share nothing but Postgres, where each has a schema. Loading Effect anew would cost seconds for each file.
    isolate: false,
    unstubEnvs: true,
    testTimeout: 60_000,
    hookTimeout: 60_000,
    expect: { poll: { timeout: 20_000 } }
  }
})
