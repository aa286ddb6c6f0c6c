/** The handlers of the routes that describe a project as a whole, pause its parts and change its limits. */
import * as Effect from "effect/Effect"
import type { endpoints } from "../../../../shared/entries/http/Controls.ts"
import type { endpoints as overviewEndpoints } from "../../../../shared/entries/http/Overview.ts"
import { InvalidInput } from "../../../../shared/Errors.ts"
import * as JobTypes from "../../api/JobTypes.ts"
import * as Metrics from "../../api/Metrics.ts"
import * as Projects from "../../api/Projects.ts"
import * as Queues from "../../api/Queues.ts"
import * as Schedules from "../../api/Schedules.ts"
import { withClient } from "../../api/Spoor.ts"
import * as Throttles from "../../api/Throttles.ts"
import * as Traces from "../../api/Traces.ts"
import * as Workers from "../../api/Workers.ts"
import { asChange, type Handlers, pageByName } from "./Handlers.ts"

export const overviewHandlers: Handlers<typeof overviewEndpoints> = {
  listJobTypes: ({ query }) => Effect.map(JobTypes.list(), (all) => pageByName(all, query)),
  listQueues: ({ query }) => Effect.map(Queues.list(), (all) => pageByName(all, query)),
  listThrottles: ({ query }) => Effect.map(Throttles.list(), (all) => pageByName(all, query)),
  getUsage: ({ query }) => withClient((_, project) => Projects.usage(project, query)),
  getMetricsSummary: ({ query }) => Metrics.summary(query),
  getThroughput: ({ query }) => Metrics.throughput(query),
  getTrace: ({ params, query }) => Traces.get(params.id, query)
}

const subjects = {
  queue: Queues,
  job_type: JobTypes,
  worker: Workers,
  group: { pause: Workers.pauseGroup, resume: Workers.resumeGroup, setConcurrency: Workers.setGroupConcurrency },
  schedule: Schedules
}

export const handlers: Handlers<typeof endpoints> = {
  pause: ({ payload: { kind, name, ...options } }) => {
    if (kind !== "schedule") return asChange(subjects[kind].pause(name, options))
    return options.for === undefined
      ? asChange(Schedules.pause(name))
      : new InvalidInput({ message: "body.for_seconds: A schedule is paused until it is resumed" })
  },
  resume: ({ payload: { kind, name } }) => asChange(subjects[kind].resume(name)),
  setConcurrency: ({ payload: { concurrency, kind, name } }) =>
    // A worker refuses null as it does 0.
    asChange(
      kind === "worker" || kind === "group"
        ? subjects[kind].setConcurrency(name, concurrency ?? 0)
        : subjects[kind].setConcurrency(name, concurrency)
    ),
  restoreConcurrency: ({ payload: { kind, name } }) => asChange(subjects[kind].setConcurrency(name, "declared")),
  setThrottle: ({ payload: { name, ...changes } }) => asChange(Throttles.set(name, changes)),
  removeThrottle: ({ payload: { name } }) => asChange(Throttles.remove(name)),
  restoreThrottle: ({ payload: { name } }) => asChange(Throttles.restore(name)),
  resetCircuit: ({ payload: { key, name, spread } }) => asChange(Throttles.reset(name, key, { spread })),
  releaseHold: ({ payload: { key, name } }) => asChange(Throttles.release(name, key)),
  unfreeze: ({ payload: { jobId, key, name } }) => asChange(Throttles.unfreeze(name, key, { jobId }))
}
