/** New jobs that follow others, and new batches. */
import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import { InvalidFlow, JobNotFound } from "../../shared/Errors.ts"
import * as Link from "../../shared/flow/Link.ts"
import * as Id from "../../shared/Id.ts"
import type { NewJob } from "../../shared/job/admitKeys.ts"
import { linked } from "../../shared/job/links.ts"
import * as Transaction from "../database/Transaction.ts"
import { BATCH, following } from "../jobs/execute.ts"
import * as Rows from "../jobs/rows.ts"
import type { Store } from "../jobs/Store.ts"
import { advance } from "./advance.ts"
import * as Edges from "./edges.ts"
import * as Notes from "./notes.ts"

/** The parents that were there before these jobs. */
const elders = (jobs: ReadonlyArray<NewJob>) => {
  const parents = new Set(jobs.flatMap(({ terms }) => terms.after?.map(({ id }) => id) ?? []))
  if (parents.size > 0) for (const { id } of jobs) parents.delete(id)
  return [...parents]
}

/** Refuses jobs whose parents are not there, or could never end. A parent that has finished is kept from the pruner. */
export const screen: (
  store: Store,
  jobs: ReadonlyArray<NewJob>
) => Effect.Effect<JobNotFound | InvalidFlow | undefined, SqlError> = Effect.fnUntraced(function* (store, jobs) {
  const parents = elders(jobs)
  if (parents.length === 0) return undefined
  const { schema, sql } = store
  const ids = parents.filter((id) => Id.parse(id) !== undefined)
  yield* sql`select from ${schema}.finished_jobs where id = any(${ids}::uuid[]) order by id for key share`.unprepared
  const found = yield* sql<{ readonly id: string; readonly project: string; readonly state: string }>`
      select id, project, state from ${Rows.all(store)} job where id = any(${ids}::uuid[])`.unprepared
  const present = new Set(
    found.filter(({ project, state }) => project === jobs[0]?.project && state !== "deleted").map(({ id }) => id)
  )
  const missing = parents.find((id) => !present.has(id))
  if (missing !== undefined) return new JobNotFound({ jobId: missing })

  const own = jobs.flatMap(
    ({ terms }) => terms.after?.filter(({ id, on }) => on !== "open" && terms.batches?.includes(id)) ?? []
  )[0]
  return own && new InvalidFlow({ message: `A member cannot wait for the end of its own batch, ${own.id}` })
})

/** Follows the insert. An elder may be ending at this moment, so it is looked at again under its lock. */
export const enlist: (store: Store, jobs: ReadonlyArray<NewJob>) => Effect.Effect<void, SqlError> = Effect.fnUntraced(
  function* (store, jobs) {
    const children = jobs.filter(({ terms }) => terms.after !== undefined)
    const edges = children.flatMap(({ id, terms }) =>
      Link.edges({ id, state: "waiting", reason: null, finishedAt: null, children: null, ...linked(terms) })
    )
    if (edges.length > 0) yield* Transaction.send(store, Edges.insert(store, edges))

    const filled = new Set(jobs.map(({ terms }) => terms.batches?.at(-1)))
    const empty = jobs.filter(({ id, terms }) => terms.opened && !filled.has(id)).map(({ id }) => id)
    const parents = elders(jobs)
    // The application's transaction may lock its own new rows, but not an elder's, whose outcome would have to wait.
    const isGuest = Transaction.isForeign(store, yield* Effect.context())
    const now = [...empty, ...(isGuest ? [] : parents)]
    if (now.length > 0) yield* following(advance(store, Notes.about(now.slice(0, BATCH))))
    yield* Notes.leave(store, Notes.about([...now.slice(BATCH), ...(isGuest ? parents : [])]))
  }
)
