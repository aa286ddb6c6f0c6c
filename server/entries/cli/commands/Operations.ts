/** The commands for the schema, the event log, limits and pauses. */
import * as Argument from "effect/cli/Argument"
import * as Command from "effect/cli/Command"
import * as Flag from "effect/cli/Flag"
import * as Flags from "./Flags.ts"
import { onProject, onSchema } from "./Root.ts"

const ofSchema = () => import("../actions/Schema.ts")

export const migrate = Command.make(
  "migrate",
  {
    print: Flags.toggle("print", "Print the SQL instead, without connecting"),
    from: Flags.optional(Flag.Int("from"), "With --print, the version that the schema has (default: 0, none)"),
    json: Flags.json
  },
  onSchema(ofSchema, "migrate")
).pipe(Command.withDescription("Create the schema, or bring it up to date"))

export const verify = Command.make("verify", { json: Flags.json }, onSchema(ofSchema, "verify")).pipe(
  Command.withDescription("Compare the job tables with the event log, and exit 1 if they differ")
)

export const rebuild = Command.make("rebuild", { json: Flags.json }, onSchema(ofSchema, "rebuild")).pipe(
  Command.withDescription("Rewrite whatever differs from the event log")
)

const ofEvents = () => import("../actions/Events.ts")

const exportAll = Command.make(
  "export",
  {
    filter: {
      events: Flags.list(Flag.String("events"), "Only these events, such as Failed,DeadLettered"),
      type: Flags.optional(Flag.String("type"), "Only jobs of this type"),
      queue: Flags.optional(Flag.String("queue"), "Only jobs in this queue"),
      jobId: Flags.optional(Flag.String("job-id"), "Only this job")
    },
    from: Flags.optional(Flag.String("from"), "start (the default), now, or the cursor of the line to go on after"),
    follow: Flags.toggle("follow", "Keep writing events as they happen")
  },
  onProject(ofEvents, "exportAll")
).pipe(Command.withDescription("Write jobs' events as NDJSON, in order"))

const subscribers = Command.make("subscribers", { json: Flags.json }, onProject(ofEvents, "subscribers")).pipe(
  Command.withDescription("List the subscribers and hooks, and how far behind each is")
)

const unsubscribe = Command.make(
  "unsubscribe",
  { name: Flags.argument("name", 'As "spoor events subscribers" lists it') },
  onProject(ofEvents, "unsubscribe")
).pipe(Command.withDescription("Forget a subscriber or a hook, so that retention no longer waits for it"))

export const events = Command.make("events").pipe(
  Command.withDescription("Export the event log, and manage its subscribers"),
  Command.withSubcommands([exportAll, subscribers, unsubscribe])
)

const ofControls = () => import("../actions/Controls.ts")

const subject = {
  kind: Argument.withDescription(
    Argument.Literals("kind", ["queue", "job-type", "throttle", "worker", "group"]),
    "What has the limit"
  ),
  name: Flags.argument("name", "Its name")
}

const changes = {
  limit: Flags.optional(Flag.Int("limit"), "The cap on running jobs, or a throttle's limit, capacity or failures"),
  per: Flags.optional(Flags.duration("per"), "A window's length"),
  burst: Flags.optional(Flag.Int("burst"), "How many tokens a token bucket holds"),
  min: Flags.optional(Flag.Int("min"), "The least share of a dynamic window that a busy key gets"),
  max: Flags.optional(Flag.Int("max"), "The most of a dynamic window that one key gets")
}

export const limits = Command.make("limits").pipe(
  Command.withDescription("Change the caps of queues, job types and workers, and the limits of throttles"),
  Command.withSubcommands([
    Command.make("set", { ...subject, ...changes }, onProject(ofControls, "set")).pipe(
      Command.withDescription("Change a limit, whatever the code says")
    ),
    Command.make("remove", subject, onProject(ofControls, "remove")).pipe(
      Command.withDescription("Lift a limit, whatever the code says")
    ),
    Command.make("restore", subject, onProject(ofControls, "restore")).pipe(
      Command.withDescription("Go back to what the code declares")
    )
  ])
)

const pausable = {
  kind: Argument.withDescription(Argument.Literals("kind", ["queue", "job-type", "worker", "group"]), "What it is"),
  name: Flags.argument("name", "Its name, or a worker's id")
}

export const pause = Command.make(
  "pause",
  { ...pausable, duration: Flags.optional(Flags.duration("for"), "Resume by itself after this long") },
  onProject(ofControls, "pause")
).pipe(Command.withDescription("Start no more jobs of a queue, a job type, a worker or a group"))

export const resume = Command.make("resume", pausable, onProject(ofControls, "resume")).pipe(
  Command.withDescription("End a pause")
)
