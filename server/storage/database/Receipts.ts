/** Makes a change safe to send twice: its reply is stored in its own transaction, and a repeat gets that reply. */
import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import * as Db from "./Db.ts"
import { derivedId } from "./DerivedId.ts"
import { awaitReplication } from "./Transaction.ts"
import * as Transaction from "./Transaction.ts"

/** Runs `change` unless it has been committed under this name within the last hour. Its result has to be plain JSON. */
export const once = <A, E, R>(
  db: Db.Db,
  name: ReadonlyArray<string>,
  change: Effect.Effect<A, E, R>
): Effect.Effect<A, E | SqlError, R> => {
  const { now, schema, sql } = db
  const key = derivedId(name)
  const expiry = sql`${now} - interval '1 hour'`
  const unlessRepeat = Effect.gen(function* () {
    // A repeat that arrives while the first is in flight waits here for its commit.
    const inserted = yield* sql`
      insert into ${schema}.receipts (key, at) values (${key}::uuid, ${now})
      on conflict (key) do update set at = excluded.at where receipts.at < ${expiry} returning 1`
    if (inserted.length === 0) {
      const stored = yield* sql<{ readonly reply: string }>`
        select reply from ${schema}.receipts where key = ${key}::uuid`
      return yield* Effect.as(awaitReplication(db), JSON.parse(Db.only(stored).reply) as A)
    }
    const result = yield* change
    // Each new receipt deletes up to 100 expired ones, so the table needs no maintenance task.
    yield* sql.batch([
      sql`update ${schema}.receipts set reply = ${JSON.stringify(result)} where key = ${key}::uuid`,
      sql`delete from ${schema}.receipts where key = any(array(
        select key from ${schema}.receipts where at < ${expiry} order by at limit 100 for update skip locked))`
    ])
    return result
  })
  return Transaction.atomically(db, unlessRepeat)
}
