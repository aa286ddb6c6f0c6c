/** The context of Spoor's own loops, which have to go on under the application's test clock or fake timers. */
import * as Clock from "effect/Clock"
import * as Context from "effect/Context"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as References from "effect/References"
import * as Scheduler from "effect/Scheduler"
import * as Tracer from "effect/Tracer"
import * as timers from "node:timers"
import type { Db } from "./Db.ts"

/** Read as the module loads, since a test runner's fake timers replace them. */
const { clearImmediate, clearTimeout, setImmediate, setTimeout } = timers

/** Node fires a longer timer at once. */
const LONGEST_TIMER = 2 ** 31 - 1

/** Calls `f` after a time on the real clock, however long. Gives the function that cancels the call. */
export const after = (millis: number, f: () => void, holdsProcess = true): (() => void) => {
  let timer: NodeJS.Timeout
  const wait = (left: number) => {
    timer = left > LONGEST_TIMER ? setTimeout(wait, LONGEST_TIMER, left - LONGEST_TIMER) : setTimeout(f, left)
    if (!holdsProcess) timer.unref()
  }
  wait(Math.max(0, millis))
  return () => clearTimeout(timer)
}

const sleep = (millis: number, holdsProcess: boolean): Effect.Effect<void> =>
  millis <= 0
    ? Effect.yieldNow
    : Effect.callback((resume) => Effect.sync(after(millis, () => resume(Effect.void), holdsProcess)))

const makeClock = (holdsProcess: boolean): Clock.Clock =>
  Object.assign(Object.create(Clock.Clock.defaultValue()) as Clock.Clock, {
    sleep: (duration: Duration.Duration) =>
      Duration.isFinite(duration) ? sleep(Duration.toMillis(duration), holdsProcess) : Effect.never
  })

const realClock = makeClock(true)

/** The real clock, for housekeeping whose waits must not keep the process alive. */
export const unrefClock: Clock.Clock = makeClock(false)

/** Effect's default scheduler resumes a fiber with the global `setImmediate`, which fake timers stop. */
export const realScheduler: Scheduler.Scheduler = new Scheduler.MixedScheduler("async", (task) => {
  const immediate = setImmediate(task)
  return () => clearImmediate(immediate)
})

/** The services with which a fiber goes on under fake timers. */
export const realTime: Context.Context<never> = Context.add(
  Context.make(Clock.Clock, realClock),
  Scheduler.Scheduler,
  realScheduler
)

/** A context for work that outlives the code that set it up: outside its span, and outside its transaction. */
export const detach = <R>(db: Db, context: Context.Context<R>): Context.Context<R> =>
  Context.omit(Tracer.ParentSpan, db.sql.transactionService)(context) as Context.Context<R>

/** Waits on the real clock. Postgres does not stand still for a test's `TestClock`, or for fake timers. */
export const inRealTime = <A, E, R>(effect: Effect.Effect<A, E, R>): Effect.Effect<A, E, R> =>
  Effect.provideService(effect, Clock.Clock, realClock)

/** Runs one of Spoor's own loops: detached, in real time, and without spans. */
export const background = <A, E, R>(db: Db, effect: Effect.Effect<A, E, R>): Effect.Effect<A, E, R> =>
  Effect.updateContext(inRealTime(effect), (context: Context.Context<R>) =>
    detach(db, context).pipe(
      Context.add(References.TracerEnabled, false),
      Context.add(Scheduler.Scheduler, realScheduler)
    )
  )
