import * as Argument from "effect/cli/Argument"
import * as Command from "effect/cli/Command"
import * as Flag from "effect/cli/Flag"
import * as Flags from "./Flags.ts"
import { lazily } from "./root.ts"

const actions = () => import("../actions/events.ts")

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
  lazily(actions, "exportAll")
).pipe(Command.withDescription("Write jobs' events as NDJSON, in order"))

const subscribers = Command.make("subscribers", { json: Flags.json }, lazily(actions, "subscribers")).pipe(
  Command.withDescription("List the subscribers and hooks, and how far behind each is")
)

const unsubscribe = Command.make("unsubscribe", { name: Argument.String("name") }, lazily(actions, "unsubscribe")).pipe(
  Command.withDescription("Forget a subscriber or a hook, so that retention no longer waits for it")
)

/** `spoor events`. */
export const events = Command.make("events").pipe(
  Command.withDescription("Read the event log"),
  Command.withSubcommands([exportAll, subscribers, unsubscribe])
)
