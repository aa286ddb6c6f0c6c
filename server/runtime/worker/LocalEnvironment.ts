/** The run environment of a local worker, which has a database for transactional jobs, steps and schedules. */
import type * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import * as Result from "effect/Result"
import type * as Command from "../../../shared/engine/jobs/Command.ts"
import type { Client } from "../../engine/jobs/Client.ts"
import type { JobContext } from "../../engine/jobs/CurrentJob.ts"
import { execute } from "../../engine/jobs/Execute.ts"
import type { Store } from "../../engine/jobs/Store.ts"
import { untraced } from "../../engine/telemetry/Tracing.ts"
import { proposeNext } from "../../features/schedules/ProposeNext.ts"
import * as Coordinator from "../../features/steps/Coordinator.ts"
import { inRealTime } from "../../storage/database/Background.ts"
import * as Transaction from "../../storage/database/Transaction.ts"
import { isDisconnected, isTransient, readOnly } from "../../storage/database/Transient.ts"
import { type Attempt, Decided, type RunEnvironment, work } from "./Attempt.ts"
import { CurrentOutput, type OutputWriter } from "./OutputWriter.ts"
import * as Timeout from "./Timeout.ts"

const FIRST_PAUSE = 50
const LONGEST_PAUSE = 1000

/**
 * Fails early on a read-only session. Otherwise the first write would fail, and count as the handler's failure. `show`
 * takes no snapshot.
 */
const refuseReadOnly = ({ sql }: Store) =>
  Effect.flatMap(untraced(sql`show transaction_read_only`), (rows) =>
    rows[0]?.transaction_read_only === "on" ? readOnly() : Effect.void
  )

/** The success is recorded inside the handler's transaction. If the rules refuse it, the handler's SQL is undone. */
const workAndCommit = (
  store: Store,
  writer: OutputWriter,
  attempt: Attempt,
  job: JobContext,
  handling: ReturnType<typeof work>
) => {
  const resumeTimeout = Timeout.pause(job)
  let isConnected = false
  const record = Effect.fnUntraced(function* (command: Command.Outcome) {
    // As before any other outcome, so that a watcher who sees the end also sees the last report.
    yield* Effect.ignore(writer.flush(Option.toArray(yield* Effect.serviceOption(CurrentOutput))))
    const results = yield* Transaction.adopt(execute(store, [{ id: job.id, command }]))
    const isAccepted = results.some((result) => Result.getOrUndefined(result)?.events[0]?._tag === "Succeeded")
    return isAccepted ? ("recorded" as const) : yield* Effect.fail(new Decided({ outcome: command }))
  })
  /** A handler may wrap or replace the error from a lost connection, so probe the connection to see what failed. */
  const blame = Effect.fnUntraced(function* (cause: Cause.Cause<unknown>) {
    if (attempt.requested === undefined) {
      yield* Effect.catch(untraced(store.sql`select`), (error) => (isDisconnected(error) ? error : Effect.void))
    }
    // Wrapped, to tell the handler's failures from those of the transaction around it.
    return yield* Effect.fail({ handler: cause })
  })
  const transaction = store.withUserTransaction(
    Effect.gen(function* () {
      yield* refuseReadOnly(store)
      isConnected = true
      resumeTimeout()
      return yield* record(yield* Effect.catchCause(handling, blame))
    })
  )
  // Until the handler has begun, an outage only makes the run wait.
  const isOutage = (error: unknown) => !isConnected && isTransient(error)
  const patiently = (pause: number): typeof transaction =>
    Effect.catchIf(transaction, isOutage, () =>
      Effect.andThen(inRealTime(Effect.sleep(pause)), patiently(Math.min(2 * pause, LONGEST_PAUSE)))
    )
  return Effect.catch(patiently(FIRST_PAUSE), (error) => {
    if ("handler" in error) return Effect.failCause<unknown>(error.handler)
    // A lost connection counts as a crash, since the handler may be its cause. It spends no attempt.
    return Effect.fail(isDisconnected(error) ? new Decided({ outcome: { _tag: "Lose", run: job.run } }) : error)
  })
}

export const localEnvironment = (client: Client, store: Store, writer: OutputWriter): RunEnvironment => ({
  project: client.project,
  limits: client.limits,
  propagated: client.propagated,
  keyring: client.store.keyring,
  queueThrottles: (queue) => client.queues.get(queue)?.throttle,
  config: () => client.store.configs.last(client.project),
  perform: (attempt, job) => {
    const [{ definition, perform }, handling] = [attempt.handler, work(attempt, job)]
    if (perform === undefined)
      return definition.transactional ? workAndCommit(client.store, writer, attempt, job, handling) : handling
    return perform(attempt.run, job, {
      store,
      conceal: (values) => void (attempt.secrets = values),
      work: handling,
      transact: (own) => workAndCommit(client.store, writer, attempt, job, own)
    })
  },
  coordinate: (run, fiber) => Coordinator.make(client, run, fiber),
  proposeNext: (tick, when) => proposeNext(client, tick, when)
})
