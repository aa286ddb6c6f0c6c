/** The process around a command: its logger, its one line of failure, and its exit code. */
import * as NodeServices from "@effect/platform-node/NodeServices"
import * as Cause from "effect/Cause"
import * as CliOutput from "effect/cli/CliOutput"
import * as Command from "effect/cli/Command"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Logger from "effect/Logger"
import * as Runtime from "effect/Runtime"
import { builtIns, spoor } from "./commands/index.ts"
import * as Failure from "./runtime/Failure.ts"
import * as Output from "./runtime/Output.ts"
import * as Process from "./runtime/Process.ts"

const environment = Layer.mergeAll(
  NodeServices.layer,
  Logger.layer([Output.logger, Logger.tracerLogger]),
  builtIns,
  CliOutput.layerPresenter({
    // A usage error is reported in one line, so do not print the help to standard output.
    present: (event) => (event._tag === "InvalidInvocation" ? Effect.void : CliOutput.defaultPresenter.present(event))
  })
)

const report = (cause: Cause.Cause<unknown>) => {
  const error = Cause.squash(cause)
  const code = Failure.exitCode(error)
  return Effect.as(code === 0 ? Effect.void : Output.note(`spoor: ${Failure.describe(error)}`), code)
}

/** Runs the command that the process was given, and ends the process. */
export const run = (): void => {
  // A closed pipe is not an error. `Output.print` gets any other write error through its callback.
  for (const stream of [process.stdout, process.stderr]) stream.on("error", () => {})

  process.on("uncaughtException", (error) => {
    process.stderr.write(`${Output.escape(`spoor: Uncaught ${Failure.locate(error)}`)}\n`, () => process.exit(1))
  })

  // Not `NodeRuntime.runMain`: it removes its signal handlers before the process ends, and exits 130 after a clean
  // shutdown.
  const runMain = Runtime.makeRunMain(() => {})
  Command.run(spoor, { version: Process.version }).pipe(
    Effect.provide(environment),
    Effect.matchCauseEffect({ onSuccess: () => Effect.succeed(0), onFailure: report }),
    Effect.tap(Output.flush),
    // A user's module may have left a socket or a timer open.
    Effect.map((code) => process.exit(code)),
    runMain
  )
}
