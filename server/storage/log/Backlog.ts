/**
 * Seals more events than one statement can read: after a long time without a worker, one huge transaction, or a restore.
 *
 * It fixes a snapshot, and then sorts that snapshot's events into drafts of pages, a step at a time. Any process can take
 * the next step. One last transaction turns the drafts into pages and moves the head, with the events in the order that one
 * statement would have given. Until then no reader sees anything, and if another seal comes first the drafts are thrown away.
 */
import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import type { Fragment } from "effect/sql/Statement"
import * as Db from "../database/Db.ts"
import * as Stepwise from "../database/Stepwise.ts"
import * as Transaction from "../database/Transaction.ts"
import { endedBy, EXTENT, hasMoved, PAGE_SIZE, thisCluster } from "./Head.ts"

/** What has to be done next. Only a log that has been restored needs the `boundary`. */
type Stage = "begin" | "boundary" | "draft" | "publish"

interface State {
  readonly stage: Stage
  readonly moved: boolean
}

/** Publishing writes a row for each page, all in one transaction. */
const PUBLISH_TIMEOUT = 600_000

/** True unless the log has been sealed or restored since `backlog` began, which makes its drafts useless. */
const isCurrent = (db: Db.Db) => db.sql`backlog.head_tx = head.tx and not ${hasMoved(db, "backlog")}`

/** Locks the head, unless another process is sealing. The state is read by a later snapshot than the lock's. */
const lock = (db: Db.Db) => {
  const { schema, sql } = db
  const state = sql<State>`
    select ${hasMoved(db)} as moved, coalesce((
      select case when drafted then 'publish' when backlog.snapshot is null then 'boundary' else 'draft' end
      from ${schema}.log_backlog backlog where ${isCurrent(db)}
    ), 'begin') as stage from ${schema}.log_head head`
  return Effect.map(
    sql.batch([sql`select one from ${schema}.log_head for update skip locked`, state]),
    ([locked, rows]) => (locked.length > 0 ? Db.only(rows) : undefined)
  )
}

/** Removes some drafts that were never published, and starts a new backlog once none is left. */
const begin = (db: Db.Db, { moved }: State, size: number) => {
  const { schema, sql } = db
  const [snapshot, from] = moved
    ? ["null", "pg_snapshot_xmin(pg_current_snapshot())"]
    : ["pg_current_snapshot()", "'0'"]
  return sql.batch([
    sql`delete from ${schema}.log_backlog`,
    sql`delete from ${schema}.log_drafts where slot = any(array(select slot from ${schema}.log_drafts limit ${draftsIn(size)}))`,
    sql`
      insert into ${schema}.log_backlog (cluster, head_tx, foreign_until, snapshot, after_tx)
      select ${thisCluster(db)}, tx, foreign_until, ${sql.literal(snapshot)}, ${sql.literal(from)} from ${schema}.log_head
      where not exists (select from ${schema}.log_drafts)`
  ])
}

/**
 * How many drafts one step moves. A draft can list a transaction for each row, so it costs far more than a row.
 */
const draftsIn = (size: number) => Math.ceil(size / 100)

const everyTransaction = ({ sql }: Db.Db) => sql`(select '0'::xid8 as low, '9223372036854775807'::xid8 as high)`

/**
 * Two CTEs: `found` has the next `size` rows in some ranges of transactions, and `reached` has the last of them if
 * there may be more.
 */
const next = ({ schema, sql }: Db.Db, ranges: Fragment, size: number) => sql`
  found as materialized (
    select event.* from ${schema}.log_head head, ${schema}.log_backlog backlog, lateral ${ranges} range, lateral (
      select ${sql.literal(EXTENT)} from ${schema}.log
      where (tx, position) > (greatest(low, after_tx), case when after_tx >= low then after_position else 0 end) and tx < high
      order by tx, position limit ${size}
    ) event order by event.tx, position limit ${size}
  ), reached as materialized (
    select tx, position from found where (select count(*) from found) = ${size} order by tx desc, position desc limit 1
  )`

/** Stores where the next step goes on. A pass that has ended leaves the place at the start. */
const keepPlace = ({ sql }: Db.Db) => sql`
  tx = pg_current_xact_id(), after_tx = coalesce((select tx from reached), '0'),
  after_position = coalesce((select position from reached), 0)`

/**
 * Finds the last position that was written before a restore. Transaction ids cannot tell: old ones may be used again,
 * and new ones may look long sealed. But positions keep growing. An event that is visible although its transaction
 * seems not to have ended is from the old cluster, and so is every event before it. Past that boundary, a snapshot that
 * is taken afterwards can be trusted.
 */
const findBoundary = (db: Db.Db, _: State, size: number) =>
  db.sql`
    with ${next(db, everyTransaction(db), size)}
    update ${db.schema}.log_backlog set ${keepPlace(db)},
      snapshot = case when not exists (select from reached) then pg_current_snapshot() end,
      foreign_until = greatest(foreign_until, (
        select max(last) from found where not pg_visible_in_snapshot(found.tx, pg_current_snapshot())
      ))`

/** Where the events to seal are, and which they are. No page mixes two of the `ERAS`. */
interface Search {
  readonly ranges: Fragment
  readonly isWanted: Fragment
  readonly era: Fragment
}

