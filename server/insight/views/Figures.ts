/** The figures that come from the metrics, and how they compare with the jobs that are kept. */
import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import { type Bucket, oldest, startOf, TIERS } from "../../../shared/insight/metrics/Bucket.ts"
import { type Figures, figuresOf, type ThrottleUsage } from "../../../shared/insight/metrics/Info.ts"
import * as Tally from "../../../shared/insight/metrics/Tally.ts"
import * as Count from "../../../shared/insight/views/Count.ts"
import { definitions } from "../../../shared/insight/views/Occurrence.ts"
import type { Comparison } from "../../../shared/insight/views/Search.ts"
import * as Filter from "../../engine/jobs/search/Filter.ts"
import * as Db from "../../storage/database/Db.ts"
import * as Buckets from "../metrics/Buckets.ts"
import { byState, QUICK } from "./Count.ts"

/** The figures of some buckets together. */
export const figuresIn = (buckets: ReadonlyArray<Bucket>): Figures =>
  figuresOf(Tally.sum(buckets.map(({ tally }) => tally)))

/** The start times of a throttle's runs in progress. The buckets count a start only once its run has ended. */
const startsUnderWay = (db: Db.Db, project: string, throttle: string) => {
  const { schema, sql } = db
  const running = sql<{ readonly at: number }>`
    select ${Db.millis(db, "started_at")} as at from (select * from ${schema}.jobs where state = 'processing' offset 0) job
    where ${sql.and(Filter.onRow(db, { project, throttle, throttleRole: "subject" }))}`
  return Effect.map(running, (rows) => rows.map(({ at }) => at))
}

const countBetween = (times: ReadonlyArray<number>, from: number, to: number) =>
  times.filter((at) => at >= from && at < to).length

/** A throttle's use, with the starts of the runs that are under way. */
export const withRunning = (
  db: Db.Db,
  project: string,
  throttle: string,
  { points, step }: ThrottleUsage
): Effect.Effect<ThrottleUsage, SqlError> =>
  Effect.map(startsUnderWay(db, project, throttle), (times) => ({
    step,
    points: points.map((point) => ({
      ...point,
      starts: point.starts + countBetween(times, +point.at, +point.at + step)
    }))
  }))

/** The metric that counts exactly what a search lists, if any: its kind of bucket, its range and its counter. */
const figureOf = (filter: Filter.Search) => {
  const hasOnly = (...names: ReadonlyArray<keyof Filter.Filter>) =>
    Filter.criteriaOf(filter).every((name) => names.some((one) => one === name))
  const { createdAfter, createdBefore, event = [], eventAfter, eventBefore } = filter
  if (createdAfter !== undefined && hasOnly("type", "queue", "createdAfter", "createdBefore")) {
    const countIn = ({ enqueued = 0 }: Tally.Tally) => enqueued
    return { kind: "type", from: createdAfter + 1, to: createdBefore, countIn } as const
  }
  const kind = filter.throttleRole === "subject" ? "throttle" : "type"
  const subject = kind === "type" ? (["type", "queue"] as const) : (["throttle", "throttleRole"] as const)
  const parts = [...new Set(event)].map((one) => definitions[one])
  const tags = parts.flatMap((part) => part.tags)
  const isCounted = parts.every((part) => part.subject === kind) && new Set(tags).size === tags.length
  if (eventAfter === undefined || !isCounted || !hasOnly(...subject, "event", "eventAfter", "eventBefore")) return
  const countIn = (tally: Tally.Tally) => parts.reduce((sum, part) => sum + part.countIn(tally), 0)
  return { kind, from: eventAfter, to: eventBefore, countIn } as const
}

/** The metrics' count for a search, or `null` unless whole buckets cover exactly that search. */
const charted = Effect.fnUntraced(function* (db: Db.Db, search: Filter.Search) {
  const { schema, sql } = db
  const figure = figureOf(search)
  if (figure === undefined) return null
  const { countIn, from, to } = figure
  const now = yield* Db.now(db)
  const tier = TIERS.findLast(
    (one) => from >= oldest(one, now) && [from, to ?? from].every((end) => startOf(end, one) === end)
  )
  if (tier === undefined) return null
  const { project, queue, throttle } = search
  const name = throttle ?? search.type
  const conditions = [
    sql`project = ${project} and kind = ${(name ?? queue) === undefined ? "project" : figure.kind}`,
    sql`width = ${tier.width} and at >= ${Filter.time(db, from)}`,
    ...Filter.when(to, (end) => sql`at < ${Filter.time(db, end)}`),
    ...Filter.when(name, (one) => sql`name = ${one}`),
    ...Filter.when(queue, (one) => sql`queue = ${one}`)
  ]
  const buckets = yield* Buckets.select(db, sql`${schema}.metric_buckets where ${sql.and(conditions)}`)
  const underWay =
    throttle !== undefined && search.event?.includes("started") ? yield* startsUnderWay(db, project, throttle) : []
  return countIn(Tally.sum(buckets.map(({ tally }) => tally))) + countBetween(underWay, from, to ?? Infinity)
})

/** Compares the charts' count for a search with the count from the jobs that are still kept. */
export const compare: (db: Db.Db, search: Filter.Search) => Effect.Effect<Comparison, SqlError> = Effect.fnUntraced(
  function* (db, search) {
    // The charts are read first, so that a job that ends meanwhile cannot look like one that was removed.
    const inCharts = yield* charted(db, search)
    return { charted: inCharts, kept: Count.sum(Object.values(yield* byState(db, search, QUICK, "events"))) }
  }
)
