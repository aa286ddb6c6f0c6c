/** Finds the keys that jobs' values are under, and rewrites those values: in the log, in progress and in the signals' outbox. */
import * as Effect from "effect/Effect"
import * as Num from "effect/Number"
import * as Option from "effect/Option"
import * as Result from "effect/Result"
import * as Struct from "effect/Struct"
import type { ProjectConfig } from "../../../shared/engine/controls/ProjectConfig.ts"
import { isUpdatable } from "../../../shared/engine/jobs/Decide.ts"
import type { Event } from "../../../shared/engine/jobs/Event.ts"
import * as Meaning from "../../../shared/engine/jobs/Meaning.ts"
import type { Job } from "../../../shared/engine/jobs/State.ts"
import type { InvalidInput } from "../../../shared/Errors.ts"
import type { Call } from "../../../shared/features/hooks/Call.ts"
import * as Hashed from "../../../shared/features/privacy/Hashed.ts"
import type { Sensitivity } from "../../../shared/features/privacy/Sensitivity.ts"
import { hashOf } from "../../engine/controls/HashKey.ts"
import * as Cipher from "../../engine/jobs/Cipher.ts"
import { isKeyedByPayload } from "../../engine/jobs/Draft.ts"
import { apply, lockRows } from "../../engine/jobs/Execute.ts"
import * as Rows from "../../engine/jobs/Rows.ts"
import type { Store } from "../../engine/jobs/Store.ts"
import * as Transaction from "../../storage/database/Transaction.ts"
import { rewrite } from "../../storage/log/Rewrite.ts"
import * as Streams from "../../storage/log/Streams.ts"
import type { StepRequest } from "../steps/StepOutbox.ts"
import {
  convert,
  convertAt,
  type Holding,
  isDue,
  type Page,
  type Source,
  type Target,
  withConfigs
} from "./Reencrypt.ts"

interface Row extends Pick<Job, "id" | "project" | "type" | "uniqueKey" | "idempotencyKey"> {
  readonly keyIds: ReadonlyArray<string>
  readonly hasClearValue: boolean
  /** From its first event. */
  readonly spec: string
  /** For a hook's job, the type of the job that it is about, as JSON. */
  readonly about: string | null
}

/** The key id of a stored form, also where that is a string within JSON, such as a failure or a hook's call. */
const KEY_ID = String.raw`(?:^|") \{\\?"\$encrypted\\?":\\?"([0-9a-f]{8}):`

const HOOK_TYPE = "^@(.*[.])?on(Success|Retry|DeadLetter):"

const CALL_TYPE = String.raw`"type":("(?:[^"\\]|\\.)*")`

/** The body of `ChildrenStarted` has only ids. */
const WITH_VALUE = Meaning.where(({ body }) => body !== undefined).filter((tag) => tag !== "ChildrenStarted")

/**
 * Reads each job's events, since its column names only the key for new values. A job that began in clear can have an
 * encrypted result, and a signal can cross with a rewrite.
 */
const readPage = (store: Store, after: string, size: number) => {
  const { schema, sql } = store
  const front = (table: Rows.Table) => sql`(
    select id, project, type, key_id, unique_key, idempotency_key, erased_at from ${Rows.table(store, table)}
    where id > ${after}::uuid order by id limit ${size})`
  return sql<Row & { readonly isErased: boolean }>`
    select id, project, type, unique_key as "uniqueKey", idempotency_key as "idempotencyKey", stored.*,
      erased_at is not null as "isErased"
    from (${front("jobs")} union all ${front("finished_jobs")} order by id limit ${size}) job, lateral (
      with event as materialized (
        select type, data::text, body, version = 1 and job.type ~ ${HOOK_TYPE} as is_call
        from ${Streams.history(store, sql`job.id`)} event
      ), own (text, is_clear) as (
        select left(body, 30), not starts_with(body, ' ') from event
        where type in ${Streams.tags(store, ...WITH_VALUE)} and not is_call
        union all
        select body, body ~ '"(payload|result|error)":"[^ ]' from event where is_call
        union all
        select text, strpos(text, '"encrypted":" {') = 0
        from event, lateral (select case when is_call then body else data end as text) fields where text ~ '"failure" ?: ?[{]'
        union all
        select left(detail, 30), not starts_with(detail, ' ') from ${schema}.job_progress where job_progress.job = job.id
        union all
        select command, strpos(command, '"value":"') > 0 and strpos(command, '"value":" {') = 0
        from ${schema}.step_notes where step_notes.job = job.id
      )
      select array_remove(array(select distinct found[1] from own, regexp_matches(text, ${KEY_ID}, 'g') found) || key_id::text collate "default", null) as "keyIds",
        coalesce((select bool_or(is_clear) from own), false) as "hasClearValue",
        coalesce((select data from event where type in ${Streams.tags(store, "Enqueued")}), '{}') as spec,
        (select substring(body from ${CALL_TYPE}) from event where is_call) as about
    ) stored order by id`
}

