/** Reads the jobs that may join a call. It takes no locks, so a start checks each job's version. */
import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import type { Fragment } from "effect/sql/Statement"
import type { Lane } from "../../../shared/engine/controls/ProjectConfig.ts"
import type { JobSpec } from "../../../shared/engine/jobs/Settings.ts"
import { type Job, type Place, SUSPECT_CRASHES } from "../../../shared/engine/jobs/State.ts"
import { type Candidate, mayBePicked } from "../../engine/jobs/Claim.ts"
import { payloadOf, specOf } from "../../engine/jobs/Find.ts"
import * as Rows from "../../engine/jobs/Rows.ts"
import type { Store } from "../../engine/jobs/Store.ts"
import * as Db from "../../storage/database/Db.ts"
import * as Locks from "../../storage/database/Locks.ts"
import * as Streams from "../../storage/log/Streams.ts"

/** A job without its payload. */
export interface Listed extends Place, Pick<Job, "id" | "version" | "deadline"> {
  readonly suspect: boolean
  readonly isThrottled: boolean
  /** The throttle key whose wait queue it is in. */
  readonly waitsAt: string | null
}

export interface Listing extends Lane {
  readonly project: string
  /** Whether to include jobs that keep crashing. */
  readonly suspects: boolean
}

/** Tries for the lock under which a lane's calls are gathered, so that no two workers split a call. */
export const tryLock = (db: Db.Db, project: string, { queue, type }: Lane): Fragment =>
  db.sql`pg_try_advisory_xact_lock(${Locks.keyOf(db, ["calls", project, type, queue])})`

/** A condition that a row, aliased `job`, is in the lane and may be picked. */
export const inLane = (store: Store, { project, queue, suspects, type }: Listing): Fragment => store.sql`
  project = ${project} and type = ${type} and queue = ${queue}
  and (deadline is null or deadline > ${store.now}) and (crashes < ${SUSPECT_CRASHES} or ${suspects})
  and ${mayBePicked(store)}`

const list = (store: Store, lane: Listing, where: Fragment, limit: number) => store.sql<Listed>`
  select id, version, -priority as rank, ${Db.millis(store, "run_at")} as "runAt", seq::float8 as seq,
    ${Db.millis(store, "deadline")} as deadline, crashes >= ${SUSPECT_CRASHES} as suspect,
    gates is not null as "isThrottled", gates[line + 1] as "waitsAt"
  from ${store.schema}.jobs job
  where ${where} and ${inLane(store, lane)}
  order by -priority, run_at, job.seq limit ${limit}`

/** The first pending jobs of a lane. */
export const pending = (store: Store, lane: Listing, limit: number): Effect.Effect<ReadonlyArray<Listed>, SqlError> =>
  list(store, lane, store.sql`state = 'pending'`, limit)

/** The first jobs of a lane that are parked at a throttle key. */
export const parked = (
  store: Store,
  lane: Listing,
  key: string,
  limit: number
): Effect.Effect<ReadonlyArray<Listed>, SqlError> =>
  list(store, lane, store.sql`line is not null and state = 'throttled' and gates[line + 1] = ${key}`, limit)

/** Parses specs and caches the last one, since adjacent jobs were usually enqueued together. */
export const specParser = (): ((data: string) => JobSpec) => {
  let last: { readonly data: string; readonly spec: JobSpec } | undefined
  return (data) => (last?.data === data ? last : (last = { data, spec: JSON.parse(data) as JobSpec })).spec
}

interface Row extends Omit<Candidate, "spec" | "suspect"> {
  readonly data: string
}

/** These jobs with their specs and payloads, by id. One that has changed since it was listed is left out. */
export const candidates = (
  db: Store,
  jobs: ReadonlyArray<Listed>
): Effect.Effect<ReadonlyMap<string, Candidate>, SqlError> => {
  if (jobs.length === 0) return Effect.succeed(new Map())
  const { capabilities, schema, sql } = db
  const needs = capabilities.flatMap(({ claim }) => claim?.needs ?? [])
  const needed = Rows.columns.flatMap(({ field, name }) =>
    needs.some((need) => need === field) ? `, ${name} as "${field}"` : []
  )
  const statement = sql<Row>`
    select id, version ${sql.literal(needed.join(""))},
      ${specOf(db, sql`first.data`)} as data, ${payloadOf(db, sql`first.body`)} as payload
    from ${schema}.jobs job, lateral (select data, body from ${Streams.firstOf(db, "job")} event) first
    where id = any(${jobs.map(({ id }) => id)}::uuid[])`
  return Effect.map(statement, (rows) => {
    const byId = new Map(rows.map((row) => [row.id, row]))
    const found = new Map<string, Candidate>()
    const specFrom = specParser()
    for (const { id, suspect, version } of jobs) {
      const row = byId.get(id)
      if (row?.version !== version) continue
      const { data, ...fields } = row
      found.set(id, Object.assign(fields, { suspect, spec: specFrom(data) }))
    }
    return found
  })
}
