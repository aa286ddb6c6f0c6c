import * as CliConfig from "effect/cli/CliConfig"
import * as Command from "effect/cli/Command"
import * as GlobalFlag from "effect/cli/GlobalFlag"
import type * as Layer from "effect/Layer"
import { actors } from "./Actors.ts"
import { alerts } from "./Alerts.ts"
import { encryption } from "./Encryption.ts"
import { jobs } from "./Jobs.ts"
import { events, limits, migrate, pause, rebuild, resume, verify } from "./Operations.ts"
import { keys, plans, projects } from "./Projects.ts"
import { root } from "./Root.ts"
import { demo, serve, work } from "./Services.ts"

/** The whole command line. */
export const spoor = Command.withSubcommands(root, [
  demo,
  serve,
  work,
  jobs,
  actors,
  events,
  limits,
  pause,
  resume,
  alerts,
  projects,
  keys,
  plans,
  encryption,
  migrate,
  verify,
  rebuild
])

/** Those of Effect's own flags that every command has. */
export const builtIns: Layer.Layer<never> = CliConfig.layer({
  builtIns: [GlobalFlag.Help, GlobalFlag.Version, GlobalFlag.LogLevel, GlobalFlag.Completions]
})
