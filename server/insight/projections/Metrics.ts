/** Verifies and rebuilds the metric buckets, by recounting the events that the log still has. */
import * as Arr from "effect/Array"
import * as Effect from "effect/Effect"
import * as Equal from "effect/Equal"
import * as Hash from "effect/Hash"
import type { SqlError } from "effect/sql/SqlError"
import * as Bucket from "../../../shared/insight/metrics/Bucket.ts"
import type { Tally } from "../../../shared/insight/metrics/Tally.ts"
import * as Entry from "../../../shared/storage/log/Entry.ts"
import * as Db from "../../storage/database/Db.ts"
import * as Transaction from "../../storage/database/Transaction.ts"
import * as Followers from "../../storage/log/Followers.ts"
import { spanFrom } from "../../storage/log/Pages.ts"
import * as Buckets from "../metrics/Buckets.ts"
import { samplesIn } from "../metrics/Samples.ts"
import { add, type Difference, mismatch, type Report } from "./Projection.ts"

/** The most buckets held in memory. Beyond that, they are split into slices, and the log is read once for each. */
const MAX_BUCKETS = 100_000

const PAGE = 5000

/** The buckets whose keys hash to `remainder`. */
interface Slice {
  readonly modulus: number
  readonly remainder: number
}

const isIn = ({ modulus, remainder }: Slice, key: string) =>
  modulus === 1 || (Hash.string(key) >>> 0) % modulus === remainder

/** Recounts one slice. If it outgrows `most` buckets it is halved, and the other half is returned in `left`. */
const recount = Effect.fnUntraced(function* (db: Db.Db, whole: Slice, most: number, now: number) {
  const head = ((yield* Followers.checkpoint(db, Buckets.follower)) ?? Entry.start).page - 1
  const logged: Bucket.Filling = new Map()
  const left: Array<Slice> = []
  let slice = whole
  for (let from = Entry.start; from.page <= head;) {
    const span = yield* spanFrom(db, from, head, Buckets.SPAN)
    Bucket.fill(logged, yield* samplesIn(db, span), now)
    for (;;) {
      for (const key of logged.keys()) if (!isIn(slice, key)) logged.delete(key)
      if (logged.size <= most) break
      const { modulus, remainder } = slice
      left.push({ modulus: modulus * 2, remainder: remainder + modulus })
      slice = { modulus: modulus * 2, remainder }
    }
    from = Entry.past(span.to)
  }
  return { logged, slice, left }
})

/** For each project, the time of the latest event that retention has pruned. */
const prunedUntil = (db: Db.Db) =>
  Effect.map(
    db.sql<{ readonly project: string; readonly until: number }>`
      select project, ${Db.millis(db, "pruned_until")} as until from ${db.schema}.retention`,
    (rows) => new Map(rows.map(({ project, until }) => [project, until]))
  )

/** A stored bucket and the tally that it should have. A missing bucket has an empty tally. */
interface Mismatch {
  readonly stored: Bucket.Bucket
  readonly expected: Tally
}

const describe = ({ expected, stored: { at, kind, name, project, queue, tally, width } }: Mismatch): Difference => {
  const zeros = Object.fromEntries(Object.keys(tally).map((counter) => [counter, 0]))
  return {
    projection: "metrics",
    id: `${[project, kind, name, queue].filter(Boolean).join(" ")} ${Db.timestamp(at)}+${width / 1000}s`,
    problem: mismatch({ ...zeros, ...expected }, tally)
  }
}

/** Finds the buckets that differ from the log, and passes them to `repair`, which returns how many it repaired. */
const examine = Effect.fnUntraced(function* (
  db: Db.Db,
  before: Report,
  most: number,
  repair: (mismatches: ReadonlyArray<Mismatch>) => Effect.Effect<number, SqlError>
) {
  // A recount is reliable only if the log is undamaged and the jobs' rows agree with it.
  const isSound = before.differences === before.repaired
  const now = yield* Db.now(db)
  const slices: Array<Slice> = [{ modulus: 1, remainder: 0 }]
  let report = before
  for (const whole of slices) {
    const { left, logged, slice } = yield* recount(db, whole, most, now)
    slices.push(...left)
    // Read after the recount, to cover whatever was pruned meanwhile.
    const pruned = yield* prunedUntil(db)

    const check = Effect.fnUntraced(function* (buckets: ReadonlyArray<Bucket.Bucket>) {
      const found = buckets.flatMap((stored): ReadonlyArray<Mismatch> => {
        const key = Bucket.keyOf(stored)
        // A damaged stream may be overcounted, so an unreliable recount only fills in missing buckets.
        const isTrusted = isSound || Object.keys(stored.tally).length === 0
        const isComplete = isSound && stored.at > (pruned.get(stored.project) ?? 0)
        const expected = Bucket.mended(stored.tally, (isTrusted && logged.get(key)?.tally) || {}, isComplete)
        logged.delete(key)
        return Equal.equals(expected, stored.tally) ? [] : [{ stored, expected }]
      })
      if (found.length > 0) report = add(report, found.map(describe), yield* repair(found))
    })

    let last: Bucket.Bucket | undefined
    do {
      const page = yield* Buckets.after(db, last, PAGE)
      yield* check(page.filter((bucket) => Bucket.isKept(bucket, now) && isIn(slice, Bucket.keyOf(bucket))))
      last = page[PAGE - 1]
    } while (last !== undefined)
    for (const missing of Arr.chunksOf(logged.values(), PAGE))
      yield* check(missing.map((bucket) => ({ ...bucket, tally: {} })))
  }
  return report
})

/** Adds the buckets that differ to a report of the other projections. */
export const compare = (db: Db.Db, report: Report, most: number = MAX_BUCKETS): Effect.Effect<Report, SqlError> =>
  Transaction.snapshot(
    db,
    examine(db, report, most, () => Effect.succeed(0))
  )

const write = (db: Db.Db, mismatches: ReadonlyArray<Mismatch>) => {
  const buckets = mismatches.map(({ expected, stored }) => ({ ...stored, tally: expected }))
  const empty = buckets.filter(({ tally }) => Object.keys(tally).length === 0)
  return Effect.as(db.sql.batch([Buckets.write(db, buckets), Buckets.remove(db, empty)]), buckets.length)
}

/** Like `compare`, but also rewrites those buckets. The metrics follower is locked out meanwhile. */
export const rewrite = (db: Db.Db, report: Report, most: number = MAX_BUCKETS): Effect.Effect<Report, SqlError> =>
  Transaction.atomically(
    db,
    Effect.andThen(
      Followers.lock(db, Buckets.follower),
      examine(db, report, most, (found) => write(db, found))
    )
  )
