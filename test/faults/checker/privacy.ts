/** A secret is in clear only in a handler whose process has the key, and an erased job leaves nothing of its data. */
import type { History } from "../History.ts"
import { type Jobs, tagged, type Violations } from "./Job.ts"

export function* secrecy({ setup: { privacy }, traces }: History, jobs: Jobs): Violations {
  for (const { place, text } of traces.secrets) yield `${place} has ${text} in clear`
  for (const job of jobs.values()) {
    if (job.type !== privacy?.type) continue
    const { id, payload, records } = job
    for (const { run, saw, worker } of records.filter(({ what }) => what === "saw")) {
      if (worker === privacy.keyless) yield `${id} ran on ${worker}, which has no key`
      if (saw !== privacy.secret + payload.ref) yield `${id} was given ${saw} in run ${run}`
    }
  }
}

export function* erasures({ erased, setup: { privacy }, traces }: History, jobs: Jobs): Violations {
  const [asked, notes] = [new Set(erased), Map.groupBy(traces.notes, ({ text }) => text)]
  for (const job of jobs.values()) {
    const [times, due] = [tagged(job, "Erased").length, Number(asked.has(job.id))]
    if (times !== due) yield `${job.id} was erased ${times} times, for ${due} requests`
    if (due === 0) continue
    for (const { place } of notes.get(`${privacy?.note}${job.payload.ref}`) ?? [])
      yield `${place} still has the note of ${job.id}`
  }
}
