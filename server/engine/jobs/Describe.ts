/** Turns rows into what users see: the job, with the reason for its state. */
import * as Effect from "effect/Effect"
import type * as Schema from "effect/Schema"
import type { SqlError } from "effect/sql/SqlError"
import * as ProjectConfig from "../../../shared/engine/controls/ProjectConfig.ts"
import * as Slots from "../../../shared/engine/controls/Slots.ts"
import * as Batch from "../../../shared/engine/jobs/Batch.ts"
import { fold } from "../../../shared/engine/jobs/Evolve.ts"
import { ownWait } from "../../../shared/engine/jobs/Explain.ts"
import type { JobInfo, JobSummary, WaitingOn } from "../../../shared/engine/jobs/Info.ts"
import type { Stored, JobSpec } from "../../../shared/engine/jobs/Settings.ts"
import { isFinished, isSuspect, type Job, type State } from "../../../shared/engine/jobs/State.ts"
import * as Trace from "../../../shared/engine/jobs/Trace.ts"
import { InvalidInput, JobNotFound } from "../../../shared/Errors.ts"
import * as Masked from "../../../shared/features/privacy/Masked.ts"
import * as Text from "../../../shared/Text.ts"
import * as Db from "../../storage/database/Db.ts"
import * as Log from "../../storage/log/Read.ts"
import * as Streams from "../../storage/log/Streams.ts"
import * as Cipher from "./Cipher.ts"
import { latest, payloadsOf } from "./Find.ts"
import * as Masking from "./Masking.ts"
import type { Store } from "./Store.ts"

/** What is known about a job beyond its row. */
interface Related {
  readonly now: number
  /** The ids of the live workers that serve it. */
  readonly workers: ReadonlyArray<string>
  /** How many threads those workers have for its type, if it runs in threads on each and all of them are busy. */
  readonly busyThreads?: number | null
  readonly workerName: string | null
  readonly progress: number | null
  readonly detail?: string | null
  readonly failed: string | null
  readonly cancelledWith?: string | null
}

const readRelated = (db: Db.Db, jobs: ReadonlyArray<Job>) => {
  const { now, schema, sql } = db
  const rows = jobs.map(({ batches, id, project, queue, run, state, type, version, worker }, n) => {
    return { n, id, project, queue, run, state, type, version, worker, member: batches !== null }
  })
  const mayShowFailure = sql`job.state <> 'succeeded' and job.type <> ${Batch.TYPE} and version <= job.version`
  const mayNameBatch = sql`job.state = 'cancelled' and job.member and version <= job.version
    and case when type in ${Streams.tags(db, "Cancelled")} then data->>'batch' is not null else true end`
  const report = sql`${schema}.job_progress p where p.job = job.id and p.run = job.run`
  const servers = sql`${schema}.workers live
    where job.state in ('pending', 'scheduled', 'throttled') and live.project = job.project and expires_at > ${now}
      and job.type = any(types) and (queues is null or job.queue = any(queues))`
  const threads = sql`(live.threads->>job.type)::integer`
  const running = sql`(select count(*) from ${schema}.jobs own
    where own.state = 'processing' and own.worker = live.id and own.type = job.type)`
  return sql<Related>`
    select ${Db.millis(db, now)} as now,
      array(select id from ${servers}) as workers,
      (select sum(${threads})::integer from ${servers}
        having every(case when ${threads} is null then false else ${running} >= ${threads} end)) as "busyThreads",
      (select name from ${schema}.workers live where live.id = job.worker and expires_at > ${now}) as "workerName",
      (select value from ${report}) as progress, (select detail from ${report}) as detail,
      ${Streams.lastFailure(db, sql`job.id`, sql`data::text`, mayShowFailure)} as failed,
      ${Streams.latest(db, sql`job.id`, ["CancelRequested", "Retried", "Cancelled"], sql`data->>'batch'`, mayNameBatch)} as "cancelledWith"
    from json_to_recordset(${JSON.stringify(rows)}::json) as job (
      n integer, id uuid, project text, queue text, run integer, state text, type text, version integer, worker uuid,
      member boolean
    ) order by n`
}

