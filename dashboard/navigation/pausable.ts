import { toQueues, toTypes, toWorkers } from "./links.ts"

/** What a pause can hold jobs up at: what to call each kind, and where it is shown. */
export const pausable = {
  queue: { noun: "Queue", to: toQueues },
  job_type: { noun: "Job type", to: toTypes },
  worker: { noun: "Worker", to: (): string => toWorkers() },
  group: { noun: "Worker group", to: (): string => toWorkers() }
}
