/** The operator's routes on projects and their keys. */
import * as HttpApiEndpoint from "effect/http-api/HttpApiEndpoint"
import * as HttpApiSchema from "effect/http-api/HttpApiSchema"
import * as Schema from "effect/Schema"
import * as Struct from "effect/Struct"
import { KeyInfo, NewKey, ProjectInfo } from "../../features/projects/Info.ts"
import * as Plan from "../../features/projects/Plan.ts"
import { Environment } from "../../features/projects/Project.ts"
import * as Field from "../../Field.ts"
import { described } from "../../Field.ts"
import * as Input from "../../Input.ts"
import { errors } from "./ApiError.ts"
import { about, fields, maybe, paging, seconds } from "./Request.ts"
import { wireName } from "./Spelling.ts"
import { page, wire } from "./Wire.ts"

const params = { name: described(Input.ProjectName, "The project's name.") }
const Project = wire(ProjectInfo, "Project")
const plan = maybe(Field.like(ProjectInfo.fields.plan, Plan.Name))
const missing = errors("project_not_found")

// Here `null` means no limit, so leave a limit out to keep it unchanged.
const count = Schema.optionalKey(Schema.NullOr(Input.int(0)))
const span = Schema.optionalKey(Schema.NullOr(seconds(0.001)))

const Overrides = fields(
  Field.allLike(Plan.Limits.fields, {
    requestsPerHour: count,
    requestsPerMinute: count,
    jobsPerDay: count,
    runsPerMonth: count,
    overage: Schema.optionalKey(Schema.Boolean),
    concurrency: count,
    schedules: count,
    shortestInterval: span,
    keys: count,
    flowNodes: count,
    flowEdges: count,
    flowDepth: count,
    timeout: span,
    meters: Schema.optionalKey(Schema.Record(Schema.String, Schema.NullOr(Schema.Int)))
  })
)

const limits = maybe(Overrides, "Limits of the project's own, which outrank those of any plan. null is no limit.")

const LimitName = Schema.Union(
  Struct.keys(Plan.Limits.fields).map((name) =>
    Schema.Literal(wireName(name, Plan.Limits.fields[name].ast)).transform(name)
  )
)
const restore = maybe(Schema.Array(LimitName).check(Schema.isMaxLength(100)), "Limits that go back to the plan's.")

const update = { payload: fields({ plan, limits, restore }), success: Project, error: missing }
const keys = { query: paging, success: page(KeyInfo, "Key"), error: missing }
const keyName = { name: maybe(Input.Key, "It says what uses the key.") }
const newKey = {
  payload: fields(keyName),
  success: wire(NewKey, "NewKey").pipe(HttpApiSchema.status(201)),
  error: errors("project_not_found", "plan_limit_exceeded")
}
const missingKey = errors("project_not_found", "key_not_found")

export const endpoints = [
  HttpApiEndpoint.get("listProjects", "/projects", {
    query: paging,
    success: page(ProjectInfo, "Project"),
    error: errors()
  }).annotateMerge(about("List the projects that have been created")),
  HttpApiEndpoint.post("createProject", "/projects", {
    payload: fields({ ...params, plan, limits, environment: maybe(Environment, "It shows in the project's keys.") }),
    success: Project.pipe(HttpApiSchema.status(201)),
    error: errors("project_exists")
  }).annotateMerge(about("Create a project")),
  HttpApiEndpoint.get("getProject", "/projects/:name", { params, success: Project, error: missing }).annotateMerge(
    about("Read a project")
  ),
  HttpApiEndpoint.patch("updateProject", "/projects/:name", { params, ...update }).annotateMerge(
    about(
      "Change a project's plan, or override its limits",
      "They apply at once. A plan that does not exist is taken too, and the reply then has a warning."
    )
  ),
  HttpApiEndpoint.get("listKeys", "/projects/:name/keys", { params, ...keys }).annotateMerge(
    about("List a project's API keys")
  ),
  HttpApiEndpoint.post("createKey", "/projects/:name/keys", { params, ...newKey }).annotateMerge(
    about("Create an API key", "This reply is the only one that has the key.")
  ),
  HttpApiEndpoint.delete("revokeKey", "/projects/:name/keys/:id", {
    params: { ...params, id: described(Schema.String, "The id of the API key.") },
    error: missingKey
  }).annotateMerge(about("Revoke an API key", "Every server refuses it within 5 seconds."))
] as const

/** The same for the dashboard, on the project that the query names. A path cannot hold a name such as `..`. */
export const forDashboard = [
  HttpApiEndpoint.get("getCurrentProject", "/project", { success: Project, error: missing }),
  HttpApiEndpoint.patch("updateCurrentProject", "/project", update),
  HttpApiEndpoint.get("listCurrentKeys", "/project/keys", keys),
  HttpApiEndpoint.post("createCurrentKey", "/project/keys", {
    ...newKey,
    payload: fields({ ...keyName, seed: Schema.String.check(Schema.isPattern(/^[0-9a-f]{64}$/)) })
  }),
  HttpApiEndpoint.delete("revokeCurrentKey", "/project/keys/:id", { params: { id: Schema.String }, error: missingKey })
] as const
