/** Keeps up with one job, asking only for the events and log lines that are new. */
import * as Effect from "effect/Effect"
import * as Batch from "../../shared/engine/jobs/Batch.ts"
import type { StoredEntry } from "../../shared/engine/jobs/Event.ts"
import type { JobInfo, JobSummary, LogLine } from "../../shared/engine/jobs/Info.ts"
import { afterEvent, afterLine } from "../../shared/entries/http/Jobs.ts"
import type { Page } from "../../shared/entries/http/Wire.ts"
import type { Relatives } from "../../shared/insight/views/Search.ts"
import { api } from "../data/api.ts"
import type { Read } from "../data/Live.svelte.ts"
import { workerName } from "../workers/wording.ts"
import type { WorkerNames } from "./wording.ts"

/** A job and all that it has done. */
export interface JobHistory {
  readonly job: JobInfo
  /** Only a batch has these. */
  readonly members: Batch.KeptMembers | undefined
  readonly events: ReadonlyArray<StoredEntry>
  readonly lines: ReadonlyArray<LogLine>
}

/** A longer list is fetched over several polls, so that the page does not wait for all of it. */
const PAGES_PER_READ = 10

const extend = Effect.fnUntraced(function* <A, E>(
  known: ReadonlyArray<A>,
  cursorAfter: (item: A) => string,
  read: (cursor: string | undefined) => Effect.Effect<Page<A>, E>
) {
  let items = known
  for (let pages = 0; pages < PAGES_PER_READ; pages++) {
    const last = items.at(-1)
    const { data, nextCursor } = yield* read(last && cursorAfter(last))
    if (data.length > 0) items = [...items, ...data]
    if (nextCursor === null) break
  }
  return items
})

/** Reads the history of the job with this id. */
export const follow = (id: string): Read<JobHistory> =>
  Effect.fnUntraced(function* (before) {
    const params = { id }
    const job = yield* api.getJob({ params })
    // Erasing changes the events and the lines that have been read already.
    const previous = job.erasedAt && !before?.job.erasedAt ? undefined : before
    const members = Batch.isBatch(job) ? yield* api.batchMembers({ params }) : undefined
    const known = previous?.events ?? []
    const events =
      known.at(-1)?.version === job.version
        ? known
        : yield* extend(known, afterEvent, (cursor) => api.storedEvents({ params, query: { cursor } }))
    // A run that was given up as lost may have added lines before those of a later run.
    const mayHaveGaps = events.slice(known.length).some(({ _tag }) => _tag === "OutcomeRefused")
    const lines = yield* extend(mayHaveGaps ? [] : (previous?.lines ?? []), afterLine, (cursor) =>
      api.listJobLogs({ params, query: { cursor } })
    )
    return { job, members, events, lines }
  })

/** The jobs that refer to this job and, as `known`, those that it refers to. */
export interface RelatedJobs extends Relatives {
  readonly known: ReadonlyArray<JobSummary>
}

export const followRelated = (id: string, named: ReadonlyArray<string>): Read<RelatedJobs> =>
  Effect.fnUntraced(function* () {
    const relatives = yield* api.relatives({ params: { id } })
    const found = named.length === 0 ? [] : (yield* api.searchJobs({ query: { id: named } })).data
    return { ...relatives, known: [...found, ...relatives.children, ...relatives.continuations] }
  })

/** The names of the workers. They are read once for each set of `ids` that the job has run on. */
export const followWorkers =
  (ids: string): Read<WorkerNames> =>
  (previous) =>
    previous !== undefined || ids === ""
      ? Effect.succeed(previous ?? new Map())
      : Effect.map(api.workerViews(), ({ data }) => new Map(data.map((worker) => [worker.id, workerName(worker)])))
