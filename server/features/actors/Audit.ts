/**
 * Who has revealed or erased an actor. This is a stream of its own, since every event of the state's is a version. It is
 * named by a digest, so it holds no key and outlasts an erasure.
 */
import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import type { ActorAudit } from "../../../shared/features/actors/Info.ts"
import * as Mailbox from "../../../shared/features/throttles/Mailbox.ts"
import * as Db from "../../storage/database/Db.ts"
import { derivedId } from "../../storage/database/DerivedId.ts"
import * as Locks from "../../storage/database/Locks.ts"
import * as Transaction from "../../storage/database/Transaction.ts"
import * as Entities from "../../storage/log/Entities.ts"

/** A stored format. `of` is the version of the state that was shown. */
export type Event = { readonly _tag: "Revealed"; readonly of: number } | { readonly _tag: "Erased" }

/** The latest `entries` are kept, until `millis` after the last of them. */
const KEPT = { entries: 1000, millis: 30 * 24 * 60 * 60 * 1000 }

export const kind: Entities.Kind<{ readonly at: number }, Event> = {
  kind: "actor_audit",
  initial: { at: 0 },
  evolve: (_state, _event, at) => ({ at }),
  expiry: ({ at }) => at + KEPT.millis,
  trail: KEPT.entries
}

const load = (db: Db.Db, project: string, address: Mailbox.Address, lock: boolean) =>
  Entities.loadOne(db, kind, project, derivedId([Mailbox.idOf(project, address)]), lock)

/** Appends an event under the `Author`'s name. Call it outside any transaction, since it locks the mailbox. */
export const record = Effect.fnUntraced(
  function* (db: Db.Db, project: string, address: Mailbox.Address, event: Event): Effect.fn.Return<void, SqlError> {
    // Before the first event there is no row to lock.
    yield* Locks.take(db, ["gate", Mailbox.idOf(project, address)])
    const entity = yield* load(db, project, address, true)
    yield* Entities.record(db, kind, [{ entity, events: [event] }], yield* Db.now(db))
  },
  (effect, db): Effect.Effect<void, SqlError> => Transaction.atomically(db, effect)
)

/** The latest entries, oldest first. */
export const read = Effect.fnUntraced(function* (
  db: Db.Db,
  project: string,
  address: Mailbox.Address
): Effect.fn.Return<ReadonlyArray<ActorAudit>, SqlError> {
  const entity = yield* load(db, project, address, false)
  if (entity.version === 0) return []
  const [tags, end] = [["Revealed", "Erased"], entity.version + 1]
  const events = yield* Entities.history<Event & { readonly by?: string }>(db, entity, tags, end, KEPT.entries)
  return events.toReversed().map((event) => {
    const common = { at: new Date(event.at), by: event.by ?? null }
    return event._tag === "Erased"
      ? { ...common, action: "erased", version: null }
      : { ...common, action: "revealed", version: event.of }
  })
})
