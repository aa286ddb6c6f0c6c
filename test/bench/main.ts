/** Runs each scenario on each system in turn, on one Postgres with fsync on, and prints the medians. */
import * as NodeRuntime from "@effect/platform-node/NodeRuntime"
import { PgClient } from "@effect/sql-pg"
import { Effect, Logger, Redacted, Result } from "effect"
import { fork } from "node:child_process"
import { existsSync, mkdirSync, mkdtempSync, rmSync } from "node:fs"
import { availableParallelism, cpus, tmpdir } from "node:os"
import { join, resolve } from "node:path"
import { parseArgs } from "node:util"
import { Database } from "../../server/index.ts"
import { print, type Report, summarise } from "./report.ts"
import { baselineOf, type Figures, type Scenario } from "./Scenario.ts"
import { scenarios } from "./scenarios/index.ts"
import { systems } from "./systems/index.ts"

const { positionals, values } = parseArgs({
  allowPositionals: true,
  options: {
    rounds: { type: "string", default: "5" },
    scale: { type: "string", default: "1" },
    system: { type: "string", multiple: true },
    entry: { type: "string", multiple: true },
    baseline: { type: "string" },
    profile: { type: "string" },
    statements: { type: "boolean", default: false },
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
if (values.baseline !== undefined && !existsSync(join(values.baseline, "dist")))
  refuse("--baseline takes a checkout of Spoor in which `npm run build` has been run")

const named = Object.entries(scenarios).filter(([name, { minutes }]) =>
  positionals.length === 0 ? minutes === undefined : positionals.includes(name)
)
refuseUnknown(
  "entry",
  values.entry ?? [],
  Object.fromEntries(named.flatMap(([, { entries }]) => Object.entries(entries)))
)

/** An entry, on this checkout's package unless it names another. */
interface Row {
  readonly title: string
  readonly entry: string
  readonly checkout?: string
}

/** `--system spoor` takes in `spoor/promise`. */
const rowsOf = ({ entries, fromSource }: Scenario) =>
  Object.entries(entries).flatMap(([entry, { system }]): ReadonlyArray<Row> => {
    const [family] = system.split("/")
    if (values.system?.some((name) => name === system || name === family) === false) return []
    if (values.entry?.includes(entry) === false) return []
    const own = { title: entry, entry }
    if (family !== "spoor" || fromSource || values.baseline === undefined) return [own]
    return [own, { title: baselineOf(entry), entry, checkout: resolve(values.baseline) }]
  })

/** A new folder for each trial, since one may leave the profiles of several processes. */
const profileFolder = (parent: string, name: string) => {
  mkdirSync(parent, { recursive: true })
  return mkdtempSync(resolve(parent, `${name}-`.replaceAll(/\W+/g, "-")))
}

/** How long a trial may take, beyond the time that it is meant to last. */
const PATIENCE_MINUTES = 20

const trial = Effect.fnUntraced(function* (scenario: string, minutes: number, { checkout, entry, title }: Row) {
  const sql = yield* PgClient.PgClient
  const url = new URL(Redacted.value(sql.config.url ?? Redacted.make("")))
  url.pathname = "/trial"
  yield* Effect.acquireRelease(sql`create database trial`, () => Effect.orDie(sql`drop database trial with (force)`))
  // No trial pays for writing out the pages of the one before.
  yield* sql`checkpoint`
  return yield* Effect.callback<Figures, Error>((resume, signal) => {
    const env = {
      ...process.env,
      BENCH_URL: url.href,
      BENCH_PACKAGE: checkout,
      BENCH_PROFILE: values.profile && profileFolder(values.profile, `${scenario} ${title}`),
      BENCH_STATEMENTS: values.statements ? "1" : undefined
    }
    let figures: Figures | undefined
    fork(new URL("trial.ts", import.meta.url), [scenario, entry, values.scale, title], {
      env,
      signal,
      timeout: Math.ceil((minutes * scale + PATIENCE_MINUTES) * 60_000)
    })
      .on("message", (message: Figures) => (figures = message))
      .on("error", (error) => resume(Effect.fail(error)))
      .on("exit", () =>
        resume(figures ? Effect.succeed(figures) : Effect.fail(new Error(`${title} failed ${scenario}`)))
      )
  })
}, Effect.scoped)

/** An entry whose trial fails is not tried again, and has no figures. The others go on. */
const measure = Effect.fnUntraced(function* (name: string, scenario: Scenario) {
  const rows = rowsOf(scenario)
  const trials = new Map(rows.map(({ title }) => [title, [] as Array<Figures>]))
  const failed: Array<string> = []
  for (let round = 0; round < (scenario.rounds ?? rounds); round++) {
    for (const row of rows.filter(({ title }) => trials.has(title))) {
      const result = yield* Effect.result(trial(name, scenario.minutes ?? 0, row))
      if (Result.isSuccess(result)) trials.get(row.title)?.push(result.success)
      else {
        console.error(result.failure.message)
        trials.delete(row.title)
        failed.push(row.title)
        process.exitCode = 1
      }
    }
  }
  return summarise(scenario, trials, failed)
})

const dataDir = mkdtempSync(join(tmpdir(), "spoor-bench-"))

const embedded = Database.layerEmbedded({ dataDir })

/** Postgres loads the library only as it starts, so this has a start of its own. */
const enableStatementTimes = PgClient.PgClient.use((sql) =>
  Effect.gen(function* () {
    yield* sql`alter system set shared_preload_libraries = pg_stat_statements`
    yield* sql`alter system set pg_stat_statements.track_planning = on`
  })
).pipe(Effect.provide(embedded))

const measureAll = Effect.gen(function* () {
  const sql = yield* PgClient.PgClient
  const [postgres] = yield* sql<{ version: string; fsync: string }>`
    select current_setting('server_version') as version, current_setting('fsync') as fsync`
  const machine = `${availableParallelism()} cores of ${cpus()[0]?.model}, Node ${process.versions.node}`
  const setting = `${machine}, Postgres ${postgres?.version}, fsync ${postgres?.fsync}, scale ${values.scale}`
  if (!values.json) console.log(setting)

  const results: Record<string, Report> = {}
  for (const [name, scenario] of named) {
    if (rowsOf(scenario).length === 0) continue
    const report = (results[name] = yield* measure(name, scenario))
    if (!values.json) print(report)
  }
  if (values.json) console.log(JSON.stringify({ setting, results }, null, 2))
}).pipe(Effect.provide(embedded))

Effect.andThen(values.statements ? enableStatementTimes : Effect.void, measureAll).pipe(
  Effect.provide(Logger.layer([])),
  Effect.ensuring(Effect.sync(() => rmSync(dataDir, { recursive: true, force: true }))),
  NodeRuntime.runMain
)
