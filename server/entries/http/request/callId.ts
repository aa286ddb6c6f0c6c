/** A command with an `X-Call-Id` is carried out once, however often it is sent. */
import * as Effect from "effect/Effect"
import type { HttpServerRequest } from "effect/http/HttpServerRequest"
import type { SqlError } from "effect/sql/SqlError"
import { CALL_ID } from "../../../../shared/entries/http/request.ts"
import { confirm } from "../../../storage/database/confirm.ts"
import { derivedId } from "../../../storage/database/derivedId.ts"
import * as Transaction from "../../../storage/database/Transaction.ts"
import { type Spoor, withClient } from "../../api/Spoor.ts"

/**
 * Runs a command that gives whether it was allowed, or gives `true` for a call that has been allowed before. The receipt
 * is a row among the key locks, which are kept for an hour. It commits with the command, and a repeat waits for it.
 */
export const oncePerCall = <E>(
  { headers, method, url }: HttpServerRequest,
  command: Effect.Effect<boolean, E, Spoor>
): Effect.Effect<boolean, E | SqlError, Spoor> => {
  const callId = headers[CALL_ID]
  if (!callId) return command
  return withClient(({ store }, project) => {
    const { now, schema, sql } = store
    const key = derivedId(["call", project, method, url, callId])
    const unlessRepeat = Effect.gen(function* () {
      const noted = yield* sql`
        insert into ${schema}.key_locks (key, locked_at) values (${key}::uuid, ${now})
        on conflict (key) do nothing returning 1`
      if (noted.length === 0) return yield* Effect.as(confirm(store), true)
      if (yield* command) return true
      yield* sql`delete from ${schema}.key_locks where key = ${key}::uuid`
      return false
    })
    return Transaction.atomically(store, unlessRepeat)
  })
}
