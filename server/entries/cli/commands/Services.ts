/** The commands that run until they are stopped. */
import * as Command from "effect/cli/Command"
import * as Flag from "effect/cli/Flag"
import * as Flags from "./Flags.ts"
import { onProject, onSchema } from "./Root.ts"

const port = Flag.Int("port").pipe(
  Flag.withDescription("The port to listen on; 0 takes any that is free"),
  Flag.filter(
    (number) => number >= 0 && number <= 65_535,
    () => "Expected a port from 0 to 65535"
  ),
  Flag.withDefault(4747)
)

export const demo = Command.make(
  "demo",
  { port },
  onSchema(() => import("../demo/Run.ts"), "run")
).pipe(
  Command.withShortDescription("Run a sample shop's jobs, with the dashboard"),
  Command.withDescription(
    "Run a sample shop's jobs, with the dashboard. Its schema is spoor_demo unless --schema names another."
  )
)

export const serve = Command.make(
  "serve",
  {
    host: Flag.String("host").pipe(Flag.withDescription("The address to listen on"), Flag.withDefault("127.0.0.1")),
    port,
    noAuth: Flags.toggle("no-auth", "Open the dashboard without sign-in; only on a loopback address"),
    readOnly: Flags.toggle("read-only", "Let the operator look, but change nothing"),
    proxies: Flags.optional(Flag.Int("proxies"), "How many proxies stand before it, to tell clients apart (default: 0)")
  },
  onProject(() => import("../actions/Serve.ts"), "serve")
).pipe(
  Command.withShortDescription("Serve the HTTP API, the dashboard and /metrics"),
  Command.withDescription(
    "Serve the HTTP API, the dashboard and /metrics. SPOOR_ADMIN_TOKEN signs the operator in; without it, a link is printed."
  )
)

export const work = Command.make(
  "work",
  {
    module: Flags.argument("module", "The path of a module that exports handler layers"),
    concurrency: Flags.optional(Flag.Int("concurrency"), "How many jobs to run at once (default: 10)"),
    queues: Flags.list(Flag.String("queues"), "The queues to serve (default: all)"),
    name: Flags.optional(Flag.String("name"), "The worker's name (default: the host's name and the process id)"),
    lease: Flags.optional(Flags.duration("lease"), "How long it may be silent and keep its jobs (default: 30s)"),
    shutdownGrace: Flags.optional(
      Flags.duration("shutdown-grace"),
      "How long running jobs get at shutdown (default: 20s)"
    ),
    once: Flags.toggle("once", "Exit when nothing that it serves is due or running"),
    healthPort: Flags.optional(Flag.Int("health-port"), "Answer /health/live, /health/ready and /metrics on this port"),
    healthHost: Flags.optional(Flag.String("health-host"), "The address of that port (default: all)")
  },
  onProject(() => import("../actions/Work.ts"), "run")
).pipe(
  Command.withDescription("Run the handlers that a module exports"),
  Command.withExamples([{ command: "spoor work dist/handlers.js --concurrency 20 --queues mail,billing" }])
)
