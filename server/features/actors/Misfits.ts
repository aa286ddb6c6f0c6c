/**
 * A message whose actor's state does not fit its schema is snoozed. It keeps its mailbox meanwhile and spends no attempt,
 * and its `Snoozed` event names the field.
 */
import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import type { Fragment } from "effect/sql/Statement"
import type { Outcome } from "../../../shared/engine/jobs/Command.ts"
import type { WaitingOn } from "../../../shared/engine/jobs/Info.ts"
import type { Job } from "../../../shared/engine/jobs/State.ts"
import type { InvalidInput } from "../../../shared/Errors.ts"
import { LONGEST_MISFIT_PAUSE, misfitPause, type Snooze } from "../../../shared/features/actors/JobPart.ts"
import { inWords } from "../../../shared/features/actors/Message.ts"
import * as Encrypted from "../../../shared/features/privacy/Encrypted.ts"
import * as Mailbox from "../../../shared/features/throttles/Mailbox.ts"
import * as Text from "../../../shared/Text.ts"
import { MissingKey } from "../../engine/jobs/Cipher.ts"
import type { Client } from "../../engine/jobs/Client.ts"
import { executeInBatches } from "../../engine/jobs/Execute.ts"
import * as Db from "../../storage/database/Db.ts"
import * as Streams from "../../storage/log/Streams.ts"

/** The outcome of a run that cannot read its state. It keeps only the field, since a schema's message can quote a value. */
export const stop = (address: Mailbox.Address, run: number, { message }: InvalidInput): Effect.Effect<Outcome> => {
  const misfit = Text.clip(message.split(": ", 1).join(""), 200)
  const warning = `${inWords(address)} is stopped, since ${misfit} does not fit its schema. Deploy one that it fits, or a migrate function`
  return Effect.as(Effect.logWarning(warning), { _tag: "Snooze", run, delay: misfitPause(run), misfit })
}

/** The outcome of a run that cannot decrypt its state. It waits for a process with the key, or for damage to be mended. */
export const unreadable = (run: number, stored: string, error: InvalidInput): Effect.Effect<Outcome> => {
  const missingKey = error instanceof MissingKey ? Encrypted.parse(stored)?.keyId : undefined
  const why = { misfit: "state", ...(missingKey !== undefined && { missingKey }) }
  return Effect.as(Effect.logWarning(error.message), { _tag: "Snooze", run, delay: misfitPause(run), ...why })
}

/** A field of the latest snooze of the job in the row `job`, or null. */
const fieldOf = (db: Db.Db, field: keyof Snooze) =>
  Streams.latest(db, db.sql`job.id`, ["Snoozed"], db.sql.literal(`data ->> '${field}'`))

/** A run that has lasted longer than this has read its state, and is in its handler. */
const LONGEST_LOOK = 5000

/**
 * A field of the snooze that stopped the last run of the job in the row `job`, or null. It stays until the next run has
 * read the state, so that an alert does not end and begin again each time.
 */
export const stoppedBy = (db: Db.Db, field: keyof Snooze): Fragment => {
  const { now, sql } = db
  const lastRun = sql`job.run - (job.state = 'processing')::integer`
  const value = sql`case when (data ->> 'run')::integer = ${lastRun} then data ->> ${field}::text end`
  return sql`case when ${lastRun} > 0 and (
    job.reason = 'snooze' or job.state in ('pending', 'throttled')
    or job.state = 'processing' and job.started_at > ${now} - ${Db.interval(db, LONGEST_LOOK)}
  ) then ${Streams.latest(db, sql`job.id`, ["Snoozed"], value)} end`
}

/** The reasons of those snoozed messages that are stopped. */
export const explain = (
  db: Db.Db,
  snoozed: ReadonlyArray<Job>
): Effect.Effect<ReadonlyMap<string, WaitingOn>, SqlError> =>
  Effect.map(
    db.sql<{ readonly id: string; readonly field: string | null; readonly keyId: string | null }>`
      select id, ${fieldOf(db, "misfit")} as field, ${fieldOf(db, "missingKey")} as "keyId"
      from unnest(${snoozed.map(({ id }) => id)}::uuid[]) as job (id)`,
    (rows) => {
      const byId = new Map(rows.map((row) => [row.id, row]))
      const reasons = snoozed.flatMap(({ gates, id, runAt }): ReadonlyArray<[string, WaitingOn]> => {
        const [{ field, keyId } = {}, address] = [byId.get(id), Mailbox.addressAt(gates?.[0] ?? "")]
        if (keyId != null) return [[id, { _tag: "NoKey", keyId }]]
        return field == null ? [] : [[id, { _tag: "ActorState", ...address, field, until: new Date(runAt) }]]
      })
      return new Map(reasons)
    }
  )

/** The most messages that a starting process hastens. Any others look again by themselves. */
const MAX_HASTENED = 1000

/** Makes the stopped messages of these job types look again, since this process may have the code that fits. */
export const hasten = Effect.fnUntraced(function* (
  { project, store }: Client,
  types: ReadonlyArray<string>
): Effect.fn.Return<void, SqlError> {
  const stopped = yield* store.sql<Pick<Job, "id">>`
    select id from ${store.schema}.jobs job
    where state = 'scheduled' and run_at <= ${store.now} + ${Db.interval(store, LONGEST_MISFIT_PAUSE)}
      and project = ${project} and type = any(${types}::text[])
      and case when reason = 'snooze' then ${fieldOf(store, "misfit")} is not null end
    order by run_at limit ${MAX_HASTENED}`
  yield* executeInBatches(
    store,
    stopped.map(({ id }) => ({ id, command: { _tag: "Hasten" } }))
  )
})
