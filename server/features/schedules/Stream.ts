/** A schedule's stream. Its row in `entities` is the lock for every change to it. */
import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import { type Command, decide } from "../../../shared/features/schedules/Decide.ts"
import type { Event } from "../../../shared/features/schedules/Event.ts"
import { askAt, dueAt, evolve, initial, type Schedule } from "../../../shared/features/schedules/State.ts"
import type { Store } from "../../engine/jobs/Store.ts"
import * as Db from "../../storage/database/Db.ts"
import * as Locks from "../../storage/database/Locks.ts"
import * as Transaction from "../../storage/database/Transaction.ts"
import * as Entities from "../../storage/log/Entities.ts"
import * as Wakeups from "../../storage/log/Wakeups.ts"

export type Stream = Entities.Entity<Schedule>

/** How long a removal is remembered, so that an older deploy that is still running cannot undo it. */
const KEEP_REMOVAL_FOR = 30 * 86_400_000

export const kind: Entities.Kind<Schedule, Event> = {
  kind: "schedule",
  initial,
  evolve,
  dueAt,
  expiry: ({ removedAt }) => (removedAt === null ? null : removedAt + KEEP_REMOVAL_FOR),
  // The last 256 runs, at three events each.
  trail: 768
}

/** Reads a schedule. One that does not exist has the initial state and version 0. */
export const load = (db: Db.Db, project: string, id: string, lock: boolean): Effect.Effect<Stream, SqlError> =>
  Entities.loadOne(db, kind, project, id, lock)

/** Locks a schedule and reads it. One that does not exist has no row to lock, so its name is locked instead. */
export const lock: (db: Db.Db, project: string, id: string) => Effect.Effect<Stream, SqlError> = Effect.fnUntraced(
  function* (db, project, id) {
    const found = yield* load(db, project, id, true)
    if (found.version > 0) return found
    yield* Locks.take(db, ["schedule", project, id])
    return yield* load(db, project, id, true)
  }
)

/** Events that have yet to be recorded, and the schedule that they lead to. */
export interface Pending {
  readonly events: ReadonlyArray<Event>
  readonly state: Schedule
}

/** Decides commands in turn. */
export const decideAll = (schedule: Schedule, commands: ReadonlyArray<Command>, now: number): Pending =>
  commands.reduce<Pending>(
    ({ events, state }, command) => {
      const more = decide(state, command, now)
      return { events: [...events, ...more], state: more.reduce((next, event) => evolve(next, event, now), state) }
    },
    { events: [], state: schedule }
  )

/** Appends to a locked stream, and wakes the maintenance task after the commit. */
export const record = (
  store: Store,
  entity: Stream,
  events: ReadonlyArray<Event>,
  now: number
): Effect.Effect<void, SqlError> => {
  if (events.length === 0) return Effect.void
  const state = events.reduce((next, event) => evolve(next, event, now), entity.state)
  const at = dueAt(state) ?? askAt(state)
  const wake = at === null ? Effect.void : Wakeups.afterCommit(store, [{ _tag: "Due", at }])
  return Effect.andThen(Entities.record(store, kind, [{ entity, events }], now), wake)
}

/** Executes commands on one schedule, in the open transaction or a new one. */
export const change = (
  store: Store,
  project: string,
  id: string,
  commands: (now: number) => ReadonlyArray<Command>
): Effect.Effect<Pending, SqlError> =>
  Transaction.atomically(
    store,
    Effect.gen(function* () {
      const entity = yield* lock(store, project, id)
      const now = yield* Db.now(store)
      const pending = decideAll(entity.state, commands(now), now)
      yield* Transaction.uninterrupted(store, record(store, entity, pending.events, now))
      return pending
    })
  )
