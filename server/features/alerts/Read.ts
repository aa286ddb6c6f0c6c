/** Reads alerts and their histories. How a message has fared is read from its job. */
import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import type { SqlError } from "effect/sql/SqlError"
import { cases, type Event, isSilenced } from "../../../shared/features/alerts/Alert.ts"
import { AlertHistoryEntry, type AlertInfo, type Delivery } from "../../../shared/features/alerts/Info.ts"
import * as Text from "../../../shared/Text.ts"
import * as Rows from "../../engine/jobs/Rows.ts"
import * as Db from "../../storage/database/Db.ts"
import * as Entities from "../../storage/log/Entities.ts"
import * as Streams from "../../storage/log/Streams.ts"
import { loadAll, type Stream } from "./Stream.ts"

interface Found extends Delivery {
  readonly id: string
  /** How long ago it was enqueued. */
  readonly age: number
}

const deliveriesOf = (db: Db.Db, ids: ReadonlyArray<string>): Effect.Effect<ReadonlyMap<string, Found>, SqlError> => {
  if (ids.length === 0) return Effect.succeed(new Map())
  const { now, sql } = db
  const failure = Streams.latest(db, sql`job.id`, ["Failed"], sql`data -> 'failure' ->> 'message'`)
  const statement = sql<Found>`
    select id, state, attempt as attempts, ${Db.millis(db, sql`${now} - enqueued_at`)} as age,
      case when state <> 'succeeded' and run > 0 then ${failure} end as error
    from ${Rows.all(db)} job where id = any(${ids}::uuid[]) and state <> 'deleted'`
  return Effect.map(statement, (rows) => new Map(rows.map((row) => [row.id, row])))
}

/** A check or a message that is this late is reported. */
const LATE = 120_000

/** What is wrong with some messages, oldest first. One that was given up on counts until there is a later one. */
const troubleWith = (jobs: ReadonlyArray<Found | undefined>) => {
  const isOpen = (job: Found | undefined) => job && !["succeeded", "dead_letter", "cancelled"].includes(job.state)
  const [open, last] = [jobs.find(isOpen), jobs.at(-1)]
  if (open?.error) return `A message is being retried: ${open.error}`
  if (open !== undefined && open.age > LATE) return `A message has waited ${Text.span(open.age)} to be delivered`
  return last?.state === "dead_letter" ? `A message was not delivered: ${last.error ?? "its job never ended"}` : null
}

/** Describes the alerts that have a rule. */
export const describe: (
  db: Db.Db,
  project: string,
  alerts: ReadonlyArray<Stream>
) => Effect.Effect<ReadonlyArray<AlertInfo>, SqlError> = Effect.fnUntraced(function* (db, project, alerts) {
  if (alerts.length === 0) return []
  const { dueAt, now, problem } = Db.only(
    yield* db.sql<{ readonly now: number; readonly dueAt: number | null; readonly problem: string | null }>`
      select ${Db.millis(db, db.now)} as now, ${Db.millis(db, "min(due_at)")} as "dueAt", min(problem) as problem
      from ${db.schema}.alert_checks where project = ${project}`
  )
  const late = now - (dueAt ?? now)
  const unchecked =
    late > LATE
      ? `It has not been checked for ${Text.span(late)}. That takes a worker or spoor serve`
      : problem && `It cannot be checked: ${problem}`
  const jobs = yield* deliveriesOf(
    db,
    alerts.flatMap(({ state }) => state.deliveries)
  )
  return alerts.flatMap(({ name, state }): ReadonlyArray<AlertInfo> => {
    const { deliveries, firing, rule, silencedUntil } = state
    if (rule === null) return []
    return [
      {
        name,
        ...rule,
        state: firing === null ? "ok" : "firing",
        firedAt: firing && new Date(firing.since),
        findings: firing?.findings ?? [],
        silencedUntil: isSilenced(state, now) ? new Date(silencedUntil ?? now) : null,
        problem: unchecked ?? troubleWith(deliveries.map((id) => jobs.get(id)))
      }
    ]
  })
})

export const list = (db: Db.Db, project: string): Effect.Effect<ReadonlyArray<AlertInfo>, SqlError> =>
  Effect.flatMap(loadAll(db, project), (alerts) => describe(db, project, alerts))

const decode = Schema.decodeUnknownEffect(Schema.Array(AlertHistoryEntry))

/** An alert's retained events before a version, newest first. */
export const history: (
  db: Db.Db,
  alert: Stream,
  before: number,
  limit: number
) => Effect.Effect<ReadonlyArray<AlertHistoryEntry>, SqlError> = Effect.fnUntraced(
  function* (db, alert, before, limit) {
    const events = yield* Entities.history<Event>(db, alert, Object.keys(cases), before, limit)
    const jobs = yield* deliveriesOf(
      db,
      events.flatMap((event) => (event._tag === "Notified" ? event.jobId : []))
    )
    return yield* Effect.orDie(
      decode(
        events.map((event) =>
          event._tag === "Notified" ? { ...event, delivery: jobs.get(event.jobId) ?? null } : event
        )
      )
    )
  }
)
