/** Runs each scenario on each system in turn, on one Postgres with fsync on, and prints the medians. */
import { PgClient } from "@effect/sql-pg"
import { Effect, Logger, Redacted } from "effect"
import * as NodeRuntime from "@effect/platform-node/NodeRuntime"
import { fork } from "node:child_process"
import { mkdtempSync, rmSync } from "node:fs"
import { availableParallelism, cpus, tmpdir } from "node:os"
import { join } from "node:path"
import { parseArgs } from "node:util"
import { Database } from "../../server/index.ts"
import { median } from "./median.ts"
import { scenarios } from "./scenarios/index.ts"

type Figures = Record<string, number>

const { positionals, values } = parseArgs({
  allowPositionals: true,
  options: {
    rounds: { type: "string", default: "5" },
    scale: { type: "string", default: "1" },
    system: { type: "string", multiple: true },
    json: { type: "boolean", default: false }
  }
})
const unknown = positionals.find((name) => !(name in scenarios))
if (unknown) {
  console.error(`There is no scenario "${unknown}". There are: ${Object.keys(scenarios).join(", ")}`)
  process.exit(1)
}

const trial = Effect.fnUntraced(function* (scenario: string, system: string) {
  const sql = yield* PgClient.PgClient
  const url = new URL(Redacted.value(sql.config.url ?? Redacted.make("")))
  url.pathname = "/trial"
  yield* Effect.acquireRelease(sql`create database trial`, () => Effect.orDie(sql`drop database trial with (force)`))
  // No trial pays for writing out the pages of the one before.
  yield* sql`checkpoint`
  return yield* Effect.callback<Figures, Error>((resume, signal) => {
    const env = { ...process.env, BENCH_URL: url.href }
    let figures: Figures | undefined
    fork(new URL("trial.ts", import.meta.url), [scenario, system, values.scale], { env, signal, timeout: 1_200_000 })
      .on("message", (message: Figures) => (figures = message))
      .on("error", (error) => resume(Effect.fail(error)))
      .on("exit", () =>
        resume(figures ? Effect.succeed(figures) : Effect.fail(new Error(`${system} failed ${scenario}`)))
      )
  })
}, Effect.scoped)

const measure = Effect.fnUntraced(function* (name: string, systems: ReadonlyArray<string>) {
  const trials = new Map(systems.map((system) => [system, [] as Array<Figures>]))
  for (let round = 1; round <= Number(values.rounds); round++) {
    for (const [system, results] of trials) results.push(yield* trial(name, system))
  }
  const medians = (results: ReadonlyArray<Figures>) =>
    Object.fromEntries(
      Object.keys(results[0] ?? {}).map((figure) => [figure, median(results.map((r) => r[figure] ?? NaN))])
    )
  return [...trials].map(([system, results]) => ({ system, medians: medians(results), trials: results }))
})

const print = (title: string, rows: Effect.Success<ReturnType<typeof measure>>) => {
  const headline = (figures: Figures | undefined) => Object.values(figures ?? {})[0] ?? NaN
  const round = (value: number) => Number(value.toPrecision(3))
  const table = rows.map(({ medians, system, trials }) => {
    const spread = trials.map(headline)
    const columns = {
      ...Object.fromEntries(Object.entries(medians).map(([figure, value]) => [figure, round(value)])),
      range: `${round(Math.min(...spread))} to ${round(Math.max(...spread))}`,
      "spoor / this": round(headline(rows.find((row) => row.system === "spoor")?.medians) / headline(medians))
    }
    return [system, columns] as const
  })
  console.log(`\n${title}`)
  // One system with many figures is easier to read downwards.
  const [only, ...others] = table
  console.table(only && others.length === 0 && Object.keys(only[1]).length > 10 ? only[1] : Object.fromEntries(table))
}

const dataDir = mkdtempSync(join(tmpdir(), "spoor-bench-"))

Effect.gen(function* () {
  const sql = yield* PgClient.PgClient
  const [postgres] = yield* sql<{ version: string; fsync: string }>`
    select current_setting('server_version') as version, current_setting('fsync') as fsync`
  const machine = `${availableParallelism()} cores of ${cpus()[0]?.model}, Node ${process.versions.node}`
  const setting = `${machine}, Postgres ${postgres?.version}, fsync ${postgres?.fsync}, ${values.rounds} rounds, scale ${values.scale}`
  if (!values.json) console.log(setting)

  const results: Record<string, unknown> = {}
  for (const [name, { systems, title }] of Object.entries(scenarios)) {
    if (positionals.length > 0 && !positionals.includes(name)) continue
    const chosen = systems.filter((system) => values.system?.includes(system) ?? true)
    const rows = yield* measure(name, chosen)
    results[name] = { title, systems: rows }
    if (!values.json) print(title, rows)
  }
  if (values.json) console.log(JSON.stringify({ setting, results }, null, 2))
}).pipe(
  Effect.provide(Database.layerEmbedded({ dataDir })),
  Effect.provide(Logger.layer([])),
  Effect.ensuring(Effect.sync(() => rmSync(dataDir, { recursive: true, force: true }))),
  NodeRuntime.runMain
)
