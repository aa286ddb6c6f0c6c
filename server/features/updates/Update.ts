/**
 * Changes a job that is not running. A new payload or queue can give the job other keys, which need users' code and so
 * are worked out before any lock is taken. The command names the version that they are for, and is drafted again if the
 * job has changed meanwhile.
 */
import * as Effect from "effect/Effect"
import * as Result from "effect/Result"
import * as Schema from "effect/Schema"
import type { SqlError } from "effect/sql/SqlError"
import * as Struct from "effect/Struct"
import * as ProjectConfig from "../../../shared/engine/controls/ProjectConfig.ts"
import { isUniqueWhileWaiting } from "../../../shared/engine/jobs/AdmitKeys.ts"
import type { Changes } from "../../../shared/engine/jobs/Command.ts"
import { isUpdatable } from "../../../shared/engine/jobs/Decide.ts"
import type * as Event from "../../../shared/engine/jobs/Event.ts"
import type { NewJob } from "../../../shared/engine/jobs/NewJob.ts"
import * as Settings from "../../../shared/engine/jobs/Settings.ts"
import { isFinished, type Job } from "../../../shared/engine/jobs/State.ts"
import { isThrough } from "../../../shared/engine/throttles/Permit.ts"
import { builtIn, isBuiltIn } from "../../../shared/engine/throttles/ThrottleKey.ts"
import { InvalidInput, JobNotFound } from "../../../shared/Errors.ts"
import { isHookType } from "../../../shared/features/hooks/Call.ts"
import * as Sensitivity from "../../../shared/features/privacy/Sensitivity.ts"
import * as Attachment from "../../../shared/features/throttles/Attachment.ts"
import { keysOf, type ResolvedKeys } from "../../../shared/features/throttles/JobPart.ts"
import * as KeyResolution from "../../../shared/features/throttles/KeyResolution.ts"
import * as Input from "../../../shared/Input.ts"
import * as Cipher from "../../engine/jobs/Cipher.ts"
import type { Client } from "../../engine/jobs/Client.ts"
import type { Definition } from "../../engine/jobs/Definition.ts"
import {
  asDeclaredNow,
  isKeyedByPayload,
  throttlesFor,
  uniqueKeyOf,
  uniqueMutex,
  withoutKeys
} from "../../engine/jobs/Draft.ts"
import { definitionIn, tooDeep } from "../../engine/jobs/Enqueue.ts"
import { execute } from "../../engine/jobs/Execute.ts"
import { clearPayload, find, latest } from "../../engine/jobs/Find.ts"
import * as HashedKeys from "../../engine/jobs/HashedKeys.ts"
import * as Keys from "../../engine/jobs/Keys.ts"
import type { Rejection } from "../../engine/jobs/Store.ts"
import * as Db from "../../storage/database/Db.ts"
import * as Transaction from "../../storage/database/Transaction.ts"
import { guard } from "../throttles/EnqueueLimits.ts"

const SETTINGS = ["runAt", "delay", "priority", "queue"] as const

const Given = Schema.Struct({ payload: Schema.optional(Schema.Unknown), ...Settings.fields(SETTINGS) }).check(
  Schema.makeFilter((given) => Object.values(given).some((value) => value !== undefined), {
    message: "Give at least one of payload, runAt, delay, priority and queue"
  }),
  Schema.makeFilter(({ delay, runAt }) => delay === undefined || runAt === undefined, {
    message: "Give delay or runAt, not both"
  })
)
type Given = typeof Given.Type

/** A job, and what its keys depend on apart from its payload and its queue. */
interface Subject {
  readonly client: Client
  readonly config: ProjectConfig.ProjectConfig
  readonly definition: Definition
  readonly job: Job
  readonly first: Event.Of<"Enqueued">
}

/** A payload as its handler gets it, and as it is stored. */
interface Payload {
  readonly value: unknown
  readonly text: string
}

const ROOT = "changes.payload"

const isJson = Schema.is(Schema.Json)

/** Takes a payload in the JSON form that `Jobs.get` gives, or else as an enqueue does. */
const accept = ({ client: { limits }, definition: { payload: codec } }: Subject, input: unknown) =>
  Effect.suspend(() => {
    const asEnqueued = codec.accept(ROOT, input)
    // A codec that stores its input takes that form too. That of a type without a payload reads anything, as nothing.
    if (codec.withoutDefaults !== undefined || !isJson(input)) return asEnqueued
    const read = Effect.orElseSucceed(codec.read(ROOT, JSON.stringify(input)), () => undefined)
    return Effect.flatMap(read, (value) => (value === undefined ? asEnqueued : Effect.succeed(value)))
  }).pipe(
    Effect.catchDefect(tooDeep),
    Effect.flatMap((value) => Effect.map(codec.write(ROOT, value, limits), (text): Payload => ({ value, text })))
  )