interface Found extends Holding {
  readonly id: string
  readonly config: ProjectConfig
  readonly sensitive: Sensitivity | undefined
  readonly isHook: boolean
}

const assess = (config: ProjectConfig, row: Row): Found => {
  const { about, hasClearValue, id, idempotencyKey, keyIds, uniqueKey } = row
  const type = about === null ? row.type : (JSON.parse(about) as string)
  const sensitive = Cipher.sensitivityOf(config, { ...(JSON.parse(row.spec) as object), type })
  const hasClearKey = [uniqueKey, idempotencyKey].some((key) => key !== null && !Hashed.is(key))
  const hasClear = sensitive !== undefined && (hasClearValue || hasClearKey)
  return { id, config, sensitive, isHook: about !== null, keyIds, hasClear }
}

/** A call has copies of its job's values, which stay bound to that job. */
const convertCall = (target: Target, text: string, sensitive: Sensitivity | undefined) =>
  Result.gen(function* () {
    const { error, failure, payload, result, source, ...call } = JSON.parse(text) as Call
    const owner = call.jobId
    const converted: { -readonly [K in keyof Call]: Call[K] } = call
    if (payload !== undefined) {
      const clear = Cipher.decryptPayload(target.keyring, { id: owner, source }, payload)
      converted.payload = yield* convert(target, clear, (key, own) => Cipher.encryptPayload(key, owner, own, sensitive))
    }
    if (result !== undefined) converted.result = yield* convertAt(target, { owner, role: "result" }, result)
    if (error !== undefined) converted.error = yield* convertAt(target, { owner, role: "error" }, error)
    if (failure !== undefined)
      converted.failure = (yield* convertValues(target, owner, { _tag: "Rejected", failure })).failure
    return JSON.stringify(converted)
  })

const convertValues = <E extends Event>({ key, keyring }: Target, id: string, event: E, sensitive?: Sensitivity) =>
  Result.map(Cipher.decryptEvent(keyring, id, event), (clear) =>
    key ? Cipher.encryptEvent(key, id, clear, sensitive) : clear
  )

/** Sets an event's `keyId` to the target's key, if it has that field or is the job's first event. */
const withKeyId = <E extends Event>({ key }: Target, event: E): E => {
  if (event._tag !== "Enqueued" && !("keyId" in event)) return event
  return { ...(Struct.omit(event as E & { keyId?: string }, ["keyId"]) as E), ...(key && { keyId: key.id }) }
}

type HashKey = (key: string) => string

const withHashedSignal = (hash: HashKey | undefined, signal: Event & { readonly _tag: "SignalSent" }) =>
  hash && signal.idempotencyKey !== undefined ? { ...signal, idempotencyKey: hash(signal.idempotencyKey) } : signal

const withHashedKeys = (hash: HashKey, event: Event): Event => {
  if (event._tag === "SignalSent") return withHashedSignal(hash, event)
  if (event._tag !== "Enqueued" && event._tag !== "Updated") return event
  const hashed = event.uniqueKey === undefined ? event : { ...event, uniqueKey: hash(event.uniqueKey) }
  if (event._tag === "Updated") return hashed
  return {
    ...hashed,
    ...(event.idempotencyKey !== undefined && { idempotencyKey: hash(event.idempotencyKey) }),
    ...(event.uniqueKey !== undefined && isKeyedByPayload(event) && { uniqueBy: "payload" })
  }
}

/** The hash of a job's unique and idempotency keys, if they are to be hashed. */
const hashFor = (store: Store, { key }: Target, { config, sensitive }: Found): HashKey | undefined => {
  const hash = key && sensitive && hashOf(store, config)
  return hash ? (own) => hash(config.project, own) : undefined
}

const convertEvent = (target: Target, job: Found, hash: HashKey | undefined, event: Event) =>
  Result.gen(function* () {
    if (job.isHook && event._tag === "Enqueued")
      return withKeyId(target, { ...event, payload: yield* convertCall(target, event.payload, job.sensitive) })
    const clear = yield* Cipher.decryptEvent(target.keyring, job.id, event)
    const keyed = withKeyId(target, hash ? withHashedKeys(hash, clear) : clear)
    return yield* convertValues(target, job.id, keyed, job.sensitive)
  })

