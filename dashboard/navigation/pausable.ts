import { toQueues, toTypes, toWorkers } from "./links.ts"

/** The kinds of thing that can be paused, each with its label and its page. */
export const pausable = {
  queue: { noun: "Queue", to: toQueues },
  job_type: { noun: "Job type", to: toTypes },
  worker: { noun: "Worker", to: (): string => toWorkers() },
  group: { noun: "Worker group", to: (): string => toWorkers() }
}
