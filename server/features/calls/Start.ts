/**
 * Starts the jobs of calls, in the transaction that has chosen them.
 *
 * A throttle that counts calls is attached to no job. The call's first job, its leader, is given the throttle's key and
 * goes through admission. If it starts, the others start without the key. If it is parked, they are given the key and
 * parked behind it, so that they wait as any throttled job does and hide no other key's jobs.
 */
import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import type { Fragment } from "effect/sql/Statement"
import type { ProjectConfig } from "../../../shared/engine/controls/ProjectConfig.ts"
import { comparePlaces, type Job, type Place, SUSPECT_CRASHES } from "../../../shared/engine/jobs/State.ts"
import * as ThrottleKey from "../../../shared/engine/throttles/ThrottleKey.ts"
import { keysOf } from "../../../shared/features/throttles/JobPart.ts"
import { revisionOf } from "../../engine/controls/ProjectConfigs.ts"
import { type Lane, type Run, starting } from "../../engine/jobs/Claim.ts"
import { apply, changesOf, following, type Locked, lockRows } from "../../engine/jobs/Execute.ts"
import { PAYLOAD_COLUMNS, payloadOf, specOf } from "../../engine/jobs/Find.ts"
import type { Request, Store } from "../../engine/jobs/Store.ts"
import * as Count from "../../engine/telemetry/Count.ts"
import * as Db from "../../storage/database/Db.ts"
import * as Streams from "../../storage/log/Streams.ts"
import { fitting, lockKeysOf } from "../throttles/Locks.ts"
import { projectPermits } from "../throttles/Permits.ts"
import { rebalanceIfNeeded } from "../throttles/Rebalance.ts"
import { type Applicant, startByRules, throttleKeysOf } from "../throttles/Start.ts"
import type { Started } from "../throttles/Uncontended.ts"
import { Starting } from "./Capability.ts"
import { inLane, specParser, tryLock } from "./Read.ts"

export interface PlainCall {
  readonly id: string
  readonly jobs: ReadonlyArray<Pick<Job, "id" | "version">>
}

export interface Call {
  readonly id: string
  /** In queue order. */
  readonly applicants: ReadonlyArray<Applicant>
  /** The keys of the throttles that count calls. */
  readonly throttles: ReadonlyArray<ThrottleKey.ThrottleKey>
}

export interface Outcome {
  readonly started: ReadonlyArray<Started>
  /** The jobs that could not be decided on, because someone else has locked or changed them. */
  readonly skipped: ReadonlyArray<Applicant>
}

/** The runs of a call that has started, in queue order. */
export interface Runs {
  readonly id: string
  readonly runs: ReadonlyArray<Run>
}

/** Calls that have started, in queue order, and the place of their last job. */
export interface Plain {
  readonly calls: ReadonlyArray<Runs>
  readonly last: Place | undefined
}

interface Row extends Omit<Run, "spec">, Place {
  readonly call: string
  readonly data: string
  readonly waited: number
}

/** Whether the worker is registered, and its config is the current one. */
const mayStart = (store: Store, { project, revision }: ProjectConfig, worker: string) => store.sql`
  ${revisionOf(store, project)} = ${revision}::float8
  and exists (select from ${store.schema}.workers where id = ${worker}::uuid)`

