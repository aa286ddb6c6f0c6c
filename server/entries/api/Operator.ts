/** Helpers for the calls that operate on jobs, queues, job types, workers and throttles. */
import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import type { SqlError } from "effect/sql/SqlError"
import type * as Control from "../../../shared/engine/controls/Control.ts"
import type { ProjectConfig } from "../../../shared/engine/controls/ProjectConfig.ts"
import type { Recorded } from "../../../shared/engine/jobs/Event.ts"
import type { Job } from "../../../shared/engine/jobs/State.ts"
import type { InvalidInput, JobNotFound } from "../../../shared/Errors.ts"
import * as Input from "../../../shared/Input.ts"
import { change } from "../../engine/controls/Change.ts"
import * as Find from "../../engine/jobs/Find.ts"
import * as Masking from "../../engine/jobs/Masking.ts"
import { Filter, type Search } from "../../engine/jobs/search/Filter.ts"
import { refuseAimed } from "../../engine/jobs/search/Hidden.ts"
import { asStored } from "../../engine/jobs/search/Narrow.ts"
import type { Store } from "../../engine/jobs/Store.ts"
import { retry } from "../../features/flows/Retry.ts"
import { background } from "../../storage/database/Background.ts"
import { type Spoor, withClient } from "./Spoor.ts"

/** A call of the API that checks its input. */
export type Call<A, E = never> = Effect.Effect<A, InvalidInput | SqlError | E, Spoor>

/** An operator's call. `true` if it changed something. */
export type Operation<E = never> = Call<boolean, E>

/** Runs `f` outside the caller's transaction, which could otherwise hold a lock that every worker needs for a long time. */
export const outsideTransaction = <A, E>(
  f: (store: Store, project: string) => Effect.Effect<A, E>
): Effect.Effect<A, E | SqlError, Spoor> => withClient(({ store }, project) => background(store, f(store, project)))

/** The current project's config. */
export const config: Effect.Effect<ProjectConfig, SqlError, Spoor> = outsideTransaction((store, project) =>
  store.configs.current(store, project)
)

/** Runs `f` with the current project's config, outside the caller's transaction. */
export const withConfig = <A, E>(
  f: (store: Store, config: ProjectConfig) => Effect.Effect<A, E>
): Effect.Effect<A, E | SqlError, Spoor> =>
  outsideTransaction((store, project) =>
    Effect.flatMap(store.configs.current(store, project), (current) => f(store, current))
  )

const names: Record<Control.Kind, Schema.String> = {
  throttle: Input.Key,
  queue: Input.QueueName,
  job_type: Input.JobType,
  worker: Input.Key,
  group: Input.Key
}

/** Gives a command to one control. */
export const send = (kind: Control.Kind, given: string, command: Control.Command): Operation =>
  Effect.flatMap(Input.decode(names[kind], kind.replace("_", " "), given), (name) =>
    outsideTransaction((store, project) => change(store, project, [{ kind, name, command }]))
  )

export const resume: Control.Command = { _tag: "Resume" }

/** Overrides the cluster-wide cap of a queue or a job type: a number, `null` for none, or `"declared"` for the code's. */
export const setCap = (kind: "queue" | "job_type", name: string, cap: number | null | "declared"): Operation => {
  if (cap === "declared") return send(kind, name, { _tag: "Restore" })
  if (cap === null) return send(kind, name, { _tag: "Override", changes: { removed: true } })
  return Effect.flatMap(Input.decode(Input.int(0), "concurrency", cap), (limit) =>
    send(kind, name, { _tag: "Override", changes: { limit, removed: false } })
  )
}

/** Validates a user's filter and runs `f` with it, for the current project and outside the caller's transaction. */
export const withSearch = <A, E>(
  filter: unknown,
  f: (store: Store, search: Search) => Effect.Effect<A, E>
): Call<A, E> =>
  Effect.flatMap(Input.decode(Filter, "filter", filter), (read) =>
    outsideTransaction((store, project) =>
      asStored(store, { ...read, project }).pipe(
        Effect.tap((search) => refuseAimed(store, search)),
        Effect.flatMap((search) => f(store, search))
      )
    )
  )

export const RetryOptions = Schema.Struct({ restore: Schema.optional(Schema.Boolean) })

/** Gives how many jobs were retried. Only a batch restores its continuations by default. */
export const retryAndRestore = (
  store: Store,
  job: Job,
  options: unknown
): Effect.Effect<number, InvalidInput | JobNotFound | SqlError> =>
  Input.decode(RetryOptions, "options", options).pipe(
    Effect.flatMap((read) => retry(store, [job], read)),
    Effect.map(({ retried }) => retried.length)
  )

const HistoryPage = Schema.Struct({ after: Schema.optional(Input.int(0)), limit: Schema.optional(Input.Count) })

/** A page of a job's events, as they are stored. */
export const readHistory = (
  id: string,
  page: unknown
): Effect.Effect<ReadonlyArray<Recorded>, InvalidInput | JobNotFound | SqlError, Spoor> =>
  withClient(
    Effect.fnUntraced(function* ({ store }, project) {
      const { after = 0, limit } = yield* Input.decode(HistoryPage, "page", page)
      const job = yield* Find.find(store, project, id)
      const events = yield* Find.eventsOf(store, job, { after, limit: limit ?? job.version })
      const mask = yield* Masking.events(store, project, [job.id])
      return events.map((event) => mask(event, job.id))
    })
  )
