/** The part of the contract that the dashboard uses. It is apart so that the page need not load the rest. */
import * as HttpApi from "effect/http-api/HttpApi"
import * as HttpApiGroup from "effect/http-api/HttpApiGroup"
import * as OpenApi from "effect/http-api/OpenApi"
import * as Controls from "./controls.ts"
import * as Enqueue from "./enqueue.ts"
import * as Jobs from "./jobs.ts"
import { JsonBody, Operator } from "./middleware.ts"
import * as Overview from "./overview.ts"
import * as Projects from "./projects.ts"
import * as Recurring from "./recurring.ts"
import * as Search from "./search.ts"
import * as Session from "./session.ts"
import * as Views from "./views.ts"

/** What can be done within one project, by its keys and by the operator alike. */
export const withinProject = [
  ...Enqueue.endpoints,
  ...Jobs.endpoints,
  ...Recurring.endpoints,
  ...Overview.endpoints
] as const

export const operator = HttpApiGroup.make("operator")
  .add(
    ...withinProject,
    ...Search.endpoints,
    ...Views.endpoints,
    ...Controls.endpoints,
    ...Projects.endpoints,
    Session.current
  )
  .middleware(JsonBody)
  .middleware(Operator)
  .prefix("/api")
  .annotate(OpenApi.Exclude, true)

export const session = HttpApiGroup.make("session")
  .add(...Session.endpoints)
  .middleware(JsonBody)
  .annotate(OpenApi.Exclude, true)

export class OperatorApi extends HttpApi.make("spoor").add(operator, session) {}