/** Why a job is not running. A pause or a missing worker takes precedence over `other`, a capability's reason. */
const waitingOn = (
  job: Job,
  { busyThreads, now, workers }: Related,
  config: ProjectConfig.ProjectConfig,
  other: WaitingOn | undefined
): WaitingOn | null => {
  if (isFinished(job) || job.state === "processing") return null
  if (job.state === "waiting" || (job.state === "scheduled" && job.runAt > now)) return other ?? ownWait(job)
  if (Batch.isBatch(job)) return other ?? { _tag: "FreeSlot", workers: config.workerGroups.length, alone: false }
  const pauses = config.workerGroups
    .filter(({ id }) => workers.includes(id))
    .flatMap((workerGroup) => ProjectConfig.pauseOfWorker(config, workerGroup) ?? [])
  const pause = ProjectConfig.pauseOfLane(config, job) ?? (pauses.length === workers.length ? pauses[0] : undefined)
  if (pause !== undefined) return { _tag: "Paused", ...ProjectConfig.describePause(config, pause) }
  if (workers.length === 0) return { _tag: "NoWorker" }
  return (
    other ?? {
      _tag: "FreeSlot",
      workers: workers.length - pauses.length,
      alone: isSuspect(job),
      ...(busyThreads && { busyThreads }),
      ...Slots.asReason(config, workers)
    }
  )
}

const date = (time: number | null) => (time === null ? null : new Date(time))

const failureOf = ({ keyring }: Cipher.Keys, { id }: Job, data: string) =>
  Cipher.showFailure(keyring, id, Log.jobFields<"Failed">({ type: "Failed", data }).failure)

const summarise = (keys: Cipher.Keys, job: Job, related: Related, waiting: WaitingOn | null): JobSummary => ({
  id: job.id,
  type: job.type,
  queue: job.queue,
  priority: job.priority,
  state: job.state as State,
  waitingOn: waiting,
  endReason: isFinished(job) ? (job.reason as JobSummary["endReason"]) : null,
  ...(related.cancelledWith && { cancelledWith: related.cancelledWith }),
  cancelRequested: job.cancelRequested,
  attempt: job.attempt,
  maxAttempts: job.maxAttempts,
  version: job.version,
  progress: related.progress,
  ...(related.progress !== null && related.detail && { progressDetail: shown(keys, job, "detail", related.detail) }),
  failure: related.failed === null || job.erasedAt !== null ? null : failureOf(keys, job, related.failed),
  worker: job.worker === null ? null : { id: job.worker, name: related.workerName },
  tags: job.tags ?? [],
  traceId: Trace.idOf(job.id, job.traceId),
  spawnedBy: job.spawnedBy,
  schedule: job.schedule,
  parents: job.parents ?? [],
  batch: Batch.of(job) ?? null,
  idempotencyKey: job.idempotencyKey,
  uniqueKey: job.uniqueKey,
  enqueuedAt: new Date(job.enqueuedAt),
  runAt: new Date(job.runAt),
  startedAt: date(job.startedAt),
  finishedAt: date(job.finishedAt),
  deadline: date(job.deadline),
  ...(job.erasedAt !== null && { erasedAt: new Date(job.erasedAt) })
})

/**
 * The summary of a plain job that has just been stored. It runs no query, and assumes that listed workers are alive.
 */
export const describeNew = (config: ProjectConfig.ProjectConfig, job: Job): JobSummary => {
  const workers = config.workerGroups
    .filter((group) => group.types.includes(job.type) && ProjectConfig.servesQueue(group, job.queue))
    .map(({ id }) => id)
  const related = { now: job.enqueuedAt, workers, workerName: null, progress: null, failed: null }
  return summarise({ keyring: undefined }, job, related, waitingOn(job, related, config, undefined))
}

/** The summary of a job at a past event. Events do not record progress, workers or places in wait queues. */
const describePast = (db: Store, job: Job): Effect.Effect<JobSummary, SqlError> =>
  Effect.map(readRelated(db, [job]), (found) => summarise(db, job, { ...Db.only(found), progress: null }, ownWait(job)))

