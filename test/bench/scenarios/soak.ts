/** Watches programs/mixed.js and its database from another process, to see whether anything keeps growing. */
import { once } from "node:events"
import { createServer } from "node:http"
import type { AddressInfo } from "node:net"
import { setTimeout } from "node:timers/promises"
import { locate, startProgram } from "../Package.ts"
import { mediansOf } from "../report.ts"
import type { Bench, Figures, Target, Trial } from "../Scenario.ts"
import { median } from "../statistics.ts"
import { backendBytes, followerLag, postgresCpu } from "../Usage.ts"

/** The run is reported in eighths, and the last is compared with the one that ends at half time. */
const [MIDDLE, LAST] = [4, 8]
/** In each eighth. At full length they are 13 seconds apart, which is out of step with the pruning. */
const SAMPLES = 23

/** These keep rows for longer than the run lasts: an hour, and up to 30 days. They are listed, but held to nothing. */
const LONG_LIVED = new Set(["key_locks", "metric_buckets"])

/** Added to both sides of a comparison, so that a few rows or pages in a nearly empty table do not count as growth. */
const SLACK = { rows: 200, MB: 2 }

/** A table or an index. An index has the rows of its table. */
interface Relation {
  readonly name: string
  readonly table: string
  readonly rows: number
  readonly MB: number
}

const relationsOf = async ({ count, database }: Bench): Promise<ReadonlyArray<Relation>> => {
  const { rows: found } = await database.query<Omit<Relation, "rows">>(`
    select own.relname as name, owner.relname as table, (pg_table_size(own.oid) / 1e6)::float8 as "MB"
    from pg_class own left join pg_index on indexrelid = own.oid join pg_class owner on owner.oid = coalesce(indrelid, own.oid)
    where own.relkind in ('r', 'i') and own.relnamespace = 'spoor'::regnamespace`)
  const counts = new Map<string, number>()
  for (const { name, table } of found) if (name === table) counts.set(table, await count(`spoor.${table}`))
  return found.map((one) => ({ ...one, rows: counts.get(one.table) ?? NaN }))
}

const waitsOf = async ({ database }: Bench) => {
  const { rows } = await database.query<Figures>(`
    select
      extract(epoch from now() - least(now(), min(run_at) filter (where state in ('pending', 'scheduled'))))::float8 as "due wait s",
      extract(epoch from now() - least(now(), min(enqueued_at)))::float8 as "oldest job s"
    from spoor.jobs`)
  return rows[0]
}

const megabytes = (relations: ReadonlyArray<Relation>, kind: "tables" | "indexes") =>
  relations
    .filter(({ name, table }) => !LONG_LIVED.has(table) && (name === table) === (kind === "tables"))
    .reduce((sum, { MB }) => sum + MB, 0)

/** The most that any table's rows, or any relation's size, has grown by, and the figures of those that grew most. */
const growth = (unit: keyof typeof SLACK, middle: ReadonlyArray<Relation>, last: ReadonlyArray<Relation>): Figures => {
  const ranked = [...new Map(last.map(({ name, table }) => [name, table]))]
    // The rows of `jobs` come and go 500 at a time. One that stayed would show as the oldest job.
    .filter(([name, table]) => unit === "MB" || (name === table && name !== "jobs"))
    .map(([name, table]) => {
      const of = (part: ReadonlyArray<Relation>, figure = unit) =>
        median(part.filter((one) => one.name === name).map((one) => one[figure]))
      const figures = (["MB", "rows"] as const).flatMap((figure) => [
        [`${name} ${figure}, eighth ${MIDDLE}`, of(middle, figure)] as const,
        [`${name} ${figure}, eighth ${LAST}`, of(last, figure)] as const
      ])
      return { table, figures, factor: (of(last) + SLACK[unit]) / (of(middle) + SLACK[unit]) }
    })
    .toSorted((a, b) => b.factor - a.factor)
  const held = ranked.filter(({ table }) => !LONG_LIVED.has(table))
  const listed = [...held.slice(0, 4), ...ranked.filter(({ table }) => unit === "rows" && LONG_LIVED.has(table))]
  return {
    [`most growth in ${unit}`]: held[0]?.factor ?? NaN,
    ...Object.fromEntries(listed.flatMap((one) => one.figures))
  }
}

