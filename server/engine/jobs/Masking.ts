/**
 * Masks what is read for an operator. The operator's routes and the command line say who is reading, and the functions
 * that read for display pass their results through here. Anyone else gets them back at no cost.
 */
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import { sensitivityOf } from "../../../shared/engine/controls/ProjectConfig.ts"
import type { Event } from "../../../shared/engine/jobs/Event.ts"
import { InvalidInput } from "../../../shared/Errors.ts"
import * as Masked from "../../../shared/features/privacy/Masked.ts"
import * as Sensitivity from "../../../shared/features/privacy/Sensitivity.ts"
import * as Input from "../../../shared/Input.ts"
import type { Db } from "../../storage/database/Db.ts"
import * as Streams from "../../storage/log/Streams.ts"
import * as Rows from "./Rows.ts"
import { declarations } from "./search/Contents.ts"
import type { Store } from "./Store.ts"

export interface Viewer {
  readonly canReveal: boolean
  /** Set if `authorize` has said `reveal: false`, and not merely left it out. */
  readonly isDenied?: boolean
}

/** The operator who is reading. There is none for the application, which gets the real values. */
export const Viewer: Context.Reference<Viewer | undefined> = Context.Reference("spoor/Viewer", {
  defaultValue: (): Viewer | undefined => undefined
})

type Declared = Sensitivity.Sensitivity | null

/** The policies of those of these jobs that have something to mask for the viewer. */
export const policies: (
  db: Db,
  project: string,
  ids: ReadonlyArray<string>
) => Effect.Effect<ReadonlyMap<string, Masked.Policy>, SqlError> = Effect.fnUntraced(function* (db, project, ids) {
  const found = new Map<string, Masked.Policy>()
  if ((yield* Viewer) === undefined || ids.length === 0) return found
  const rows = yield* db.sql<{ readonly id: string; readonly declared: string }>`
    select job.id, (jsonb_build_array(own) || registered)::text as declared
    from ${Rows.all(db)} job, lateral ${Streams.firstOf(db, "job")} first, lateral ${declarations(db, project)} declared
    where job.id = any(${ids}::uuid[])`
  const unread = new Set(ids)
  for (const { declared, id } of rows) {
    const [own, ...registered] = (JSON.parse(declared) as ReadonlyArray<Declared>).map((one) => one ?? undefined)
    const sensitive = Sensitivity.union(own, ...registered)
    if (sensitive !== undefined) found.set(id, { sensitive, isLate: !Sensitivity.covers(own, sensitive) })
    unread.delete(id)
  }
  // A job that was pruned after its values were read can no longer say which are sensitive.
  for (const id of unread) found.set(id, { sensitive: true, isLate: true })
  return found
})

/** Applies `mask` to those of these jobs that have a policy. */
export const jobs = <Job extends { readonly id: string }>(
  db: Db,
  project: string,
  all: ReadonlyArray<Job>,
  mask: (job: Job, policy: Masked.Policy) => Job
): Effect.Effect<ReadonlyArray<Job>, SqlError> => {
  const ids = all.map(({ id }) => id)
  return Effect.map(policies(db, project, ids), (found) =>
    all.map((job) => {
      const policy = found.get(job.id)
      return policy === undefined ? job : mask(job, policy)
    })
  )
}

/** Gives the function that masks the events of these jobs. */
export const events: (
  store: Store,
  project: string,
  ids: ReadonlyArray<string>
) => Effect.Effect<<E extends Event>(event: E, job: string) => E, SqlError> = Effect.fnUntraced(
  function* (store, project, ids) {
    if ((yield* Viewer) === undefined) return <E>(event: E) => event
    const [found, config] = [yield* policies(store, project, ids), yield* store.configs.current(store, project)]
    const isSensitive = (type: string) => sensitivityOf(config, type) !== undefined
    return <E extends Event>(event: E, job: string) => Masked.event(event, found.get(job), isSensitive)
  }
)

/** Refuses an operator's input that still has a mask from what they were shown, which would replace the real value. */
export const refuseMasks = (root: string, input: unknown): Effect.Effect<void, InvalidInput> =>
  Effect.flatMap(Viewer, (viewer) => {
    const steps = viewer && Sensitivity.findMask(input)
    if (steps === undefined) return Effect.void
    const message = `${Input.path(root, steps)}: ${Sensitivity.MASK} only stands for a hidden value. Give the value itself`
    return new InvalidInput({ message })
  })
