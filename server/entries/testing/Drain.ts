/** Runs a test's jobs until none is left. */
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Schedule from "effect/Schedule"
import * as Semaphore from "effect/Semaphore"
import type { SqlError } from "effect/sql/SqlError"
import type { InvalidInput } from "../../../shared/Errors.ts"
import { NoWait } from "../../features/calls/Capability.ts"
import { isServed } from "../../features/throttles/WaitQueue.ts"
import { flush } from "../../runtime/alerts/Check.ts"
import * as Housekeeping from "../../runtime/maintenance/Housekeeping.ts"
import { dueTasks } from "../../runtime/maintenance/Maintenance.ts"
import type { Host } from "../../runtime/worker/Run.ts"
import { background, inRealTime } from "../../storage/database/Background.ts"
import { BeforeReply } from "../api/ActorRef.ts"
import * as Operator from "../api/Operator.ts"
import { host, type Spoor, withClient } from "../api/Spoor.ts"
import { Worker } from "../api/Worker.ts"

const WORKER = "drain"

const isBusy = Effect.fnUntraced(function* ({ client: { project, store } }: Host) {
  const { now, schema, sql } = store
  const config = yield* store.configs.current(store, project)
  const tasks = sql.csv(dueTasks(store).map((task) => task.due(store)))
  const rows = yield* sql`
    select where least(${tasks}) <= ${now} or exists (
      select from ${schema}.jobs job
      where project = ${project} and (state = 'processing' or (state = 'pending' and ${isServed(store, config)}))
    )`
  return rows.length > 0
})

/** A subscriber may enqueue a job, or a job may end, between two checks. So the log must also not have grown. */
const isIdle = Effect.fnUntraced(function* (application: Host) {
  const { areBehind, tail } = application.subscriptions
  if (yield* isBusy(application)) return false
  const end = yield* tail.end
  return !(yield* areBehind) && !(yield* isBusy(application)) && (yield* tail.end) === end
})

/**
 * Runs every job that is due and has a handler, one at a time, with those that they enqueue, until none is left. It
 * brings its own worker. Jobs that are scheduled for later stay until the clock is advanced. Subscribers, hooks,
 * metrics and alerts catch up, and jobs past their retention are deleted.
 */
export const drain: Effect.Effect<void, InvalidInput | SqlError, Spoor> = Effect.gen(function* () {
  const application = yield* host
  const worker = Worker.layer({ name: WORKER, concurrency: 1, listen: false, polling: { max: 25 } })
  yield* Effect.provideService(Layer.build(worker), NoWait, true)
  const { project, store } = application.client
  const untilIdle = Effect.repeat(isIdle(application), { until: (idle) => idle, schedule: Schedule.spaced(5) })
  yield* inRealTime(Effect.andThen(untilIdle, flush(store, project, untilIdle)))
}).pipe(Effect.scoped, Effect.andThen(withClient(({ store }) => background(store, Housekeeping.finish(store)))))

/** Makes a test's `ask` drain, unless the test runs a worker of its own. Concurrent asks drain one after another. */
export const drainOnAsk: Layer.Layer<never> = Layer.sync(BeforeReply, () => {
  const turn = Semaphore.makeUnsafe(1)
  return Effect.flatMap(Operator.config, ({ workerGroups }) =>
    workerGroups.every(({ name }) => name === WORKER) ? turn.withPermit(drain) : Effect.void
  )
})
