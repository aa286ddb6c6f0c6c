/** Starts each maintenance task when it is due. Any process may run any task, and row locks keep them apart. */
import * as Effect from "effect/Effect"
import * as Latch from "effect/Latch"
import * as Scope from "effect/Scope"
import { expiredPauses } from "../../engine/controls/Expiry.ts"
import { promote } from "../../engine/jobs/Promote.ts"
import type { MaintenanceTask, Store } from "../../engine/jobs/Store.ts"
import * as Db from "../../storage/database/Db.ts"
import type { Step } from "../../storage/database/Stepwise.ts"
import { elapsed, supervise } from "../../storage/database/Supervise.ts"
import { isDisconnected } from "../../storage/database/Transient.ts"
import { housekeeping } from "./Housekeeping.ts"
import { recovery, trackOutages } from "./Recovery.ts"
import * as Supervisor from "./Supervisor.ts"

const delayedJobs: MaintenanceTask = {
  name: "delayed-jobs",
  rows: 2000,
  // Not `min`: for a table that it believes empty, Postgres 15 plans that as a read of the whole index.
  due: ({ schema, sql }) => sql`least(
    (select run_at from ${schema}.jobs where state = 'scheduled' order by run_at limit 1),
    (select deadline from ${schema}.jobs where deadline is not null and state <> 'processing' order by deadline limit 1))`,
  run: promote
}

/** The tasks that jobs wait for, and whose due times are stored. */
export const dueTasks = (store: Store): ReadonlyArray<MaintenanceTask> => [
  delayedJobs,
  expiredPauses,
  ...store.capabilities.flatMap(({ task }) => task ?? [])
]

/** The wait when something is due that could not be done, such as a job whose row is locked. */
const BLOCKED_PAUSE = 250

interface Agenda {
  readonly now: number
  /** When each task is next due. */
  readonly due: ReadonlyArray<number | null>
}

const readAgenda = (db: Db.Db, tasks: ReadonlyArray<MaintenanceTask>) => {
  const { now, sql } = db
  const due = sql.join(", ", false, "")(tasks.map((task) => Db.millis(db, task.due(db))))
  return Effect.map(sql<Agenda>`select ${Db.millis(db, now)} as now, array[${due}]::float8[] as due`, Db.only)
}

/** A task and its fiber. One that is `alone` is left out of the shared agenda, and reads its own due time. */
interface Timer {
  readonly task: MaintenanceTask
  readonly started: Latch.Latch
  state: "idle" | "running" | "alone"
}

const start = (timer: Timer, state: "running" | "alone") => {
  timer.state = state
  timer.started.openUnsafe()
}

/** Takes one step of a task, and gives whether the agenda has to be read again. */
const advance = Effect.fnUntraced(
  function* (store: Store, timer: Timer, step: Step, forks: Scope.Scope) {
    const { task, state } = timer
    if (state === "alone") {
      const { due, now } = yield* step(() => readAgenda(store, [task]))
      if ((due[0] ?? Infinity) > now) return true
    }
    return (yield* step((size) => Scope.provide(task.run(store, size), forks))) || state === "alone"
  },
  (effect, _, timer) => Effect.onError(effect, () => Effect.sync(() => (timer.state = "alone")))
)

/** Starts the tasks that are due, and sleeps until the next one is, or for at most `longestPause`. */
const timekeeper = Effect.fnUntraced(function* (store: Store, supervisor: Supervisor.Supervisor, longestPause: number) {
  const outages = trackOutages()
  const tasks = [recovery(outages), ...dueTasks(store)]
  const timers = tasks.map((task): Timer => ({ task, started: Latch.makeUnsafe(), state: "idle" }))
  const woken = Latch.makeUnsafe()
  let wakeAt = Infinity
  let wakeups = 0
  yield* store.wakeups.subscribe((wakeup) => {
    if (wakeup._tag !== "Unknown" && (wakeup._tag !== "Due" || wakeup.at >= wakeAt)) return
    wakeups++
    woken.openUnsafe()
  })

  // Made before the tasks' fibers, so that it closes after they have stopped.
  const forks = yield* Scope.fork(yield* Effect.scope, "parallel")
  for (const timer of timers) {
    const persist = supervisor.runner({ ...timer.task, isUrgent: true })
    const turn = Effect.gen(function* () {
      yield* timer.started.await
      timer.started.closeUnsafe()
      const before = wakeups
      const hasMore = yield* persist((step) => advance(store, timer, step, forks))
      timer.state = "idle"
      // A wake-up that came meanwhile may have been for this task.
      if (hasMore || wakeups !== before) woken.openUnsafe()
    })
    yield* Effect.forkScoped(Effect.forever(turn))
  }

  const look = Effect.gen(function* () {
    woken.closeUnsafe()
    wakeAt = Infinity
    const idle = timers.filter(({ state }) => state === "idle")
    const waits: Array<number> = timers.flatMap(({ state }) => (state === "running" ? BLOCKED_PAUSE : []))
    const began = elapsed()
    const idleTasks = idle.map(({ task }) => task)
    const { due, now } = yield* Effect.tapError(supervisor.urgently(readAgenda(store, idleTasks)), (error) =>
      Effect.sync(() => {
        outages.failed()
        // Unless this is an outage, one task's part of the statement may be at fault. Each then reads its own part, so
        // that only that task stops.
        const isAway = isDisconnected(error) && elapsed() - began < Supervisor.SILENCE
        if (!isAway) for (const timer of idle) start(timer, "alone")
      })
    )
    outages.reached()
    for (const [n, timer] of idle.entries()) {
      const wait = (due[n] ?? Infinity) - now
      waits.push(wait > 0 ? wait : BLOCKED_PAUSE)
      if (wait <= 0) start(timer, "running")
    }
    const pause = Math.min(longestPause, ...waits)
    wakeAt = now + pause
    outages.expectIn(pause)
    yield* Effect.timeoutOption(woken.await, pause)
  })
  yield* Effect.forkScoped(supervise("timekeeper", look))
})

/** Runs all maintenance tasks, for every project, until the scope closes. */
export const run: (store: Store, longestPause: number) => Effect.Effect<void, never, Scope.Scope> = Effect.fnUntraced(
  function* (store, longestPause) {
    const supervisor = yield* Supervisor.make(store)
    yield* timekeeper(store, supervisor, longestPause)
    yield* housekeeping(store, supervisor)
  }
)
