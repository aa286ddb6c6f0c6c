/** Enqueues a schedule's job, in the transaction that locks the schedule and records the tick or trigger. */
import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import type { JobSpec } from "../../../shared/engine/jobs/Settings.ts"
import { ScheduleBusy, ScheduleNotFound } from "../../../shared/features/schedules/Errors.ts"
import type { Spec } from "../../../shared/features/schedules/Spec.ts"
import type { Situation } from "../../../shared/features/schedules/Tick.ts"
import { keyOfCopy } from "../../engine/jobs/Cipher.ts"
import type { Client } from "../../engine/jobs/Client.ts"
import { type EnqueueError, isNew, requestByName, throughMiddleware } from "../../engine/jobs/Enqueue.ts"
import { find } from "../../engine/jobs/Find.ts"
import { IdInUse, wasStored } from "../../engine/jobs/Guarded.ts"
import * as Db from "../../storage/database/Db.ts"
import * as Transaction from "../../storage/database/Transaction.ts"
import * as Payload from "./Payload.ts"
import { load, lock, record, type Stream } from "./Stream.ts"

type Observed = Pick<Situation, "now" | "unfinished" | "isServed">

/** Overlap is read from the jobs table, so that jobs that were triggered or retried by hand count too. */
export const observe = (db: Db.Db, { name, project, state }: Stream): Effect.Effect<Observed, SqlError> => {
  const { now, schema, sql } = db
  const statement = sql<Observed>`
    select ${Db.millis(db, now)} as now,
      (select id from ${schema}.jobs where schedule = ${name} and project = ${project} limit 1) as unfinished,
      exists (select from ${schema}.workers where project = ${project} and ${state.spec?.type ?? ""} = any(types)) as "isServed"`
  return Effect.map(statement, (rows) => Db.only(rows))
}

/** Enqueues a schedule's job. If another job has its unique key, `isNew` is false and `jobId` is that job. */
export const launch = Effect.fnUntraced(function* (
  client: Client,
  stored: Spec,
  schedule: NonNullable<JobSpec["schedule"]>,
  id?: string
): Effect.fn.Return<{ readonly jobId: string; readonly isNew: boolean }, EnqueueError> {
  const { options, type } = stored
  const payload = yield* Payload.decrypt(client, schedule.id, stored)
  const copy = yield* Effect.fromResult(keyOfCopy(client.store.keyring, { type, keyId: Payload.keyIdOf(stored) }))
  const enqueued = yield* requestByName(client, type, {
    payloads: [payload],
    options,
    ids: id === undefined ? undefined : [id],
    amend: (spec) => ({ ...spec, ...copy, schedule })
  })
  return { jobId: Db.only(enqueued.ids), isNew: isNew(enqueued) }
})

/** Handles an id that is in use: a repeated trigger if the job is this schedule's, and otherwise a conflict. */
const repeated = ({ project, store }: Client, id: string, jobId: string) =>
  find(store, project, jobId).pipe(
    Effect.catchTag("JobNotFound", () => Effect.undefined),
    Effect.flatMap((job) => (job?.schedule === id ? Effect.succeed(jobId) : new IdInUse({ key: jobId, jobId })))
  )

const triggerWith = Effect.fnUntraced(
  function* (client: Client, id: string, spec: Spec, given: string | undefined) {
    const { project, store } = client
    const entity = yield* lock(store, project, id)
    if (entity.state.spec === null) return yield* new ScheduleNotFound({ scheduleId: id })
    if (given !== undefined && (yield* wasStored(store, { id: given }))) return yield* repeated(client, id, given)
    const { now, unfinished } = yield* observe(store, entity)
    if (spec.overlap === "skip" && unfinished !== null) {
      return yield* new ScheduleBusy({ scheduleId: id, jobId: unfinished })
    }
    const launched = Effect.tap(launch(client, spec, { id, tickAt: now, triggered: true }, given), (job) =>
      record(store, entity, job.isNew ? [{ _tag: "Triggered", jobId: job.jobId }] : [], now)
    )
    return (yield* Transaction.uninterrupted(store, launched)).jobId
  },
  (effect, { store }) => Transaction.atomically(store, effect)
)

/** Enqueues a schedule's job outside its ticks, and returns the job's id. A `given` id makes it idempotent. */
export const trigger: (
  client: Client,
  id: string,
  given?: string
) => Effect.Effect<string, ScheduleNotFound | ScheduleBusy | EnqueueError> = Effect.fnUntraced(
  function* (client, id, given) {
    // Enqueue the spec that middleware has seen, even if the schedule changes before it is locked.
    const { spec } = (yield* load(client.store, client.project, id, false)).state
    if (spec === null) return yield* new ScheduleNotFound({ scheduleId: id })
    return yield* throughMiddleware(client, spec.type, yield* Payload.decrypt(client, id, spec), (inner) =>
      triggerWith(inner, id, spec, given)
    )
  }
)
