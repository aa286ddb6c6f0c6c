/** The `spoor actors` commands. */
import * as Command from "effect/cli/Command"
import * as Flag from "effect/cli/Flag"
import * as Flags from "./Flags.ts"
import { options } from "./Jobs.ts"
import { onProject } from "./Root.ts"

const actions = () => import("../actions/Actors.ts")

const { json } = Flags

const oneActor = {
  type: Flags.argument("type", "The actor type"),
  key: Flags.argument("key", "Which actor of that type; put -- before one that begins with a dash")
}

const message = {
  ...oneActor,
  message: Flags.argument("message", "The message's name"),
  payload: Flags.optionalArgument("payload", "JSON; else it is read from --file or a pipe"),
  file: Flags.optional(Flag.String("file"), "A file of JSON; - is standard input"),
  options: {
    ...options,
    id: Flags.optional(Flag.String("id"), "A new UUID for the message; given again, it makes no second")
  },
  json
}

const limit = (byDefault: number) => Flags.optional(Flag.Int("limit"), `How many, up to 1000 (default: ${byDefault})`)

export const actors = Command.make("actors").pipe(
  Command.withDescription("Send messages to actors, and read, unfreeze, delete and erase them"),
  Command.withSubcommands([
    Command.make("tell", message, onProject(actions, "tell")).pipe(
      Command.withDescription("Send a message, and print its job's id"),
      Command.withExamples([{ command: "spoor actors tell Account a-17 deposit 500" }])
    ),
    Command.make(
      "ask",
      { ...message, wait: Flags.optional(Flags.duration("wait"), "Stop waiting after this long; the message goes on") },
      onProject(actions, "ask")
    ).pipe(Command.withDescription("Send a message, and print its reply; fails if it gives none")),
    Command.make(
      "list",
      {
        query: {
          type: Flags.optional(Flag.String("type"), "Only those of this actor type"),
          prefix: Flags.optional(Flag.String("prefix"), "The start of their keys; it needs --type"),
          limit: limit(50),
          cursor: Flags.optional(Flag.String("cursor"), "Go on after an earlier page")
        },
        json
      },
      onProject(actions, "list")
    ).pipe(Command.withDescription("List the actors that have a state")),
    Command.make(
      "show",
      {
        ...oneActor,
        asOf: Flags.optional(Flag.Int("as-of"), "Show it as it was at this version"),
        reveal: Flags.toggle("reveal", "Show a sensitive state, and record that in its audit"),
        json
      },
      onProject(actions, "show")
    ).pipe(Command.withDescription("Show an actor's state")),
    Command.make(
      "history",
      {
        ...oneActor,
        after: Flags.optional(Flag.Int("after"), "Those after this version (default: the latest)"),
        limit: limit(100),
        json
      },
      onProject(actions, "history")
    ).pipe(Command.withDescription("List the changes of an actor's state, oldest first")),
    Command.make("audit", { ...oneActor, json }, onProject(actions, "audit")).pipe(
      Command.withDescription("List who has revealed or erased an actor")
    ),
    Command.make(
      "unfreeze",
      { ...oneActor, jobId: Flags.optional(Flag.String("job-id"), "Only if this dead letter has frozen it"), json },
      onProject(actions, "unfreeze")
    ).pipe(Command.withDescription("Let an actor go on past the dead letter that has frozen it")),
    Command.make("delete", { ...oneActor, json }, onProject(actions, "remove")).pipe(
      Command.withDescription("Delete an actor's state and its history, but not its messages")
    ),
    Command.make(
      "erase",
      { ...oneActor, by: Flags.optional(Flag.String("by"), "Who asked (default: user@host)"), json },
      onProject(actions, "erase")
    ).pipe(Command.withDescription("Erase for good an actor's state, history, key and messages"))
  ])
)
