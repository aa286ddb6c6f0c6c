/**
 * Named locks. They last until the transaction ends, and so work behind a pooler. Processes of different versions
 * exclude each other only if they use the same names, so the names are part of the stored format.
 */
import * as Effect from "effect/Effect"
import type { SqlClient } from "effect/sql/SqlClient"
import { LockTimeoutError, SqlError, StatementTimeoutError } from "effect/sql/SqlError"
import type { Fragment, Statement } from "effect/sql/Statement"
import { type Db, millis, only } from "./Db.ts"
import { derivedId } from "./DerivedId.ts"
import { elapsed } from "./Supervise.ts"
import { codeOf } from "./Transient.ts"

/**
 * The name of an advisory lock. It writes nothing, but a server has room for only some thousands. "rules" locks a
 * project config, "requests" its requests from SQL, "gate" a throttle key, and "calls" a lane while its jobs are
 * gathered into calls.
 */
export type Advisory =
  | readonly ["migrate" | "rebuild"]
  | readonly ["rules" | "quota" | "requests", project: string]
  | readonly ["follower" | "schedule", project: string, name: string]
  | readonly ["calls", project: string, type: string, queue: string]
  | readonly ["gate" | "worker", id: string]

/**
 * The name of a lock that is a row of `key_locks`. There can be any number, and a `repeatable read` caller that would
 * miss a change fails. No claim or outcome may need one, since the caller's transaction can keep it for minutes.
 * "intake" locks the enqueue limit of a throttle key, and "notice" the warning that the limit refuses jobs.
 * "ask" locks a mailbox while an ask is checked for a circle through it.
 */
export type Row =
  | readonly ["projects"]
  | readonly ["schedules", project: string]
  | readonly ["idempotency" | "meter", project: string, name: string]
  | readonly ["unique", project: string, type: string, key: string]
  | readonly ["intake" | "notice" | "id" | "ask", key: string]

/** Advisory locks are shared by the whole database, so their text includes the schema. */
const textOf = ({ schemaName }: Db, name: Advisory) => JSON.stringify(["spoor", schemaName, ...name])

/** The key of an advisory lock, or, with `part`, of one among several of that name. */
export const keyOf = (db: Db, name: Advisory, part?: Fragment): Fragment =>
  db.sql`hashtextextended(${textOf(db, name)}::text ${part === undefined ? db.sql`` : db.sql`|| ${part}`}, 0)`

/** Waits for an advisory lock. */
export const take = (db: Db, name: Advisory): Effect.Effect<void, SqlError> =>
  Effect.asVoid(db.sql`select 1 from pg_advisory_xact_lock(${keyOf(db, name)})`)

/** An advisory lock to take. Only one that is `essential` is waited for however long it takes. */
export interface Wanted {
  readonly name: Advisory
  readonly shared?: boolean
  readonly essential?: boolean
}

/** A transaction of Spoor's takes milliseconds, so a holder that takes longer than this has probably frozen. */
const PATIENCE = 250

/** A frozen process may hold hundreds of locks. Once one is found, waits are cut to `wait` for the next `period`. */
const WARY = { wait: 10, period: 2000 }

/** What the users of one pool have learnt about the server's locks. */
interface Experience {
  /** How many locks a transaction may take, by the server's settings. Until those are known, Postgres's default. */
  share: number
  /** Divides the share. When the lock table is full, it is set to halve the refused request, and then decays. */
  restraint: number
  waryUntil: number
}

const experiences = new WeakMap<SqlClient, Experience>()

const experienceOf = ({ sql }: Db): Experience => {
  const known = experiences.get(sql) ?? { share: 64, restraint: 1, waryUntil: -Infinity }
  experiences.set(sql, known)
  return known
}

/** How many advisory locks one transaction should take at most. The server's lock table is small, and shared. */
export const budget = (db: Db): number => {
  const { restraint, share } = experienceOf(db)
  return Math.max(1, Math.floor(share / restraint))
}

const OUT_OF_SHARED_MEMORY = "53200"

/** The row of `take_locks`. `missed` has the places of the locks that it did not get, from 1. */
export interface Taken {
  readonly missed: ReadonlyArray<number>
  readonly share: number
}

