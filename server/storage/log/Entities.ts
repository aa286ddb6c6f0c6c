/** Streams other than jobs. Each has a name, and its fold is stored beside it in `entities`. */
import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import type { Fragment, Statement } from "effect/sql/Statement"
import * as Db from "../database/Db.ts"
import { derivedId } from "../database/DerivedId.ts"
import * as Stepwise from "../database/Stepwise.ts"
import { append, Author, type Entry, split } from "./Append.ts"
import { horizon } from "./Followers.ts"
import { isSealed } from "./Head.ts"
import { IS_OF_ENTITY } from "./Layout.ts"
import { columns, join, recorded, type Row } from "./Read.ts"
import { ofEntity } from "./Streams.ts"

interface Tagged {
  readonly _tag: string
}

/** How one kind of stream folds. Its events cannot use the tag `Snapshot`, nor the fields `name` and `by`. */
export interface Kind<State = unknown, Event extends Tagged = Tagged> {
  readonly kind: string
  readonly initial: State
  evolve(state: State, event: Event, at: number): State
  /** When the state no longer matters. A kind that has this also gets snapshots, so that its old events can be pruned. */
  expiry?(state: State): number | null
  /** How many events before a snapshot are kept all the same, as history. */
  readonly trail?: number
  /** For a kind that writes its own snapshots: the version before which the state in one lets events be pruned. */
  keptFrom?(state: State): number
  /** When time alone next changes what the entity does. Those that have such a time are indexed by it. */
  dueAt?(state: State): number | null
}

/** A stream's fold. At version 0 it has no events and no row. */
export interface Entity<State = unknown> {
  readonly stream: string
  readonly project: string
  readonly kind: string
  readonly name: string
  readonly version: number
  /** The version of its latest snapshot, less its kind's trail, before which its events may be pruned. */
  readonly snapshot: number
  readonly state: State
}

const SNAPSHOT_EVERY = 256

/** Nothing is pruned sooner than this, nor before the metrics have counted it. */
const MINIMUM_AGE = 60_000

/** The id follows from the name, so that neither losing a row nor erasing its name can lead to a second stream. */
const streamOf = ({ kind, name, project }: Pick<Entity, "kind" | "name" | "project">) =>
  derivedId([project, kind, name])

/** An entity that has no events yet. */
export const blank = <State>(
  kind: Pick<Kind<State>, "kind" | "initial">,
  project: string,
  name: string
): Entity<State> => ({
  stream: "",
  project,
  kind: kind.kind,
  name,
  version: 0,
  snapshot: 0,
  state: kind.initial
})

const read = <State>(db: Db.Db, from: Fragment): Effect.Effect<ReadonlyArray<Entity<State>>, SqlError> =>
  Effect.map(
    db.sql<Entity<string>>`select stream, project, kind, name, version, snapshot, state::text as state from ${from}`,
    (rows) => rows.map((row) => ({ ...row, state: JSON.parse(row.state) as State }))
  )

/** The stored entities that meet a condition. */
export const select = <State>(db: Db.Db, where: Fragment): Effect.Effect<ReadonlyArray<Entity<State>>, SqlError> =>
  read(db, db.sql`${db.schema}.entities where ${where}`)

/**
 * A lookup of entities by name, blank where there is none. With `lock`, the pruner leaves them alone, and with `"skip"`
 * one that is locked is blank too. An entity whose name was erased is found, and has it again with its next event.
 */
export const load = <State>(
  db: Db.Db,
  kind: Pick<Kind<State>, "kind" | "initial">,
  {
    lock,
    names,
    project
  }: { readonly project: string; readonly names: ReadonlyArray<string>; readonly lock: boolean | "skip" }
): Effect.Effect<(name: string) => Entity<State>, SqlError> => {
  // Sorted, for the locks.
  const sorted = names.toSorted()
  const streams = sorted.map((name) => streamOf({ project, kind: kind.kind, name }))
  const named = db.sql`unnest(${streams}::uuid[], ${sorted}::text[]) as wanted (id, name), lateral (
    select stream, project, kind, version, snapshot, state from ${db.schema}.entities where stream = wanted.id
    limit 1 ${db.sql.literal(lock === "skip" ? "for update skip locked" : lock ? "for update" : "")}
  ) entity`
  const found = names.length === 0 ? Effect.succeed([]) : read<State>(db, named)
  return Effect.map(found, (entities) => {
    const byName = new Map(entities.map((entity) => [entity.name, entity]))
    return (name) => byName.get(name) ?? blank(kind, project, name)
  })
}

/** `load` for one entity. */
export const loadOne = <State>(
  db: Db.Db,
  kind: Pick<Kind<State>, "kind" | "initial">,
  project: string,
  name: string,
  lock: boolean | "skip" = false
): Effect.Effect<Entity<State>, SqlError> =>
  Effect.map(load(db, kind, { project, names: [name], lock }), (find) => find(name))

