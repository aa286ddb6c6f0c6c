/** The commands that pause and resume. */
import * as Argument from "effect/cli/Argument"
import * as Command from "effect/cli/Command"
import * as Flags from "./Flags.ts"
import { onProject } from "./Root.ts"

const ofPauses = () => import("../actions/Pauses.ts")

const subject = {
  kind: Argument.withDescription(Argument.Literals("kind", ["queue", "job-type", "worker", "group"]), "What it is"),
  name: Flags.argument("name", "Its name, or a worker's id")
}

export const pause = Command.make(
  "pause",
  { ...subject, duration: Flags.optional(Flags.duration("for"), "Resume by itself after this long") },
  onProject(ofPauses, "pause")
).pipe(Command.withDescription("Start no more jobs of a queue, a job type, a worker or a group"))

export const resume = Command.make("resume", subject, onProject(ofPauses, "resume")).pipe(
  Command.withDescription("End a pause")
)
