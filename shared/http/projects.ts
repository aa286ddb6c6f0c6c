/** The operator's routes on projects and their keys. */
import * as HttpApiEndpoint from "effect/http-api/HttpApiEndpoint"
import * as HttpApiSchema from "effect/http-api/HttpApiSchema"
import * as Schema from "effect/Schema"
import * as Input from "../Input.ts"
import { KeyInfo, NewKey, ProjectInfo } from "../project/Info.ts"
import * as Plan from "../project/Plan.ts"
import { Environment } from "../project/Project.ts"
import { errors } from "./ApiError.ts"
import { fields, maybe } from "./request.ts"
import { page, wire } from "./wire.ts"

const params = { name: Input.ProjectName }
const Project = wire(ProjectInfo)
const plan = maybe(Plan.Name)
const missing = errors("project_not_found")

export const endpoints = [
  HttpApiEndpoint.get("listProjects", "/projects", { success: page(ProjectInfo), error: errors() }),
  HttpApiEndpoint.post("createProject", "/projects", {
    payload: fields({ ...params, plan, environment: maybe(Environment) }),
    success: Project.pipe(HttpApiSchema.status(201)),
    error: errors("project_exists")
  }),
  HttpApiEndpoint.get("getProject", "/projects/:name", { params, success: Project, error: missing }),
  HttpApiEndpoint.patch("updateProject", "/projects/:name", {
    params,
    payload: fields({ plan }),
    success: Project,
    error: missing
  }),
  HttpApiEndpoint.get("listKeys", "/projects/:name/keys", { params, success: page(KeyInfo), error: missing }),
  HttpApiEndpoint.post("createKey", "/projects/:name/keys", {
    params,
    payload: fields({ name: maybe(Input.Key) }),
    success: wire(NewKey).pipe(HttpApiSchema.status(201)),
    error: errors("project_not_found", "plan_limit_exceeded")
  }),
  HttpApiEndpoint.delete("revokeKey", "/projects/:name/keys/:id", {
    params: { ...params, id: Schema.String },
    error: errors("project_not_found", "key_not_found")
  })
] as const