/** Up to `limit` of an entity's kept events that have these tags and come before a version, newest first. */
export const history = <Event extends Tagged>(
  db: Db.Db,
  { stream }: Entity,
  tags: ReadonlyArray<string>,
  before: number,
  limit: number
): Effect.Effect<ReadonlyArray<Event & Pick<Row, "version" | "position" | "at">>, SqlError> =>
  Effect.map(
    db.sql<Row>`
      select ${columns(db)} from ${ofEntity(db, stream)} event
      where version < ${before} and type = any(${tags}::text[]) order by version desc limit ${limit}`,
    (rows) => rows.map((row) => recorded<Event>(row, {}))
  )

/** Continues a fold. A snapshot stands for everything before it. */
export const fold = <State, Event extends Tagged>(
  kind: Kind<State, Event>,
  entity: Entity<State>,
  event: Event | { readonly _tag: "Snapshot"; readonly state: State },
  { at, version }: { readonly at: number; readonly version: number }
): Entity<State> =>
  event._tag === "Snapshot" && "state" in event
    ? { ...entity, version, snapshot: kind.keptFrom?.(event.state) ?? version - (kind.trail ?? 0), state: event.state }
    : { ...entity, version, state: kind.evolve(entity.state, event as Event, at) }

const timestamp = (time: number | null = null) => (time === null ? null : Db.timestamp(time))

/** Writes entities' rows. */
export const project = (db: Db.Db, kind: Kind, entities: ReadonlyArray<Entity>): Statement<never> => {
  const rows = entities.map(({ state, ...entity }) => ({
    ...entity,
    state: JSON.stringify(state),
    expires_at: timestamp(kind.expiry?.(state)),
    due_at: timestamp(kind.dueAt?.(state))
  }))
  return db.sql`
    insert into ${db.schema}.entities (stream, project, kind, name, version, snapshot, state, expires_at, due_at)
    select stream, project, kind, name, version, snapshot, state::json, expires_at, due_at
    from json_to_recordset(${JSON.stringify(rows)}::json) as entity (
      stream uuid, project text, kind text, name text, version integer, snapshot integer, state text, expires_at timestamptz,
      due_at timestamptz
    )
    on conflict (stream) do update
    set project = excluded.project, kind = excluded.kind, name = excluded.name, version = excluded.version, snapshot = excluded.snapshot, state = excluded.state, expires_at = excluded.expires_at, due_at = excluded.due_at`
}

/** Appends events and projects them. The caller holds a lock that covers these entities. */
export const record = <State, Event extends Tagged>(
  db: Db.Db,
  kind: Kind<State, Event>,
  changes: Iterable<{ readonly entity: Entity<State>; readonly events: ReadonlyArray<Event> }>,
  now: number
): Effect.Effect<void, SqlError> => {
  const entries: Array<Entry> = []
  const entities: Array<Entity<State>> = []
  for (const { entity: before, events } of changes) {
    if (events.length === 0) continue
    let entity = before.version === 0 ? { ...before, stream: streamOf(before) } : before
    const add = (event: Parameters<typeof fold<State, Event>>[2]) => {
      const { name, stream } = entity
      entity = fold(kind, entity, event, { at: now, version: entity.version + 1 })
      entries.push({ stream, project: entity.project, version: entity.version, event: { ...event, name } as Tagged })
    }
    events.forEach(add)
    if (kind.expiry && !kind.keptFrom && entity.version - entity.snapshot >= SNAPSHOT_EVERY + (kind.trail ?? 0))
      add({ _tag: "Snapshot", state: entity.state })
    entities.push(entity)
  }
  if (entries.length === 0) return Effect.void
  return Effect.flatMap(Author, (by) => {
    const authored = by === undefined ? entries : entries.map((entry) => ({ ...entry, event: { ...entry.event, by } }))
    // The row first: under `repeatable read`, a newer one gives the error that applications retry on.
    const statements = [project(db, kind, entities), append(db, kind.kind, authored, now)]
    return Effect.asVoid(db.sql.batch(statements))
  })
}

type Stored<State, Event> = Event | { readonly _tag: "Snapshot"; readonly state: State }

type EventRow = Record<"stream" | "position" | "type" | "data", string> & { readonly version: number }

/**
 * Gives locked entities another name or state, and changes their events in place to match, in order and `size` at a time.
 * It is for erasing and re-encrypting.
 */
