/**
 * The transactional outbox. A transaction that cannot or must not take the lock for some work adds an entry instead,
 * and a maintenance task does the work after the commit. Each outbox is a table, with an index on its key.
 */
import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import type { Fragment, Statement } from "effect/sql/Statement"
import type { Db } from "../../storage/database/Db.ts"
import { skipScan } from "../../storage/database/SkipScan.ts"
import { BEFORE_ALL } from "../../storage/database/Stepwise.ts"
import * as Transaction from "../../storage/database/Transaction.ts"
import * as Wakeups from "../../storage/log/Wakeups.ts"
import { BATCH } from "./Execute.ts"
import { Depth, type Store } from "./Store.ts"

export interface Outbox<Entry, Key extends keyof Entry & string = keyof Entry & string> {
  readonly table: string
  /** The SQL type of each column that an entry fills. */
  readonly columns: { readonly [Column in keyof Entry]-?: string }
  /** The columns that identify an entry's subject. The entries of one key are taken together. */
  readonly key: ReadonlyArray<Key>
  /** The order of a key's entries, and the most that are taken at once. The default is all of them. */
  readonly batch?: { readonly order: string; readonly limit: number }
  /** The indexed column with the time when an entry is due. Without one, entries are due at once. */
  readonly dueAt?: keyof Entry & string
}

const tableOf = ({ schema, sql }: Db, { table }: { readonly table: string }) => sql`${schema}.${sql.literal(table)}`

/** How far a cascade of reactions goes in one transaction. */
const MAX_DEPTH = 4

/** Whether a reaction has to add entries, instead of changing this many more jobs in its own transaction. */
export const mustDefer = (store: Store, jobs: number): Effect.Effect<boolean> =>
  Effect.withFiberSucceed(
    (fiber) => Transaction.isCallers(store, fiber.context) || fiber.getRef(Depth) > MAX_DEPTH || jobs > BATCH
  )

export interface AddOptions {
  /** SQL appended to the insert, to leave out redundant entries. Each is a row aliased `entry`. */
  readonly clause?: Fragment
  /** The task itself passes `false`, or it would spin on the entries that it puts back. */
  readonly wake?: boolean
}

/** Adds entries, and wakes the maintenance task once they are committed. */
export const add = <Entry>(
  store: Store,
  outbox: Outbox<Entry>,
  entries: ReadonlyArray<NoInfer<Entry>>,
  { clause, wake = true }: AddOptions = {}
): Effect.Effect<void, SqlError> => {
  if (entries.length === 0) return Effect.void
  const [{ sql }, { columns, dueAt }] = [store, outbox]
  const typed = Object.entries<string>(columns).map(([column, type]) => `${column} ${type}`)
  const insert = sql`
    insert into ${tableOf(store, outbox)} (${sql.literal(Object.keys(columns).join())})
    select * from json_to_recordset(${JSON.stringify(entries)}::json) as entry (${sql.literal(typed.join())})
    ${clause ?? sql``}`
  const times = dueAt === undefined ? [0] : entries.map((entry) => Date.parse(String(entry[dueAt])))
  const wakeups = times.map((at) => ({ _tag: "Due", at }) as const)
  return Effect.andThen(insert, wake ? Wakeups.afterCommit(store, wakeups) : Effect.void)
}

/** When the first entry that meets `where` is due, as an SQL expression. It is null if there is none. */
export const due = <Entry>(db: Db, outbox: Outbox<Entry>, where: Fragment = db.sql`true`): Fragment => {
  const [{ now, sql }, { dueAt, key }] = [db, outbox]
  // The `order by` makes the planner use an index.
  const order = sql.literal(dueAt ?? key.join())
  const first = sql`select * from ${tableOf(db, outbox)} entry where ${where} order by ${order} limit 1`
  return sql`(select ${dueAt === undefined ? now : order} from (${first}) first)`
}

/** The first keys that have entries and meet `where`, in order. */
export const keys = <Entry, Key extends keyof Entry & string>(
  db: Db,
  outbox: Outbox<Entry, Key>,
  limit: number,
  where: Fragment = db.sql`true`
): Statement<Pick<Entry, Key>> => {
  const select = outbox.key.join()
  const found = skipScan(db, { select, from: tableOf(db, outbox), where, key: outbox.key })
  return db.sql`select ${db.sql.literal(select)} from ${found} found limit ${limit}`
}

/**
 * A statement that deletes the entries of some keys and returns them, in no order. The keys are given as a list for each
 * column, and the caller holds their locks.
 */
export const taking = <Entry, Key extends keyof Entry & string>(
  db: Db,
  outbox: Outbox<Entry, Key>,
  wanted: Record<NoInfer<Key>, ReadonlyArray<string>>
): Statement<never> => {
  const [{ sql }, { batch, columns, key }, table] = [db, outbox, tableOf(db, outbox)]
  const lists = key.map((column) => sql`${wanted[column]}::${sql.literal(columns[column])}[]`)
  const isWanted = key.map((column) => `entry.${column} = wanted.${column}`)
  // `offset 0` or `limit` keeps the subquery from being planned as a join, which could read the whole table.
  const ending = batch === undefined ? sql`offset 0` : sql`order by ${sql.literal(batch.order)} limit ${batch.limit}`
  return sql`
    delete from ${table} where ctid = any(array(
      select place from unnest(${sql.csv(lists)}) as wanted (${sql.literal(key.join())}), lateral (
        select ctid as place from ${table} entry where ${sql.and(isWanted)} ${ending}
      ) found
    )) returning *`
}

/** How many rows of a step one job counts for, since handling its entries changes other jobs. */
const ROWS_PER_JOB = 5

/**
 * Passes a page of the jobs that have entries to `handle`, and returns whether that made progress. If it made none, the
 * next page is tried, so that locked jobs do not block the others.
 */
export const sweep = Effect.fnUntraced(function* <Entry extends { readonly job: string }>(
  db: Db,
  outbox: Outbox<Entry, "job">,
  size: number,
  handle: (ids: ReadonlyArray<string>) => Effect.Effect<boolean, SqlError>
): Effect.fn.Return<boolean, SqlError> {
  const page = Math.ceil(size / ROWS_PER_JOB)
  for (let after: string | undefined = BEFORE_ALL; after !== undefined;) {
    const found = yield* keys(db, outbox, page, db.sql`job > ${after}::uuid`)
    const ids: ReadonlyArray<string> = found.map(({ job }) => job)
    if (ids.length > 0 && (yield* handle(ids))) return true
    after = ids[page - 1]
  }
  return false
})