/** The job's payload, unless that is a result which its parent has yet to give, or this process cannot read it. */
const present = Effect.fnUntraced(function* ({ client, definition, job }: Subject) {
  if (job.source !== null && job.source !== job.id) return undefined
  const text = yield* Effect.catchTag(clearPayload(client.store, job), "InvalidInput", () => Effect.undefined)
  if (text === undefined) return undefined
  const read = Effect.map(definition.payload.read("payload", text), (value): Payload => ({ value, text }))
  return yield* Effect.orElseSucceed(read, () => undefined)
})

/** The job's throttles that came with its enqueue, and not with its type or its queue. */
const ownThrottles = ({ config, definition, first, job }: Subject, isNewPayload: boolean) => {
  // A throttle that counts calls is dropped too. The job's next call gives it that key again.
  const ofCalls = ProjectConfig.controlOf(config, "job_type", job.type).definition?.calls?.throttles ?? []
  const general = [...ProjectConfig.onLane(config, job), ...definition.throttles, ...ofCalls.map((name) => ({ name }))]
  const attachmentsOf = (name: string) => first.attached?.filter((one) => one.name === name) ?? []
  const own = keysOf(job).filter(
    ({ name }) => attachmentsOf(name).length > 0 || !(isBuiltIn(name) || general.some((one) => one.name === name))
  )
  const ruleOf = (name: string) => ProjectConfig.roomiestRule(config, name) ?? first.declares?.rules[name]
  const each = own.map(({ cost, key, name }): Result.Result<ReadonlyArray<KeyResolution.Applying>, InvalidInput> => {
    if (key === null) return Result.succeed([])
    const attachments = attachmentsOf(name)
    const isKeyed = attachments.some((one) => (one.path ?? one.byCode) !== undefined) || key !== ""
    if (!isNewPayload || (!isKeyed && cost === undefined))
      return Result.succeed([KeyResolution.known(name, key, ruleOf(name), cost)])
    const what = attachments.some(({ costByCode }) => costByCode) ? "cost" : "key"
    return attachments.length > 0 && !attachments.some(Attachment.needsCode)
      ? Result.succeed(KeyResolution.stored(attachments, [], ruleOf))
      : Input.refuse(
          `${ROOT}: the ${what} of throttle ${name} came from the code that enqueued the job, and cannot be worked out again. Give the ${what} as a path, or the throttle to the job type`
        )
  })
  return Result.map(Result.all(each), (found) => found.flat())
}

/**
 * The keys that stand in for one whose function this process lacks. With the same payload they are still right. With
 * a new one a worker resolves the key, and the job keeps the slots that it holds, since the key may turn out the same.
 * A slot with a cost is given up, since the old cost may be wrong.
 */
const standIns = (job: Job, applying: KeyResolution.Applying, isNewPayload: boolean) => {
  if (applying.key !== "unknown") return [applying]
  const kept = keysOf(job).flatMap(({ cost, key, name }, n) =>
    name === applying.name &&
    key !== null &&
    (!isNewPayload || (cost === undefined && isThrough(job.holds?.[n]) && job.holds?.[n] !== "ticket"))
      ? [KeyResolution.known(name, key, applying.rule, cost)]
      : []
  )
  return isNewPayload || kept.length === 0 ? [...kept, applying] : kept
}

/** Keys that have been worked out again, as they are stored. Those that the job has already stay as they are. */
const asStored = Effect.fnUntraced(function* (
  { client, config, first, job }: Subject,
  queue: string,
  keys: ResolvedKeys & { readonly uniqueKey?: string },
  payload: string
) {
  const sensitive = Sensitivity.union(first.sensitive, ProjectConfig.sensitivityOf(config, job.type))
  const rest = Struct.omit(first, ["idempotencyKey", "line", "uniqueKey"])
  const spec = { ...rest, queue, ...keys, ...(sensitive && { sensitive }) }
  const drafted = { id: job.id, project: job.project, payload, replaces: false, spec }
  const { clearKeys, spec: stored } = Db.only(yield* HashedKeys.ofDrafts(client, config, [drafted], keysOf(job)))
  const { line, throttles: found = [], uniqueKey = job.uniqueKey } = stored
  // Its mutex may come from the other form of its unique key, and a job that is running may hold that one.
  const mutex = uniqueKey === job.uniqueKey ? keysOf(job).find(({ name }) => name === builtIn.unique) : undefined
  const throttles = found.map((one) => (one.name === mutex?.name ? { ...one, key: mutex.key } : one))
  return { uniqueKey, clearKeys, resolved: { throttles, ...(line !== undefined && { line }) } }
})