const summaries: (store: Store, jobs: ReadonlyArray<Job>) => Effect.Effect<ReadonlyArray<JobSummary>, SqlError> =
  Effect.fnUntraced(function* (store, jobs) {
    if (jobs[0] === undefined) return []
    const found = yield* readRelated(store, jobs)
    const config = yield* store.configs.current(store, jobs[0].project)
    const reasons = yield* Effect.all(store.capabilities.flatMap(({ explain }) => explain?.(store, jobs) ?? []))
    return jobs.flatMap((job, n) => {
      const related = found[n]
      const other = reasons.map((byId) => byId.get(job.id)).find((reason) => reason !== undefined)
      return related === undefined ? [] : [summarise(store, job, related, waitingOn(job, related, config, other))]
    })
  })

/** The summaries of jobs of one project that have not been deleted, in order. */
export const describe = (store: Store, jobs: ReadonlyArray<Job>): Effect.Effect<ReadonlyArray<JobSummary>, SqlError> =>
  Effect.flatMap(summaries(store, jobs), (all) => Masking.jobs(store, jobs[0]?.project ?? "", all, Masked.summary))

const parse = (text: string) => JSON.parse(text) as Schema.Json

const shown = ({ keyring }: Cipher.Keys, { id }: Job, role: string, text: string = "null") =>
  parse(Cipher.show(keyring, { owner: id, role }, text))

const rewind = Effect.fnUntraced(function* (db: Db.Db, job: Job, version: number) {
  if (version > job.version)
    return yield* new InvalidInput({ message: `options.asOf: the job has only ${Text.plural(job.version, "event")}` })
  const rows = yield* db.sql<Log.Row>`
    select ${Log.columns(db)} from ${Streams.history(db, job.id)} event
    where version <= ${version} order by version`
  const events = rows.map(Log.jobEvent)
  const past = events.reduce<Job | undefined>((before, event) => fold(job, before, event), undefined)
  return past ?? (yield* new JobNotFound({ jobId: job.id }))
})

/** The stored options that a job's row lacks. Add a new one to `JobInfo`, or exclude it here. */
type ShownOption = Exclude<Stored, keyof JobSummary | "delay" | "retry">

/** The part of `JobInfo` that only the job's first event has. A type error here means that it lacks an option. */
export const fromEnqueued = ({ replayOf, timeout }: JobSpec): Pick<JobInfo, "replayOf" | ShownOption> => ({
  replayOf: replayOf === undefined ? null : { from: null, ...replayOf },
  timeout
})

/** The payload of a job at its version, if that is not the one that it was enqueued with. */
const laterPayload = (db: Db.Db, job: Job) =>
  job.source === job.id
    ? Effect.map(latest(db, job, "Updated", db.sql`body is not null`), (updated) => updated?.payload)
    : Effect.map(payloadsOf(db, [job]), (payloads) => payloads.get(job.id))

/** One job in full. With `asOf`, the job as it was after the event of that version. */
export const info: (
  store: Store,
  job: Job,
  asOf: number | undefined
) => Effect.Effect<JobInfo, JobNotFound | InvalidInput | SqlError> = Effect.fnUntraced(
  function* (store, present, asOf) {
    const job = asOf === undefined ? present : yield* rewind(store, present, asOf)
    const enqueued = yield* latest(store, job, "Enqueued")
    if (enqueued === undefined) return yield* new JobNotFound({ jobId: job.id })
    const succeeded = job.state === "succeeded" ? yield* latest(store, job, "Succeeded") : undefined
    const payload = (job.source === null ? enqueued.payload : yield* laterPayload(store, job)) ?? "null"
    const whole: JobInfo = {
      ...(asOf === undefined ? Db.only(yield* summaries(store, [job])) : yield* describePast(store, job)),
      ...(present.erasedAt !== null && { erasedAt: new Date(present.erasedAt) }),
      payload: parse(Cipher.orNotice(Cipher.decryptPayload(store.keyring, job, payload), payload)),
      result: shown(store, job, "result", succeeded?.result),
      ...fromEnqueued(enqueued),
      mailbox: job.mailbox ?? []
    }
    return Db.only(yield* Masking.jobs(store, job.project, [whole], Masked.info))
  }
)
