/**
 * Enqueues a job for each event that triggers a hook. A call is thus stored exactly once, and has its own attempts,
 * timeout and history, none of which affect the job that triggered it.
 */
import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import type { SqlError } from "effect/sql/SqlError"
import { isBatch } from "../../../shared/engine/jobs/Batch.ts"
import type { NewJob } from "../../../shared/engine/jobs/NewJob.ts"
import type { JobSpec } from "../../../shared/engine/jobs/Settings.ts"
import * as Trace from "../../../shared/engine/jobs/Trace.ts"
import { JobNotFound } from "../../../shared/Errors.ts"
import * as Call from "../../../shared/features/hooks/Call.ts"
import * as Encrypted from "../../../shared/features/privacy/Encrypted.ts"
import { OF_HOOK } from "../../../shared/features/privacy/Sensitivity.ts"
import * as Text from "../../../shared/Text.ts"
import * as Cipher from "../../engine/jobs/Cipher.ts"
import type { Client } from "../../engine/jobs/Client.ts"
import * as Codec from "../../engine/jobs/Codec.ts"
import type { Definition } from "../../engine/jobs/Definition.ts"
import { newId } from "../../engine/jobs/Enqueue.ts"
import { lockRows } from "../../engine/jobs/Execute.ts"
import type * as Feed from "../../engine/jobs/Feed.ts"
import { clearPayload, find, payloadOf } from "../../engine/jobs/Find.ts"
import { insert } from "../../engine/jobs/Insert.ts"
import type { Store } from "../../engine/jobs/Store.ts"
import type * as Db from "../../storage/database/Db.ts"
import * as Log from "../../storage/log/Read.ts"
import * as Streams from "../../storage/log/Streams.ts"

/** How to read a job's values: by its type's schemas, or as JSON. */
export type Codecs = Pick<Definition, "payload" | "success" | "error">

const json = Codec.make(Schema.Json)

export const asJson: Codecs = { payload: json, success: json, error: json }

const storedPayload = ({ project, store }: Client, jobId: string) =>
  Effect.flatMap(find(store, project, jobId), (job): Effect.Effect<string, unknown> =>
    job.erasedAt === null ? clearPayload(store, job) : new JobNotFound({ jobId, erased: true })
  )

/** Turns the payload of a hook's job into its handler's argument. */
export const read = Effect.fnUntraced(function* (
  client: Client,
  moment: Call.Moment,
  codecs: Codecs,
  { error, failure, payload: text, result = "null", source, ...call }: typeof Call.Call.Type
): Effect.fn.Return<object, unknown> {
  const [{ keyring }, { jobId: id }] = [client.store, call]
  const decrypt = (role: string, stored: string) =>
    Effect.fromResult(Cipher.decrypt(keyring, { owner: id, role }, stored))
  const clear =
    text === undefined
      ? storedPayload(client, id)
      : Effect.fromResult(Cipher.decryptPayload(keyring, { id, source }, text))
  const payload = yield* codecs.payload.read("payload", yield* clear)
  if (moment === "onSuccess")
    return {
      ...call,
      payload,
      result: yield* codecs.success?.read("result", yield* decrypt("result", result)) ?? Effect.undefined
    }
  // An error that no longer fits its schema is still there as the failure.
  const declared = error === undefined ? undefined : codecs.error?.read("error", yield* decrypt("error", error))
  return {
    ...call,
    payload,
    failure: failure === undefined ? null : Cipher.showFailure(keyring, id, failure),
    error: yield* Effect.orElseSucceed(declared ?? Effect.undefined, () => undefined)
  }
})

/** What a call needs from the rest of its job's stream. `type`, `data` and `body` are the previous event's. */
interface Related extends Partial<Record<"type" | "data" | "body", string | null>> {
  readonly n: number
  readonly spec: string
  readonly payload: string
  readonly attempt: number | null
  readonly after: string | null
}

