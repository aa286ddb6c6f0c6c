/** The commands that run until they are stopped. */
import * as Argument from "effect/cli/Argument"
import * as Command from "effect/cli/Command"
import * as Flag from "effect/cli/Flag"
import * as Flags from "./Flags.ts"
import { lazily } from "./root.ts"

const port = Flag.Int("port").pipe(
  Flag.withDescription("The port to listen on; 0 takes any that is free"),
  Flag.filter(
    (number) => number >= 0 && number <= 65_535,
    () => "Expected a port from 0 to 65535"
  ),
  Flag.withDefault(4747)
)

const listen = Flags.optional(
  Flag.withMetavar(Flag.String("listen"), "<on|off|url>"),
  "Behind a pooler: off to poll, or a direct URL to LISTEN on (default: SPOOR_LISTEN, else on)"
)

/** `spoor demo`. */
export const demo = Command.make(
  "demo",
  { port },
  lazily(() => import("../demo/run.ts"), "run")
).pipe(
  Command.withShortDescription("Run a sample shop's jobs, with the dashboard"),
  Command.withDescription(
    "Run a sample shop's jobs, with the dashboard. It keeps to the schema spoor_demo, whatever SPOOR_SCHEMA says."
  )
)

/** `spoor serve`. */
export const serve = Command.make(
  "serve",
  {
    host: Flag.String("host").pipe(Flag.withDescription("The address to listen on"), Flag.withDefault("127.0.0.1")),
    port,
    noAuth: Flags.toggle("no-auth", "Open the dashboard without sign-in; only on a loopback address"),
    readOnly: Flags.toggle("read-only", "Let the operator look, but change nothing"),
    proxies: Flags.optional(
      Flag.Int("proxies"),
      "How many proxies stand before it, to tell clients apart (default: 0)"
    ),
    listen
  },
  lazily(() => import("../actions/serve.ts"), "serve")
).pipe(Command.withDescription("Serve the HTTP API, the dashboard and /metrics"))

/** `spoor work`. */
export const work = Command.make(
  "work",
  {
    module: Argument.String("module").pipe(
      Argument.withDescription("The path of a module that exports handler layers")
    ),
    concurrency: Flags.optional(Flag.Int("concurrency"), "How many jobs to run at once (default: 10)"),
    queues: Flags.list(Flag.withAlias(Flag.String("queues"), "queue"), "The queues to serve (default: all)"),
    name: Flags.optional(Flag.String("name"), "The worker's name (default: the host's name and the process id)"),
    lease: Flags.optional(Flags.duration("lease"), "How long it may be silent and keep its jobs (default: 30s)"),
    shutdownGrace: Flags.optional(
      Flags.duration("shutdown-grace"),
      "How long running jobs get at shutdown (default: 20s)"
    ),
    listen
  },
  lazily(() => import("../actions/work/run.ts"), "run")
).pipe(
  Command.withDescription("Run the handlers that a module exports"),
  Command.withExamples([{ command: "spoor work dist/handlers.js --concurrency 20 --queues mail,billing" }])
)
