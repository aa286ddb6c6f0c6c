/** Reading and operating on jobs of any type, without their code. */
import type * as DateTime from "effect/DateTime"
import * as Effect from "effect/Effect"
import * as Result from "effect/Result"
import * as Schema from "effect/Schema"
import type { SqlError } from "effect/sql/SqlError"
import { InvalidInput, JobNotFound } from "../../shared/Errors.ts"
import * as Input from "../../shared/Input.ts"
import type { Command } from "../../shared/job/Command.ts"
import { StoredEntry } from "../../shared/job/Event.ts"
import type { JobInfo, JobSummary, LogLine } from "../../shared/job/Info.ts"
import { Tags } from "../../shared/job/Settings.ts"
import { MAX_TAGS, type State } from "../../shared/job/State.ts"
import type { Count } from "../../shared/view/Count.ts"
import type { Action, DeadLetterGroup } from "../../shared/view/Search.ts"
import * as Db from "../database/Db.ts"
import { enqueueByName } from "../jobs/byName.ts"
import * as Definition from "../jobs/Definition.ts"
import { describe } from "../jobs/describe.ts"
import type * as Enqueue from "../jobs/enqueue.ts"
import { execute } from "../jobs/execute.ts"
import * as Find from "../jobs/find.ts"
import { info } from "../jobs/info.ts"
import * as List from "../jobs/search/list.ts"
import * as Bulk from "../views/bulk.ts"
import { byState } from "../views/count.ts"
import { groupDeadLetters } from "../views/deadLetters.ts"
import type { Optional } from "./Optional.ts"
import type { EnqueueOptions } from "./Options.ts"
import { retryAndRestore } from "./restore.ts"
import { withSearch } from "./searching.ts"
import { type Spoor, withClient } from "./Spoor.ts"

type Call<A> = Effect.Effect<A, InvalidInput | SqlError, Spoor>
type Lookup<A, E = never> = Effect.Effect<A, JobNotFound | SqlError | E, Spoor>

export { replay, type ReplayOptions, signal } from "./durable.ts"

/** `Effect.forEach(ids, Jobs.get)` passes an index where the options go. */
const unlessIndex = (options: unknown) => (typeof options === "number" ? {} : options)

const GetOptions = Schema.Struct({ asOf: Schema.optional(Input.Count) })

/** A job, with what it waits on. */
export function get(id: string): Lookup<JobInfo>
/** A job, with what it waits on. With `asOf`, the job as the event of that version left it. */
export function get(id: string, options?: Optional<{ asOf: number }>): Lookup<JobInfo, InvalidInput>
export function get(id: string, options: unknown = {}): Lookup<JobInfo, InvalidInput> {
  return withClient(
    Effect.fnUntraced(function* ({ store }, project) {
      const { asOf } = yield* Input.decode(GetOptions, "options", unlessIndex(options))
      return yield* info(store, yield* Find.find(store, project, id), asOf)
    })
  )
}

const decodeHistory = Schema.decodeUnknownEffect(Schema.Array(StoredEntry))

const HistoryPage = Schema.Struct({ after: Schema.optional(Input.int(0)), limit: Schema.optional(Input.Count) })

/** A job's events, oldest first: all of them, or up to `limit` of those `after` a version. */
export const history = (
  id: string,
  page: Optional<{ after: number; limit: number }> = {}
): Lookup<ReadonlyArray<StoredEntry>, InvalidInput> =>
  withClient(
    Effect.fnUntraced(function* ({ store }, project) {
      const { after = 0, limit } = yield* Input.decode(HistoryPage, "page", page)
      const job = yield* Find.find(store, project, id)
      return yield* Effect.orDie(
        decodeHistory(yield* Find.eventsOf(store, job, { after, limit: limit ?? job.version }))
      )
    })
  )

const LogPage = Schema.Struct({
  after: Schema.optional(Schema.Struct({ run: Input.int(0), line: Input.int(0) })),
  limit: Schema.optional(Input.int(1, 10_000))
})

/** What a job's handler logged, oldest first: up to `limit` (10,000) lines, from the start or `after` a given one. */
export const logs = (
  id: string,
  page: Optional<{ after: Pick<LogLine, "run" | "line">; limit: number }> = {}
): Lookup<ReadonlyArray<LogLine>, InvalidInput> =>
  withClient(
    Effect.fnUntraced(function* ({ store }, project) {
      const given = { ...page, after: page.after && { run: page.after.run, line: page.after.line } }
      const { after, limit } = yield* Input.decode(LogPage, "page", given)
      return yield* Find.logsOf(
        store,
        yield* Find.find(store, project, id),
        after ?? { run: 0, line: 0 },
        limit ?? 10_000
      )
    })
  )

/** A job has to match all that is given. */
export type Filter = Optional<{
  state: State | ReadonlyArray<State>
  /** Up to 1,000. */
  id: string | ReadonlyArray<string>
  type: string
  queue: string
  tag: string
  /** The members of this batch. */
  batch: string
  /** The id of the schedule that made it. */
  schedule: string
  /** The id of the worker that is running it. */
  worker: string
  /** A throttle that it holds or is lined up at, under any key or under `throttleKey`. */
  throttle: string
  throttleKey: string
  /** Whether it is a dead letter, or has a failure that no success has followed. */
  failing: boolean
  /** The name of its latest failure, or the `error` of a group from `deadLetters`. */
  error: string
  /** A field of its payload, such as `order.id`, that is not null. */
  payloadPath: string
  /** That field's value, as text. Without a path, any part of the payload's JSON. */
  payloadValue: string
  createdAfter: Date | DateTime.DateTime
  createdBefore: Date | DateTime.DateTime
  finishedAfter: Date | DateTime.DateTime
  finishedBefore: Date | DateTime.DateTime
}>

