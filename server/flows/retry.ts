/** Manual retries, as far as they reach into a flow: up to the batches around a job, and down to what was cancelled for it. */
import * as Arr from "effect/Array"
import * as Effect from "effect/Effect"
import * as Result from "effect/Result"
import type { SqlError } from "effect/sql/SqlError"
import * as Batch from "../../shared/flow/Batch.ts"
import type { Job } from "../../shared/job/State.ts"
import * as Transaction from "../database/Transaction.ts"
import { BATCH, changesOf, execute, type Request } from "../jobs/execute.ts"
import { hasRival } from "../jobs/keys.ts"
import * as Rows from "../jobs/rows.ts"
import type { Store } from "../jobs/Store.ts"

const finished = (store: Store, where: ReturnType<Store["sql"]["literal"]>) =>
  store.sql<Job>`select ${Rows.selection(store)} from ${store.schema}.finished_jobs job where ${where} order by job.seq limit ${BATCH}`
    .unprepared

/** Runs `step` on each page of finished jobs that meet a condition. */
const eachPage = Effect.fnUntraced(function* (
  store: Store,
  where: ReturnType<Store["sql"]["literal"]>,
  step: (jobs: ReadonlyArray<Job>) => Effect.Effect<void, SqlError>
) {
  for (let after = -1; ;) {
    const page = yield* finished(store, store.sql`${where} and job.seq > ${String(after)}::bigint`)
    yield* step(page)
    const last = page[BATCH - 1]
    if (last === undefined) return
    after = last.seq
  }
})

/** Retries jobs, and reopens the batches around them. Gives the ids of all that are unfinished again. */
const revive = Effect.fnUntraced(function* (store: Store, jobs: ReadonlyArray<Job>) {
  const free = yield* Effect.filter(jobs, (job) => Effect.map(hasRival(store, job), (isTaken) => !isTaken))
  const retried = changesOf(
    yield* execute(
      store,
      free.map(({ id }): Request => ({ id, command: { _tag: "Retry" } }))
    )
  )
  const around = [...new Set(retried.flatMap(({ after }) => after.batches ?? []))]
  // Only finished batches are locked, since an open one's row is needed by its members' outcomes.
  const closed = around.length === 0 ? [] : yield* finished(store, store.sql`id = any(${around}::uuid[])`)
  const reopened = yield* execute(
    store,
    closed.map(({ id }): Request => ({ id, command: { _tag: "Reopen" } }))
  )
  return {
    retried: retried.map(({ after }) => after.id),
    reopened: reopened.flatMap((one) => Result.getOrUndefined(one)?.after.id ?? [])
  }
})

const restoreBelow = Effect.fnUntraced(function* (store: Store, roots: ReadonlyArray<string>) {
  const { schema, sql } = store
  for (let parents = roots; parents.length > 0;) {
    const next: Array<string> = []
    for (const some of Arr.chunksOf(parents, BATCH)) {
      const dropped = yield* sql<{ readonly child: string }>`
        select distinct child from ${schema}.edges where parent = any(${some}::uuid[]) and link = 'dropped' order by child`
        .unprepared
      for (const children of Arr.chunksOf(
        dropped.map(({ child }) => child),
        BATCH
      )) {
        const { reopened, retried } = yield* revive(store, yield* finished(store, sql`id = any(${children}::uuid[])`))
        next.push(...retried, ...reopened)
      }
    }
    parents = next
  }
})

/**
 * Retries a job, or a batch's failed members at any depth, and gives how many jobs that was. It is one transaction in
 * which nothing is looked at again, so no child is cancelled anew by a parent that is about to be retried.
 */
export const retry = (store: Store, job: Job, restore: boolean): Effect.Effect<number, SqlError> => {
  const revived: Array<string> = []
  let count = 0

  const some = (jobs: ReadonlyArray<Job>): Effect.Effect<void, SqlError> =>
    Effect.gen(function* () {
      const { reopened, retried } = yield* revive(
        store,
        jobs.filter((one) => !Batch.isBatch(one))
      )
      count += retried.length
      if (restore) revived.push(...retried, ...reopened)
      for (const { id } of jobs.filter(Batch.isBatch)) {
        yield* eachPage(
          store,
          store.sql`batches is not null and batches[cardinality(batches)] = ${id} and state = 'dead_letter'`,
          some
        )
      }
    })

  const all = Effect.suspend(() => {
    count = revived.length = 0
    return Effect.andThen(
      some([job]),
      Effect.suspend(() => restoreBelow(store, revived))
    )
  })
  const isAlone = !restore && job.batches === null && !Batch.isBatch(job)
  return Effect.map(isAlone ? Transaction.atomically(store, all) : Transaction.lightly(store, all), () => count)
}
