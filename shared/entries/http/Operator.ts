/** The operator's side of the contract. */
import * as HttpApi from "effect/http-api/HttpApi"
import * as HttpApiGroup from "effect/http-api/HttpApiGroup"
import * as Actions from "./Actions.ts"
import * as Actors from "./Actors.ts"
import * as Alerts from "./Alerts.ts"
import * as Controls from "./Controls.ts"
import * as Enqueue from "./Enqueue.ts"
import * as Jobs from "./Jobs.ts"
import { StrictInput, Operator } from "./Middleware.ts"
import * as Overview from "./Overview.ts"
import * as Projects from "./Projects.ts"
import * as Recurring from "./Recurring.ts"
import * as Session from "./Session.ts"
import * as Views from "./Views.ts"
import * as Watch from "./Watch.ts"

/** What can be done within one project, by its keys and by the operator alike. */
export const withinProject = [
  ...Enqueue.endpoints,
  ...Jobs.endpoints,
  ...Watch.endpoints,
  ...Actions.published,
  ...Recurring.endpoints,
  ...Actors.endpoints,
  ...Overview.endpoints
] as const

/** What only the operator can do. The OpenAPI document has these, and they are as stable as `/v1`. */
export const administration = [...Controls.endpoints, ...Alerts.endpoints, ...Projects.endpoints] as const

/** These routes are private to the dashboard, and change with its pages. */
const forDashboard = HttpApiGroup.make("operator")
  .add(
    ...Actions.endpoints,
    ...Views.endpoints,
    ...Jobs.forDashboard,
    ...Actors.forDashboard,
    ...Projects.forDashboard,
    ...Recurring.forDashboard
  )
  .prefix("/dashboard")

export const operator = forDashboard
  .add(...withinProject, ...administration, Session.current)
  .middleware(StrictInput)
  .middleware(Operator)
  .prefix("/api")

export const session = HttpApiGroup.make("session")
  .add(...Session.endpoints)
  .middleware(StrictInput)

export class OperatorApi extends HttpApi.make("spoor").add(operator, session) {}
