/** A remote worker's long poll for jobs. It uses no connection while it waits. */
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import * as Result from "effect/Result"
import type { SqlError } from "effect/sql/SqlError"
import type { Poll } from "../../../shared/entries/http/Workers.ts"
import { InvalidInput } from "../../../shared/Errors.ts"
import * as Input from "../../../shared/Input.ts"
import * as Cipher from "../../engine/jobs/Cipher.ts"
import { Name } from "../../engine/jobs/Definition.ts"
import { elapsed } from "../../storage/database/Supervise.ts"
import { withTimeout } from "../../storage/database/Timeout.ts"
import { handBackUnseen, type RunId } from "../worker/Failures.ts"
import { type Caller, type Present, type Refused, renew } from "./Presence.ts"
import { updateServed } from "./Registration.ts"
import { type RemoteEnv, TIMEOUT } from "./RemoteEnv.ts"
import * as Runs from "./Runs.ts"
import { take } from "./Take.ts"

/** Each may have a payload of a megabyte. */
const MAX_JOBS = 100

/** How often a worker that is paused or full is looked at again. */
const UNABLE_PAUSE = 1000

const invalid = (message: string) => new InvalidInput({ message })

/** The worker as this poll describes it. */
const described = Effect.fnUntraced(function* ({ store }: RemoteEnv, stored: Present, poll: Poll) {
  const types = [...new Set(poll.jobTypes ?? stored.types)]
  const queues = poll.queues ?? stored.queues
  if (types.length === 0) return yield* invalid("body.job_types: Name at least one, here or on registering")
  for (const type of types) yield* Input.decode(Name, "body.job_types", type)
  if (poll.order === "strict" && queues === null) return yield* invalid('body.order: "strict" needs queues')
  const wanted = stored.capped ? 0 : stored.held + (poll.capacity ?? 1)
  const worker = { ...stored, types, queues, concurrency: Math.max(stored.concurrency, wanted) }
  yield* updateServed(store, stored, worker)
  return worker
})

/** The runs with their payloads in clear. One whose payload cannot be read is ended here, as a local worker would end it. */
const decrypted = Effect.fnUntraced(function* ({ store }: RemoteEnv, runs: ReadonlyArray<Runs.RemoteRun>) {
  const readable: Array<Runs.RemoteRun> = []
  for (const run of runs) {
    const text = Cipher.payloadOfRun(store.keyring, run)
    if (Result.isSuccess(text)) readable.push({ ...run, payload: text.success })
    else yield* Runs.end(store, [{ id: run.id, command: yield* Cipher.outcomeOf(run.run, text.failure) }])
  }
  return readable
})

/**
 * Gives the worker's runs after its cursor, and starts some if there are none. Runs that an abandoned poll started are
 * sent by the next poll. Without a cursor they cannot be sent again, so they are handed back.
 */
export const poll: <E>(
  env: RemoteEnv,
  caller: Caller,
  request: Poll,
  /** Fails once the caller has lost the right to wait. */
  checkAccess: Effect.Effect<void, E>
) => Effect.Effect<ReadonlyArray<Runs.RemoteRun>, E | Refused | InvalidInput | SqlError> = Effect.fnUntraced(function* <
  E
>(env: RemoteEnv, caller: Caller, request: Poll, checkAccess: Effect.Effect<void, E>) {
  const { store } = env
  const { cursor, order = "rotation" } = request
  const until = elapsed() + (request.wait ?? 0)
  const capacity = Math.min(request.capacity ?? 1, MAX_JOBS)
  const started: Array<RunId> = []
  // A claim is never interrupted, so that every run that it starts is known here.
  const uninterrupted = <A, F>(effect: Effect.Effect<A, F>) =>
    Effect.uninterruptible(withTimeout(store, TIMEOUT, effect))
  const renewal = uninterrupted(renew(env, caller, { named: [], cursor }))

  const unsent = Effect.suspend(() => {
    const where = store.sql`held.worker = ${caller.id}::uuid and (
        held.delivery > ${cursor ?? null}::bigint or (held.job, held.run) in (select * from ${Runs.table(store, started)}))`
    return uninterrupted(
      Effect.flatMap(Runs.read(store, where, { limit: capacity, payloads: true }), (runs) => decrypted(env, runs))
    )
  })
  const handBack = Effect.suspend(() =>
    cursor === undefined ? Effect.ignore(uninterrupted(Runs.end(store, started.map(handBackUnseen)))) : Effect.void
  )

  const wait = Effect.gen(function* () {
    const stored = yield* renewal
    const worker = yield* described(env, stored, request)
    let { hasUnsent } = stored
    const notifier = yield* env.notifier({ project: worker.project, types: worker.types, queues: worker.queues })
    let wasNotified = false
    const passOn = () => {
      if (wasNotified) notifier.notify()
      wasNotified = false
    }
    yield* Effect.addFinalizer(() => Effect.sync(passOn))

    for (;;) {
      const asked = { worker, capacity, order, started: (run: RunId) => void started.push(run) }
      const again = hasUnsent ? yield* unsent : []
      if (again.length > 0) return again
      const taken = yield* uninterrupted(take(env, asked))
      if (taken === "some") return yield* unsent
      if (taken === "none") wasNotified = false
      if (taken === "unable") passOn()
      const pause = Math.min(until - elapsed(), worker.lease / 3)
      if (pause <= 0 && taken !== "stale") return []
      if (taken === "unable") yield* Effect.sleep(Math.min(pause, UNABLE_PAUSE))
      if (taken === "none") wasNotified = Option.isSome(yield* Effect.timeoutOption(notifier.notified, pause))
      yield* checkAccess
      hasUnsent = (yield* renewal).hasUnsent
    }
  })
  return yield* Effect.onError(Effect.scoped(wait), () => handBack)
})
