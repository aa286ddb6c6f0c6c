/** The `spoor encryption` commands. */
import * as Command from "effect/cli/Command"
import * as Flags from "./Flags.ts"
import { onSchema } from "./Root.ts"

const actions = () => import("../actions/Encryption.ts")

const { json } = Flags

export const encryption = Command.make("encryption").pipe(
  Command.withDescription("Rotate the keys in SPOOR_ENCRYPTION_KEYS, or stop using them"),
  Command.withSubcommands([
    Command.make("status", { json }, onSchema(actions, "status")).pipe(
      Command.withDescription("Count the jobs, schedules and actors that are stored under each key")
    ),
    Command.make("reencrypt", { json }, onSchema(actions, "reencrypt")).pipe(
      Command.withDescription("Encrypt all that is sensitive under the first key; fails if anything is left")
    ),
    Command.make("disable", { json }, onSchema(actions, "disable")).pipe(
      Command.withDescription("Decrypt all that is stored, and stop requiring keys")
    )
  ])
)
