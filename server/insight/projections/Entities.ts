/** The `entities` projection: the state of each stream that is not a job, such as a control or a schedule. */
import * as Effect from "effect/Effect"
import * as Control from "../../../shared/engine/controls/Control.ts"
import { entityKind } from "../../engine/controls/Change.ts"
import * as ActorAudit from "../../features/actors/Audit.ts"
import * as Expiry from "../../features/actors/Expiry.ts"
import * as Actors from "../../features/actors/Stream.ts"
import * as Alerts from "../../features/alerts/Stream.ts"
import * as Shards from "../../features/projects/quotas/Shards.ts"
import * as Projects from "../../features/projects/Streams.ts"
import * as Schedules from "../../features/schedules/Stream.ts"
import { ofHolds } from "../../features/throttles/Holds.ts"
import * as Usage from "../../features/throttles/Usage.ts"
import * as Db from "../../storage/database/Db.ts"
import * as Entities from "../../storage/log/Entities.ts"
import * as Log from "../../storage/log/Read.ts"
import * as Scan from "../../storage/log/Scan.ts"
import { type Difference, foldStreams, gaps, mismatch, type Projection } from "./Projection.ts"

export const kinds: ReadonlyArray<Entities.Kind> = [
  ...Control.kinds.map(entityKind),
  Usage.ofKeys,
  Usage.ofEnqueueLimits,
  Usage.ofTurns,
  ofHolds,
  Schedules.kind,
  Alerts.kind,
  Actors.kind,
  ActorAudit.kind,
  Shards.kind,
  ...Projects.kinds
]

/**
 * Applies one event. The stream takes this event's name, since those of earlier ones may have been erased. A snapshot
 * resets the version, since the events before it may have been pruned.
 */
const step = (entity: Entities.Entity | undefined, row: Log.Row) => {
  const kind = kinds.find((one) => one.kind === row.kind)
  const { name, ...event } = Log.join<{ readonly _tag: string; readonly name: string }>(row, {})
  if (kind === undefined) return undefined
  const before = entity ?? { ...Entities.blank(kind, row.project, name), stream: row.stream }
  const version = event._tag === "Snapshot" ? row.version : before.version + 1
  const after = Entities.fold(kind, { ...before, name }, event, { at: row.at, version })
  return after.state === undefined ? undefined : after
}

const names = kinds.map(({ kind }) => kind)

const foldEntities = (db: Db.Db, within: Scan.Within) =>
  foldStreams((visit) => Scan.entities(db, names, within, visit), step)

/** Maintenance tasks find their work by `due_at`, so a wrong value leaves a stream unattended. */
const dueTimes = (db: Db.Db, within: Scan.Within) =>
  Effect.map(
    db.sql<{ readonly stream: string; readonly at: number }>`
      select stream, ${Db.millis(db, "due_at")} as at from ${db.schema}.entities
      where ${within(db.sql`stream`)} and due_at is not null`,
    (rows) => new Map(rows.map(({ at, stream }) => [stream, at]))
  )

const dueAt = ({ kind, state }: Entities.Entity) => kinds.find((one) => one.kind === kind)?.dueAt?.(state) ?? undefined

export const entities: Projection = {
  compare: Effect.fnUntraced(function* (db, { within }) {
    const { damaged, states } = yield* foldEntities(db, within)
    const due = yield* dueTimes(db, within)
    const differences: Array<Difference> = []
    const report = ({ kind, name, stream }: Entities.Entity, problem: string) =>
      differences.push({
        projection: "entities",
        id: stream,
        problem: `(${kind} ${name.replaceAll("\x1F", ":")}) ${problem}`
      })
    for (const { entity } of yield* Expiry.unrecorded(db, states.values()))
      report(entity, "should expire when idle, but the time of its last message is lost")
    for (const row of yield* Entities.select(db, within(db.sql`stream`))) {
      const expected = states.get(row.stream)
      states.delete(row.stream)
      if (damaged.has(row.stream)) continue
      if (expected === undefined) report(row, "has a row but no events")
      else if (mismatch(expected, row) !== "") report(row, mismatch(expected, row))
      else if (dueAt(expected) !== due.get(row.stream)) report(row, "is due at another time than its events say")
    }
    for (const entity of states.values()) report(entity, "has events but no row")
    return { jobs: 0, differences: [...differences, ...gaps(damaged)] }
  }),

  rewrite: Effect.fnUntraced(function* (store, ids) {
    const { schema, sql } = store
    const within: Scan.Within = (column) => sql`${column} = any(${ids}::uuid[])`
    yield* Entities.select(store, sql`${within(sql`stream`)} for update`)
    const { states } = yield* foldEntities(store, within)
    // Update rows in place, so that a writer that is waiting for a row's lock still finds the row.
    const strays = ids.filter((id) => !states.has(id))
    const folded = [...states.values()]
    const ofKind = ({ kind }: Entities.Kind) => folded.filter((entity) => entity.kind === kind)
    yield* sql.batch([
      sql`delete from ${schema}.entities where stream = any(${strays}::uuid[])`,
      ...kinds.map((kind) => Entities.project(store, kind, ofKind(kind)))
    ])
    const unrecorded = yield* Expiry.unrecorded(store, folded)
    if (unrecorded.length > 0) yield* Expiry.recordActivity(store, unrecorded, yield* Db.now(store))
  })
}
