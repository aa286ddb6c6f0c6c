/** Compares the metric buckets with the events that have been counted, and are still kept. */
import * as Arr from "effect/Array"
import * as Effect from "effect/Effect"
import * as Equal from "effect/Equal"
import type { SqlError } from "effect/sql/SqlError"
import * as Cursor from "../../shared/log/Cursor.ts"
import * as Bucket from "../../shared/metrics/Bucket.ts"
import * as Db from "../database/Db.ts"
import * as Transaction from "../database/Transaction.ts"
import * as Followers from "../log/followers.ts"
import { spanFrom } from "../log/pages.ts"
import { type Difference, mismatch } from "./Projection.ts"
import * as Buckets from "../metrics/buckets.ts"
import { follower, SPAN } from "../metrics/project.ts"
import { samplesIn } from "../metrics/samples.ts"

interface Finding extends Difference {
  readonly mended: Bucket.Bucket
}

const PAGE = 5000

const recount = Effect.fnUntraced(function* (db: Db.Db, now: number) {
  const head = ((yield* Followers.checkpoint(db, follower)) ?? Cursor.start).page - 1
  const filling: Bucket.Filling = new Map()
  for (let from = Cursor.start; from.page <= head;) {
    const span = yield* spanFrom(db, from, head, SPAN)
    Bucket.fill(filling, yield* samplesIn(db, span), now)
    from = Cursor.past(span.to)
  }
  return filling
})

/** For each project, the time of the latest event that it has lost to retention. */
const prunedUntil = (db: Db.Db) =>
  Effect.map(
    db.sql<{ readonly project: string; readonly until: number }>`
      select project, ${Db.millis(db, "pruned_until")} as until from ${db.schema}.retention`,
    (rows) => new Map(rows.map(({ project, until }) => [project, until]))
  )

const examine = Effect.fnUntraced(function* (db: Db.Db, isSound: boolean) {
  const now = yield* Db.now(db)
  const logged = yield* recount(db, now)
  // After the count, so that it covers whatever was pruned meanwhile.
  const pruned = yield* prunedUntil(db)
  const findings: Array<Finding> = []
  const check = (bucket: Bucket.Bucket, stored: Bucket.Bucket["tally"]) => {
    const { at, kind, name, project, queue, width } = bucket
    // A damaged stream can also count for too much, so it only fills a bucket that is missing.
    const isTrusted = isSound || Object.keys(stored).length === 0
    const isComplete = isSound && at > (pruned.get(project) ?? 0)
    const tally = Bucket.mended(stored, (isTrusted && logged.get(Bucket.keyOf(bucket))?.tally) || {}, isComplete)
    logged.delete(Bucket.keyOf(bucket))
    if (Equal.equals(tally, stored)) return
    const nothing = Object.fromEntries(Object.keys(stored).map((counter) => [counter, 0]))
    const id = `${[project, kind, name, queue].filter(Boolean).join(" ")} ${Db.timestamp(at)}+${width / 1000}s`
    findings.push({
      projection: "metrics",
      id,
      problem: mismatch({ ...nothing, ...tally }, stored),
      mended: { ...bucket, tally }
    })
  }
  let last: Bucket.Bucket | undefined
  do {
    const page = yield* Buckets.after(db, last, PAGE)
    for (const bucket of page) if (Bucket.isKept(bucket, now)) check(bucket, bucket.tally)
    last = page[PAGE - 1]
  } while (last !== undefined)
  for (const bucket of logged.values()) check(bucket, {})
  return findings
})

const described = (findings: ReadonlyArray<Finding>) =>
  findings.map(({ id, problem, projection }) => ({ projection, id, problem }))

/** `isSound` says that the log has no damage, and that jobs' rows agree with it. */
export const compare = (db: Db.Db, isSound: boolean): Effect.Effect<ReadonlyArray<Difference>, SqlError> =>
  Effect.map(Transaction.snapshot(db, examine(db, isSound)), described)

/** Rewrites the buckets that differ, and gives how they did. Counting waits meanwhile. */
export const rewrite: (db: Db.Db, isSound: boolean) => Effect.Effect<ReadonlyArray<Difference>, SqlError> =
  Effect.fnUntraced(
    function* (db: Db.Db, isSound: boolean) {
      yield* Followers.lock(db, follower)
      const findings = yield* examine(db, isSound)
      for (const some of Arr.chunksOf(findings, 1000)) {
        const buckets = some.map(({ mended }) => mended)
        const empty = buckets.filter(({ tally }) => Object.keys(tally).length === 0)
        yield* Transaction.send(db, [Buckets.write(db, buckets), Buckets.remove(db, empty)])
      }
      return described(findings)
    },
    (effect, db) => Transaction.atomically(db, effect)
  )
