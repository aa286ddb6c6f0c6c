/** A follower is given each event once, each job's in order, and all followers in one order. */
import type { History, Sighting } from "../History.ts"
import { type Job, type Jobs, tagged, type Violations } from "./Job.ts"

function* follows(name: string, sightings: ReadonlyArray<Sighting>, wanted: ReadonlyArray<Job>): Violations {
  const seen = Map.groupBy(sightings, ([job]) => job)
  for (const { events, id } of wanted) {
    const versions = seen.get(id)?.map(([, version]) => version) ?? []
    const isWhole = versions.join() === events.map(({ version }) => version).join()
    if (!isWhole) yield `the ${name} got versions [${versions.join()}] of ${id}, which has ${events.length}`
    seen.delete(id)
  }
  for (const id of seen.keys()) yield `the ${name} got events of ${id}, which it should not have`
}

export function* followers({ streamed, tables, setup }: History, jobs: Jobs): Violations {
  const all = [...jobs.values()]
  const isCopied = (job: Job | undefined) => setup.copied.includes(job?.type ?? "")
  yield* follows("stream", streamed, all)
  yield* follows("subscriber", tables.copies, all.filter(isCopied))
  const shared = streamed.filter(([id]) => isCopied(jobs.get(id)))
  if (shared.length === tables.copies.length && shared.join() !== tables.copies.join()) {
    yield "the stream and the subscriber got the events in different orders"
  }

  const calls = Map.groupBy(tables.hooked, (id) => id)
  for (const job of all.filter(({ type }) => type === setup.paying[0])) {
    const [called, due] = [calls.get(job.id)?.length ?? 0, tagged(job, "Succeeded").length]
    if (called !== due) yield `the hook took effect ${called} times for ${job.id}, which succeeded ${due} times`
  }
}
