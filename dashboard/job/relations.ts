/** The other jobs that a job has to do with. */
import * as Predicate from "effect/Predicate"
import type { StoredEntry } from "../../shared/engine/jobs/Event.ts"
import type { JobInfo } from "../../shared/engine/jobs/Info.ts"
import { isHookType } from "../../shared/features/hooks/Call.ts"

export interface Relation {
  readonly heading: string
  readonly ids: ReadonlyArray<string>
  /** Whether there may be more than these. */
  readonly isCut?: boolean | undefined
}

/** How many jobs are listed under one heading. */
export const MOST_SHOWN = 5

/** The job that a hook's job was called for. */
const subjectOf = ({ payload, type }: JobInfo) =>
  isHookType(type) && Predicate.hasProperty(payload, "jobId") && Predicate.isString(payload.jobId)
    ? payload.jobId
    : null

/** The jobs that this job refers to, by heading. Children and continuations refer to it, so they are not here. */
export const relationsOf = (job: JobInfo, events: ReadonlyArray<StoredEntry>): ReadonlyArray<Relation> => {
  const subject = subjectOf(job)
  const from = job.replayOf?.from ?? null
  const groups: ReadonlyArray<readonly [string, ReadonlyArray<string | null | undefined>]> = [
    ["Called for", [subject]],
    ["Spawned by", job.spawnedBy === subject ? [] : [job.spawnedBy]],
    [from === null ? "Replay of" : `Replay from “${from}” of`, [job.replayOf?.id]],
    ["Member of", [job.batch]],
    ["Follows", job.parents],
    ["Run again as", events.map((event) => (event._tag === "Replayed" ? event.as : null))]
  ]
  return groups.map(([heading, ids]) => ({ heading, ids: ids.filter(Predicate.isString) }))
}
