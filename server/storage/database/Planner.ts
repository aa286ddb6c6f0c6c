/**
 * Decides how each of Spoor's statements goes out. A queue goes from no rows to millions between two runs of ANALYZE,
 * and a prepared statement would keep a scan that was planned while it was empty. So plans are pinned to the indexes by
 * settings, and a statement is prepared only where those are in force.
 */
import * as PgClient from "@effect/sql-pg/PgClient"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Reactivity from "effect/reactivity/Reactivity"
import * as SqlClient from "effect/sql/SqlClient"
import type { Borrower, Connection } from "effect/sql/SqlConnection"
import type { SqlError } from "effect/sql/SqlError"
import * as Db from "./Db.ts"
import type { Query } from "./Template.ts"
import * as Transaction from "./Transaction.ts"

/** The settings that pin plans. The idle timeout frees the locks of a process that has frozen. */
export const tuning: Readonly<Record<string, string>> = {
  enable_seqscan: "off",
  enable_bitmapscan: "off",
  enable_hashjoin: "off",
  enable_mergejoin: "off",
  jit: "off",
  plan_cache_mode: "force_generic_plan",
  idle_in_transaction_session_timeout: "10s"
}

/** Sends queries in one transaction, and gives the rows of each. */
type Send = (
  connection: Connection,
  queries: ReadonlyArray<Query>
) => Effect.Effect<ReadonlyArray<ReadonlyArray<unknown>>, SqlError>

const setLocally = Object.entries(tuning).map(([name, value]) => `set_config('${name}', '${value}', true)`)

/** Local to the transaction, which keeps it safe on the application's connections and behind a pooler. */
const TUNE: Query = [`select ${setLocally.join(", ")}`, []]

/** The first statement outside a transaction, since the server's default may be stricter. */
const READ_COMMITTED: Query = ["set transaction_isolation = 'read committed'", []]

/** One round trip for each query, and no planning. */
const prepared: Send = (connection, queries) =>
  Effect.forEach(queries, ([text, values]) => connection.execute(text, values, undefined))

/** One round trip for all, but each query is planned. Another driver's connection sends them one by one. */
const unprepared: Send = (connection, queries) =>
  connection.executeBatch?.(queries) ??
  Effect.forEach(queries, ([text, values]) => connection.executeUnprepared(text, values, undefined))

/** Sends the settings first, in the same round trip. The driver prepares nothing in a batch. */
const after =
  (...settings: ReadonlyArray<Query>): Send =>
  (connection, queries) =>
    Effect.map(unprepared(connection, [...settings, ...queries]), (rows) => rows.slice(settings.length))

/** Picks the way to send one statement or several. */
type Policy = (db: Db.Db, context: Context.Context<never>, isSingle: boolean) => Send

const pinned: Policy = (db, context, isSingle) => {
  const isOpen = Transaction.isOpen(db, context)
  // Planning costs more than a round trip, so batch only where the batch has to serve as the transaction.
  if (db.tuned) return isSingle || isOpen ? prepared : unprepared
  if (!isOpen) return after(READ_COMMITTED, TUNE)
  const owned = Context.getOrUndefined(context, Transaction.Owned)
  // The caller's transaction keeps its settings. A fresh plan at least goes by the table's present size.
  if (owned === undefined) return unprepared
  if (owned.tuned) return isSingle ? prepared : unprepared
  const tuned = Effect.sync(() => (owned.tuned = true))
  return (connection, queries) => Effect.tap(after(TUNE)(connection, queries), tuned)
}

const unpinned: Policy = () => unprepared

/** How a client gets a connection for one statement outside a transaction, and how it labels the spans. */
export interface Lender {
  readonly borrower: Borrower
  readonly spanAttributes: ReadonlyArray<readonly [string, unknown]>
}

/** A connection on which statements and batches go the way that `choose` gives. */
const routed = (connection: Connection, choose: (isSingle: boolean) => Send): Connection => ({
  execute: (text, values) => Effect.map(choose(true)(connection, [[text, values]]), Db.only),
  executeBatch: (queries) => choose(queries.length === 1)(connection, queries),
  executeRaw: (...args) => connection.executeRaw(...args),
  executeStream: (...args) => connection.executeStream(...args),
  executeUnprepared: (...args) => connection.executeUnprepared(...args),
  executeValues: (...args) => connection.executeValues(...args),
  executeValuesUnprepared: (...args) => connection.executeValuesUnprepared(...args)
})

/**
 * A client that shares the connections and transactions of `db.direct`. `SqlClient` bypasses its borrower inside a
 * transaction, so this one is built without the transaction service, and the borrower looks up the open one itself.
 */
const clientFor = Effect.fnUntraced(function* (db: Db.Db, { borrower, spanAttributes }: Lender, policy: Policy) {
  const { afterCommit, driver, reserve, transactionService, withTransaction } = db.direct
  const openIn = (context: Context.Context<never>) => {
    const open = Context.getOrUndefined(context, transactionService)
    return open && SqlClient.activeTransactionConnection(open)
  }
  const sql = yield* SqlClient.make({
    driver,
    spanAttributes,
    compiler: PgClient.makeCompiler(),
    acquirer: Effect.withFiber(({ context }) => openIn(context) ?? reserve),
    borrower: (f) =>
      Effect.withFiber(({ context }) => {
        const use = (connection: Connection) => f(routed(connection, (isSingle) => policy(db, context, isSingle)))
        const open = openIn(context)
        return open === undefined ? borrower(use) : Effect.flatMap(open, use)
      })
  })
  return Object.assign(sql, { afterCommit, reserve, transactionService, withTransaction })
}, Effect.provide(Reactivity.layer))

/** The same database, with a `sql` whose plans are pinned. */
export const pin: (db: Db.Db, lender: Lender) => Effect.Effect<Db.Db> = Effect.fnUntraced(function* (db, lender) {
  return { ...db, sql: yield* clientFor(db, lender, pinned), unpinned: yield* clientFor(db, lender, unpinned) }
})
