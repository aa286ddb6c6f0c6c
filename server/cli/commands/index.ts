import * as Command from "effect/cli/Command"
import { events } from "./events.ts"
import { jobs } from "./jobs.ts"
import { keys, projects } from "./projects.ts"
import { root } from "./root.ts"
import { migrate, rebuild, verify } from "./schema.ts"
import { demo, serve, work } from "./services.ts"

/** The whole command line. */
export const spoor = Command.withSubcommands(root, [
  demo,
  serve,
  work,
  jobs,
  events,
  projects,
  keys,
  migrate,
  verify,
  rebuild
])
