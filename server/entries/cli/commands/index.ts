import * as CliConfig from "effect/cli/CliConfig"
import * as Command from "effect/cli/Command"
import * as GlobalFlag from "effect/cli/GlobalFlag"
import type * as Layer from "effect/Layer"
import { jobs } from "./jobs.ts"
import { events, limits, migrate, rebuild, verify } from "./operations.ts"
import { keys, plans, projects } from "./projects.ts"
import { root } from "./root.ts"
import { demo, serve, work } from "./services.ts"

/** The whole command line. */
export const spoor = Command.withSubcommands(root, [
  demo,
  serve,
  work,
  jobs,
  events,
  limits,
  projects,
  keys,
  plans,
  migrate,
  verify,
  rebuild
])

/** Those of Effect's own flags that every command has. */
export const builtIns: Layer.Layer<never> = CliConfig.layer({
  builtIns: [GlobalFlag.Help, GlobalFlag.Version, GlobalFlag.LogLevel, GlobalFlag.Completions]
})
