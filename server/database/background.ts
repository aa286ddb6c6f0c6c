import * as Clock from "effect/Clock"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as References from "effect/References"
import * as Tracer from "effect/Tracer"
import type { Db } from "./Db.ts"

/** A context for work that outlives the code that set it up: outside its span, and outside its transaction. */
export const detach = <R>(db: Db, context: Context.Context<R>): Context.Context<R> =>
  Context.omit(Tracer.ParentSpan, db.sql.transactionService)(context) as Context.Context<R>

/** Waits on the real clock. Postgres does not stand still for a test's `TestClock`. */
export const inRealTime = <A, E, R>(effect: Effect.Effect<A, E, R>): Effect.Effect<A, E, R> =>
  Effect.provideService(effect, Clock.Clock, Clock.Clock.defaultValue())

/** Runs one of Spoor's own loops: detached, in real time, and without spans. */
export const background = <A, E, R>(db: Db, effect: Effect.Effect<A, E, R>): Effect.Effect<A, E, R> =>
  Effect.updateContext(inRealTime(effect), (context: Context.Context<R>) =>
    Context.add(detach(db, context), References.TracerEnabled, false)
  )
