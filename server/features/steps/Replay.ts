/** Runs a finished job again as a new job. It is an ordinary enqueue by name, so every limit and quota applies. */
import * as Arr from "effect/Array"
import * as Effect from "effect/Effect"
import * as Result from "effect/Result"
import * as Struct from "effect/Struct"
import { type ProjectConfig, roomiestRule } from "../../../shared/engine/controls/ProjectConfig.ts"
import { isUniqueWhileWaiting } from "../../../shared/engine/jobs/AdmitKeys.ts"
import { isBatch } from "../../../shared/engine/jobs/Batch.ts"
import type * as Event from "../../../shared/engine/jobs/Event.ts"
import type { Link } from "../../../shared/engine/jobs/Link.ts"
import * as Settings from "../../../shared/engine/jobs/Settings.ts"
import { isFinished, type Job } from "../../../shared/engine/jobs/State.ts"
import { isBuiltIn } from "../../../shared/engine/throttles/ThrottleKey.ts"
import { JobNotFound, ReplayRefused } from "../../../shared/Errors.ts"
import * as Sensitivity from "../../../shared/features/privacy/Sensitivity.ts"
import { inherit } from "../../../shared/features/steps/StepJournal.ts"
import { keysOf } from "../../../shared/features/throttles/JobPart.ts"
import { throttleKeysOf } from "../../../shared/features/throttles/KeyResolution.ts"
import * as Mailbox from "../../../shared/features/throttles/Mailbox.ts"
import * as Input from "../../../shared/Input.ts"
import * as Cipher from "../../engine/jobs/Cipher.ts"
import type { Client } from "../../engine/jobs/Client.ts"
import { asDeclaredNow, isKeyedByPayload } from "../../engine/jobs/Draft.ts"
import { type EnqueueError, isNew, requestByName, throughMiddleware } from "../../engine/jobs/Enqueue.ts"
import { execute } from "../../engine/jobs/Execute.ts"
import { clearPayload, find, latest } from "../../engine/jobs/Find.ts"
import type { Request } from "../../engine/jobs/Store.ts"
import * as Db from "../../storage/database/Db.ts"
import * as Transaction from "../../storage/database/Transaction.ts"
import { history } from "./Read.ts"

export interface Options {
  readonly payload?: unknown
  readonly from?: string | undefined
  readonly idempotencyKey?: string | undefined
}

type Enqueued = Event.Of<"Enqueued">

const ERASED = "its data has been erased"

const refuse = ({ id }: Job, reason: string) =>
  new ReplayRefused({ jobId: id, message: `Cannot replay ${id}: ${reason}` })

/** Those of a job's parents that have finished and are still kept, whose results its handler may read. */
const parentsOf = ({ project, store }: Client, job: Job) =>
  Effect.forEach(job.parents ?? [], (id) =>
    Effect.catchTag(find(store, project, id), "JobNotFound", () => Effect.succeed([]))
  ).pipe(Effect.map((found) => found.flat().filter(isFinished)))

const payloadOf = Effect.fnUntraced(function* ({ store }: Client, job: Job, parents: ReadonlyArray<Job>) {
  const isPiped = job.source !== null && job.source !== job.id
  if (isPiped && !parents.some(({ erasedAt, id, state }) => id === job.source && !erasedAt && state === "succeeded"))
    return yield* refuse(job, "its payload is the result of a job that has none, or is no longer kept. Give it another")
  return JSON.parse(yield* clearPayload(store, job)) as unknown
})

/** The original's options, except those that applied only to its own enqueue. */
const settingsOf = (job: Job, original: Enqueued, isEdited: boolean) => ({
  ...Struct.omit(Settings.pick(original, Settings.stored), ["delay", "runAt", "idempotencyKey"]),
  queue: job.queue,
  priority: job.priority,
  restart: job.restart,
  tags: job.tags ?? undefined,
  unique:
    job.uniqueKey === null
      ? false
      : {
          onConflict: "skip",
          key: isEdited && isKeyedByPayload(original) ? undefined : job.uniqueKey,
          while: isUniqueWhileWaiting({ spec: original }) ? "waiting" : undefined
        }
})

/**
 * The job's throttle keys and costs under another payload. Those that its enqueue gave as a path follow it. A key that it
 * gave as a function stays, since the function is not available. A cost cannot, or the limit would not hold.
 */
