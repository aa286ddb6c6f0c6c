/** A remote worker's report of how a run ended. */
import * as Effect from "effect/Effect"
import * as Predicate from "effect/Predicate"
import * as Result from "effect/Result"
import * as Schedule from "effect/Schedule"
import type { SqlError } from "effect/sql/SqlError"
import { controlOf } from "../../../shared/engine/controls/ProjectConfig.ts"
import type { Outcome } from "../../../shared/engine/jobs/Command.ts"
import type { Event } from "../../../shared/engine/jobs/Event.ts"
import * as Failure from "../../../shared/engine/jobs/Failure.ts"
import * as Meaning from "../../../shared/engine/jobs/Meaning.ts"
import type { Job } from "../../../shared/engine/jobs/State.ts"
import * as Hold from "../../../shared/engine/throttles/Hold.ts"
import type { Ack } from "../../../shared/entries/http/Workers.ts"
import { InvalidInput, type JobNotFound } from "../../../shared/Errors.ts"
import * as Scrub from "../../../shared/features/privacy/Scrub.ts"
import * as Input from "../../../shared/Input.ts"
import * as Json from "../../../shared/Json.ts"
import type { Limits } from "../../../shared/Limits.ts"
import { requireKey } from "../../engine/jobs/Cipher.ts"
import * as Cipher from "../../engine/jobs/Cipher.ts"
import type { Client } from "../../engine/jobs/Client.ts"
import { execute, isBusy } from "../../engine/jobs/Execute.ts"
import { find, idOf } from "../../engine/jobs/Find.ts"
import type { Store } from "../../engine/jobs/Store.ts"
import { withTimeout } from "../../storage/database/Timeout.ts"
import * as Log from "../../storage/log/Read.ts"
import * as Streams from "../../storage/log/Streams.ts"
import { byPolicy } from "../worker/Failures.ts"
import { readName, throttlesOf, warnOfMissingCounts } from "../worker/Partners.ts"
import { type Caller, isCaller, Refused, storeReports } from "./Presence.ts"
import { type RemoteEnv, TIMEOUT } from "./RemoteEnv.ts"
import * as Runs from "./Runs.ts"

/** For each field of an ack: its name on the wire, and the statuses that allow it. */
const belongs: ReadonlyArray<readonly [keyof Ack, string, ReadonlyArray<Ack["status"]>]> = [
  ["result", "result", ["succeeded"]],
  ["error", "error", ["failed"]],
  ["retry", "retry", ["failed"]],
  ["retryAfter", "retry_after_seconds", ["failed", "snoozed"]],
  ["holdThrottle", "hold_throttle", ["snoozed"]],
  ["holdUntil", "hold_until", ["snoozed"]],
  ["notCountedBy", "not_counted_by", ["failed"]],
  ["reason", "reason", ["stopped"]]
]

type Fault = Exclude<NonNullable<Ack["error"]>, string>

const described = ({ fields, message, name = "Error", stack }: Fault) => ({
  name,
  message,
  ...(stack !== undefined && { stack }),
  ...(fields !== undefined && { fields })
})

/** The hold that an ack asks for. */
const holdOf = ({ holdThrottle: name, holdUntil, retryAfter }: Ack) => {
  if (name === undefined)
    return holdUntil === undefined ? Result.succeed(undefined) : Input.refuse("body.hold_until: It needs hold_throttle")
  if (holdUntil !== undefined && retryAfter === undefined) return Result.succeed({ name, until: +holdUntil })
  if (holdUntil === undefined && retryAfter !== undefined) return Result.succeed({ name, delay: retryAfter })
  return Input.refuse("body.hold_throttle: Give either retry_after_seconds or hold_until")
}

