/**
 * `job.pool`: a real pool of the application's `pg`, since ORMs test for its class, whose one client sends its
 * statements in the job's transaction.
 */
import type { TextResult } from "@effect/sql-pg/PgConnection"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Predicate from "effect/Predicate"
import * as SqlClient from "effect/sql/SqlClient"
import { isSqlError } from "effect/sql/SqlError"
import { EventEmitter } from "node:events"
import { InvalidInput } from "../../../shared/Errors.ts"
import { pgConnectionOf } from "../../storage/database/Client.ts"
import { withClient } from "../api/Spoor.ts"
import type { Caller } from "./Caller.ts"
import { runWith } from "./Promised.ts"
import { inOrder, traced } from "./Query.ts"
import { type Control, controlOf, parameterText } from "./SqlText.ts"

/** The module `pg`. */
export interface Pg<Pool> {
  readonly Pool: new () => Pool
  readonly types: object
}

interface Types {
  getTypeParser(oid: number, format: "text"): (text: string) => unknown
}

/** The members of `pg` that are used here. */
interface Module {
  readonly Pool: new (options: object) => { readonly ending: boolean }
  readonly DatabaseError: new (message: string) => Error
  readonly types: Types
  readonly defaults: { readonly parseInputDatesAsUTC?: boolean }
}

interface QueryConfig {
  readonly text: string
  readonly values?: ReadonlyArray<unknown>
  readonly rowMode?: "array"
  readonly types?: Types
}

type Callback = (error: unknown, result?: unknown) => void

const refusal = (message: string) => new InvalidInput({ message: `job.pool: ${message}` })

/** What the job's transaction is already. A savepoint can be nothing else. */
const SAME_MODE = /^(isolation level read committed ?|read write ?)*$/

const SAVEPOINT = "savepoint spoor_pool"

const inTransaction = (text: string, values: ReadonlyArray<unknown>) =>
  withClient(({ store }) =>
    Effect.withFiber(({ context }) =>
      Effect.flatMap(
        SqlClient.activeTransactionConnection(Context.getUnsafe(context, store.sql.transactionService)),
        // Unprepared, as `pg` would send it. An ORM's many statements would push Spoor's out of the cache.
        (open) => traced(pgConnectionOf(open).queryTextValues(text, values, false), text)
      )
    )
  )

/** The class of the pool's client, with as much of `pg.Client` as pools and ORMs use. */
const clientFor = (caller: Caller, signal: AbortSignal, pg: Module) => {
  const asThrownByPg = (error: unknown) => {
    const cause = isSqlError(error) ? error.reason.cause : undefined
    const isFromPostgres = cause instanceof Error && "severity" in cause
    return isFromPostgres ? Object.assign(new pg.DatabaseError(cause.message), cause, { name: "error" }) : error
  }
  const send = (text: string, values: ReadonlyArray<unknown> = []) =>
    runWith(caller.context, Effect.mapError(inTransaction(text, values), asThrownByPg), signal)

  let depth = 0
  const setDepth = (open: number) => {
    depth = open
    caller.unfinished = open > 0 ? refusal("The handler returned while a transaction on it was open") : undefined
  }
  const rollBack = async () => {
    await send(`rollback to ${SAVEPOINT}`)
    return { ...(await send(`release ${SAVEPOINT}`)), command: "ROLLBACK" }
  }

  const asSavepoint = async ({ command, rest }: Control): Promise<TextResult> => {
    if (command === "prepare" || !SAME_MODE.test(rest))
      throw refusal(`A transaction on it is a savepoint in the job's, so it cannot ${command} ${rest}`)
    if (command === "begin") {
      const begun = await send(SAVEPOINT)
      setDepth(depth + 1)
      return { ...begun, command: "BEGIN" }
    }
    if (depth === 0) throw refusal(`There is no transaction to ${command}. Spoor ends the job's own`)
    setDepth(depth - 1)
    if (command === "rollback") return rollBack()
    // Postgres answers the commit of a failed transaction with a rollback.
    return send(`release ${SAVEPOINT}`).then((released) => ({ ...released, command: "COMMIT" }), rollBack)
  }

  const execute = async ({ rowMode, text, types = pg.types, values = [] }: QueryConfig) => {
    const control = controlOf(text)
    const texts = values.map((value) => parameterText(value, pg.defaults.parseInputDatesAsUTC))
    const { command, fields, rowCount, values: raw } = await (control ? asSavepoint(control) : send(text, texts))
    const columns = fields.map(({ dataTypeId, name }) => ({ name, parse: types.getTypeParser(dataTypeId, "text") }))
    const rows = raw.map((row) => {
      const cells = columns.map(({ name, parse }, n) => [name, row[n] == null ? null : parse(row[n])] as const)
      return rowMode === "array" ? cells.map(([, value]) => value) : Object.fromEntries(cells)
    })
    const described = fields.map(({ dataTypeId, name }) => ({ name, dataTypeID: dataTypeId, format: "text" }))
    return { command, rowCount, rows, fields: described }
  }

  const inTurn = inOrder(caller, "job.pool")

  return class extends EventEmitter {
    /** Without it, the pool would discard the client at each release. */
    readonly _queryable = true

    connect(connected: Callback) {
      connected(undefined)
    }

    query(query: string | QueryConfig, second?: ReadonlyArray<unknown> | Callback, third?: Callback) {
      if (Predicate.hasProperty(query, "submit")) throw refusal("It has no cursors or streams")
      const config = Predicate.isString(query) ? { text: query } : query
      const result = inTurn(() => execute(Array.isArray(second) ? { ...config, values: second } : config))
      const callback = Predicate.isFunction(second) ? second : third
      return callback ? void result.then((value) => callback(undefined, value), callback) : result
    }

    /** A connection that closes loses its open transaction. */
    end(ended?: () => void) {
      const abandon = async () => {
        for (; depth > 0; setDepth(depth - 1)) await rollBack()
      }
      return inTurn(abandon).then(
        () => ended?.(),
        () => ended?.()
      )
    }
  }
}

/** How long a statement waits for the one client, which a transaction of the same handler may be holding. */
const CONNECT_TIMEOUT = 30_000

const pools = new WeakMap<Caller, InstanceType<Module["Pool"]>>()

const isModule = (given: unknown): given is Module =>
  ["Pool", "DatabaseError", "types", "defaults"].every((name) => Predicate.hasProperty(given, name))

/** The run's pool. It has one client, since rolling back a savepoint would also undo what another had done meanwhile. */
export const poolIn = <Pool>(caller: Caller, signal: AbortSignal, given: Pg<Pool>): Pool => {
  if (!isModule(given)) throw refusal('Expected the module pg, as in import pg from "pg"')
  if (!caller.isInTransaction) throw refusal("The job has no transaction. Give its type transactional: true")
  const pg: Module = given
  if (pools.get(caller)?.ending !== false) {
    const Client = clientFor(caller, signal, pg)
    pools.set(caller, new pg.Pool({ Client, max: 1, idleTimeoutMillis: 0, connectionTimeoutMillis: CONNECT_TIMEOUT }))
  }
  return pools.get(caller) as Pool
}