const keysFor = (config: ProjectConfig, job: Job, { attached = [] }: Enqueued, payload: unknown) => {
  const json = () => payload
  const each = Arr.dedupeWith(keysOf(job), (a, b) => a.name === b.name).map((had) => {
    const { name } = had
    const [own, kept] = [attached.filter((one) => one.name === name), keysOf(job).filter((one) => one.name === name)]
    if (own.length === 0) return Result.succeed(kept)
    if (own.some(({ costByCode }) => costByCode))
      return Input.refuse(
        `payload: the cost of throttle ${name} came from the code that enqueued the job, and cannot be worked out again`
      )
    const applying = own.flatMap(({ byCode, costPath: cost, path }) => {
      const sources = byCode
        ? kept.map(
            ({ key }) =>
              () =>
                key
          )
        : [path]
      return sources.map((source) => ({ name, rule: roomiestRule(config, name), key: { source, cost } }))
    })
    const found = throttleKeysOf(applying, { json, value: json })
    return Result.map(found, ({ throttles }) => throttles.map((one) => ({ ...had, ...one })))
  })
  return Result.map(Result.all(each), (found) => found.flat())
}

/**
 * Copies the parts of the job spec that no option can set, such as the throttles given to the original enqueue. The
 * keys of the type's and the queue's throttles are resolved again.
 */
const specOf = (spec: Settings.JobSpec, original: Enqueued, parents: ReadonlyArray<Job>): Settings.JobSpec => {
  const { throttles = [] } = spec
  const own = (original.throttles ?? []).filter(
    ({ name }) => !isBuiltIn(name) && !throttles.some((one) => one.name === name)
  )
  const sensitive = Sensitivity.union(spec.sensitive, original.sensitive)
  const after = (original.after ?? [])
    .filter((link) => parents.some(({ id }) => id === link.id))
    .map((link): Link => ({ ...link, on: "any" }))
  const copy = {
    ...spec,
    ...(sensitive && { sensitive }),
    ...(original.context && { context: original.context }),
    ...(original.uniqueBy && { uniqueBy: original.uniqueBy }),
    ...(original.attached && { attached: original.attached }),
    ...(original.declares && { declares: original.declares }),
    ...(own.length > 0 && { throttles: [...throttles, ...own] }),
    ...(after.length > 0 && { after })
  }
  const address = Mailbox.addressOf(original)
  return address === undefined ? copy : Mailbox.addressed(copy, address)
}

/** Gives the new job's id. */
export const replay: (
  client: Client,
  jobId: string,
  options: Options
) => Effect.Effect<string, ReplayRefused | EnqueueError> = Effect.fnUntraced(function* (client, jobId, options) {
  const { from, idempotencyKey } = options
  const { project, store } = client
  const job = yield* find(store, project, jobId)
  if (isBatch(job)) return yield* refuse(job, "it is a batch")
  if (job.erasedAt !== null) return yield* refuse(job, ERASED)
  if (!isFinished(job)) return yield* refuse(job, `it is ${job.state}, and has to finish first`)
  const first = yield* latest(store, job, "Enqueued")
  if (first === undefined) return yield* new JobNotFound({ jobId })
  const isEdited = options.payload !== undefined
  const config = yield* store.configs.current(store, project)
  const throttles = isEdited ? yield* Effect.fromResult(keysFor(config, job, first, options.payload)) : keysOf(job)
  const original = { ...asDeclaredNow(config, first), throttles }

  const parents = yield* parentsOf(client, job)
  const payload = isEdited ? options.payload : yield* payloadOf(client, job, parents)
  const kept = from === undefined ? undefined : yield* Effect.fromResult(inherit(yield* history(store, job.id), from))

  const copy = yield* Effect.fromResult(Cipher.keyOfCopy(store.keyring, job))
  const replayOf = { id: job.id, ...(from && { from }) }
  const write = Effect.fnUntraced(function* (inner: Client) {
    const enqueued = yield* requestByName(inner, job.type, {
      payloads: [payload],
      options: { ...settingsOf(job, original, isEdited), idempotencyKey },
      amend: (spec) => ({ ...specOf(spec, original, parents), ...copy, replayOf })
    })
    const id = Db.only(enqueued.ids)
    if (!isNew(enqueued)) return yield* refuse(job, `job ${id} has its unique key, and is unfinished`)
    const mark: Request = { id: job.id, command: { _tag: "NoteReplay", as: id } }
    const [marked] = yield* execute(store, kept === undefined ? [mark] : [mark, { id, command: kept }])
    if (marked && Result.isFailure(marked) && marked.failure === "erased") return yield* refuse(job, ERASED)
    return id
  })
  return yield* throughMiddleware(client, job.type, payload, (inner) =>
    Transaction.atomically(store, Transaction.uninterrupted(store, write(inner)))
  )
})
