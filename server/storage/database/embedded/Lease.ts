/** The application's side of an embedded Postgres: it starts a keeper process, and stays connected to it. */
import * as Deferred from "effect/Deferred"
import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import type * as Scope from "effect/Scope"
import { spawn } from "node:child_process"
import { Socket } from "node:net"
import { createInterface } from "node:readline"
import { DatabaseUnavailable } from "../../../../shared/Errors.ts"
import { BUNDLED, keeperProgram } from "../PackageFiles.ts"

/** The one line of JSON that a keeper sends to a holder. */
export type Greeting = typeof Greeting.Type
const Greeting = Schema.Union([Schema.Struct({ url: Schema.String }), Schema.Struct({ error: Schema.String })])
const decodeGreeting = Schema.decodeEffect(Schema.fromJsonString(Greeting))

const spawnKeeper = (program: string, dataDir: string | undefined) => {
  const keeper = spawn(process.execPath, dataDir === undefined ? [program] : [program, dataDir], {
    // Its own session keeps Ctrl-C from reaching Postgres while the application drains.
    detached: true,
    stdio: ["ignore", "ignore", "ignore", "pipe"],
    // NODE_OPTIONS and PG* are meant for the application.
    env: { PATH: process.env.PATH, TMPDIR: process.env.TMPDIR, LD_LIBRARY_PATH: process.env.LD_LIBRARY_PATH }
  })
  keeper.unref()

  const greeting = Deferred.makeUnsafe<string, string>()
  const closed = Deferred.makeUnsafe<void>()
  const end = (cause: string) => {
    Deferred.doneUnsafe(greeting, Effect.fail(cause))
    Deferred.doneUnsafe(closed, Effect.void)
  }
  keeper.on("error", (error) => end(error.message))

  const socket = keeper.stdio[3] instanceof Socket ? keeper.stdio[3] : new Socket()
  socket.on("error", (error) => end(error.message))
  socket.on("close", () => end(`${program} ended without an answer`))
  createInterface(socket)
    .on("line", (line) => Deferred.doneUnsafe(greeting, Effect.succeed(line)))
    .on("error", () => {})
  return { socket, greeting, closed }
}

/**
 * Holds the embedded Postgres in a folder, or a temporary one, until the scope closes, and gives its URL. The lease is
 * a socket to a keeper process, so it also ends when this process is killed.
 */
export const lease: (dataDir: string | undefined) => Effect.Effect<string, DatabaseUnavailable, Scope.Scope> =
  Effect.fnUntraced(
    function* (dataDir: string | undefined) {
      if (process.platform === "win32")
        return yield* Effect.fail("it does not run on Windows. Use WSL, or set DATABASE_URL")
      const program = keeperProgram
      if (program === undefined) return yield* Effect.fail(`${BUNDLED}, or set DATABASE_URL`)
      const keeper = yield* Effect.acquireRelease(
        Effect.try({ try: () => spawnKeeper(program, dataDir), catch: String }),
        // The keeper hangs up once Postgres has stopped, or at once if others still hold it.
        ({ socket, closed }) =>
          Effect.sync(() => socket.ref().end()).pipe(
            Effect.andThen(Deferred.await(closed)),
            Effect.timeoutOrElse({ duration: "1 minute", orElse: () => Effect.sync(() => void socket.destroy()) })
          )
      )
      const greeting = yield* Deferred.await(keeper.greeting).pipe(
        Effect.timeoutOrElse({ duration: "5 minutes", orElse: () => Effect.fail("it was not ready in 5 minutes") }),
        Effect.flatMap((line) => Effect.mapError(decodeGreeting(line), () => "another version of Spoor is running it"))
      )
      if ("error" in greeting) return yield* Effect.fail(greeting.error)
      // The lease alone is no reason for a program to stay alive.
      keeper.socket.unref()
      return greeting.url
    },
    (effect, dataDir) =>
      Effect.mapError(effect, (cause) => {
        const where = dataDir === undefined ? "" : ` in ${dataDir}`
        return new DatabaseUnavailable({ message: `Cannot start embedded Postgres${where}: ${cause}` })
      })
  )
