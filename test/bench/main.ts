/** Runs each scenario on each system in turn, on one Postgres with fsync on, and prints the medians. */
import * as NodeRuntime from "@effect/platform-node/NodeRuntime"
import { PgClient } from "@effect/sql-pg"
import { Effect, Logger, Redacted } from "effect"
import { fork } from "node:child_process"
import { mkdtempSync, rmSync } from "node:fs"
import { availableParallelism, cpus, tmpdir } from "node:os"
import { join } from "node:path"
import { parseArgs } from "node:util"
import { Database } from "../../server/index.ts"
import { print, type Report, summarise } from "./report.ts"
import type { Figures, Scenario } from "./Scenario.ts"
import { scenarios } from "./scenarios/index.ts"
import { systems } from "./systems/index.ts"

const { positionals, values } = parseArgs({
  allowPositionals: true,
  options: {
    rounds: { type: "string", default: "5" },
    scale: { type: "string", default: "1" },
    system: { type: "string", multiple: true },
    json: { type: "boolean", default: false }
  }
})
const [rounds, scale] = [Number(values.rounds), Number(values.scale)]

const refuse = (message: string) => {
  console.error(message)
  process.exit(1)
}
const refuseUnknown = (kind: string, names: ReadonlyArray<string>, known: object) => {
  const unknown = names.find((name) => !Object.hasOwn(known, name))
  if (unknown !== undefined) refuse(`There is no ${kind} "${unknown}". There are: ${Object.keys(known).join(", ")}`)
}
refuseUnknown("scenario", positionals, scenarios)
refuseUnknown("system", values.system ?? [], systems)
if (!Number.isInteger(rounds) || rounds < 1) refuse("--rounds takes a whole number, 1 or more")
if (!(scale > 0)) refuse("--scale takes a number above 0")

const trial = Effect.fnUntraced(function* (scenario: string, entry: string) {
  const sql = yield* PgClient.PgClient
  const url = new URL(Redacted.value(sql.config.url ?? Redacted.make("")))
  url.pathname = "/trial"
  yield* Effect.acquireRelease(sql`create database trial`, () => Effect.orDie(sql`drop database trial with (force)`))
  // No trial pays for writing out the pages of the one before.
  yield* sql`checkpoint`
  return yield* Effect.callback<Figures, Error>((resume, signal) => {
    const env = { ...process.env, BENCH_URL: url.href }
    let figures: Figures | undefined
    fork(new URL("trial.ts", import.meta.url), [scenario, entry, values.scale], { env, signal, timeout: 1_200_000 })
      .on("message", (message: Figures) => (figures = message))
      .on("error", (error) => resume(Effect.fail(error)))
      .on("exit", () =>
        resume(figures ? Effect.succeed(figures) : Effect.fail(new Error(`${entry} failed ${scenario}`)))
      )
  })
}, Effect.scoped)

const measure = Effect.fnUntraced(function* (name: string, scenario: Scenario) {
  const chosen = Object.entries(scenario.entries).filter(([, { system }]) => values.system?.includes(system) ?? true)
  const trials = new Map(chosen.map(([entry]) => [entry, [] as Array<Figures>]))
  for (let round = 0; round < (scenario.rounds ?? rounds); round++) {
    for (const [entry, figures] of trials) figures.push(yield* trial(name, entry))
  }
  return summarise(scenario, trials)
})

const dataDir = mkdtempSync(join(tmpdir(), "spoor-bench-"))

Effect.gen(function* () {
  const sql = yield* PgClient.PgClient
  const [postgres] = yield* sql<{ version: string; fsync: string }>`
    select current_setting('server_version') as version, current_setting('fsync') as fsync`
  const machine = `${availableParallelism()} cores of ${cpus()[0]?.model}, Node ${process.versions.node}`
  const setting = `${machine}, Postgres ${postgres?.version}, fsync ${postgres?.fsync}, scale ${values.scale}`
  if (!values.json) console.log(setting)

  const results: Record<string, Report> = {}
  for (const [name, scenario] of Object.entries(scenarios)) {
    if (positionals.length > 0 && !positionals.includes(name)) continue
    const report = (results[name] = yield* measure(name, scenario))
    if (!values.json) print(report)
  }
  if (values.json) console.log(JSON.stringify({ setting, results }, null, 2))
}).pipe(
  Effect.provide(Database.layerEmbedded({ dataDir })),
  Effect.provide(Logger.layer([])),
  Effect.ensuring(Effect.sync(() => rmSync(dataDir, { recursive: true, force: true }))),
  NodeRuntime.runMain
)