export const soak =
  ({ minutes }: { readonly minutes: number }): Trial =>
  async (bench) => {
    const sink = createServer((request, response) => request.resume().on("end", () => response.end()))
    await once(sink.listen(0, "127.0.0.1"), "listening")
    const address = `http://127.0.0.1:${(sink.address() as AddressInfo).port}`
    const program = startProgram("mixed", [locate("spoor/otel"), address], ["--expose-gc"])
    program.on("exit", (code) => {
      if (code !== 0) throw new Error("The program mixed failed")
    })
    await once(program, "message")
    const ask = async (message: "read" | "collect") => {
      program.send(message)
      return (await once(program, "message"))[0] as Record<"rss" | "heapTotal" | "heapUsed" | "cpu" | "errors", number>
    }
    const cpu = async () => (await ask("read")).cpu + (await postgresCpu(bench))

    const [began, cpuBefore, length] = [performance.now(), await cpu(), minutes * 60_000 * bench.scale]
    const parts: Array<{ figures: Figures; relations: ReadonlyArray<Relation> }> = []
    for (let part = 0; part < LAST; part++) {
      const [samples, relations]: [Array<Figures>, Array<Relation>] = [[], []]
      const count = Math.ceil(SAMPLES * Math.min(1, bench.scale))
      for (let n = 1; n <= count; n++) {
        await setTimeout(Math.max(0, began + ((part + n / count) * length) / LAST - performance.now()))
        const found = await relationsOf(bench)
        relations.push(...found)
        const { heapTotal, rss } = await ask("read")
        samples.push({
          "resident MB": rss / 1e6,
          "reserved heap MB": heapTotal / 1e6,
          "backends MB": (await backendBytes(bench)) / 1e6,
          "tables MB": megabytes(found, "tables"),
          "indexes MB": megabytes(found, "indexes"),
          "lag s": await followerLag(bench),
          ...(await waitsOf(bench))
        })
      }
      // Only once in each part, and after its samples, so that resident memory is what V8 leaves by itself.
      const figures = { "heap MB": (await ask("collect")).heapUsed / 1e6, ...mediansOf(samples) }
      parts.push({ figures, relations })
      const shown = Object.entries(figures).map(([name, value]) => `${name} ${value.toFixed(1)}`)
      console.error(`Eighth ${part + 1}: ${shown.join(", ")}`)
    }
    const seconds = (performance.now() - began) / 1000
    const cores = ((await cpu()) - cpuBefore) / 1e6 / seconds
    const { errors } = await ask("read")
    const { rows } = await bench.database.query<{ jobs: number }>(
      "select n_tup_ins::float8 as jobs from pg_stat_user_tables where relid = 'spoor.finished_jobs'::regclass"
    )
    program.disconnect()
    await once(program, "exit")

    const series = Object.keys(parts[0]?.figures ?? {}).flatMap((name) =>
      parts.map(({ figures }, n) => [`${name}, eighth ${n + 1}`, figures[name] ?? NaN] as const)
    )
    const [middle, last] = [parts[MIDDLE - 1]?.relations ?? [], parts[LAST - 1]?.relations ?? []]
    return {
      "jobs/s": (rows[0]?.jobs ?? NaN) / seconds,
      "cores in use": cores,
      errors,
      ...Object.fromEntries(series),
      ...growth("rows", middle, last),
      ...growth("MB", middle, last)
    }
  }

const levelsOff = (figure: string, atMost: number): Target => ({
  title: `${figure}, eighth ${LAST} / eighth ${MIDDLE}`,
  value: (of) => of("spoor", `${figure}, eighth ${LAST}`) / of("spoor", `${figure}, eighth ${MIDDLE}`),
  atMost
})

const under = (figure: string, atMost: number): Target => ({
  title: figure,
  value: (of) => of("spoor", figure),
  atMost
})

/** Whatever grows steadily from nothing doubles between the two eighths. */
export const soakTargets: ReadonlyArray<Target> = [
  ...["resident MB", "heap MB"].map((figure) => levelsOff(figure, 1.05)),
  ...["backends MB", "tables MB", "indexes MB"].map((figure) => levelsOff(figure, 1.1)),
  under("most growth in rows", 1.25),
  under("most growth in MB", 1.25),
  under(`lag s, eighth ${LAST}`, 5),
  under(`due wait s, eighth ${LAST}`, 2),
  under(`oldest job s, eighth ${LAST}`, 15),
  under("errors", 0)
]
