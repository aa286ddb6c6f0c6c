/** The locks on gates. Every path takes them before any job's row, and in one order. */
import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import type { Rulebook } from "../../shared/control/Rulebook.ts"
import * as Gate from "../../shared/gate/Gate.ts"
import type { Rule } from "../../shared/gate/Rule.ts"
import type { Db } from "../database/Db.ts"
import * as Locks from "../database/locks.ts"
import * as Transaction from "../database/Transaction.ts"

/** The rule in force at a gate. */
export const ruleAt = (book: Rulebook, gate: string): Rule | undefined => book.rules.get(Gate.parse(gate).name)

/** What counts for a gate, and is locked for it: the gate itself, or the whole throttle where its keys share a limit. */
export const counterOf = (rule: Rule | undefined, gate: string): string => {
  if (rule?._tag !== "DynamicWindow") return gate
  const { name, project } = Gate.parse(gate)
  return Gate.id(project, { name, key: null })
}

/** Locks gates, and shares the lock that `quiesce` waits for. */
export const lockGates = (db: Db, gates: ReadonlyMap<Rulebook, Iterable<string>>): Effect.Effect<void, SqlError> =>
  Locks.takeAll(db, {
    shared: [...gates.keys()].map(({ project }) => ["rules", project]),
    exclusive: [...gates].flatMap(([book, ids]) =>
      [...ids].map((gate) => ["gate", counterOf(ruleAt(book, gate), gate)] as const)
    )
  })

/**
 * Waits for these jobs' rows to be free, and leaves them so. An application's transaction may hold one for minutes, and
 * to wait for it with a gate in hand would hold up every worker.
 */
export const awaitRows = (db: Db, ids: ReadonlyArray<string>): Effect.Effect<void, SqlError> => {
  const { schema, sql } = db
  return Effect.asVoid(
    Transaction.send(db, [
      sql`savepoint spoor_rows`,
      sql`select from ${schema}.jobs where id = any(${ids}::uuid[]) order by id for update`,
      sql`select from ${schema}.finished_jobs where id = any(${ids}::uuid[]) order by id for update`,
      sql`rollback to spoor_rows`,
      sql`release spoor_rows`
    ])
  )
}

/** Waits for every transaction that may have parked a job under an older rulebook. Call it outside any transaction. */
export const quiesce = (db: Db, project: string): Effect.Effect<void, SqlError> => Locks.take(db, ["rules", project])
