import { Effect, Exit, Scope } from "effect"
import { findProgram } from "../findProgram.ts"
import type * as Servers from "../servers.ts"

type Start = (servers: typeof Servers, path: string) => Effect.Effect<string, never, Scope.Scope>

/** A global setup that runs a system program for as long as the tests do, and leaves its URL in a variable. */
export const serve = (variable: string, program: string, start: Start) => async () => {
  const path = findProgram(program)
  if (path === undefined) throw new Error(`${program} is not installed`)
  // It cannot be loaded until the setup before this one has given the run its Postgres.
  const servers = await import("../servers.ts")
  const scope = Scope.makeUnsafe()
  const started = Effect.onError(start(servers, path), (cause) => Scope.close(scope, Exit.failCause(cause)))
  process.env[variable] = await Effect.runPromise(Scope.provide(started, scope))
  return () => Effect.runPromise(Scope.close(scope, Exit.void))
}
