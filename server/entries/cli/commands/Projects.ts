/** The `spoor projects`, `plans` and `keys` commands. */
import * as Command from "effect/cli/Command"
import * as Flag from "effect/cli/Flag"
import * as Option from "effect/Option"
import * as Flags from "./Flags.ts"
import { onSchema } from "./Root.ts"

const ofProjects = () => import("../actions/Projects.ts")
const ofPlans = () => import("../actions/Plans.ts")
const ofKeys = () => import("../actions/Keys.ts")

const { json } = Flags
const project = Flags.argument("project", "The project's name")

const readValue = (text: string) => {
  if (text === "none") return null
  if (text === "true" || text === "false") return text === "true"
  return /^-?[\d.]+$/.test(text) ? Number(text) : text
}

const limit = Flag.String("limit").pipe(
  Flag.withMetavar("<name=value>"),
  Flag.filterMap(
    (text) =>
      Option.map(
        Option.fromNullOr(/^(.+)=([^=]*)$/.exec(text)),
        ([, name = "", value = ""]) => [name, readValue(value)] as const
      ),
    () => "Expected name=value, such as jobs_per_day=5000"
  )
)

const settings = {
  plan: Flags.optional(Flag.String("plan"), "Its plan, such as free, starter, pro, business or unlimited"),
  limits: Flags.repeated(
    limit,
    "Override a limit, as in jobs_per_day=5000, timeout=5m, keys=none or meters.tokens=100000"
  )
}

const environment = Flags.optional(Flag.Literals("environment", ["live", "test"]), "Shows in its keys (default: live)")
const restore = Flags.list(Flag.String("restore"), "Limits that go back to the plan's")
const month = Flags.optional(Flag.String("month"), "The month of the runs and meters, such as 2030-01")

export const projects = Command.make("projects").pipe(
  Command.withDescription("Create, list and update projects, and see their usage"),
  Command.withSubcommands([
    Command.make("create", { name: project, ...settings, environment, json }, onSchema(ofProjects, "create")).pipe(
      Command.withDescription("Create a project")
    ),
    Command.make("list", { json }, onSchema(ofProjects, "list")).pipe(Command.withDescription("List projects")),
    Command.make("update", { name: project, ...settings, restore, json }, onSchema(ofProjects, "update")).pipe(
      Command.withDescription("Change a project's plan, or override its limits")
    ),
    Command.make("usage", { name: project, month, json }, onSchema(ofProjects, "usage")).pipe(
      Command.withDescription("Show a project's use against its limits")
    )
  ])
)

const file = Flags.argument("file", 'JSON in the form of "spoor plans show --json"; - is standard input')

export const plans = Command.make("plans").pipe(
  Command.withDescription("Show and replace the plans that projects can be on"),
  Command.withSubcommands([
    Command.make("show", { json }, onSchema(ofPlans, "show")).pipe(Command.withDescription("Show every plan's limits")),
    Command.make("replace", { file, json }, onSchema(ofPlans, "replace")).pipe(
      Command.withDescription("Replace all the plans with those of a file")
    )
  ])
)

const id = Flags.argument("id", "The key's id")
const naming = "What the key is for"

export const keys = Command.make("keys").pipe(
  Command.withDescription("Create, list, rename and revoke API keys"),
  Command.withSubcommands([
    Command.make(
      "create",
      { owner: project, name: Flags.optional(Flag.String("name"), naming), json },
      onSchema(ofKeys, "create")
    ).pipe(Command.withDescription("Make an API key, and print it once")),
    Command.make("list", { owner: project, json }, onSchema(ofKeys, "list")).pipe(
      Command.withDescription("List a project's keys")
    ),
    Command.make(
      "update",
      { owner: project, id, name: Flag.withDescription(Flag.String("name"), naming), json },
      onSchema(ofKeys, "update")
    ).pipe(Command.withDescription("Rename a key")),
    Command.make("revoke", { owner: project, id, json }, onSchema(ofKeys, "revoke")).pipe(
      Command.withDescription("Revoke a key")
    )
  ])
)
