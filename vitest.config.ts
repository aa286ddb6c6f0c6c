import { fileURLToPath } from "node:url"
import { defineConfig, type TestProjectInlineConfiguration } from "vitest/config"
import { LongestFirst } from "./test/support/LongestFirst.ts"
import { core, type Setting, shareOf } from "./test/support/settings/shares.ts"

const source = (path: string): string => fileURLToPath(new URL(path, import.meta.url))

const globalSetup = "test/support/globalSetup.ts"

const project = (test: TestProjectInlineConfiguration["test"]): TestProjectInlineConfiguration => ({
  extends: false,
  resolve: {
    alias: [
      { find: /^spoor$/, replacement: source("server/index.ts") },
      { find: /^spoor\/otel$/, replacement: source("otel/index.ts") },
      { find: /^spoor\/(http|promise|testing)$/, replacement: source("server/entries/$1/index.ts") }
    ]
  },
  test: {
    // Tests share nothing but Postgres, where each has a schema. Loading Effect anew would cost seconds for each file.
    isolate: false,
    // A project does not inherit this, and would have one worker on two cores.
    maxWorkers: 2,
    // Suites that are concurrent mostly wait for leases and timeouts.
    maxConcurrency: 12,
    unstubEnvs: true,
    testTimeout: 60_000,
    hookTimeout: 60_000,
    expect: { poll: { timeout: 20_000 } },
    ...test
  }
})

const inSetting = (name: Setting, setupFiles: Array<string> = []) =>
  project({
    name,
    include: process.env.TEST_COMPAT ? [core] : shareOf(name),
    env: { TEST_SETTING: name },
    globalSetup: [globalSetup, `test/support/settings/${name}.ts`],
    setupFiles
  })

/** They need a program that Debian lacks, root, and git's history, so only `npm run test:<name>` runs them. */
const apart = {
  jaeger: "test/otel/jaeger.test.ts",
  hosts: "test/faults/hosts/run.test.ts",
  released: "test/contract/released/run.test.ts"
}

const chosen = Object.entries(apart).find(([name]) => name === process.env.TEST_APART)

/** The fault run keeps both cores busy, and its leases and deadlines are real, so it has the machine to itself. */
const faultRun = "test/faults/run.test.ts"

const faults = project({ name: "faults", globalSetup, include: [faultRun], sequence: { groupOrder: 1 } })

const embedded = project({
  name: "embedded",
  globalSetup,
  include: ["test/**/*.test.ts"],
  exclude: ["**/node_modules/**", faultRun, ...Object.values(apart), ...shareOf("postgres15"), ...shareOf("pgbouncer")]
})

export default defineConfig({
  test: {
    projects: chosen
      ? [project({ name: chosen[0], globalSetup, include: [chosen[1]] })]
      : [
          ...(process.env.TEST_COMPAT ? [] : [embedded, faults]),
          inSetting("postgres15"),
          inSetting("pgbouncer", ["test/support/settings/listenDirectly.ts"])
        ],
    reporters: process.env.TEST_FORBID_SKIPS ? ["default", "./test/support/forbidSkips.ts"] : ["default"],
    sequence: { sequencer: LongestFirst },
    maxWorkers: 2
  }
})
