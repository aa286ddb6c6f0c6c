import * as Argument from "effect/cli/Argument"
import * as Command from "effect/cli/Command"
import * as Flag from "effect/cli/Flag"
import * as Option from "effect/Option"
import * as Flags from "./Flags.ts"
import { lazily } from "./root.ts"

const ofProjects = () => import("../actions/projects/projects.ts")
const ofKeys = () => import("../actions/projects/keys.ts")

const { json } = Flags
const project = Argument.String("project").pipe(Argument.withDescription("The project's name"))

const readValue = (text: string) => {
  if (text === "none") return null
  if (text === "true" || text === "false") return text === "true"
  return /^-?[\d.]+$/.test(text) ? Number(text) : text
}

const settings = {
  plan: Flags.optional(Flag.String("plan"), "Its plan, such as free, starter, pro, business or unlimited"),
  limits: Flag.String("limit").pipe(
    Flag.withMetavar("<name=value>"),
    Flag.withDescription("Override a limit, as in jobs_per_day=5000, timeout=5m, keys=none or meters.tokens=100000"),
    Flag.filterMap(
      (text) =>
        Option.map(
          Option.fromNullOr(/^(.+)=([^=]*)$/.exec(text)),
          ([, name = "", value = ""]) => [name, readValue(value)] as const
        ),
      () => "Expected name=value, such as jobs_per_day=5000"
    ),
    Flag.atLeast(0)
  )
}

const environment = Flags.optional(Flag.Literals("environment", ["live", "test"]), "Shows in its keys (default: live)")
const restore = Flags.list(Flag.String("restore"), "Limits that go back to the plan's")
const month = Flags.optional(Flag.String("month"), "The month of the runs and meters, such as 2030-01")
const replace = Flags.optional(Flag.String("replace"), "A JSON file of plans, in the form that --json prints")

/** `spoor projects`. */
export const projects = Command.make("projects").pipe(
  Command.withDescription("Create, list and update projects, and see their usage and plans"),
  Command.withSubcommands([
    Command.make("create", { name: project, ...settings, environment, json }, lazily(ofProjects, "create")).pipe(
      Command.withDescription("Create a project")
    ),
    Command.make("list", { json }, lazily(ofProjects, "list")).pipe(Command.withDescription("List projects")),
    Command.make("update", { name: project, ...settings, restore, json }, lazily(ofProjects, "update")).pipe(
      Command.withDescription("Change a project's plan, or override its limits")
    ),
    Command.make(
      "usage",
      { name: project, month, json },
      lazily(() => import("../actions/projects/usage.ts"), "usage")
    ).pipe(Command.withDescription("Show a project's use against its limits")),
    Command.make(
      "plans",
      { replace, json },
      lazily(() => import("../actions/projects/plans.ts"), "plans")
    ).pipe(Command.withDescription("Show the plans, or replace them"))
  ])
)

const id = Argument.String("id").pipe(Argument.withDescription("The key's id"))
const naming = "What the key is for"

/** `spoor keys`. */
export const keys = Command.make("keys").pipe(
  Command.withDescription("Create, list, rename and revoke API keys"),
  Command.withSubcommands([
    Command.make(
      "create",
      { owner: project, name: Flags.optional(Flag.String("name"), naming), json },
      lazily(ofKeys, "create")
    ).pipe(Command.withDescription("Make an API key, and print it once")),
    Command.make("list", { owner: project, json }, lazily(ofKeys, "list")).pipe(
      Command.withDescription("List a project's keys")
    ),
    Command.make(
      "update",
      { owner: project, id, name: Flag.withDescription(Flag.String("name"), naming), json },
      lazily(ofKeys, "update")
    ).pipe(Command.withDescription("Rename a key")),
    Command.make("revoke", { owner: project, id, json }, lazily(ofKeys, "revoke")).pipe(
      Command.withDescription("Revoke a key")
    )
  ])
)