/** The job's unique key and throttle keys after a change of payload or queue, where they differ from those it has. */
const rekey = Effect.fnUntraced(function* (subject: Subject, changed: Payload | undefined, queue: string) {
  const { config, definition, first, job } = subject
  const made = changed && isKeyedByPayload(first) ? uniqueKeyOf(definition, changed.value, changed.text) : job.uniqueKey

  const payload = changed ?? (yield* present(subject))
  const { applying: general } = throttlesFor(subject, queue, definition.throttles)
  const applying = [
    ...keysOf(job).flatMap(({ key, name }) =>
      name === builtIn.mailbox && key !== null ? KeyResolution.known(name, key, config.rules.get(name)) : []
    ),
    ...(payload ? general : withoutKeys(general)).flatMap((one) => standIns(job, one, changed !== undefined)),
    ...(yield* Effect.fromResult(ownThrottles(subject, changed !== undefined))),
    ...(made !== null && isUniqueWhileWaiting({ spec: first }) ? [uniqueMutex(config, job.type, made)] : [])
  ]
  const found = yield* Effect.fromResult(
    KeyResolution.throttleKeysOf(applying, {
      value: () => payload?.value,
      json: () => JSON.parse(payload?.text ?? "null") as unknown,
      sensitive: first.sensitive
    })
  )
  const keys = { ...found, ...(made !== null && made !== job.uniqueKey && { uniqueKey: made }) }
  const { clearKeys, resolved, uniqueKey } = yield* asStored(subject, queue, keys, payload?.text ?? "null")
  const had = keysOf(job)
  const isSame =
    resolved.throttles.length === had.length &&
    resolved.throttles.every(({ cost, key, name }) =>
      had.some((one) => one.name === name && one.key === key && one.cost === cost)
    )
  return {
    ...(uniqueKey !== null && uniqueKey !== job.uniqueKey && { uniqueKey, clearKeys }),
    ...(!isSame && resolved)
  }
})

/** The throttle keys that the job does not have yet. */
const newKeys = (job: Job, { throttles = [] }: Pick<Changes, "throttles">) =>
  throttles.filter(({ key, name }) => !keysOf(job).some((had) => had.name === name && had.key === key))

type Drafted = Changes & { readonly clearKeys?: NewJob["clearKeys"] }

/** A new payload as it is stored, with the key that encrypts it if the job has none yet. */
const stored = ({ client: { store }, config, first, job }: Subject, { text }: Payload) =>
  Result.map(Cipher.requireKey(store.keyring, config, { ...first, keyId: job.keyId }), (key) => ({
    payload: key ? Cipher.encryptPayload(key, job.id, text, Cipher.sensitivityOf(config, first)) : text,
    ...Cipher.keyIfNew(job, key)
  }))

const draft = Effect.fnUntraced(function* (
  subject: Subject,
  given: Given
): Effect.fn.Return<Drafted, InvalidInput | SqlError> {
  const { job } = subject
  const settings = Settings.pick(given, SETTINGS)
  if (given.payload === undefined && (given.queue ?? job.queue) === job.queue) return settings
  if (isHookType(job.type))
    return yield* new InvalidInput({ message: "changes: the job of a hook keeps its payload and its queue" })
  const payload = given.payload === undefined ? undefined : yield* accept(subject, given.payload)
  const keys = yield* rekey(subject, payload, given.queue ?? job.queue)
  return { ...settings, ...(payload && (yield* Effect.fromResult(stored(subject, payload)))), ...keys }
})

/** Takes the locks in an enqueue's order: unique keys, enqueue limits, and then the job. */
const write = Effect.fnUntraced(function* (
  { client: { store }, config, first, job }: Subject,
  { clearKeys, ...changes }: Drafted
) {
  const { id, project, version } = job
  const isTaken = changes.uniqueKey !== undefined && (yield* Keys.isTaken(store, job, changes.uniqueKey, clearKeys))
  // A finished job holds no unique key, so a conflict with another job matters only once it is retried.
  if (isTaken && !isFinished(job)) return false
  const entering = { id, project, payload: "", replaces: false, spec: { ...first, throttles: newKeys(job, changes) } }
  const answer = guard.concerns(entering, config) ? yield* guard.validate(store, [entering], config) : undefined
  if (answer !== undefined && !("record" in answer)) return answer

  if (!isFinished(job) && !(yield* Keys.atRest(store, [id])).has(id)) return "stale"
  const result = Db.only(yield* execute(store, [{ id, project, command: { _tag: "Update", version, changes } }]))
  if (Result.isFailure(result)) return "stale"
  if (answer !== undefined) yield* answer.record
  return true
})

/** Gives whether the job's state, and its new unique key, allowed the changes. */
export const update: (
  client: Client,
  jobId: string,
  changes: unknown
) => Effect.Effect<boolean, JobNotFound | InvalidInput | Rejection | SqlError> = Effect.fnUntraced(
  function* (client, jobId, input) {
    const { project, store } = client
    const given = yield* Input.decode(Given, "changes", input)
    for (;;) {
      const job = yield* find(store, project, jobId)
      if (!isUpdatable(job, Settings.pick(given, SETTINGS))) return false
      const first = yield* latest(store, job, "Enqueued")
      if (first === undefined) return yield* new JobNotFound({ jobId })
      const config = yield* store.configs.current(store, project)
      const definition = client.definitions.get(project)?.get(job.type) ?? definitionIn(config, job.type)
      const subject = { client, config, definition, job, first: asDeclaredNow(config, first) }
      const outcome = yield* Transaction.atomically(store, write(subject, yield* draft(subject, given)))
      if (outcome !== "stale") return typeof outcome === "boolean" ? outcome : yield* outcome
    }
  }
)
