/** The API key calls of `Projects`, and the helpers that they share with its other calls. */
import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import type { SqlError } from "effect/sql/SqlError"
import { InvalidInput } from "../../../shared/Errors.ts"
import { type KeyNotFound, type PlanLimitExceeded, ProjectNotFound } from "../../../shared/features/projects/Errors.ts"
import type { KeyInfo, NewKey, ProjectInfo } from "../../../shared/features/projects/Info.ts"
import * as Plan from "../../../shared/features/projects/Plan.ts"
import * as Project from "../../../shared/features/projects/Project.ts"
import * as Input from "../../../shared/Input.ts"
import type { Store } from "../../engine/jobs/Store.ts"
import { exclusively, loadPlans, loadProject, save } from "../../features/projects/Change.ts"
import * as Keys from "../../features/projects/Keys.ts"
import * as Windows from "../../features/projects/Windows.ts"
import { outsideTransaction } from "./Operator.ts"
import type { Optional } from "./Optional.ts"
import type { Spoor } from "./Spoor.ts"

export type Lookup<A, E = never> = Effect.Effect<A, ProjectNotFound | InvalidInput | SqlError | E, Spoor>

export const describe = (plans: Plan.Plans, name: string, project: Project.Project): ProjectInfo => {
  const warning = Plan.warningOf(plans, project.plan)
  return {
    name,
    environment: project.environment,
    plan: project.plan,
    limits: Plan.limitsOf(plans, project),
    overrides: project.overrides,
    createdAt: project.createdAt === null ? null : new Date(project.createdAt),
    ...(warning !== undefined && { warning })
  }
}

export const show = (store: Store, name: string): Effect.Effect<ProjectInfo, SqlError> =>
  Effect.zipWith(loadPlans(store), loadProject(store, name), (all, { state }) => describe(all.state, name, state))

/**
 * Runs `f` outside the caller's transaction, if the project exists. The current project counts even if it was never
 * created.
 */
export const withProject = <A, E>(
  given: string,
  f: (store: Store, name: string) => Effect.Effect<A, E>
): Lookup<A, E> =>
  outsideTransaction(
    Effect.fnUntraced(function* (store, own) {
      const name = yield* Input.decode(Input.ProjectName, "project", given)
      const isKnown = name === own || (yield* loadProject(store, name)).version > 0
      return yield* isKnown ? f(store, name) : new ProjectNotFound({ project: name })
    })
  )

const Naming = Schema.Struct({ name: Schema.optional(Schema.NullOr(Input.name(100))) })

/** `createKey` for the dashboard. The `seed` makes a repeated request idempotent. */
export const issueKey = (
  project: string,
  options: Optional<{ name: string }>,
  seed?: string
): Lookup<NewKey, PlanLimitExceeded> =>
  withProject(project, (store, name) =>
    exclusively(
      store,
      Effect.fnUntraced(function* (now) {
        const { name: label = null } = yield* Input.decode(Naming, "options", options)
        const entity = yield* loadProject(store, name)
        yield* save(store, entity, entity.state, now)
        return yield* Keys.issue(store, yield* show(store, name), label, now, seed)
      })
    )
  )

/** Creates an API key. The secret is returned only this once. */
export const createKey = (
  project: string,
  options: Optional<{ name: string }> = {}
): Lookup<NewKey, PlanLimitExceeded> => issueKey(project, options)

/** A project's API keys, revoked or not, oldest first. */
export const keys = (project: string): Lookup<ReadonlyArray<KeyInfo>> =>
  withProject(project, (store, name) => Effect.map(Keys.list(store, name), (all) => all.map(Keys.describe)))

/** Renames an API key. */
export const updateKey = (
  project: string,
  id: string,
  changes: { readonly name: string | null }
): Lookup<KeyInfo, KeyNotFound> =>
  withProject(
    project,
    Effect.fnUntraced(function* (store, name) {
      const { name: label } = yield* Input.decode(Naming, "options", changes)
      return yield* Keys.change(store, name, yield* Input.decode(Input.Key, "key", id), (found) =>
        label === undefined || label === found.label ? undefined : { _tag: "Labelled", label }
      )
    })
  )

/** Revokes an API key, given by its id or as itself. Every server refuses it within 5 seconds. */
export const revokeKey = (project: string, id: string): Lookup<KeyInfo, KeyNotFound> =>
  withProject(
    project,
    Effect.fnUntraced(function* (store, name) {
      const key = yield* Keys.change(store, name, yield* Input.decode(Input.Key, "key", id), ({ revokedAt }) =>
        revokedAt === null ? { _tag: "Revoked" } : undefined
      )
      return yield* Effect.as(Windows.forget(store, name, key.id), key)
    })
  )