const ERAS = 3

const usual = (db: Db.Db): Search => ({
  ranges: endedBy(db, db.sql`backlog.snapshot`),
  isWanted: db.sql`position > head.foreign_until`,
  era: db.sql`0`
})

/** This reads the whole log. */
const afterMove = (db: Db.Db): Search => ({
  ranges: everyTransaction(db),
  isWanted: db.sql`
    (position > head.highest or (position > head.foreign_until and not pg_visible_in_snapshot(found.tx, head.snapshot)))
    and (position <= backlog.foreign_until or pg_visible_in_snapshot(found.tx, backlog.snapshot))`,
  era: db.sql`(position > head.highest)::integer + (position > backlog.foreign_until)::integer`
})

/** Adds the next events to the drafts, whose slots are in the order of their positions. */
const draft = (db: Db.Db, { moved }: State, size: number) => {
  const { schema, sql } = db
  const { era, isWanted, ranges } = moved ? afterMove(db) : usual(db)
  return sql`
    with ${next(db, ranges, size)}, drafted as (
      insert into ${schema}.log_drafts as draft (slot, size, first, last, earliest, txs)
      select slot, sum(size), min(first), max(last), min(earliest), array_agg(tx) from (
        select position / ${sql.literal(`${PAGE_SIZE} * ${ERAS}`)} + ${era} as slot, found.tx, sum(size) as size,
          min(position) as first, max(last) as last, min(at) as earliest
        from ${schema}.log_head head, ${schema}.log_backlog backlog, found where ${isWanted} group by 1, 2
      ) by_transaction group by slot
      on conflict (slot) do update set size = draft.size + excluded.size, txs = draft.txs || excluded.txs,
        first = least(draft.first, excluded.first), last = greatest(draft.last, excluded.last),
        earliest = least(draft.earliest, excluded.earliest)
    )
    update ${schema}.log_backlog set ${keepPlace(db)}, drafted = not exists (select from reached)`
}

const publish = Effect.fnUntraced(function* (db: Db.Db, size: number) {
  const { now, schema, sql } = db
  const publishAfter = (slot: string) => sql<{ readonly slot: string | null }>`
    with taken as (
      delete from ${schema}.log_drafts where slot = any(array(
        select slot from ${schema}.log_drafts where slot > ${slot}::bigint order by slot limit ${draftsIn(size)}
      )) returning *
    ), paged as (
      insert into ${schema}.log_pages (id, first, last, txs, earliest, sealed_at, check_at)
      select sealed + sum(size) over (order by slot), first, last, txs, earliest, greatest(sealed_at, ${now}), ${now}
      from ${schema}.log_head, taken
    )
    update ${schema}.log_head set tx = pg_current_xact_id(), cluster = ${thisCluster(db)},
      snapshot = backlog.snapshot, foreign_until = backlog.foreign_until, sealed_at = greatest(sealed_at, ${now}),
      sealed = sealed + coalesce((select sum(size) from taken), 0), highest = greatest(highest, (select max(last) from taken))
    from ${schema}.log_backlog backlog returning (select max(slot)::text from taken) as slot`
  for (let slot: string | null = "-1"; slot !== null;) slot = Db.only(yield* publishAfter(slot)).slot
  yield* sql`delete from ${schema}.log_backlog`
})

const preparations = { begin, boundary: findBoundary, draft }

const prepare = Effect.fnUntraced(
  function* (db: Db.Db, size: number) {
    const state = yield* lock(db)
    if (state === undefined) return "busy"
    if (state.stage !== "publish") yield* preparations[state.stage](db, state, size)
    return state.stage
  },
  (effect, db) => Transaction.atomically(db, effect)
)

const finish = Effect.fnUntraced(
  function* (db: Db.Db, size: number) {
    const isReady = (yield* lock(db))?.stage === "publish"
    if (isReady) yield* publish(db, size)
    return isReady
  },
  (effect, db) => Transaction.atomically(db, effect)
)

/**
 * Seals the backlog, up to a snapshot that may be older than this call. Gives `false` if another process is sealing.
 */
export const seal: (db: Db.Db, step: Stepwise.Step) => Effect.Effect<boolean, SqlError> = Effect.fnUntraced(
  function* (db, step) {
    const stage = yield* Effect.repeat(
      step((size) => prepare(db, size)),
      { until: (taken) => taken === "busy" || taken === "publish" }
    )
    return stage === "publish" && (yield* step((size) => finish(db, size), PUBLISH_TIMEOUT))
  }
)

/** Removes the drafts of a backlog that another seal has overtaken. */
export const sweep = (db: Db.Db, step: Stepwise.Step): Effect.Effect<void, SqlError> => {
  const { schema, sql } = db
  const removeSome = (size: number) => sql`
    delete from ${schema}.log_drafts where ctid = any(array(
      select ctid from ${schema}.log_drafts
      where not exists (select from ${schema}.log_head head, ${schema}.log_backlog backlog where ${isCurrent(db)})
      limit ${draftsIn(size)} for update skip locked
    )) returning 1`
  return Stepwise.repeat(step, (size) => Effect.map(removeSome(size), ({ length }) => length === draftsIn(size)))
}