/** Starts the rows that the query `picked` has locked, in one statement. It gives each one's `place`, `id` and `call`. */
const startPicked = (store: Store, project: string, worker: string, picked: Fragment) => {
  const { sql } = store
  const call = sql`((select by_job from calls) ->> id::text)`
  const also = { event: sql`'{"call":"' || ${call} || '"}'`, set: sql`line = null` }
  const time = (column: string) => Db.millis(store, column)
  const statement = sql<Row>`
    with picked as materialized (${picked}),
    calls as materialized (select jsonb_object_agg(id, call) as by_job from picked),
    ${starting(store, { project, worker, places: sql`select place from picked`, also, returning: PAYLOAD_COLUMNS })}
    select id, ${call} as call, -priority as rank, ${time("run_at")} as "runAt", seq::float8 as seq, run, attempt,
      max_attempts as "maxAttempts", ${time("enqueued_at")} as "enqueuedAt",
      ${time("deadline - started_at")} as "timeLeft", ${time("started_at - run_at")} as waited,
      ${specOf(store, sql`first.data`)} as data, ${payloadOf(store, sql`first.body`)} as payload
    from started, lateral (select data, body from ${Streams.firstOf(store, "started")} event) first`
  return Effect.flatMap(statement, (unsorted): Effect.Effect<Plain> => {
    const [rows, specFrom] = [unsorted.toSorted(comparePlaces), specParser()]
    const calls = new Map<string, Array<Run>>()
    const waits = rows.map(
      ({ attempt, call: of, data, enqueuedAt, id, maxAttempts, payload, run, timeLeft, waited }) => {
        const [runs, spec] = [calls.get(of) ?? [], specFrom(data)]
        if (runs.push({ id, run, attempt, maxAttempts, enqueuedAt, timeLeft, payload, spec }) === 1) calls.set(of, runs)
        return { lane: spec, millis: waited }
      }
    )
    return Effect.as(Count.started(store, waits), {
      calls: [...calls].map(([id, runs]) => ({ id, runs })),
      last: rows.at(-1)
    })
  })
}

/** Starts calls that need no more than a free slot. It leaves out a job that someone else has locked or changed. */
export const startPlain = (
  store: Store,
  config: ProjectConfig,
  worker: string,
  calls: ReadonlyArray<PlainCall>
): Effect.Effect<Plain, SqlError> => {
  const { now, schema, sql } = store
  const jobs = calls.flatMap((call) => call.jobs.map(({ id, version }) => ({ id, version, call: call.id })))
  const picked = sql`
    select job.place, seen.id, seen.call
    from json_to_recordset(${JSON.stringify(jobs)}::json) as seen (id uuid, version integer, call text), lateral (
      select ctid as place from ${schema}.jobs
      where id = seen.id and version = seen.version and (deadline is null or deadline > ${now})
      for update skip locked
    ) job
    where ${mayStart(store, config, worker)}`
  return startPicked(store, config.project, worker, picked)
}

/**
 * A shortcut for a backlog without keys or throttles: one statement takes the lane's lock, and starts a full call for
 * each of `ids` while there are jobs enough. It starts none if the lock is held, or if any of the jobs needs the rules.
 */
export const startFull = (
  store: Store,
  config: ProjectConfig,
  worker: string,
  { from, queue, type }: Lane,
  size: number,
  ids: ReadonlyArray<string>
): Effect.Effect<Plain, SqlError> => {
  const [{ schema, sql }, { project }] = [store, config]
  const picked = sql`
    select place, id, (${ids}::text[])[(nth - 1) / ${size}::integer + 1] as call from (
      select place, id, row_number() over (order by rank, run_at, seq) as nth, count(*) over () as found,
        bool_and(is_plain) over () as are_plain
      from (
        select ctid as place, id, -priority as rank, run_at, job.seq,
          gates is null and crashes < ${SUSPECT_CRASHES} as is_plain
        from ${schema}.jobs job
        where state = 'pending' and ${inLane(store, { project, type, queue, suspects: true })}
          and (-priority, run_at, job.seq)
            >= (${from.rank}::integer, ${Db.timestamp(from.runAt)}::timestamptz, ${String(from.seq)}::bigint)
          and (select ${mayStart(store, config, worker)} and ${tryLock(store, project, { type, queue })})
        order by -priority, run_at, job.seq limit ${size * ids.length} for update skip locked
      ) front
    ) numbered where are_plain and nth <= found - found % ${size}::integer`
  return startPicked(store, project, worker, picked)
}

