/**
 * Removes the states of idle actors. A message that changes nothing writes no event and still counts as activity, so the
 * time of each actor's last message is in a table. An actor without a row there never expires, so `verify`
 * looks for those that should have one, and `rebuild` starts their idle time anew.
 */
import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import type { Fragment } from "effect/sql/Statement"
import { controlOf, type ProjectConfig } from "../../../shared/engine/controls/ProjectConfig.ts"
import type { Commit } from "../../../shared/features/actors/JobPart.ts"
import { typeOf } from "../../../shared/features/actors/Message.ts"
import * as Mailbox from "../../../shared/features/throttles/Mailbox.ts"
import type { Store } from "../../engine/jobs/Store.ts"
import * as Db from "../../storage/database/Db.ts"
import { firstInGroup } from "../../storage/database/migrations/0002/mailboxes.ts"
import * as Transaction from "../../storage/database/Transaction.ts"
import type * as Entities from "../../storage/log/Entities.ts"
import * as Wakeups from "../../storage/log/Wakeups.ts"
import { fitting, lockKeysOf } from "../throttles/Locks.ts"
import * as Stream from "./Stream.ts"

const isActor = (entity: Entities.Entity): entity is Stream.Entity => entity.kind === Stream.kind.kind

/** How long an actor may be idle, as registered with the job type of one of its messages. */
const expiryOf = (config: ProjectConfig, type: string) =>
  controlOf(config, "job_type", type).definition?.actor?.expiresAfter

type Activity = Pick<Commit, "project" | "address" | "message" | "after" | "expiresAfter">

/** Starts the idle time anew for the actors of these messages, if they expire. */
export const recordActivity = (
  store: Store,
  commits: ReadonlyArray<Activity>,
  now: number
): Effect.Effect<void, SqlError> => {
  const rows = commits.flatMap(({ address, after, expiresAfter, message, project }) =>
    expiresAfter === undefined || after === null
      ? []
      : [{ project, name: Stream.nameOf(address), type: typeOf(address.actor, message), at: now + expiresAfter }]
  )
  if (rows.length === 0) return Effect.void
  const upsert = store.sql`
    insert into ${store.schema}.actor_expiries (project, name, type, active_at, due_at)
    select project, name, type, ${Db.timestamp(now)}::timestamptz, to_timestamp(at / 1000)
    from json_to_recordset(${JSON.stringify(rows)}::json) as given (project text, name text, type text, at float8)
    on conflict (project, name) do update set type = excluded.type, active_at = excluded.active_at, due_at = excluded.due_at`
  return Effect.andThen(
    upsert,
    Wakeups.afterCommit(store, [{ _tag: "Due", at: Math.min(...rows.map(({ at }) => at)) }])
  )
}

/**
 * Those of some entities that are actors which should expire, and whose time is missing or earlier than their last
 * change. Giving them to `recordActivity` mends that.
 */
export const unrecorded = Effect.fnUntraced(function* (
  store: Store,
  entities: Iterable<Entities.Entity>
): Effect.fn.Return<ReadonlyArray<Activity & { readonly entity: Stream.Entity }>, SqlError> {
  const expiring = []
  for (const entity of entities) {
    if (!isActor(entity)) continue
    const { name, project, state } = entity
    if (state.text === null || typeof state.cause === "string" || !state.cause?.expires) continue
    const [address, { message }] = [Mailbox.parse(name), state.cause]
    const config = yield* store.configs.recent(store, project)
    const expiresAfter = expiryOf(config, typeOf(address.actor, message))
    if (expiresAfter !== undefined)
      expiring.push({ entity, project, address, message, after: state.text, expiresAfter })
  }
  if (expiring.length === 0) return []
  const wanted = expiring.map(({ entity: { name, project, state, stream } }) => ({
    stream,
    project,
    name,
    at: state.at
  }))
  const rows = yield* store.sql<{ readonly stream: string }>`
    select stream from json_to_recordset(${JSON.stringify(wanted)}::json) as given (stream text, project text, name text, at float8)
    where (
      select ${Db.millis(store, "active_at")} >= at from ${store.schema}.actor_expiries own
      where own.project = given.project and own.name = given.name
    ) is not true`
  const streams = new Set(rows.map(({ stream }) => stream))
  return expiring.filter(({ entity }) => streams.has(entity.stream))
})

