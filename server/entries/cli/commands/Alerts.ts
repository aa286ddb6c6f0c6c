/** The `spoor alerts` commands. */
import * as Command from "effect/cli/Command"
import * as Flag from "effect/cli/Flag"
import * as Flags from "./Flags.ts"
import { onProject } from "./Root.ts"

const actions = () => import("../actions/Alerts.ts")

const { json } = Flags
const name = Flags.argument("name", "The alert's name")

// Not flags, which would leave the secrets in the shell's history and the list of processes.
const file = Flags.argument("file", 'JSON with "when" and "notify", as over HTTP; - is standard input')

const length = Flag.withDescription(Flags.duration("for"), "How long, such as 2h")
const limit = Flags.optional(Flag.Int("limit"), "How many entries to show (default: 100)")

export const alerts = Command.make("alerts").pipe(
  Command.withDescription("Set, list, silence and test alerts"),
  Command.withSubcommands([
    Command.make("set", { name, file, json }, onProject(actions, "set")).pipe(
      Command.withDescription("Add an alert, or replace its rule")
    ),
    Command.make("list", { json }, onProject(actions, "list")).pipe(
      Command.withDescription("List the alerts, with their states")
    ),
    Command.make("history", { name, limit, json }, onProject(actions, "history")).pipe(
      Command.withDescription("Show what has happened to an alert, newest first")
    ),
    Command.make("silence", { name, length, json }, onProject(actions, "silence")).pipe(
      Command.withDescription("Hold back an alert's messages for a time")
    ),
    Command.make("unsilence", { name, json }, onProject(actions, "unsilence")).pipe(
      Command.withDescription("End an alert's silence")
    ),
    Command.make("test", { name }, onProject(actions, "test")).pipe(
      Command.withDescription("Enqueue a test message, and print its id")
    ),
    Command.make("remove", { name }, onProject(actions, "remove")).pipe(Command.withDescription("Remove an alert"))
  ])
)