export const rewrite = Effect.fnUntraced(function* <State, Event extends Tagged>(
  db: Db.Db,
  kind: Kind<State, Event>,
  entities: ReadonlyArray<Entity<State>>,
  change: (event: Stored<State, Event>, version: number) => Stored<State, Event> = (event) => event,
  size: number = 10_000
): Effect.fn.Return<void, SqlError> {
  if (entities.length === 0) return
  const { schema, sql } = db
  const names = new Map(entities.map(({ name, stream }) => [stream, name]))
  let last: { readonly stream: string; readonly version: number } | undefined = {
    stream: Stepwise.BEFORE_ALL,
    version: 0
  }
  while (last !== undefined) {
    const rows: ReadonlyArray<EventRow> = yield* sql<EventRow>`
      select stream, position::text, version, type, data::text from (
        select * from ${schema}.log
        where stream = any(${[...names.keys()]}::uuid[]) and ${sql.literal(IS_OF_ENTITY)}
          and (stream, version) > (${last.stream}::uuid, ${last.version}::integer)
        order by stream, version limit ${size}
      ) event order by stream, version`
    const changed = rows.flatMap((row) => {
      const event = { ...change(join(row, {}), row.version), name: names.get(row.stream) }
      const { data } = split(event, {})
      return data === row.data ? [] : [{ position: row.position, data }]
    })
    last = rows[size - 1]
    yield* sql.batch([
      ...(last === undefined ? [project(db, kind, entities)] : []),
      sql`
        update ${schema}.log set data = next.data::json from (
          select (select ctid from ${schema}.log where position = given.position) as place, data
          from json_to_recordset(${JSON.stringify(changed)}::json) as given (position bigint, data text) offset 0
        ) next where log.ctid = next.place`
    ])
  }
})

/** The time before which events may go. */
const oldEnough = (db: Db.Db) => db.sql`(select least(${db.now} - ${Db.interval(db, MINIMUM_AGE)}, ${horizon(db, "")}))`

/**
 * Removes some events that a snapshot has superseded, and gives the stream after which the next step begins. An entity
 * that has none left is marked as `pruned`, which takes it out of the walk until its next snapshot.
 */
const removeSuperseded = (db: Db.Db, after: string, size: number) => {
  const { schema, sql } = db
  const statement = sql<{ readonly next: string | null }>`
    with entity as materialized (
      select stream, snapshot from ${schema}.entities where snapshot > pruned and stream > ${after}::uuid
      order by stream limit ${size}
    ), finished as (
      update ${schema}.entities set pruned = snapshot where ctid = any(array(
        select own.ctid from entity, lateral (
          select ctid from ${schema}.entities where stream = entity.stream and snapshot = entity.snapshot for update skip locked
        ) own where (
          select version from ${schema}.log where stream = entity.stream and ${sql.literal(IS_OF_ENTITY)} order by version limit 1
        ) >= entity.snapshot
      ))
    ), gone as (
      delete from ${schema}.log where ctid = any(array(
        select superseded.ctid from entity, lateral (
          select ctid from (
            select ctid, tx, position, at from ${schema}.log
            where stream = entity.stream and ${sql.literal(IS_OF_ENTITY)} and version < entity.snapshot order by version limit ${size}
          ) event where at < ${oldEnough(db)} and ${isSealed(db, "event")}
        ) superseded limit ${size}
      )) returning 1
    )
    select case when (select count(*) from gone) = ${size} then ${after}::uuid
      else (select stream from entity order by stream offset ${size - 1}) end as next`
  return Effect.map(statement, (rows) => Db.only(rows).next ?? undefined)
}

/** Removes some streams that have expired, and gives whether there may be more. */
const removeExpired = (db: Db.Db, size: number) => {
  const { schema, sql } = db
  const statement = sql<{ readonly removed: number }>`
    with gone as (
      delete from ${schema}.entities where stream = any(array(
        select stream from ${schema}.entities entity where expires_at < ${oldEnough(db)} and coalesce((
          select ${isSealed(db, "last")} from ${ofEntity(db, sql`entity.stream`)} last where version = entity.version limit 1
        ), false) limit ${size} for update skip locked
      )) returning stream
    ), forgotten as (
      delete from ${schema}.log where stream = any(array(select stream from gone)) and ${sql.literal(IS_OF_ENTITY)}
    )
    select count(*)::integer as removed from gone`
  return Effect.map(statement, (rows) => Db.only(rows).removed === size)
}

/** Removes superseded events first, so that the expired streams are short by the time that they are removed. */
export const prune = (db: Db.Db, step: Stepwise.Step = Stepwise.make(1000)): Effect.Effect<void, SqlError> =>
  Effect.andThen(
    Stepwise.walk(step, Stepwise.BEFORE_ALL, (after, size) => removeSuperseded(db, after, size)),
    Stepwise.repeat(step, (size) => removeExpired(db, size))
  )
