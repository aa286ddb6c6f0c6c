/** Log lines and progress. They change no state, so they have tables of their own and never delay an event. */
import * as Cause from "effect/Cause"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Formatter from "effect/Formatter"
import * as Logger from "effect/Logger"
import * as Predicate from "effect/Predicate"
import * as Semaphore from "effect/Semaphore"
import type { SqlError } from "effect/sql/SqlError"
import type { Limits } from "../../../shared/Limits.ts"
import * as Text from "../../../shared/Text.ts"
import * as Cipher from "../../engine/jobs/Cipher.ts"
import * as Rows from "../../engine/jobs/Rows.ts"
import type { Db } from "../../storage/database/Db.ts"
import { takeUpTo } from "../../storage/database/GroupCommit.ts"
import { elapsed } from "../../storage/database/Supervise.ts"
import { withTimeout } from "../../storage/database/Timeout.ts"
import * as Streams from "../../storage/log/Streams.ts"

interface Line {
  readonly line: number
  readonly loggedAt: number
  readonly level: string
  readonly message: string
}

/** The limits on a run's output, and the set that it joins while unwritten. A remote worker needs no such set. */
export interface Sink {
  readonly limits: Limits
  readonly unwritten?: Set<RunOutput>
}

/** What one run has reported and is not stored yet. */
export class RunOutput {
  readonly job: string
  readonly run: number
  readonly #sink: Sink
  readonly key: (() => Cipher.Key | undefined) | undefined
  #count: number
  lines: Array<Line> = []
  progress: number | undefined
  /** What was reported with `progress`, as JSON text. */
  detail: string | undefined
  hasWarnedOfProgress = false
  hasWarnedOfDetail = false

  /**
   * `logged` is the number of lines that the run has logged already. `key` encrypts the detail of its progress, and is
   * asked at each write, since a type can become sensitive during a run.
   */
  constructor(sink: Sink, job: string, run: number, logged: number = 0, key?: RunOutput["key"]) {
    this.key = key
    this.#count = logged
    this.#sink = sink
    this.job = job
    this.run = run
  }

  report(fraction: number, detail: string | undefined): void {
    if (Number.isNaN(fraction)) return
    this.progress = Math.min(1, Math.max(0, fraction))
    this.detail = detail
    this.#sink.unwritten?.add(this)
  }

  log(level: string, format: () => string): void {
    const { errorBytes, logLines } = this.#sink.limits
    const line = ++this.#count
    if (line > logLines + 1) return
    const text =
      line > logLines
        ? { level: "Warn", message: `[cut] Only the first ${Text.plural(logLines, "line")} of a run are kept` }
        : { level, message: Text.clip(format(), errorBytes) }
    this.lines.push({ line, loggedAt: elapsed(), ...text })
    this.#sink.unwritten?.add(this)
  }

  /** Warns on a remote worker's behalf. That worker numbers its own lines from 1, so this is line 0, and is stored once. */
  warnRemote(message: string): void {
    this.lines.unshift({ line: 0, loggedAt: elapsed(), level: "Warn", message })
    this.#sink.unwritten?.add(this)
  }

  /** Drops what has been stored. The run may have reported more meanwhile. */
  stored({ detail, lines, progress }: Pick<RunOutput, "lines" | "progress" | "detail">): void {
    const last = lines.at(-1)?.line ?? 0
    this.lines = this.lines.filter(({ line }) => line > last)
    if (this.progress === progress && this.detail === detail) this.progress = undefined
    if (this.lines.length === 0 && this.progress === undefined) this.#sink.unwritten?.delete(this)
  }
}

/** The output of the run that a fiber belongs to. */
export class CurrentOutput extends Context.Service<CurrentOutput, RunOutput>()("spoor/worker/CurrentOutput") {}

const format = (message: unknown, cause: Cause.Cause<unknown>) => {
  const parts = (Array.isArray(message) ? message : [message]).map((part) =>
    Predicate.isString(part) ? part : Formatter.format(part)
  )
  return parts.join(" ") + (cause.reasons.length > 0 ? `\n${Cause.pretty(cause)}` : "")
}

/** Copies log lines to the current run's output. */
export const logger: Logger.Logger<unknown, void> = Logger.make(({ cause, fiber, logLevel, message }) =>
  Context.getOrUndefined(fiber.context, CurrentOutput)?.log(logLevel, () => format(message, cause))
)

