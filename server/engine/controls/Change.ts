/** Changes to a project's config. Each change first locks the project's row in `rulebooks`, which has the revision. */
import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import * as Control from "../../../shared/engine/controls/Control.ts"
import * as Db from "../../storage/database/Db.ts"
import * as Transaction from "../../storage/database/Transaction.ts"
import * as Entities from "../../storage/log/Entities.ts"
import type { Wakeups } from "../../storage/log/Wakeups.ts"
import type { ProjectConfigs } from "./ProjectConfigs.ts"

/** What is needed to change a project's config. */
export interface ControlStore extends Db.Db {
  readonly wakeups: Wakeups
  readonly configs: ProjectConfigs
}

/** A command for one control. */
export interface ControlRequest {
  readonly kind: Control.Kind
  readonly name: string
  readonly command: Control.Command
}

export const entityKind = (kind: Control.Kind): Entities.Kind<Control.Control, Control.Event> => ({
  kind,
  initial: Control.initial,
  evolve: Control.evolve,
  dueAt: ({ paused }) => paused?.until ?? null
})

/**
 * Locks the revision and adds to it. With `Planner.tuning` in force, Postgres frees the lock if this process freezes.
 */
const advance = (db: Db.Db, project: string, by: number) =>
  db.sql`
    insert into ${db.schema}.rulebooks as config (project, revision) values (${project}, ${by})
    on conflict (project) do update set revision = config.revision + ${by}`

/** Bumps the revision, so that every process reloads the config and every throttled job is reconsidered. */
export const revise = (store: ControlStore, project: string): Effect.Effect<void, SqlError> =>
  Effect.andThen(
    advance(store, project, 1),
    store.sql.afterCommit(
      Effect.sync(() => {
        store.configs.forget(project)
        store.wakeups.send([{ _tag: "Unknown", project }])
      })
    )
  )

/** Runs commands, at most one for each control, and returns whether any of them changed something. */
export const change: (
  store: ControlStore,
  project: string,
  requests: ReadonlyArray<ControlRequest>
) => Effect.Effect<boolean, SqlError> = Effect.fnUntraced(
  function* (store: ControlStore, project: string, requests: ReadonlyArray<ControlRequest>) {
    yield* advance(store, project, 0)
    const now = yield* Db.now(store)
    let changed = false
    for (const kind of Control.kinds) {
      const ofKind = requests.filter((request) => request.kind === kind)
      const find = yield* Entities.load(store, entityKind(kind), {
        project,
        names: ofKind.map(({ name }) => name),
        lock: true
      })
      const changes = ofKind.map(({ command, name }) => ({
        entity: find(name),
        events: Control.decide(find(name).state, command, now)
      }))
      changed ||= changes.some(({ events }) => events.length > 0)
      yield* Entities.record(store, entityKind(kind), changes, now)
    }
    if (changed) yield* revise(store, project)
    return changed
  },
  (effect, store) => Transaction.atomically(store, effect)
)