const readRelated = (db: Db.Db, items: ReadonlyArray<Feed.Item>) => {
  const { schema, sql } = db
  const given = items.map(({ stream: id, version: nth }, n) => ({ n, id, nth }))
  const id = sql`item.id`
  const events = sql`${Streams.history(db, id)} event`
  const together = sql`tx = (select tx from ${events} where version = nth)`
  return sql<Related>`
    select n, first.data::text as spec, before.type, before.data::text as data, before.body,
      ${payloadOf(db, sql`first.body`)} as payload,
      ${Streams.latest(db, id, ["Started"], sql`(data ->> 'attempt')::integer`, sql`version < nth`)} as attempt,
      (select type from ${events} where version = nth + 1 and ${together}) as after
    from json_to_recordset(${JSON.stringify(given)}::json) as item (n integer, id uuid, nth integer)
    cross join lateral ${Streams.first(db, id)} first
    cross join lateral (
      select source from ${schema}.jobs job where job.id = item.id
      union all select source from ${schema}.finished_jobs job where job.id = item.id and erased_at is null limit 1
    ) job
    left join lateral (
      select type, data, body from ${events} where version = nth - 1 and version > 1 and ${together} limit 1
    ) before on true order by n`
}

/** The driver refuses a row of 16 MiB. */
const MAX_BYTES = 15 * 1024 * 1024

const jobFor = (spec: JobSpec, item: Feed.Item, related: Related): ReadonlyArray<NewJob> => {
  const { at, jobType: type, project, queue, stream: jobId } = item
  const { body = null, data, type: tag } = related
  const details = Call.details({
    at,
    event: Log.jobFields(item),
    before: tag && data ? Log.jobFields({ type: tag, data, body }) : undefined,
    after: related.after ?? undefined
  })
  if (details === undefined) return []
  const call: Call.Call = { jobId, type, queue, at, attempt: related.attempt ?? 0, ...details }
  const { context, parentSpan, sensitive, source, traceId, ...first } = JSON.parse(related.spec) as JobSpec
  const whole = JSON.stringify({ ...call, payload: related.payload, ...(Encrypted.is(related.payload) && { source }) })
  // The values are copied as they are stored, so firing needs no key, and running the hook needs the job's.
  const values = [related.payload, details.result, details.error, details.failure?.encrypted]
  const [keyId] = values.flatMap((text) => Encrypted.parse(text ?? "")?.keyId ?? [])
  const lineage = {
    traceId: Trace.idOf(jobId, traceId),
    spawnedBy: jobId,
    ...(parentSpan && { parentSpan }),
    ...(keyId && { keyId }),
    ...(sensitive && { sensitive: OF_HOOK }),
    ...Trace.carried(first),
    ...(context && { context })
  }
  const payload = Text.fits(whole, MAX_BYTES) ? whole : JSON.stringify(call)
  return [{ id: newId(), project, payload, spec: { ...spec, ...lineage }, replaces: false }]
}

/**
 * Makes sure that an erasure either finds the calls for these jobs, or has ended before they are read. It pins each
 * job's first event. That fails while another job in the same row of the log is being removed, and then it locks the
 * job's own row instead of waiting for the removal.
 */
const keepFromErasing = Effect.fnUntraced(function* (store: Store, ids: ReadonlyArray<string>) {
  const found = yield* store.sql<{ readonly stream: string }>`${Streams.tryLockToAdd(store, ids)}`
  const pinned = new Set(found.map(({ stream }) => stream))
  const others = ids.filter((id) => !pinned.has(id))
  if (others.length > 0) yield* lockRows(store, others, "wait")
})

/** Enqueues a hook's jobs, bypassing quotas and limits. Batches, hook jobs and erased jobs trigger no hooks. */
export const fire: (store: Store, spec: JobSpec, items: ReadonlyArray<Feed.Item>) => Effect.Effect<void, SqlError> =
  Effect.fnUntraced(function* (store, spec, given) {
    const items = given.filter(({ jobType: type, queue }) => !isBatch({ type }) && queue !== Call.QUEUE)
    if (items.length === 0) return
    yield* keepFromErasing(store, [...new Set(items.map(({ stream }) => stream))])
    const jobs = (yield* readRelated(store, items)).flatMap((related) => {
      const item = items[related.n]
      return item === undefined ? [] : jobFor(spec, item, related)
    })
    yield* insert(store, jobs)
  })
