/** The handlers of the routes that describe a project as a whole. */
import * as Effect from "effect/Effect"
import type { endpoints } from "../../../shared/http/overview.ts"
import * as JobTypes from "../../api/JobTypes.ts"
import * as Metrics from "../../api/Metrics.ts"
import * as Projects from "../../api/Projects.ts"
import * as Queues from "../../api/Queues.ts"
import { withClient } from "../../api/Spoor.ts"
import * as Throttles from "../../api/Throttles.ts"
import * as Traces from "../../api/Traces.ts"
import { answer } from "../answer.ts"
import type { Handlers } from "./Handlers.ts"
import { onePage } from "./pages.ts"

export const handlers: Handlers<typeof endpoints> = {
  types: () => answer(Effect.map(JobTypes.list, onePage)),
  queues: () => answer(Effect.map(Queues.list, onePage)),
  throttles: () => answer(Effect.map(Throttles.list, onePage)),
  usage: ({ query }) => answer(withClient((_, project) => Projects.usage(project, query))),
  summary: ({ query }) => answer(Metrics.summary(query)),
  throughput: ({ query }) => answer(Metrics.throughput(query)),
  trace: ({ params, query }) => answer(Traces.get(params.id, query))
}
