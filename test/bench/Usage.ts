/** What Postgres spends on a piece of work, and what it and this process keep. */
import { readFile } from "node:fs/promises"
import { setTimeout } from "node:timers/promises"
import { setFlagsFromString } from "node:v8"
import { runInNewContext } from "node:vm"
import type { Bench } from "./Scenario.ts"

/** The fields of proc_pid_stat(5) from the third on. */
const statOf = async (pid: number) => {
  const stat = await readFile(`/proc/${pid}/stat`, "utf8")
  return stat
    .slice(stat.lastIndexOf(")") + 2)
    .split(" ")
    .map(Number)
}

/** From `schedstat`, which counts nanoseconds where `stat` counts hundredths of a second. */
const cpuOf = async (pid: number) => parseInt(await readFile(`/proc/${pid}/schedstat`, "utf8")) / 1000

/** Microseconds of CPU by all of Postgres's processes but the one that serves the trial's own checks. Needs Linux. */
export const postgresCpu = async ({ database }: Bench) => {
  const { rows } = await database.query<{ own: number; others: Array<number> }>(`
    select pg_backend_pid() as own, array_agg(pid) as others from pg_stat_activity where pid <> pg_backend_pid()`)
  const { others = [], own = NaN } = rows[0] ?? {}
  const [, postmaster = NaN] = await statOf(own)
  let micros = await cpuOf(postmaster)
  for (const pid of others) micros += await cpuOf(pid).catch(() => 0)
  // The time of a process that has ended, even just now, is among that of the postmaster's children.
  const [user = NaN, system = NaN] = (await statOf(postmaster)).slice(13)
  return micros + (user + system) * 10_000
}

/** The private memory of the sessions in the trial's database, where plans are cached. Needs Linux. */
export const backendBytes = async ({ database }: Bench) => {
  const { rows } = await database.query<{ pid: number }>(`
    select pid from pg_stat_activity
    where datname = current_database() and backend_type = 'client backend' and pid <> pg_backend_pid()`)
  let bytes = 0
  for (const { pid } of rows) {
    const status = await readFile(`/proc/${pid}/status`, "utf8").catch(() => "")
    bytes += Number(/RssAnon:\s*(\d+)/.exec(status)?.[1] ?? 0) * 1024
  }
  return bytes
}

/** Seconds since the oldest event was written that a follower has not read: the metrics, a hook or a subscriber. */
export const followerLag = async ({ database }: Bench) => {
  const { rows } = await database.query<{ seconds: number }>(`
    select coalesce(extract(epoch from now() - min(least(
      (select earliest from spoor.log_pages where id >= page order by id limit 1),
      (select at from spoor.log where tx >= pg_snapshot_xmax(snapshot) order by tx limit 1)
    ))), 0)::float8 as seconds
    from spoor.followers, spoor.log_head`)
  return rows[0]?.seconds ?? NaN
}

/** Bytes of WAL written so far. */
export const walBytes = async ({ database }: Bench) => {
  const { rows } = await database.query<{ at: string }>("select pg_current_wal_insert_lsn() - '0/0' as at")
  return Number(rows[0]?.at)
}

/** Does some work, and gives the microseconds of CPU and the bytes of WAL that Postgres spent meanwhile. */
export const costOf = async (bench: Bench, work: () => Promise<unknown>) => {
  const [cpu, wal] = [await postgresCpu(bench), await walBytes(bench)]
  await work()
  return { cpu: (await postgresCpu(bench)) - cpu, wal: (await walBytes(bench)) - wal }
}

/** The bytes of this process's heap, after a full collection. */
export const heapUsed = async () => {
  setFlagsFromString("--expose-gc")
  await setTimeout(100)
  ;(runInNewContext("gc") as () => void)()
  return process.memoryUsage().heapUsed
}

/** The tables of Spoor's schema, whichever it has. */
export const tablesOf = async ({ database }: Bench) => {
  const { rows } = await database.query<{ name: string; bytes: number }>(`
    select oid::regclass::text as name, pg_total_relation_size(oid)::float8 as bytes from pg_class
    where relkind = 'r' and relnamespace = 'spoor'::regnamespace`)
  return rows
}

/** The size of Spoor's schema, with its indexes and TOAST. */
export const storedBytes = async (bench: Bench) => (await tablesOf(bench)).reduce((sum, { bytes }) => sum + bytes, 0)
