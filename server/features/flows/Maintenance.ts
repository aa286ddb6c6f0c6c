/**
 * The maintenance task of flows: it processes the outbox, opens pending batches, and cancels the members of cancelled
 * ones.
 */
import * as Effect from "effect/Effect"
import * as Batch from "../../../shared/engine/jobs/Batch.ts"
import type { JobSpec } from "../../../shared/engine/jobs/Settings.ts"
import { change } from "../../engine/controls/Change.ts"
import { defineFromSpecs } from "../../engine/controls/Declare.ts"
import { BATCH, changesOf, execute } from "../../engine/jobs/Execute.ts"
import * as Outbox from "../../engine/jobs/Outbox.ts"
import type { MaintenanceTask, Store } from "../../engine/jobs/Store.ts"
import type { Db } from "../../storage/database/Db.ts"
import * as Transaction from "../../storage/database/Transaction.ts"
import { Author } from "../../storage/log/Append.ts"
import * as Streams from "../../storage/log/Streams.ts"
import * as ClearKeys from "../throttles/ClearKeys.ts"
import * as Throttles from "../throttles/Start.ts"
import { resume } from "./Advance.ts"
import { outbox } from "./FlowOutbox.ts"

/** How many rows of a step's size one batch counts for. */
const ROWS_PER_BATCH = 5

/** A step picks batches at random, so that locked ones block no other, from this many candidates per row. */
const DRAWN_FROM = 10

/** The batches to open or to cancel, by the index `jobs_batches`. */
const actionable = ({ schema, sql }: Db) =>
  sql`from ${schema}.jobs job where type = ${sql.literal(`'${Batch.TYPE}'`)} and (state = 'pending' or cancel_requested)`

interface Actionable {
  readonly id: string
  readonly project: string
  /** Its throttle keys. */
  readonly gates: ReadonlyArray<string> | null
  readonly costs: ReadonlyArray<number> | null
  readonly cancelled: boolean
  readonly data: string
}

const open = Effect.fnUntraced(function* (store: Store, project: string, batches: ReadonlyArray<Actionable>) {
  const config = yield* store.configs.current(store, project)
  const specs = batches.map(({ data }) => JSON.parse(data) as JobSpec)
  const declarations = defineFromSpecs(config, specs)
  if (declarations.length > 0) return yield* change(store, project, declarations)
  const applicants: Array<Throttles.Applicant> = []
  for (const { costs, gates, id } of batches) {
    const resolved = yield* ClearKeys.toStartUnder(store, config, { costs, gates })
    if (resolved === undefined) applicants.push({ id, gates, first: undefined })
    else if ("throttles" in resolved) applicants.push({ id, gates, first: { _tag: "ResolveKeys", resolved } })
  }
  const opened = yield* Throttles.open(store, config, applicants)
  return opened === "stale" || opened.length > 0
})

/** Cancels members in the name of whoever cancelled the batch. The claim already keeps them from starting. */
const cancelMembers = Effect.fnUntraced(function* (store: Store, id: string, size: number) {
  const members = yield* store.sql<{ readonly id: string }>`
    select id from ${store.schema}.jobs
    where batches is not null and batches[cardinality(batches)] = ${id} and not cancel_requested
    order by seq limit ${size}`
  if (members.length === 0) return false
  const [asked] = yield* store.sql<{ readonly by: string | null }>`
    select ${Streams.latest(store, id, ["CancelRequested"], store.sql`data ->> 'by'`)} as by`
  const requests = members.map((member) => ({ id: member.id, command: { _tag: "Cancel", batch: id } as const }))
  const cancelling = Effect.provideService(execute(store, requests, "skip"), Author, asked?.by ?? undefined)
  return changesOf(yield* cancelling).length > 0
})

export const task: MaintenanceTask = {
  name: "flows",
  rows: BATCH,
  due: (db) => db.sql`coalesce(${Outbox.due(db, outbox)}, (select ${db.now} ${actionable(db)} limit 1))`,

  run: Effect.fnUntraced(function* (store: Store, size: number) {
    const { sql } = store
    const progress = [
      yield* Outbox.sweep(store, outbox, size, (ids) => Transaction.atomically(store, resume(store, ids)))
    ]
    const batches = yield* sql<Actionable>`
      select id, project, gates, costs, cancel_requested as cancelled,
        (select data::text from ${Streams.first(store, sql`job.id`)} first) as data
      from (select id, project, gates, costs, cancel_requested ${actionable(store)} order by seq limit ${size * DRAWN_FROM}) job
      order by cancel_requested, random() limit ${Math.ceil(size / ROWS_PER_BATCH)}`
    const pending = batches.filter(({ cancelled }) => !cancelled)
    for (const project of new Set(pending.map((batch) => batch.project))) {
      const own = pending.filter((batch) => batch.project === project)
      progress.push(yield* open(store, project, own))
    }
    for (const { id } of batches.filter(({ cancelled }) => cancelled))
      progress.push(yield* cancelMembers(store, id, size))
    return progress.includes(true)
  })
}
