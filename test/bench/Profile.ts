/** Where a trial's time goes: in Node with `--profile`, and in Postgres with `--statements`. */
import { readdirSync, readFileSync, writeFileSync } from "node:fs"
import { type Profiler, Session } from "node:inspector/promises"
import { join } from "node:path"
import type { Client } from "pg"

const TOP = 20

const folder = process.env.BENCH_PROFILE
const showsStatements = process.env.BENCH_STATEMENTS !== undefined

/** For a process that a trial starts in order to measure it. */
export const profilerFlags = folder === undefined ? [] : ["--cpu-prof", `--cpu-prof-dir=${folder}`]

/** Lists the functions that were most often on top of the stack. */
const printFunctions = (file: string) => {
  const { nodes, samples = [] } = JSON.parse(readFileSync(file, "utf8")) as Profiler.Profile
  const byFunction = Map.groupBy(nodes, ({ callFrame: { functionName, lineNumber, url } }) =>
    `${functionName || "(anonymous)"} ${url && `${url.split("/").slice(-3).join("/")}:${lineNumber + 1}`}`.trim()
  )
  const hits = [...byFunction].map(([name, calls]) => ({
    name,
    count: calls.reduce((sum, { hitCount = 0 }) => sum + hitCount, 0)
  }))
  console.error(`\n${file}`)
  for (const { count, name } of hits.toSorted((a, b) => b.count - a.count).slice(0, TOP))
    console.error(`${((100 * count) / samples.length).toFixed(1).padStart(6)}%  ${name}`)
}

const printStatements = async (database: Client) => {
  const { rows } = await database.query<{ cells: Array<string>; query: string }>(`
    select array[round(total_exec_time), round(total_plan_time), calls, rows, round(wal_bytes / 1000)]::text[] as cells,
      left(regexp_replace(query, '\\s+', ' ', 'g'), 240) as query
    from pg_stat_statements where dbid = (select oid from pg_database where datname = current_database())
    order by total_exec_time + total_plan_time desc limit ${TOP}`)
  const heading = { cells: ["run ms", "plan ms", "calls", "rows", "WAL kB"], query: "statement" }
  for (const { cells, query } of [heading, ...rows])
    console.error(`${cells.map((cell) => cell.padStart(9)).join("")}  ${query}`)
}

/** Starts recording whatever was asked for. `database` is the trial's own connection, whose statements are left out. */
export const startProfile = async (database: Client) => {
  const session = new Session()
  if (showsStatements) await database.query("set pg_stat_statements.track = none; create extension pg_stat_statements")
  if (folder !== undefined) {
    session.connect()
    await session.post("Profiler.enable")
    await session.post("Profiler.start")
  }
  return {
    restart: async () => {
      if (showsStatements) await database.query("select pg_stat_statements_reset()")
      if (folder === undefined) return
      await session.post("Profiler.stop")
      await session.post("Profiler.start")
    },
    report: async (title: string) => {
      if (showsStatements || folder !== undefined) console.error(`\n${title}`)
      if (folder !== undefined) {
        writeFileSync(join(folder, "trial.cpuprofile"), JSON.stringify((await session.post("Profiler.stop")).profile))
        for (const name of readdirSync(folder)) printFunctions(join(folder, name))
      }
      if (showsStatements) await printStatements(database)
    }
  }
}