interface Row {
  readonly project: string
  readonly name: string
  /** The job type of its last message, whose registration says how long it may be idle. */
  readonly type: string
  readonly activeAt: number
}

const readDue = (db: Db.Db, where: Fragment, limit: number) => db.sql<Row>`
  select project, name, type, ${Db.millis(db, "active_at")} as "activeAt" from ${db.schema}.actor_expiries
  where due_at <= ${db.now} and ${where} order by due_at limit ${limit}`

const mailboxOf = ({ name, project }: Row) => Mailbox.idOf(project, Mailbox.parse(name))

/** Moves some rows' due times, and deletes the rows that have none. It skips those that a message is writing. */
const reschedule = (
  db: Db.Db,
  project: string,
  rows: ReadonlyArray<{ name: string; at: number | undefined }>
) => db.sql`
  with locked as materialized (
    select place, at from json_to_recordset(${JSON.stringify(rows)}::json) as given (name text, at float8), lateral (
      select ctid as place from ${db.schema}.actor_expiries own
      where own.project = ${project} and own.name = given.name for update skip locked
    ) found
  ), dropped as (
    delete from ${db.schema}.actor_expiries where ctid = any(array(select place from locked where at is null))
  )
  update ${db.schema}.actor_expiries own set due_at = (select to_timestamp(at / 1000) from locked where place = own.ctid)
  where ctid = any(array(select place from locked where at is not null))`

/** The job types of the messages whose actors expire. */
const messageTypes = (config: ProjectConfig) =>
  [...config.controls.job_type.keys()].filter((type) => expiryOf(config, type))

/** Expires some due actors of one project. No message can start while its mailbox is locked. */
const expire = Effect.fnUntraced(function* (store: Store, project: string, due: ReadonlyArray<Row>) {
  const { schema, sql } = store
  const config = yield* store.configs.current(store, project)
  const keysOf = (row: Row) => [mailboxOf(row)]
  const locked = yield* lockKeysOf(store, config, fitting(store, due, keysOf), keysOf)
  if (locked.length === 0) return false
  // A message that waits for other jobs has no place in its mailbox yet.
  const found = yield* sql<{ readonly gate: string }>`
    select gate from unnest(${locked.map(mailboxOf)}::text[]) as mailbox (gate)
    where (select true from ${schema}.permits where permits.gate = mailbox.gate and held limit 1)
      or (select job from (${sql.literal(firstInGroup(Db.quote(store.schemaName), "mailbox.gate"))}) next) is not null
    union all
    select gates[1] from ${schema}.jobs
    where project = ${project} and state = 'waiting' and worker is null and type = any(${messageTypes(config)}::text[])
      and gates[1] = any(${locked.map(mailboxOf)}::text[])`
  const inUse = new Set(found.map(({ gate }) => gate))
  // Read again, and after the mailboxes: a message that has left its mailbox has moved its actor's time.
  const isLocked = sql`project = ${project} and name = any(${locked.map(({ name }) => name)}::text[])`
  const rows = yield* readDue(store, isLocked, locked.length)
  const now = yield* Db.now(store)

  const next = rows.map((row) => {
    const idle = expiryOf(config, row.type)
    return { name: row.name, at: idle && (inUse.has(mailboxOf(row)) ? now : row.activeAt) + idle }
  })
  const isOver = ({ at }: (typeof next)[number]) => at !== undefined && at <= now
  const over = next.filter(isOver).map(({ name }) => Mailbox.parse(name))
  yield* Stream.removeAll(store, project, over, "expired")
  const later = next.filter((one) => !isOver(one))
  if (later.length > 0) yield* reschedule(store, project, later)
  return true
})

/** One step of the task. */
export const sweep = Effect.fnUntraced(function* (store: Store, size: number): Effect.fn.Return<boolean, SqlError> {
  const due = yield* readDue(store, store.sql`true`, size)
  let hasProgressed = false
  for (const project of new Set(due.map((row) => row.project))) {
    const own = due.filter((row) => row.project === project)
    if (yield* Transaction.atomically(store, expire(store, project, own))) hasProgressed = true
  }
  return hasProgressed
})
