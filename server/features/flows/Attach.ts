/** The guard for new jobs that have parents, are members of a batch, or are batches. */
import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import * as Batch from "../../../shared/engine/jobs/Batch.ts"
import * as Link from "../../../shared/engine/jobs/Link.ts"
import type { NewJob } from "../../../shared/engine/jobs/NewJob.ts"
import type { JobSpec } from "../../../shared/engine/jobs/Settings.ts"
import type { Job } from "../../../shared/engine/jobs/State.ts"
import { InvalidFlow, JobNotFound } from "../../../shared/Errors.ts"
import { given } from "../../../shared/features/flows/JobPart.ts"
import * as Id from "../../../shared/Id.ts"
import { BATCH, following } from "../../engine/jobs/Execute.ts"
import * as Rows from "../../engine/jobs/Rows.ts"
import type { Store } from "../../engine/jobs/Store.ts"
import * as Transaction from "../../storage/database/Transaction.ts"
import * as Streams from "../../storage/log/Streams.ts"
import { advance } from "./Advance.ts"
import * as Edges from "./Edges.ts"
import * as FlowOutbox from "./FlowOutbox.ts"

const existing = (jobs: ReadonlyArray<NewJob>, named: (spec: JobSpec) => ReadonlyArray<string>) => {
  const ids = new Set(jobs.flatMap(({ spec }) => named(spec)))
  if (ids.size > 0) for (const { id } of jobs) ids.delete(id)
  return [...ids]
}

/** The parents that were there before these jobs. */
const existingParents = (jobs: ReadonlyArray<NewJob>) => existing(jobs, ({ after = [] }) => after.map(({ id }) => id))

/** The batches that were there before these jobs, and that they are directly in. */
const existingBatches = (jobs: ReadonlyArray<NewJob>) => existing(jobs, ({ batches = [] }) => batches.slice(-1))

/** Whether a new job has parents, is in a batch, or is a batch that opens at once. */
export const isLinked = ({ spec }: NewJob): boolean => (spec.after ?? spec.batches ?? spec.opened) !== undefined

/**
 * Rejects jobs whose parents are missing or could never end, or whose batch has closed. Locks keep the answer true
 * until the commit.
 */
export const validate: (
  store: Store,
  jobs: ReadonlyArray<NewJob>
) => Effect.Effect<JobNotFound | InvalidFlow | undefined, SqlError> = Effect.fnUntraced(function* (store, jobs) {
  const [parents, batches] = [existingParents(jobs), existingBatches(jobs)]
  if (parents.length + batches.length === 0) return undefined
  const ids = parents.filter((id) => Id.parse(id) !== undefined)
  yield* Streams.lockToAdd(store, batches)
  yield* Streams.lockToAttach(store, ids)
  const found = yield* store.sql<Pick<Job, "id" | "state" | "reason">>`
    select id, state, reason from ${Rows.all(store)} job
    where id = any(${[...ids, ...batches]}::uuid[]) and project || '' = ${jobs[0]?.project ?? ""} and state <> 'deleted'`
  const present = new Set(found.map(({ id }) => id))
  const missing = parents.find((id) => !present.has(id))
  if (missing !== undefined) return new JobNotFound({ jobId: missing })

  // A lost run can outlive its batch. A missing batch is allowed, since a retried dead letter's may have been pruned.
  const closed = found.find((job) => batches.includes(job.id) && !Batch.isOpen(job))
  if (closed !== undefined) return new InvalidFlow({ message: `Batch ${closed.id} is no longer open` })

  const own = jobs.flatMap(
    ({ spec }) => spec.after?.filter(({ id, on }) => on !== "open" && spec.batches?.includes(id)) ?? []
  )[0]
  return own && new InvalidFlow({ message: `A member cannot wait for the end of its own batch, ${own.id}` })
})

/** Adds the edges of new jobs. A parent may be ending concurrently, so it is checked again under its lock. */
export const afterInsert: (store: Store, jobs: ReadonlyArray<NewJob>) => Effect.Effect<void, SqlError> =
  Effect.fnUntraced(function* (store, jobs) {
    const children = jobs.filter(({ spec }) => spec.after !== undefined)
    const edges = children.flatMap(({ id, spec }) =>
      Link.edges({ id, state: "waiting", reason: null, finishedAt: null, children: null, ...given(spec) })
    )
    if (edges.length > 0) yield* store.sql.batch(Edges.insert(store, edges))

    const filled = new Set(jobs.map(({ spec }) => spec.batches?.at(-1)))
    const empty = jobs.filter(({ id, spec }) => spec.opened && !filled.has(id)).map(({ id }) => id)
    const parents = existingParents(jobs)
    // The caller's transaction must not lock an existing parent, whose outcome would have to wait for its commit.
    const isCallers = Transaction.isCallers(store, yield* Effect.context())
    const now = [...empty, ...(isCallers ? [] : parents)]
    if (now.length > 0) yield* following(advance(store, FlowOutbox.about(now.slice(0, BATCH))))
    yield* FlowOutbox.add(store, FlowOutbox.about([...now.slice(BATCH), ...(isCallers ? parents : [])]))
  })
