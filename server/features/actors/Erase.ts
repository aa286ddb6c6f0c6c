/** Erases an actor: its messages, as any jobs are erased, and then its state, its history and its key. */
import * as Arr from "effect/Array"
import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import type { InvalidInput } from "../../../shared/Errors.ts"
import { typeOf } from "../../../shared/features/actors/Message.ts"
import { ERASED } from "../../../shared/features/privacy/Erasure.ts"
import * as Mailbox from "../../../shared/features/throttles/Mailbox.ts"
import type { Store } from "../../engine/jobs/Store.ts"
import * as Db from "../../storage/database/Db.ts"
import * as Transaction from "../../storage/database/Transaction.ts"
import { lockTimeout } from "../../storage/database/Transient.ts"
import * as Entities from "../../storage/log/Entities.ts"
import { STEP } from "../privacy/Drop.ts"
import * as Jobs from "../privacy/Erase.ts"
import { forget } from "../throttles/Forget.ts"
import * as Audit from "./Audit.ts"
import * as Stream from "./Stream.ts"

/**
 * The latest come first, so that cancelling one lets no other start. No index has finished messages by their key, so this
 * reads those of the actor's type, and the unfinished jobs.
 */
const messagesOf = (store: Store, project: string, address: Mailbox.Address) => {
  const { schema, sql } = Db.withFreePlanner(store)
  const start = typeOf(address.actor, "")
  const isOwn = sql`project = ${project} and gates[1] = ${Mailbox.idOf(project, address)} and erased_at is null`
  const statement = sql<{ readonly id: string }>`
    select id, seq from ${schema}.jobs where ${isOwn}
    union all
    select id, seq from ${schema}.finished_jobs
    where state in ('succeeded', 'dead_letter', 'cancelled', 'deleted')
      and type > ${start} and type <= ${start + Stream.LAST.repeat(100)} and ${isOwn}
    order by seq desc`
  return Effect.map(statement, (rows) => rows.map(({ id }) => id))
}

/** Deletes the state, and rewrites its events in place, since a subscriber can keep retention from removing them. */
const eraseState = Effect.fnUntraced(
  function* (store: Store, project: string, address: Mailbox.Address) {
    yield* Stream.removeAll(store, project, [address], "deleted")
    const entity = yield* Entities.loadOne(store, Stream.kind, project, Stream.nameOf(address), true)
    if (entity.version === 0) return
    const nameless = { ...entity, name: `${ERASED} ${entity.stream}` }
    yield* Stream.rewrite(store, nameless, () => "null")
  },
  (effect, store) => Transaction.atomically(store, effect)
)

/** A message that arrives meanwhile may have read the state, so it is erased too, for this many rounds. */
const ROUNDS = 10

/** Gives how many messages it erased. It commits as it goes, so call it outside any transaction. */
export const erase = Effect.fnUntraced(function* (
  store: Store,
  project: string,
  address: Mailbox.Address
): Effect.fn.Return<number, InvalidInput | SqlError> {
  yield* Audit.record(store, project, address, { _tag: "Erased" })
  let total = 0
  for (let round = 0; round < ROUNDS; round++) {
    const ids = yield* messagesOf(store, project, address)
    if (round > 0 && ids.length === 0) {
      // Messages that retention has removed can leave the mailbox's own streams behind.
      yield* Transaction.atomically(store, forget(store, [Mailbox.idOf(project, address)]))
      return total
    }
    for (const some of Arr.chunksOf(ids, STEP)) total += yield* Jobs.erase(store, project, some)
    yield* eraseState(store, project, address)
  }
  return yield* lockTimeout("The actor keeps getting messages. Stop what sends them, and erase again to finish")
})