/** The applicant, with its own throttle keys and `added`, and no other key of the call's throttles. */
const withKeys = (call: Call, { first }: Applicant, job: Job, added: Call["throttles"]): Applicant => {
  const asItIs = { id: job.id, gates: job.gates, first }
  if (first?._tag === "Reject") return asItIs
  const { line, throttles: had } = first?.resolved ?? { throttles: keysOf(job), line: job.line }
  const throttles = [...had.filter(({ name }) => !call.throttles.some((key) => key.name === name)), ...added]
  const idsOf = (keys: Call["throttles"]) => keys.map((key) => ThrottleKey.id(job.project, key))
  if (idsOf(throttles).join("\0") === idsOf(had).join("\0")) return asItIs
  const kept = idsOf(throttles).indexOf(idsOf(had)[line ?? -1] ?? "")
  return { ...asItIs, first: { _tag: "ResolveKeys", resolved: { throttles, ...(kept >= 0 && { line: kept }) } } }
}

/** The call's throttle key that a job is parked at. */
const parkedAt = (call: Call, job: Job | undefined) =>
  job?.state === "throttled"
    ? call.throttles.find((key) => ThrottleKey.id(job.project, key) === job.gates?.[job.line ?? -1])
    : undefined

const change = (store: Store, locked: Locked, requests: ReadonlyArray<Request>) =>
  Effect.flatMap(apply(store, locked, requests), (results) => projectPermits(store, changesOf(results)))

/** Starts or parks a call's jobs. It has to be its transaction's only call, since keys are locked before rows. */
export const startThrottled: (
  store: Store,
  config: ProjectConfig,
  worker: string,
  call: Call
) => Effect.Effect<Outcome, SqlError> = Effect.fnUntraced(function* (store, config, worker, call) {
  const ofCall = call.throttles.map((key) => ThrottleKey.id(config.project, key))
  const keysFor = (applicant: Applicant) => [...ofCall, ...throttleKeysOf(config, applicant)]
  const fitted = fitting(store, call.applicants, keysFor)
  const covered = yield* lockKeysOf(store, config, fitted, keysFor)
  const current = yield* store.sql<{ revision: number }>`select ${revisionOf(store, config.project)} as revision`
  if (Db.only(current).revision !== config.revision) return { started: [], skipped: [] }

  const ids = covered.map(({ id }) => id)
  const { jobs } = yield* lockRows(store, ids, "skip")
  const isPresent = ({ id, version }: Applicant) => jobs.has(id) && jobs.get(id)?.version === version
  const [present, skipped] = [fitted.filter(isPresent), fitted.filter((one) => !isPresent(one))]
  const keys = [...new Set(present.flatMap(keysFor))]
  const admit = (applicants: ReadonlyArray<Applicant>) =>
    Effect.provideService(startByRules(store, config, worker, applicants, keys), Starting, call.id)
  if (call.throttles.length === 0) return { started: yield* admit(present), skipped }

  const leader = present.find(({ id }) => jobs.get(id)?.state === "pending")
  const leading = jobs.get(leader?.id ?? "")
  if (leader === undefined || leading === undefined) return { started: [], skipped }
  const led = yield* admit([withKeys(call, leader, leading, call.throttles)])

  // Read again, since admission may have woken or parked some of them.
  const locked = yield* lockRows(store, ids, "skip")
  const followers = present.flatMap((applicant) => {
    const job = locked.jobs.get(applicant.id)
    return applicant === leader || job === undefined ? [] : { applicant, job }
  })
  if (led.length > 0) {
    const wakes = followers.flatMap(({ job }): ReadonlyArray<Request> => {
      const gate = parkedAt(call, job)
      return gate === undefined ? [] : [{ id: job.id, command: { _tag: "Wake", gate } }]
    })
    yield* change(store, locked, wakes)
    const rest = followers.map(({ applicant, job }) => withKeys(call, applicant, job, []))
    return { started: rest.length === 0 ? led : [...led, ...(yield* admit(rest))], skipped }
  }

  const gate = parkedAt(call, locked.jobs.get(leader.id))
  if (gate === undefined) return { started: [], skipped }
  const parks = followers.flatMap(({ applicant, job }): ReadonlyArray<Request> => {
    const { first, id } = withKeys(call, applicant, job, call.throttles)
    if (job.state !== "pending" || first?._tag === "Reject") return []
    return [...(first ? [{ id, command: first }] : []), { id, command: { _tag: "Park", gate } }]
  })
  yield* change(store, locked, parks)
  yield* following(rebalanceIfNeeded(store, config, keys))
  return { started: [], skipped }
})
