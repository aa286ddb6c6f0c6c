/** What a worker with a database does for its runs. */
import * as Effect from "effect/Effect"
import * as Result from "effect/Result"
import type * as Command from "../../shared/job/Command.ts"
import * as Transaction from "../database/Transaction.ts"
import { isDisconnected } from "../database/transient.ts"
import type { Client } from "../jobs/Client.ts"
import type { JobContext } from "../jobs/CurrentJob.ts"
import { execute } from "../jobs/execute.ts"
import type { Store } from "../jobs/Store.ts"
import { proposeNext } from "../schedules/proposeNext.ts"
import * as Coordinator from "../steps/Coordinator.ts"
import { type Attempt, Settled, type Site, work } from "./attempt.ts"

/** The success is recorded inside the handler's transaction. If the rules refuse it, the handler's SQL is undone. */
const workAndCommit = (store: Store, attempt: Attempt, job: JobContext) => {
  const record = Effect.fnUntraced(function* (command: Command.Outcome) {
    const verdicts = yield* Transaction.adopt(execute(store, [{ id: job.id, command }]))
    const isAccepted = verdicts.some((verdict) => Result.getOrUndefined(verdict)?.events[0]?._tag === "Succeeded")
    return isAccepted ? ("recorded" as const) : yield* Effect.fail(new Settled({ outcome: command }))
  })
  // Wrapped, to tell the handler's failures from those of the transaction around it, which are not held against the job.
  const handling = Effect.catchCause(work(attempt, job), (cause) => Effect.fail({ handler: cause }))
  return Effect.catch(store.sql.withTransaction(Effect.flatMap(handling, record)), (error) => {
    if ("handler" in error) return Effect.failCause<unknown>(error.handler)
    // Like a crash, this spends no attempt but is counted, in case the handler is what loses the connection.
    return Effect.fail(isDisconnected(error) ? new Settled({ outcome: { _tag: "Lose", run: job.run } }) : error)
  })
}

export const localSite = (client: Client): Site => ({
  project: client.project,
  limits: client.limits,
  carried: client.carried,
  perform: (attempt, job) =>
    attempt.handler.definition.transactional ? workAndCommit(client.store, attempt, job) : work(attempt, job),
  coordinate: (run, fiber) => Coordinator.make(client, run, fiber),
  proposeNext: (tick, when) => proposeNext(client, tick, when)
})
