/** Counts changes to jobs in the process's metrics. It counts after the commit, so a rollback counts nothing. */
import * as Effect from "effect/Effect"
import { isBatch } from "../../../shared/engine/jobs/Batch.ts"
import type { Event } from "../../../shared/engine/jobs/Event.ts"
import * as Meaning from "../../../shared/engine/jobs/Meaning.ts"
import type { Job } from "../../../shared/engine/jobs/State.ts"
import type { Db } from "../../storage/database/Db.ts"
import type { Count, Lane, Meters, Series } from "./Meters.ts"

/** A database, and the metrics of the work done through it. */
export interface Metered extends Db {
  readonly meters: Meters
}

/** A run that has begun or ended, and how many milliseconds it waited or took. */
export interface Timed {
  readonly lane: Lane
  readonly millis: number
}

type Counter = (lane: Lane, count: Count) => Series

const seconds = (millis: number) => Math.max(0, millis) / 1000

/** The SDK hashes the labels on every call, so each counter is called once a batch. */
const counting = <A>(
  { meters, sql }: Metered,
  items: ReadonlyArray<A>,
  visit: (item: A, increment: Counter) => void
) => {
  if (items.length === 0) return Effect.void
  const count = Effect.sync(() => {
    const totals = new Map<Series[Count], number>()
    const increment: Counter = (lane, name) => {
      const series = meters.of(lane)
      totals.set(series[name], (totals.get(series[name]) ?? 0) + 1)
      return series
    }
    for (const item of items) visit(item, increment)
    for (const [add, total] of totals) add(total)
  })
  return sql.afterCommit(count)
}

/** New jobs. */
export const enqueued = (db: Metered, jobs: ReadonlyArray<{ readonly spec: Lane }>): Effect.Effect<void> =>
  counting(db, jobs, ({ spec }, increment) => {
    if (!isBatch(spec)) increment(spec, "enqueued")
  })

/** Runs that a claim started without the rules. */
export const started = (db: Metered, runs: ReadonlyArray<Timed>): Effect.Effect<void> =>
  counting(db, runs, ({ lane, millis }, increment) => increment(lane, "started").wait(seconds(millis)))

/** Successes that were recorded without the rules. */
export const succeeded = (db: Metered, runs: ReadonlyArray<Timed>): Effect.Effect<void> =>
  counting(db, runs, ({ lane, millis }, increment) => increment(lane, "succeeded").duration(seconds(millis)))

/** Changes that went through the rules. */
export const changed = (
  db: Metered,
  changes: ReadonlyArray<{ readonly before: Job; readonly after: Job; readonly events: ReadonlyArray<Event> }>,
  now: number
): Effect.Effect<void> =>
  counting(db, changes, ({ after, before, events }, increment) => {
    if (isBatch(after)) return
    for (const { _tag } of events) {
      const { counter } = Meaning.of(_tag)
      if (counter === "started") increment(after, counter).wait(seconds(now - before.runAt))
      else if (counter !== undefined) increment(after, counter)
    }
    // Nobody knows when a lost run ended.
    const hasEnded = before.worker !== null && after.worker === null && !events.some(({ _tag }) => _tag === "Lost")
    if (hasEnded) db.meters.of(after).duration(seconds(now - (before.startedAt ?? now)))
  })