/** Refuses an ack that names a throttle which its job does not have, or a hold that is too long. */
const checkThrottles = Effect.fnUntraced(function* (store: Store, project: string, run: Runs.RemoteRun, ack: Ack) {
  const { holdThrottle, holdUntil, notCountedBy = [], retryAfter } = ack
  if (holdThrottle === undefined && notCountedBy.length === 0) return
  const config = yield* store.configs.current(store, project)
  const controls = [controlOf(config, "job_type", run.spec.type), controlOf(config, "queue", run.spec.queue)]
  const own = throttlesOf(
    run,
    controls.flatMap(({ definition }) => definition?.throttles ?? [])
  )
  for (const name of notCountedBy) yield* Effect.fromResult(readName("body.not_counted_by", name, own))
  if (holdThrottle === undefined) return
  yield* Effect.fromResult(readName("body.hold_throttle", holdThrottle, own))
  const root = holdUntil === undefined ? "body.retry_after_seconds" : "body.hold_until"
  yield* Effect.fromResult(Hold.readLength(root, holdUntil ?? retryAfter, { ...run, now: Date.now() }))
})

/** A remote worker has the functions of its job types, and none of a queue's. */
const checkCounts = (store: Store, project: string, { spec }: Runs.RemoteRun) => {
  const config = store.configs.cached(project)
  const ofType = config && controlOf(config, "job_type", spec.type).definition?.throttles
  return warnOfMissingCounts(config, spec.queue, ofType ?? [])
}

/** The outcome that an ack reports. `backoff` is the wait that the job's own settings give. */
const outcomeOf = Effect.fnUntraced(function* (
  ack: Ack,
  limits: Limits,
  backoff: number
): Effect.fn.Return<Outcome, InvalidInput> {
  const { lease: run, retryAfter, status } = ack
  const stray = belongs.find(([field, , to]) => ack[field] !== undefined && !to.includes(status))
  if (stray !== undefined)
    return yield* new InvalidInput({ message: `body.${stray[1]}: It does not go with ${status}` })
  const stored = (root: string, value: unknown) =>
    value === undefined ? Effect.undefined : Effect.fromResult(Json.stringify(root, value, limits))

  if (status === "succeeded") return { _tag: "Succeed", run, result: yield* stored("result", ack.result) }
  if (status === "stopped") return { _tag: "HandBack", run, reason: ack.reason ?? "shutdown" }
  if (status === "snoozed") {
    const hold = yield* Effect.fromResult<Hold.Request | undefined, InvalidInput>(holdOf(ack))
    if (hold !== undefined) return { _tag: "Snooze", run, delay: 0, hold }
    if (retryAfter !== undefined) return { _tag: "Snooze", run, delay: retryAfter }
    return yield* new InvalidInput({ message: "body.retry_after_seconds: A snooze needs its length" })
  }
  const given = ack.error ?? "The worker gave no reason"
  const { causes = [], data, kind = "error", ...own } = Predicate.isString(given) ? { message: given } : given
  const failure = Failure.fromReport(
    { ...described(own), kind, causes: causes.map(({ depth = 1, ...cause }) => ({ ...described(cause), depth })) },
    limits.errorBytes
  )
  const retryIn = ack.retry === false ? "never" : (retryAfter ?? backoff)
  return {
    _tag: "Fail",
    run,
    failure,
    error: yield* stored("error.data", data),
    retryIn,
    ...(ack.notCountedBy && { notCountedBy: ack.notCountedBy })
  }
})

const scrubbed = ({ keyring }: Store, run: Runs.RemoteRun, outcome: Outcome): Outcome => {
  if (outcome._tag !== "Fail" || run.spec.sensitive === undefined) return outcome
  const known = { payloads: Cipher.payloadsOfRuns(keyring, [run]), error: outcome.error }
  return { ...outcome, failure: Scrub.failure(outcome.failure, run.spec.sensitive, known) }
}

/** Whether an outcome is the one that ended its run with `event`. A snooze or a stop confirms a cancel. */
const isRepeat = (outcome: Outcome, event: Event) => {
  if (outcome._tag === "Succeed") return event._tag === "Succeeded"
  if (outcome._tag === "Fail") return event._tag === "Failed" && event.failure.kind === outcome.failure.kind
  return event._tag === "Cancelled" || event._tag === (outcome._tag === "Snooze" ? "Snoozed" : "HandedBack")
}