/** One page of the jobs that match. */
export type Query = Filter &
  Optional<{
    /** From 1 to 1,000. Default 50. */
    limit: number
    /** The `nextCursor` of the page before. */
    cursor: string
  }>

/** One page of a list. `nextCursor` is `null` on the last. */
export interface Page {
  readonly data: ReadonlyArray<JobSummary>
  readonly nextCursor: string | null
}

/** Jobs, newest first. A filter on the payload or the error reads jobs one by one until the page is full. */
export const list = (query: Query = {}): Call<Page> =>
  withClient(
    Effect.fnUntraced(function* ({ store }, project) {
      const filters = yield* Input.decode(List.Query, "query", query)
      const { jobs, nextCursor } = yield* List.list(store, project, filters)
      return { data: yield* describe(store, jobs), nextCursor }
    })
  )

/** How many jobs match, by state, in a time that does not grow with their number. Small counts are exact. */
export const estimate = (filter: Filter = {}): Call<Record<State, Count>> => withSearch(filter, byState)

/** The dead letters that match, by type and error, the largest group first. It reads the newest 1,000 or so. */
export const deadLetters = (filter: Filter = {}): Call<ReadonlyArray<DeadLetterGroup>> =>
  withSearch(filter, groupDeadLetters)

/** How many jobs are in each state. It counts every kept job, so it takes longer the more there are. */
export const counts = (): Effect.Effect<Record<State, number>, SqlError, Spoor> =>
  withClient(({ store }, project) => List.count(store, project))

/**
 * Enqueues jobs by their type's name, all or none, with the settings that its workers registered. The payloads are
 * JSON, and are checked against the type's schema when they run.
 */
export const enqueueAll = (
  type: string,
  payloads: Iterable<unknown>,
  options?: EnqueueOptions
): Effect.Effect<ReadonlyArray<string>, Enqueue.EnqueueError, Spoor> =>
  Effect.flatMap(Input.decode(Definition.Name, "job type", type), (name) =>
    withClient((client) => enqueueByName(client, name, payloads, options))
  )

/** `enqueueAll` for one job. */
export const enqueue = (
  type: string,
  payload: unknown = null,
  options?: EnqueueOptions
): Effect.Effect<string, Enqueue.EnqueueError, Spoor> => Effect.map(enqueueAll(type, [payload], options), Db.only)

/** Gives whether the job's state allowed the command. */
const send = (jobId: string, command: Command): Lookup<boolean> =>
  withClient(
    Effect.fnUntraced(function* ({ store }, project) {
      const verdict = Db.only(yield* execute(store, [{ id: yield* Find.idOf(jobId), project, command }]))
      if (Result.isFailure(verdict) && verdict.failure === "not_found") return yield* new JobNotFound({ jobId })
      return Result.isSuccess(verdict)
    })
  )

/** Cancels a job; a running one is interrupted, and ends once its finalizers have run. `false` if it has finished. */
export const cancel = (id: string): Lookup<boolean> => send(id, { _tag: "Cancel" })

/** Runs a dead letter or a cancelled job again, and gives `false` if its state does not allow that. */
export function retry(id: string): Lookup<boolean>
/**
 * Runs a dead letter or a cancelled job again, with at least one more attempt and without its deadline. `false` in any
 * other state, and while another unfinished job has its unique key. With `restore`, the continuations that were
 * cancelled because of it wait again. For a batch it is `Batches.retryFailed`, which restores by default.
 */
export function retry(id: string, options?: Optional<{ restore: boolean }>): Lookup<boolean, InvalidInput>
export function retry(id: string, options: unknown = {}): Lookup<boolean, InvalidInput> {
  return withClient(({ store }, project) =>
    Find.find(store, project, id).pipe(
      Effect.flatMap((job) => retryAndRestore(store, job, unlessIndex(options))),
      Effect.map((count) => count > 0)
    )
  )
}

/** Ends the wait of a scheduled job, which still obeys its throttles. `false` in any other state, and in a `job.sleep`. */
export const runNow = (id: string): Lookup<boolean> => send(id, { _tag: "Hasten" })

const toAll = (action: Action, filter: Filter): Call<number> =>
  withSearch(filter, (store, { project, ...given }) =>
    Object.values(given).some((value) => value !== undefined)
      ? Bulk.run(store, action, { ...given, project })
      : new InvalidInput({ message: "filter: Give at least one filter. For every job, name the states" })
  )

/**
 * Retries the jobs that match, and gives how many it was. It commits 200 at a time, apart from any transaction of the
 * application's, and leaves alone those that were enqueued or finished after it began.
 */
export const retryAll = (filter: Filter): Call<number> => toAll("retry", filter)

/** Cancels the jobs that match, in the manner of `retryAll`. */
export const cancelAll = (filter: Filter): Call<number> => toAll("cancel", filter)

/** Deletes the jobs that match and are not running, in the manner of `retryAll`. */
export const deleteAll = (filter: Filter): Call<number> => toAll("delete", filter)

/** Adds tags to a job, in any state. */
export const tag = (id: string, tags: ReadonlyArray<string>): Lookup<void, InvalidInput> =>
  Input.decode(Tags, "tags", tags).pipe(
    Effect.flatMap((read) => send(id, { _tag: "Tag", tags: read })),
    Effect.flatMap((isAdded) =>
      isAdded ? Effect.void : new InvalidInput({ message: `tags: a job can have at most ${MAX_TAGS}` })
    )
  )

const remove = (id: string): Lookup<boolean> => send(id, { _tag: "Delete" })

export {
  /** Deletes a job with its history, cancelling it first if it is unfinished. `false` while it is running. */
  remove as delete
}
