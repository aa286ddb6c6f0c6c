/**
 * Changes to projects and plans. They are rare, so they share one lock, and a change of plans cannot miss a new
 * project.
 */
import * as Effect from "effect/Effect"
import * as Equal from "effect/Equal"
import type { SqlError } from "effect/sql/SqlError"
import type * as Plan from "../../../shared/features/projects/Plan.ts"
import type * as Project from "../../../shared/features/projects/Project.ts"
import { type ControlStore, revise } from "../../engine/controls/Change.ts"
import * as Db from "../../storage/database/Db.ts"
import * as Locks from "../../storage/database/Locks.ts"
import * as Transaction from "../../storage/database/Transaction.ts"
import * as Entities from "../../storage/log/Entities.ts"
import * as Streams from "./Streams.ts"

/** Runs `f` in a transaction that holds the projects' lock. */
export const exclusively = <A, E>(db: Db.Db, f: (now: number) => Effect.Effect<A, E>): Effect.Effect<A, E | SqlError> =>
  Transaction.atomically(db, Effect.flatMap(Effect.andThen(Locks.takeRows(db, [["projects"]]), Db.now(db)), f))

export const loadProject = (db: Db.Db, name: string): Effect.Effect<Entities.Entity<Project.Project>, SqlError> =>
  Entities.loadOne(db, Streams.projects, name, name)

export const loadPlans = (db: Db.Db): Effect.Effect<Entities.Entity<Plan.Plans>, SqlError> =>
  Entities.loadOne(db, Streams.plans, "", "")

/** The projects that have been created, by name. */
export const loadProjects = (db: Db.Db): Effect.Effect<ReadonlyArray<Entities.Entity<Project.Project>>, SqlError> =>
  Entities.select(db, db.sql`kind = 'project' order by name`)

/** Sets a project's plan, and creates the project if need be. Call it within `exclusively`. */
export const save = Effect.fnUntraced(function* (
  store: ControlStore,
  entity: Entities.Entity<Project.Project>,
  { environment, overrides, plan }: Omit<Project.Project, "createdAt">,
  now: number
): Effect.fn.Return<void, SqlError> {
  const events: Array<Project.Event> = entity.version === 0 ? [{ _tag: "Created", environment }] : []
  const isNews = plan !== entity.state.plan || !Equal.equals(overrides, entity.state.overrides)
  if (isNews) events.push({ _tag: "PlanChanged", plan, overrides })
  yield* Entities.record(store, Streams.projects, [{ entity, events }], now)
  if (isNews) yield* revise(store, entity.project)
})

/** Replaces the plans, and returns whether they changed. */
export const replacePlans = (store: ControlStore, plans: Plan.Plans): Effect.Effect<boolean, SqlError> =>
  exclusively(
    store,
    Effect.fnUntraced(function* (now) {
      const entity = yield* loadPlans(store)
      if (Equal.equals(entity.state, plans)) return false
      yield* Entities.record(store, Streams.plans, [{ entity, events: [{ _tag: "Replaced", plans }] }], now)
      for (const { project } of yield* loadProjects(store)) yield* revise(store, project)
      return true
    })
  )