/** `tryAll` as a part of another statement, which has `locks` in a `from` clause. It gives the row, if it read it. */
export const tryWithin = <A extends { readonly taken: Taken | undefined }>(
  db: Db,
  wanted: ReadonlyArray<Wanted>,
  statement: (locks: Fragment) => Effect.Effect<A, SqlError>
): Effect.Effect<A, SqlError> =>
  Effect.suspend(() => {
    const known = experienceOf(db)
    const isWary = elapsed() < known.waryUntil
    const locks = db.sql`${db.schema}.take_locks(
      ${wanted.map(({ name }) => textOf(db, name))}::text[], ${wanted.map(({ shared }) => shared === true)}::boolean[],
      ${wanted.map(({ essential }) => essential === true)}::boolean[], ${isWary ? WARY.wait : PATIENCE}::integer)`
    return statement(locks).pipe(
      Effect.tapError((error) =>
        Effect.sync(() => {
          if (codeOf(error) === OUT_OF_SHARED_MEMORY) known.restraint = Math.max(1, (2 * known.share) / wanted.length)
        })
      ),
      Effect.map((result) => {
        if (result.taken === undefined) return result
        known.share = result.taken.share
        known.restraint = Math.max(1, known.restraint * 0.98)
        if (result.taken.missed.length > 0 && !isWary) known.waryUntil = elapsed() + WARY.period
        return result
      })
    )
  })

/**
 * Takes advisory locks, the shared ones first and then in the order of their keys, and gives those that it could not
 * get in time. So a process that freezes with a lock delays only the work that needs that lock.
 */
export const tryAll = <W extends Wanted>(db: Db, wanted: ReadonlyArray<W>): Effect.Effect<ReadonlyArray<W>, SqlError> =>
  Effect.map(
    tryWithin(db, wanted, (locks) =>
      Effect.map(db.sql<Taken>`select missed, share from ${locks}`, (found) => ({ taken: only(found) }))
    ),
    ({ taken }) => taken.missed.flatMap((place) => wanted[place - 1] ?? [])
  )

/** A statement that locks the rows of these names, in a fixed order so that it cannot deadlock. */
export const rows = ({ now, schema, sql }: Db, names: ReadonlyArray<Row>): Statement<never> => sql`
  insert into ${schema}.key_locks (key, locked_at)
  select distinct key, ${now} from unnest(${names.map(derivedId)}::uuid[]) as key order by 1
  on conflict (key) do update set locked_at = excluded.locked_at`

/** Locks the rows of these names. */
export const takeRows = (db: Db, names: ReadonlyArray<Row>): Effect.Effect<void, SqlError> =>
  Effect.asVoid(rows(db, names))

/**
 * `rows` for a transaction that must not wait long. It waits `patience` milliseconds for the first row that another
 * transaction holds, and one for each after that. `now` is the time before the waits.
 */
export const tryRows = (
  db: Db,
  names: ReadonlyArray<Row>,
  patience: number
): Effect.Effect<{ readonly isMissed: (name: Row) => boolean; readonly now: number }, SqlError> =>
  Effect.map(
    db.sql<{ readonly missed: ReadonlyArray<string>; readonly now: number }>`
      select missed, ${millis(db, db.now)} as now
      from ${db.schema}.take_key_locks(${names.map(derivedId)}::uuid[], ${db.now}, ${patience}::integer)`,
    (found) => {
      const { missed, now } = only(found)
      const keys = new Set(missed)
      return { isMissed: (name) => keys.size > 0 && keys.has(derivedId(name)), now }
    }
  )

/** The setting that would end a wait for a lock, if `tryRows` did not set it aside. */
export interface WaitLimit {
  readonly millis: number
  /** An error of the kind that Postgres gives for it. */
  readonly error: SqlError
}

const TIMEOUTS = {
  lock_timeout: { Reason: LockTimeoutError, code: "55P03" },
  statement_timeout: { Reason: StatementTimeoutError, code: "57014" }
}

/** The shorter of the session's two timeouts, if it has any. Call it outside a transaction, which may set its own. */
export const waitLimit = (db: Db): Effect.Effect<WaitLimit | undefined, SqlError> =>
  Effect.map(
    db.sql<{ readonly name: keyof typeof TIMEOUTS; readonly millis: number }>`
      select name, ${millis(db, "setting")} as millis
      from unnest(${Object.keys(TIMEOUTS)}::text[]) as name, cast(current_setting(name) as interval) as setting
      where setting > '0' order by setting limit 1`,
    ([found]) => {
      if (found === undefined) return undefined
      const { code, Reason } = TIMEOUTS[found.name]
      const message = `another transaction has held a lock for longer than ${found.name} allows`
      const reason = new Reason({ cause: Object.assign(new Error(message), { code }), message })
      return { millis: found.millis, error: new SqlError({ reason }) }
    }
  )
