/** Watches jobs by polling. All the watchers of an application share one statement, so no job pays for being watched. */
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import { memoize } from "effect/Function"
import * as Request from "effect/Request"
import * as RequestResolver from "effect/RequestResolver"
import type * as Schema from "effect/Schema"
import type { SqlError } from "effect/sql/SqlError"
import * as Stream from "effect/Stream"
import * as Batch from "../../../shared/engine/jobs/Batch.ts"
import type { State } from "../../../shared/engine/jobs/State.ts"
import { JobNotFound } from "../../../shared/Errors.ts"
import type { JobProgress } from "../../../shared/features/progress/Progress.ts"
import * as Cipher from "../../engine/jobs/Cipher.ts"
import * as Rows from "../../engine/jobs/Rows.ts"
import type { Store } from "../../engine/jobs/Store.ts"
import { background } from "../../storage/database/Background.ts"
import * as Db from "../../storage/database/Db.ts"
import { elapsed } from "../../storage/database/Supervise.ts"
import { withTimeout } from "../../storage/database/Timeout.ts"
import { throughOutages } from "../../storage/database/Transient.ts"
import * as Members from "../flows/Members.ts"

/** A job as one poll saw it. */
export interface Reading {
  readonly id: string
  readonly project: string
  readonly seq: number
  readonly version: number
  readonly state: State
  readonly isFinished: boolean
  readonly progress: number | null
  /** As JSON text. */
  readonly detail: string | null
  /** Of a batch, what `Members.parse` reads. */
  readonly members: string | null
  /** The database's time. */
  readonly now: number
}

/** The least time between two polls. */
const INTERVAL = 250
const TIMEOUT = 10_000

/** Counting a batch's members is expensive, so it is done only on request. */
class Read extends Request.Class<{ readonly id: string; readonly counts: boolean }, Reading | undefined, SqlError> {}

type Entries = ReadonlyArray<Request.Entry<Read>>

/** An enqueue from SQL that is not a job yet. */
interface Requested {
  readonly id: string
  readonly project: string
  readonly state: "requested"
}

const idsOf = (entries: Entries) => [...new Set(entries.map(({ request }) => request.id))]

/** Both halves have one snapshot, so a request that is becoming a job is seen as one or the other. */
const select = (db: Db.Db, entries: Entries) => {
  const { now, schema, sql } = db
  const [ids, counted] = [idsOf(entries), idsOf(entries.filter(({ request }) => request.counts))]
  return sql<Reading | Requested>`
    select id, project, state, seq::float8 as seq, version, finished_at is not null as "isFinished",
      report.value as progress, report.detail, ${Db.millis(db, now)} as now,
      case when type = ${Batch.TYPE} and id = any(${counted}::uuid[]) then ${Members.selectCounts(db)} end as members
    from ${Rows.all(db)} job left join ${schema}.job_progress report on report.job = job.id and report.run = job.run
    where id = any(${ids}::uuid[]) and state <> 'deleted'
    union all
    select id, project, 'requested', seq, null, null, null, null, null, null
    from ${schema}.enqueue_requests where id = any(${ids}::uuid[])
    order by seq`
}

const decrypted = ({ keyring }: Store, { detail, ...row }: Reading): Reading => ({
  ...row,
  detail: detail && Cipher.show(keyring, { owner: row.id, role: "detail" }, detail)
})

const poll: (store: Store, entries: Entries) => Effect.Effect<void, SqlError> = Effect.fnUntraced(
  function* (store, entries) {
    const rows = yield* withTimeout(store, TIMEOUT, select(store, entries))
    const jobs = new Map(
      rows.flatMap((row) => (row.state === "requested" ? [] : [[row.id, decrypted(store, row)] as const]))
    )
    const requests = new Map(rows.filter(({ id }) => !jobs.has(id)).map(({ id, project }) => [id, project]))
    for (const entry of entries)
      if (!requests.has(entry.request.id)) entry.completeUnsafe(Exit.succeed(jobs.get(entry.request.id)))
    if (requests.size === 0) return
    // A project's requests become jobs in order, so its last one brings the others along.
    for (const [project, id] of new Map([...requests].map(([own, its]) => [its, own])))
      for (const { materialize } of store.capabilities) if (materialize) yield* materialize(store, id, project)
    yield* poll(
      store,
      entries.filter(({ request }) => requests.has(request.id))
    )
  }
)

const resolverOf = memoize((store: Store) => {
  let polledAt = -Infinity
  const turn = Effect.suspend(() => Effect.sleep(Math.max(0, polledAt + INTERVAL - elapsed())))
  return RequestResolver.make<Read>((entries) => {
    polledAt = elapsed()
    return poll(store, entries)
  }).pipe(RequestResolver.setDelayEffect(turn))
})

/** A job of any project, as the next poll sees it. That is at once unless there has just been one. */
export const read = (store: Store, id: string, counts: boolean = true): Effect.Effect<Reading | undefined, SqlError> =>
  background(store, Effect.request(new Read({ id, counts }), resolverOf(store)))

export const progressOf = ({ detail, isFinished, members, progress, state }: Reading): JobProgress => {
  if (members === null) return { state, progress, detail: JSON.parse(detail ?? "null") as Schema.Json }
  const counts = Members.parse(members)
  const share = counts.total === 0 ? Number(isFinished) : (counts.total - counts.unfinished) / counts.total
  return { state, progress: share, detail: counts }
}

/** Counts move from the outbox to the batch's row, which changes their text but not their sum. */
const looksSame = (a: Reading, b: Reading) =>
  a.members === b.members
    ? a.state === b.state && a.progress === b.progress && a.detail === b.detail
    : JSON.stringify(progressOf(a)) === JSON.stringify(progressOf(b))

/** How many unfinished members of a batch can be counted in every poll. */
const COUNTED_PER_POLL = 10_000

/**
 * A larger batch is counted less often, in proportion. The pause ends at a multiple of its period, so that all the
 * batch's watchers come back for the same poll.
 */
const pauseAfter = ({ members }: Reading) => {
  const polls = members === null ? 0 : Members.parse(members).unfinished / COUNTED_PER_POLL
  if (polls <= 1) return Effect.void
  const period = INTERVAL * 2 ** Math.ceil(Math.log2(polls))
  return Effect.sleep(period - (elapsed() % period))
}

/**
 * `first`, and then each reading that differs from the one before, until the job has finished or the database's clock
 * has reached `until`. It polls only while the consumer waits, so nothing piles up, and it waits out an outage.
 */
export const changes = (
  store: Store,
  first: Reading,
  until: number = Infinity
): Stream.Stream<Reading, JobNotFound | SqlError> => {
  const again = Effect.retry(read(store, first.id), throughOutages)
  const after = Effect.fnUntraced(function* (last: Reading) {
    while (!last.isFinished) {
      const next = yield* background(store, Effect.andThen(pauseAfter(last), again))
      // A caller may choose an id, so another job can have it once this one is gone.
      if (next?.seq !== first.seq) return yield* new JobNotFound({ jobId: first.id })
      if (next.now >= until) break
      if (!looksSame(last, next)) return [next, next] as const
    }
    return undefined
  })
  return Stream.concat(Stream.succeed(first), Stream.unfold(first, after))
}