const convertOutput = Effect.fnUntraced(function* (
  { schema, sql }: Store,
  target: Target,
  ids: ReadonlyArray<string>,
  hashOfJob: (id: string) => HashKey | undefined
) {
  const [details, entries] = yield* sql.batch([
    sql<{ readonly job: string; readonly detail: string }>`
      select job, detail from ${schema}.job_progress where job = any(${ids}::uuid[]) and detail is not null for update`,
    sql<{ readonly id: string; readonly job: string; readonly command: string }>`
      select id::text, job, command from ${schema}.step_notes where job = any(${ids}::uuid[]) for update`
  ])
  for (const { detail, job } of details) {
    const converted = yield* Effect.fromResult(convertAt(target, { owner: job, role: "detail" }, detail))
    yield* sql`update ${schema}.job_progress set detail = ${converted} where job = ${job}`
  }
  for (const { command: text, id, job } of entries) {
    const command = JSON.parse(text) as StepRequest["command"]
    if (command._tag !== "Signal") continue
    const signal = withKeyId(
      target,
      yield* Effect.fromResult(convertValues(target, job, withHashedSignal(hashOfJob(job), command.signal)))
    )
    yield* sql`update ${schema}.step_notes
      set command = ${JSON.stringify({ ...command, signal })}, idempotency_key = ${signal.idempotencyKey ?? null}
      where id = ${id}::bigint`
  }
})

/** Rewrites the jobs that are neither running nor locked, all or none, and gives how many. */
const convertJobs = Effect.fnUntraced(function* (store: Store, target: Target, due: ReadonlyArray<Found>) {
  const { sql } = store
  const byId = new Map(due.map((found) => [found.id, { found, hash: hashFor(store, target, found) }]))
  const locked = yield* lockRows(store, [...byId.keys()], "skip")
  const jobs = [...locked.jobs.values()].filter(({ erasedAt, state }) => state !== "processing" && erasedAt === null)
  const ids = jobs.map(({ id }) => id)

  const errors: Array<InvalidInput> = []
  yield* rewrite(store, ids, (event, id) => {
    const { found, hash } = Option.getOrThrow(Option.fromUndefinedOr(byId.get(id)))
    return Result.getOrElse(convertEvent(target, found, hash, event), (error) => {
      errors.push(error)
      return event
    })
  })
  if (errors[0] !== undefined) return yield* errors[0]
  yield* convertOutput(store, target, ids, (id) => byId.get(id)?.hash)

  // A start or an update that has read the job under its old key checks the version, and so has to read it again.
  const updates = jobs
    .filter((job) => job.state !== "deleted" && isUpdatable(job, {}))
    .map(({ id, version }) => ({ id, command: { _tag: "Update", version, changes: {} } as const }))
  yield* apply(store, locked, updates)

  const rows = jobs.map(({ id, idempotencyKey, uniqueKey }) => {
    const hash = (key: string | null) => (key === null ? null : (byId.get(id)?.hash?.(key) ?? key))
    return { id, unique_key: hash(uniqueKey), idempotency_key: hash(idempotencyKey) }
  })
  const update = (table: Rows.Table) => sql`
    update ${Rows.table(store, table)} job
    set key_id = ${target.key?.id ?? null}, unique_key = next.unique_key, idempotency_key = next.idempotency_key
    from json_to_recordset(${JSON.stringify(rows)}::json) as next (id uuid, unique_key text, idempotency_key text)
    where job.id = any(${ids}::uuid[]) and job.id = next.id`
  yield* sql.batch([update("jobs"), update("finished_jobs")])
  return jobs.length
})

/** If a value is damaged, its job is left as it is, and the others are tried one by one. */
const convertSound = (store: Store, target: Target, due: ReadonlyArray<Found>): ReturnType<Page["rewrite"]> =>
  due.length === 0
    ? Effect.succeed(0)
    : Effect.catchTag(Transaction.atomically(store, convertJobs(store, target, due)), "InvalidInput", ({ message }) =>
        due.length === 1
          ? Effect.as(Effect.logWarning(message), 0)
          : Effect.map(
              Effect.forEach(due, (one) => convertSound(store, target, [one])),
              Num.sumAll
            )
      )

export const jobs: Source = Effect.fnUntraced(function* (store, after, size) {
  const rows = yield* readPage(store, after, size)
  const kept = rows.filter(({ isErased }) => !isErased)
  const found = (yield* withConfigs(store, kept)).map(([config, row]) => assess(config, row))
  return {
    found,
    rewrite: (target) =>
      convertSound(
        store,
        target,
        found.filter((one) => isDue(target, one))
      ),
    next: rows[size - 1]?.id
  }
})
