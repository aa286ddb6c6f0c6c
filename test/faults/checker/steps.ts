/** A durable call ends once, and later runs are given what was stored. */
import { type Job, type Jobs, tagged, type Violations } from "./Job.ts"

/** No handler here makes one of these calls twice under one name, and each job is sent one signal. */
const ONCE = new Set(["StepCompleted", "SleepEnded", "SignalSent", "SignalReceived", "ChildrenStarted"])

function* stepsOf(job: Job): Violations {
  const { end, events, id, records } = job
  const seen = new Set<string>()
  for (const { data, tag } of events.filter((event) => ONCE.has(event.tag))) {
    if (seen.has(`${tag} ${data.name}`)) yield `${id} has ${tag} twice for "${data.name}"`
    if (tag === "SignalReceived" && !seen.has(`SignalSent ${data.name}`))
      yield `${id} received a signal that was not sent`
    seen.add(`${tag} ${data.name}`)
  }
  for (const { data } of tagged(job, "StepCompleted")) {
    const { name = "", run = 0 } = data
    const taken = records.filter(({ step }) => step === name).map((record) => record.run)
    if (!taken.includes(run)) yield `${id} stored step "${name}", which run ${run} never took`
    if (taken.some((later) => later > run)) yield `${id} took step "${name}" again after it was stored`
    if (end?.tag === "Succeeded" && (end.body as Record<string, number> | null)?.[name] !== run) {
      yield `${id} went on with another result of step "${name}" than was stored`
    }
  }
}

export function* steps(jobs: Jobs): Violations {
  for (const job of jobs.values()) yield* stepsOf(job)
}