const BOUNDS: ReadonlyArray<Meaning.Tag> = ["Started", ...Meaning.having("endsRun")]

/** The events with which a run began and ended. */
const boundsOf = (store: Store, job: Job, run: number) =>
  Effect.map(
    store.sql<Log.Row>`
      select type, data::text as data, null as body from ${Streams.history(store, job.id)} event
      where case when type = any(${BOUNDS}::text[]) then data ->> 'run' = ${String(run)} end
      order by version limit 2`,
    (rows) => rows.map((row) => Log.join<Event>(row, {}))
  )

const mismatch = (message: string) => new Refused({ code: "worker_mismatch", message })

/** Answers an ack for a run that the caller no longer has: a repeat, or one that comes too late. */
const late = Effect.fnUntraced(function* (store: Store, caller: Caller, id: string, outcome: Outcome) {
  const job = yield* find(store, caller.project, id)
  const [start, end] = yield* boundsOf(store, job, outcome.run)
  if (start?._tag !== "Started" || start.worker !== caller.id || end === undefined) {
    return yield* mismatch(`This worker was not given lease ${outcome.run} of the job`)
  }
  if (isRepeat(outcome, end)) return job.state
  if (end._tag === "Lost") {
    // The rules record the refusal.
    yield* execute(store, [{ id, command: outcome }], "skip")
    return yield* mismatch(`Lease ${outcome.run} ran out and the job was taken back, so this outcome is refused`)
  }
  const how = end._tag === "Failed" && end.failure.kind === "timeout" ? "timed out" : `ended with ${end._tag}`
  return yield* new Refused({
    code: "invalid_state",
    message: `The run has already ${how}, so this outcome is refused`
  })
})

/**
 * Polls while the job's row is locked, as by an application's transaction. Waiting for the lock would use a connection.
 */
const whileBusy = {
  while: ([result]: Effect.Success<ReturnType<typeof Runs.end>>) => isBusy(result),
  schedule: Schedule.spaced(200)
}

/** Records the outcome, unless it has been already, and gives the job's state. */
export const ack: (
  env: RemoteEnv,
  client: Client,
  caller: Caller,
  given: Ack
) => Effect.Effect<Job["state"], Refused | InvalidInput | JobNotFound | SqlError> = Effect.fnUntraced(
  function* ({ store }: RemoteEnv, client: Client, caller: Caller, given: Ack) {
    const { schema, sql } = store
    const id = yield* idOf(given.jobId)
    const where = sql`held.job = ${id}::uuid and held.run = ${given.lease} and held.worker = (
      select id from ${schema}.workers where ${isCaller(store, caller)})`
    const [run] = yield* Runs.read(store, where, { limit: 1, payloads: given.status === "failed" })
    const outcome = yield* outcomeOf(given, client.limits, run === undefined ? 0 : yield* byPolicy(run))
    if (run === undefined) return yield* late(store, caller, id, outcome)
    // Another server may have handed out the run. This one must not store its outcome in clear.
    yield* Effect.fromResult(requireKey(store.keyring, yield* store.configs.recent(store, caller.project), run.spec))
    yield* checkThrottles(store, caller.project, run, given)
    if (given.status === "failed" && given.notCountedBy === undefined) yield* checkCounts(store, caller.project, run)

    // Logs go first, so that whoever sees the outcome also sees the run's last lines.
    yield* storeReports(store, client, [[run, given]])
    const [result] = yield* Effect.repeat(Runs.end(store, [{ id, command: scrubbed(store, run, outcome) }]), whileBusy)
    const change = result && Result.getOrUndefined(result)
    const isAccepted = change !== undefined && change.events[0]?._tag !== "OutcomeRefused"
    return isAccepted ? change.after.state : yield* late(store, caller, id, outcome)
  },
  (effect, env) => withTimeout(env.store, TIMEOUT, effect)
)