export interface OutputWriter extends Required<Sink> {
  /** Stores these outputs. Whatever could not be stored stays in them. */
  readonly flush: (outputs: Iterable<RunOutput>) => Effect.Effect<void, SqlError>
}

const LINES_PER_WRITE = 2000

const copyOf = ({ detail, job, key, lines, progress, run }: RunOutput) => ({
  job,
  run,
  progress,
  detail,
  key: key?.(),
  lines: [...lines]
})

/**
 * A run may report while its job is being pruned or erased, or afterwards. So this pins the jobs, and writes nothing for
 * those that are gone. It skips a job that it cannot pin at once, and gives those jobs for the next write. A job that is
 * running and not cancelled needs no pin: the lock is then held for another job that shares its row of the log.
 */
const write = (db: Db, outputs: ReadonlyArray<ReturnType<typeof copyOf>>) => {
  const { now, schema, sql } = db
  const sentAt = elapsed()
  const lines = outputs.flatMap(({ job, lines: own, run }) =>
    own.map(({ loggedAt, ...line }) => ({ job, run, age: Math.round(sentAt - loggedAt), ...line }))
  )
  const progress = outputs
    .filter((output) => output.progress !== undefined)
    .map(({ detail, job, key, ...output }) => ({
      ...output,
      job,
      lines: undefined,
      detail: key && detail ? Cipher.encrypt(key, { owner: job, role: "detail" }, detail) : detail
    }))
  const ids = [...new Set(outputs.map(({ job }) => job))]
  const owner = (value: string) =>
    sql`(select ${sql.literal(value)} from ${Rows.all(db)} owner where id = given.job limit 1)`
  const statements = [
    sql<{ readonly job: string }>`
      with kept as materialized (
        select job, job in (${Streams.tryLockToAdd(db, ids)})
          or ${owner("state = 'processing' and not cancel_requested")} as is_free
        from unnest(${ids}::uuid[]) as given (job) where ${owner("erased_at is null")}
      ), lines as (
        insert into ${schema}.job_logs (job, run, line, at, level, message)
        select job, run, line, ${now} - age * interval '1 millisecond', level, message
        from json_to_recordset(${JSON.stringify(lines)}::json)
          as line (job uuid, run integer, line integer, age bigint, level text, message text)
        where (job in (select job from kept where is_free)) is true on conflict do nothing
      ), progress as (
        insert into ${schema}.job_progress as stored (job, run, value, detail)
        select distinct on (job) job, run, progress, detail
        from json_to_recordset(${JSON.stringify(progress)}::json)
          as output (job uuid, run integer, progress float8, detail text)
        where (job in (select job from kept where is_free)) is true order by job, run desc
        on conflict (job) do update set run = excluded.run, value = excluded.value, detail = excluded.detail
        where excluded.run >= stored.run
      ) select job from kept where not is_free`,
    // An erasure may have committed between that statement's snapshot and its pins.
    sql`
      with gone as materialized (
        select job from unnest(${ids}::uuid[]) as given (job) where ${owner("erased_at is null")} is not true
      ), lines as (delete from ${schema}.job_logs where job = any(array(table gone)))
      delete from ${schema}.job_progress where job = any(array(table gone))`
  ] as const
  return Effect.map(sql.batch(statements), ([left]) => new Set(left.map(({ job }) => job)))
}

export const make = (db: Db, limits: Limits, queryTimeout: number): OutputWriter => {
  const unwritten = new Set<RunOutput>()
  const writing = Semaphore.makeUnsafe(1)

  const flush = Effect.fnUntraced(function* (outputs: Array<RunOutput>) {
    while (outputs.length > 0) {
      const taken = outputs.splice(0, takeUpTo(outputs, LINES_PER_WRITE, (output) => output.lines.length).length)
      const copies = new Map(taken.map((output) => [output, copyOf(output)]))
      const left = yield* withTimeout(db, queryTimeout, write(db, [...copies.values()]))
      for (const [output, copy] of copies) if (!left.has(output.job)) output.stored(copy)
    }
  }, writing.withPermits(1))

  return {
    limits,
    unwritten,
    flush: (outputs) =>
      Effect.suspend(() => {
        const due = unwritten.size === 0 ? [] : [...outputs].filter((output) => unwritten.has(output))
        return due.length === 0 ? Effect.void : flush(due)
      })
  }
}
