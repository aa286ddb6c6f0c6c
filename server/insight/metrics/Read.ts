/** Reads metrics from the buckets. The cost depends on the number of job types, not of jobs. */
import * as Arr from "effect/Array"
import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import * as Bucket from "../../../shared/insight/metrics/Bucket.ts"
import * as Tally from "../../../shared/insight/metrics/Tally.ts"
import * as Db from "../../storage/database/Db.ts"
import * as Buckets from "./Buckets.ts"

/** Which buckets to read. An omitted name or queue matches any. */
export interface Subjects extends Pick<Bucket.Subject, "project" | "kind"> {
  readonly name?: string | undefined
  readonly queue?: string | undefined
}

const between = (db: Db.Db, { kind, name, project, queue }: Subjects, tier: Bucket.Tier, from: number, to: number) => {
  const { schema, sql } = db
  return Buckets.select(
    db,
    sql`${schema}.metric_buckets where project = ${project} and kind = ${kind} and width = ${tier.width}
      and at >= ${Db.timestamp(from)}::timestamptz and at < ${Db.timestamp(to)}::timestamptz
      and ${name === undefined ? sql`true` : sql`name = ${name}`} and ${queue === undefined ? sql`true` : sql`queue = ${queue}`}`
  )
}

/** The whole buckets that make up `length`, the last of which is still filling. */
const rangeOf = (db: Db.Db, length: number = Bucket.FINEST.range) =>
  Effect.map(Db.now(db), (now) => ({ now, ...Bucket.rangeAt(now, length) }))

/** One tally for each step of a range. */
export const series = Effect.fnUntraced(function* (
  db: Db.Db,
  subjects: Subjects,
  length: number | undefined
): Effect.fn.Return<{ step: number; points: ReadonlyArray<Pick<Bucket.Sample, "at" | "tally">> }, SqlError> {
  const { from, steps, tier, to } = yield* rangeOf(db, length)
  const points = Array.from({ length: steps }, (_, n) => ({ at: from + n * tier.width, tally: {} }))
  for (const { at, tally } of yield* between(db, subjects, tier, from, to))
    Tally.addTo(points[(at - from) / tier.width]?.tally ?? {}, tally)
  return { step: tier.width, points }
})

/**
 * One merged bucket for each subject. To read fewer rows, it switches to the next coarser tier at that tier's first
 * boundary.
 */
export const covering = Effect.fnUntraced(function* (
  db: Db.Db,
  subjects: Subjects,
  length: number | undefined
): Effect.fn.Return<{ from: number; to: number; buckets: ReadonlyArray<Bucket.Bucket> }, SqlError> {
  const { from, now, tier, to } = yield* rangeOf(db, length)
  const coarse = Bucket.TIERS.find(({ width }) => width > tier.width) ?? tier
  const edge = Math.ceil(from / coarse.width) * coarse.width
  const before = yield* between(db, subjects, tier, from, edge)
  const after = yield* between(db, subjects, coarse, edge, to)
  const groups = Arr.groupBy([...before, ...after], ({ name, queue }) => `${name}\0${queue}`)
  const buckets = Object.values(groups).map((group) => {
    return { ...group[0], at: from, width: to - from, tally: Tally.sum(group.map(({ tally }) => tally)) }
  })
  return { from, to: now, buckets }
})
