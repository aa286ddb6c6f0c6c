/** Reads of one job. */
import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import type { Fragment } from "effect/sql/Statement"
import * as Event from "../../../shared/engine/jobs/Event.ts"
import type { LogLine } from "../../../shared/engine/jobs/Info.ts"
import type { Job } from "../../../shared/engine/jobs/State.ts"
import { type InvalidInput, JobNotFound } from "../../../shared/Errors.ts"
import * as Id from "../../../shared/Id.ts"
import * as Db from "../../storage/database/Db.ts"
import * as Log from "../../storage/log/Read.ts"
import * as Streams from "../../storage/log/Streams.ts"
import * as Cipher from "./Cipher.ts"
import * as Rows from "./Rows.ts"

/** Normalises a job's id. Malformed text fails as a job that does not exist. */
export const idOf = (jobId: string): Effect.Effect<string, JobNotFound> =>
  Effect.mapError(Effect.fromNullishOr(Id.parse(jobId)), () => new JobNotFound({ jobId: String(jobId) }))

/** What a look-up needs of a `Store`, whose module depends on this one. */
export interface Source<S> extends Db.Db {
  readonly capabilities: ReadonlyArray<{
    readonly materialize?: (store: S, id: string, project: string | undefined) => Effect.Effect<void, SqlError>
  }>
}

/** A job that has not been deleted, in any project unless one is given. A capability may have yet to store it. */
export const lookUp = Effect.fnUntraced(function* <S extends Source<S>>(
  store: S,
  jobId: string,
  project?: string
): Effect.fn.Return<Job | undefined, SqlError> {
  const id = Id.parse(jobId)
  if (id === undefined) return undefined
  const read = store.sql<Job>`select ${Rows.selection(store)} from ${Rows.all(store)} job where id = ${id}`
  let [job] = yield* read
  if (job === undefined) {
    for (const { materialize } of store.capabilities) if (materialize) yield* materialize(store, id, project)
    // Another process may have stored it since the first read, so this one is needed either way.
    job = (yield* read)[0]
  }
  return job?.state !== "deleted" && job?.project === (project ?? job?.project) ? job : undefined
})

/** A job of this project that has not been deleted. */
export const find = <S extends Source<S>>(
  store: S,
  project: string,
  jobId: string
): Effect.Effect<Job, JobNotFound | SqlError> =>
  Effect.flatMap(lookUp(store, jobId, project), (job) =>
    job === undefined ? new JobNotFound({ jobId: String(jobId) }) : Effect.succeed(job)
  )

/** The rows with these ids, in any project, deleted or not. */
export const findAll = (db: Db.Db, ids: ReadonlyArray<string>): Effect.Effect<ReadonlyArray<Job>, SqlError> =>
  ids.length === 0
    ? Effect.succeed([])
    : db.sql<Job>`select ${Rows.selection(db)} from ${Rows.all(db)} job where id = any(${ids}::uuid[])`

/** A page of a job's events, up to its version. Events that only a newer Spoor knows are left out. */
export const eventsOf = (
  db: Db.Db & Cipher.Keys,
  job: Job,
  { after, limit }: { readonly after: number; readonly limit: number }
): Effect.Effect<ReadonlyArray<Event.Recorded>, SqlError> => {
  const isWanted = db.sql`version > ${after} and version <= ${job.version} and type = any(${Event.TAGS}::text[])`
  return Effect.map(
    db.sql<Log.Row>`select ${Log.columns(db)}, body from ${Streams.oldest(db, job.id, isWanted, limit)} event order by version`,
    (rows) => rows.map((row) => Cipher.showEvent(db.keyring, job.id, Log.jobEvent(row)))
  )
}

/** A job's latest event with this tag, up to its version, that meets `where`. */
export const latest = <Tag extends Event.Event["_tag"]>(
  db: Db.Db,
  job: Job,
  tag: Tag,
  where: Fragment = db.sql`true`
): Effect.Effect<Event.Of<Tag> | undefined, SqlError> => {
  const event =
    tag === "Enqueued"
      ? Streams.firstOfEach(db, [job.id])
      : Streams.newest(db, job.id, db.sql`version <= ${job.version} and type = ${tag} and ${where}`, 1)
  return Effect.map(
    db.sql<Log.Row>`select type, data::text as data, body from ${event} event`,
    ([row]) => row && Log.jobFields<Tag>(row)
  )
}

/** A page of a job's stored log lines, after a given one. */
export const logsOf = (
  db: Db.Db,
  job: Job,
  after: Pick<LogLine, "run" | "line">,
  limit: number
): Effect.Effect<ReadonlyArray<LogLine>, SqlError> =>
  Effect.map(
    db.sql<Omit<LogLine, "at"> & { readonly at: number }>`
      select run, line, ${Db.millis(db, "at")} as at, lower(level collate "C") as level, message from ${db.schema}.job_logs
      where job = ${job.id} and (run, line) > (${after.run}, ${after.line}) order by run, line limit ${limit}`,
    (rows) => rows.map((row) => ({ ...row, at: new Date(row.at) }))
  )

/** A job's result as JSON text, as a subquery. */
export const resultOf = (db: Db.Db, id: Fragment): Fragment =>
  db.sql`coalesce(${Streams.latest(db, id, ["Succeeded"], db.sql`body`)}, 'null')`

/** The columns of a job's row that can outdate its first event's payload or spec. */
export const PAYLOAD_COLUMNS = "source, queue"

/**
 * A job's payload: its first event's `body`, unless the column `source` names a parent, whose result it is, or the job
 * itself, whose latest update has it.
 */
export const payloadOf = (db: Db.Db, body: Fragment): Fragment => {
  const { sql } = db
  const hasIt = sql`case when type in ${Streams.tags(db, "Updated")} then source = id and body is not null else source <> id end`
  const elsewhere = Streams.latest(db, sql`source`, ["Succeeded", "Updated"], sql`body`, hasIt)
  return sql`case when source is null then ${body} else coalesce(${elsewhere}, 'null') end`
}

/** A job's spec as JSON text: its first event's `data`, then the queue and priority of its row, which override those. */
export const specOf = ({ sql }: Db.Db, data: Fragment): Fragment =>
  sql`left(${data}::text, -1) || ',"queue":' || to_json(queue)::text || ',"priority":' || priority::text || '}'`

/** Jobs' payloads as they are stored, by id. A payload that is a parent's result is `null` until the parent succeeds. */
export const payloadsOf = (
  db: Db.Db,
  jobs: ReadonlyArray<Pick<Job, "id" | "source">>
): Effect.Effect<ReadonlyMap<string, string>, SqlError> =>
  Effect.map(
    db.sql<{ readonly id: string; readonly body: string }>`
      select id, ${payloadOf(db, db.sql`body`)} as body
      from unnest(${jobs.map(({ id }) => id)}::uuid[], ${jobs.map(({ source }) => source)}::uuid[]) as job (id, source),
        lateral ${Streams.first(db, db.sql`job.id`)} first`,
    (rows) => new Map(rows.map(({ body, id }) => [id, body]))
  )

/** A job's payload as JSON text, decrypted. */
export const clearPayload = (
  db: Db.Db & Cipher.Keys,
  job: Pick<Job, "id" | "source">
): Effect.Effect<string, InvalidInput | SqlError> =>
  Effect.flatMap(payloadsOf(db, [job]), (payloads) =>
    Effect.fromResult(Cipher.decryptPayload(db.keyring, job, payloads.get(job.id) ?? "null"))
  )
