/** The command's process: which copy of the package it runs, and how it stops on a signal. */
import * as Deferred from "effect/Deferred"
import * as Effect from "effect/Effect"
import * as Result from "effect/Result"
import type * as Scope from "effect/Scope"
import { createRequire } from "node:module"
import { dirname } from "node:path"

const MANIFEST = "spoor/package.json"

const own = createRequire(import.meta.url)

/** The package's version. */
export const version: string = (own(MANIFEST) as { readonly version: string }).version

export const packageFolder: string = dirname(own.resolve(MANIFEST))

/** Whether the module at this path resolves `spoor` to another copy, as when the command is installed globally. */
export const isOtherCopyAt = (path: string): boolean =>
  Result.match(
    Result.try(() => createRequire(path).resolve(MANIFEST)),
    { onSuccess: (found) => found !== own.resolve(MANIFEST), onFailure: () => false }
  )

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const

/**
 * Runs `work` until it ends or a signal comes, then releases what it acquired and succeeds. The listeners stay for
 * the life of the process: one Ctrl-C under npm arrives twice, and the second must not cut the drain short.
 */
export const unlessStopped = <E, R>(
  work: Effect.Effect<unknown, E, R>
): Effect.Effect<void, E, Exclude<R, Scope.Scope>> =>
  Effect.suspend(() => {
    const stop = Deferred.makeUnsafe<string>()
    for (const signal of SIGNALS) process.on(signal, () => Deferred.doneUnsafe(stop, Effect.succeed(signal)))
    const stopped = Effect.flatMap(Deferred.await(stop), (signal) => Effect.log(`Stopping on ${signal}`))
    return Effect.scoped(Effect.raceFirst(Effect.asVoid(work), stopped))
  })

/** Runs `start`, and holds what it acquired until a signal comes. */
export const untilStopped = <E, R>(
  start: Effect.Effect<unknown, E, R>
): Effect.Effect<void, E, Exclude<R, Scope.Scope>> => unlessStopped(Effect.andThen(start, Effect.never))
