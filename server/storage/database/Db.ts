/** The handle through which all of Spoor's statements go, and the SQL for times. */
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import type { SqlClient } from "effect/sql/SqlClient"
import type { SqlError } from "effect/sql/SqlError"
import type { Fragment, Statement } from "effect/sql/Statement"

/** A client, and the schema that Spoor's tables are in. */
export interface Db {
  /**
   * For Spoor's statements, each of which has to find its rows by an index. Yield one, or give `batch` several that
   * belong in one transaction. `Planner.ts` decides how they go out.
   */
  readonly sql: SqlClient
  /** What `withFreePlanner` puts in the place of `sql`. */
  readonly unpinned: SqlClient
  /**
   * The client as the application has it: statements are prepared, and get no settings. It is for users' SQL, and for
   * the few hot statements whose plan cannot go wrong.
   */
  readonly direct: SqlClient
  readonly schemaName: string
  readonly schema: Fragment
  /** The database's clock, to the millisecond. Every stored time comes from here. */
  readonly now: Fragment
  /** Whether its connections have Spoor's planner settings already. */
  readonly tuned: boolean
  /** The pools that Spoor owns, and so may close connections of. */
  readonly pools: ReadonlyArray<{
    /** Closes the connections that a call of `withTimeout` is stuck on. */
    hangUp(caller: object): void
    closeIdle(millis: number): void
  }>
  /** `sql.withTransaction` for users' code, which may take long and so never gets the spare connection. */
  readonly withUserTransaction: SqlClient["withTransaction"]
}

/** A schema's name as an SQL identifier. */
export const quote = (schemaName: string): string => `"${schemaName.replaceAll('"', '""')}"`

/** A `Db` without pinned plans, which suits migrations. `Connections` gives the pinned ones. */
export const make = (client: SqlClient, schemaName: string): Db => {
  // The application's client may rename columns.
  const sql = client.withoutTransforms()
  const schema = sql.literal(quote(schemaName))
  return {
    sql,
    unpinned: sql,
    direct: sql,
    schemaName,
    schema,
    // As a subquery it is evaluated once a statement, not once a row.
    now: sql`(select ${schema}.clock())`,
    tuned: false,
    pools: [],
    withUserTransaction: sql.withTransaction
  }
}

/**
 * A `Db` for work that reads much of a table or needs a bitmap scan. Its statements are planned afresh for their
 * values. They bring no settings, but any that the connection or the transaction already has still apply.
 */
export const withFreePlanner = <D extends Db>(db: D): D => ({ ...db, sql: db.unpinned })

/** A `Db` whose transactions all run users' code, and so never use the spare connection. */
export const forUsers = (db: Db): Db => {
  const template = (...args: Parameters<SqlClient>) => db.sql(...args)
  return { ...db, sql: Object.assign(template, db.sql, { withTransaction: db.withUserTransaction }) }
}

/** A time as milliseconds since the epoch, which is how the rules count. */
export const millis = ({ sql }: Db, time: Fragment | string): Fragment =>
  sql`round(date_part('epoch', ${typeof time === "string" ? sql.literal(time) : time}) * 1000)`

/** A time as text that Postgres reads the same under any setting. */
export const timestamp = (time: number): string => new Date(time).toISOString()

/** Milliseconds as an interval. */
export const interval = ({ sql }: Db, length: number): Fragment =>
  sql`(${String(Math.round(length))}::bigint * interval '1 millisecond')`

/** A statement whose one row is the time. It reads no table, so it needs no settings. */
export const selectNow = (db: Db): Statement<{ readonly now: number }> => db.direct`select ${millis(db, db.now)} as now`

/** The one row of a statement that always gives one. */
export const only = <A>(rows: ReadonlyArray<A>): A => Option.getOrThrow(Option.fromUndefinedOr(rows[0]))

/** The database's time. */
export const now = (db: Db): Effect.Effect<number, SqlError> => Effect.map(selectNow(db), (rows) => only(rows).now)
