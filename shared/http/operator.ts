/** The part of the contract that the dashboard uses. It ships with the dashboard, and so may change in any release. */
import * as HttpApi from "effect/http-api/HttpApi"
import * as HttpApiGroup from "effect/http-api/HttpApiGroup"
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

export const session = HttpApiGroup.make("session")
  .add(...Session.endpoints)
  .middleware(JsonBody)

export class OperatorApi extends HttpApi.make("spoor").add(operator, session) {}
