/** This folder only declares the commands. What each does is imported when it runs, so that `--help` stays quick. */
import * as Command from "effect/cli/Command"
import * as Flag from "effect/cli/Flag"
import * as Effect from "effect/Effect"
import { Misuse } from "../runtime/Failure.ts"
import type { Action } from "../runtime/Target.ts"
import * as Flags from "./Flags.ts"

/** `spoor`, with the flags that every command shares. */
export const root = Command.make("spoor").pipe(
  Command.withSharedFlags({
    schema: Flags.optional(Flag.String("schema"), "Spoor's Postgres schema (default: SPOOR_SCHEMA, else spoor)"),
    project: Flags.optional(Flag.String("project"), "The project to act in (default: SPOOR_PROJECT, else default)")
  }),
  Command.withDescription(
    "Background jobs on Postgres. DATABASE_URL names the database; without it, Spoor runs its own in SPOOR_DATA_DIR (default .spoor)."
  )
)

const lazily =
  (takesProject: boolean) =>
  <Input, Name extends string>(load: () => Promise<NoInfer<Record<Name, Action<Input>>>>, name: Name) =>
  (input: Input): Effect.Effect<void, unknown, Command.CommandContext<"spoor">> =>
    Effect.gen(function* () {
      const { project, schema } = yield* root
      // Refused, or `spoor rebuild --project a` would seem to leave the other projects alone.
      if (project !== undefined && !takesProject) {
        return yield* new Misuse({ message: "This command takes no --project, since it works on the whole schema" })
      }
      const module = yield* Effect.promise(load)
      return yield* module[name](input, { project, schema })
    }).pipe(Effect.tapCause((cause) => Effect.logDebug("The command failed", cause)))

/** A handler that imports a module, and runs the action of this name on one project. */
export const onProject = lazily(true)

/** The same for an action on the whole schema. */
export const onSchema = lazily(false)
