/** Reading and operating on jobs of any type, without their code. */
import type * as DateTime from "effect/DateTime"
import type * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Result from "effect/Result"
import * as Schema from "effect/Schema"
import type { SqlError } from "effect/sql/SqlError"
import * as Stream from "effect/Stream"
import type { Command } from "../../../shared/engine/jobs/Command.ts"
import { type HistoryEntry, show } from "../../../shared/engine/jobs/History.ts"
import type { JobInfo, JobSummary, LogLine } from "../../../shared/engine/jobs/Info.ts"
import { Tags } from "../../../shared/engine/jobs/Settings.ts"
import { MAX_TAGS, type State } from "../../../shared/engine/jobs/State.ts"
import { InvalidInput, JobNotFound, type MailboxFull, type ReplayRefused } from "../../../shared/Errors.ts"
import * as Masked from "../../../shared/features/privacy/Masked.ts"
import { type JobProgress, LONGEST_TOKEN } from "../../../shared/features/progress/Progress.ts"
import * as Input from "../../../shared/Input.ts"
import type { Count } from "../../../shared/insight/views/Count.ts"
import type { Occurrence, ThrottleRole } from "../../../shared/insight/views/Occurrence.ts"
import type { Action, DeadLetterGroup } from "../../../shared/insight/views/Search.ts"
import * as Codec from "../../engine/jobs/Codec.ts"
import * as Definition from "../../engine/jobs/Definition.ts"
import { describe, info } from "../../engine/jobs/Describe.ts"
import { enqueueByName, type EnqueueError } from "../../engine/jobs/Enqueue.ts"
import { execute } from "../../engine/jobs/Execute.ts"
import * as Find from "../../engine/jobs/Find.ts"
import * as Masking from "../../engine/jobs/Masking.ts"
import * as Search from "../../engine/jobs/search/Filter.ts"
import { refuseAimed } from "../../engine/jobs/search/Hidden.ts"
import * as List from "../../engine/jobs/search/List.ts"
import { asStored } from "../../engine/jobs/search/Narrow.ts"
import type { Rejection } from "../../engine/jobs/Store.ts"
import * as Token from "../../features/progress/Token.ts"
import * as Replay from "../../features/steps/Replay.ts"
import { send as sendSignal } from "../../features/steps/Signal.ts"
import * as Update from "../../features/updates/Update.ts"
import * as Bulk from "../../insight/views/Bulk.ts"
import { byState } from "../../insight/views/Count.ts"
import { groupDeadLetters } from "../../insight/views/DeadLetters.ts"
import * as Db from "../../storage/database/Db.ts"
import * as Transaction from "../../storage/database/Transaction.ts"
import * as Erasing from "./Erasing.ts"
import { readHistory, retryAndRestore, RetryOptions, withSearch } from "./Operator.ts"
import type { Optional } from "./Optional.ts"
import type { EnqueueOptions } from "./Options.ts"
import { type Spoor, withClient } from "./Spoor.ts"
import { unlessIndex } from "./UsageErrors.ts"

type Lookup<A, E = never> = Effect.Effect<A, JobNotFound | SqlError | E, Spoor>

const optional = Schema.optional

const GetOptions = Schema.Struct({ asOf: optional(Input.Count) })

/** A job, with what it waits on. */
export function get(id: string): Lookup<JobInfo>
/** A job, with what it waits on. With `asOf`, the job as it was just after the event of that version. */
export function get(id: string, options?: Optional<{ asOf: number }>): Lookup<JobInfo, InvalidInput>
export function get(id: string, options: unknown = {}): Lookup<JobInfo, InvalidInput> {
  return withClient(
    Effect.fnUntraced(function* ({ store }, project) {
      const { asOf } = yield* Input.decode(GetOptions, "options", unlessIndex(options))
      return yield* info(store, yield* Find.find(store, project, id), asOf)
    })
  )
}

/** A job's events, oldest first: all of them, or up to `limit` of those `after` a version. */
export const history = (
  id: string,
  page: Optional<{ after: number; limit: number }> = {}
): Lookup<ReadonlyArray<HistoryEntry>, InvalidInput> => Effect.map(readHistory(id, page), (events) => events.map(show))

/**
 * The state and progress of a job or a batch: the present ones, then each change, ending with the final one. A slow
 * consumer skips to the latest. It waits out an outage, and fails with `JobNotFound` if the job is deleted.
 */
export const watch = (id: string): Stream.Stream<JobProgress, JobNotFound | SqlError, Spoor> =>
  withClient(
    Effect.fnUntraced(function* ({ store }, project) {
      // Loaded here, since `RequestResolver` brings all of Effect's persistence along.
      const Watch = yield* Effect.promise(() => import("../../features/progress/Watch.ts"))
      const first = yield* Watch.read(store, yield* Find.idOf(id))
      if (first?.project !== project) return yield* new JobNotFound({ jobId: id })
      const policy = (yield* Masking.policies(store, project, [first.id])).get(first.id)
      return Stream.map(Watch.changes(store, first), (reading) => {
        const now = Watch.progressOf(reading)
        return policy === undefined ? now : { ...now, detail: Masked.value(now.detail, policy, "other") }
      })
    })
  ).pipe(Stream.unwrap)

const TokenOptions = Schema.Struct({ expiresIn: optional(Input.millis(1000, LONGEST_TOKEN)) })

/**
 * A token for `GET /v1/watch/{token}`, which shows anyone who has it what `watch` gives for this job, and nothing else.
 * `expiresIn` is from 1 second to 30 days, and 1 hour by default.
 */
export const watchToken = (
  id: string,
  options: Optional<{ expiresIn: Duration.Input }> = {}
): Lookup<string, InvalidInput> =>
  withClient(
    Effect.fnUntraced(function* ({ store }, project) {
      const { expiresIn = 3_600_000 } = yield* Input.decode(TokenOptions, "options", unlessIndex(options))
      const job = yield* Find.find(store, project, id)
      return yield* Token.seal(store, { id: job.id, seq: job.seq, expiresAt: (yield* Db.now(store)) + expiresIn })
    })
  )

const LogPage = Schema.Struct({
  after: optional(Schema.Struct({ run: Input.int(0), line: Input.int(0) })),
  limit: optional(Input.int(1, 10_000))
})

/** What a job's handler logged, oldest first: up to `limit` (10,000) lines, from the start or `after` a given one. */
export const logs = (
  id: string,
  page: Optional<{ after: Pick<LogLine, "run" | "line">; limit: number }> = {}
): Lookup<ReadonlyArray<LogLine>, InvalidInput> =>
  withClient(
    Effect.fnUntraced(function* ({ store }, project) {
      const given = { ...page, after: page.after && { run: page.after.run, line: page.after.line } }
      const { after = { run: 0, line: 0 }, limit = 10_000 } = yield* Input.decode(LogPage, "page", given)
      return yield* Find.logsOf(store, yield* Find.find(store, project, id), after, limit)
    })
  )

/**
 * Enqueues jobs by their type's name, all or none, with the settings that its workers registered. The payloads are
 * JSON, and are checked against the type's schema when they run.
 */
export const enqueueAll = (
  type: string,
  payloads: Iterable<unknown>,
  options?: EnqueueOptions
): Effect.Effect<ReadonlyArray<string>, EnqueueError, Spoor> =>
  Effect.flatMap(Input.decode(Definition.Name, "job type", type), (name) =>
    withClient((client) => enqueueByName(client, name, payloads, options))
  )

/** `enqueueAll` for one job. */
export const enqueue = (
  type: string,
  payload: unknown = null,
  options?: EnqueueOptions
): Effect.Effect<string, EnqueueError, Spoor> => Effect.map(enqueueAll(type, [payload], options), Db.only)

/** Gives whether the job's state allowed the command. */
const send = (jobId: string, command: Command): Lookup<boolean> =>
  withClient(
    Effect.fnUntraced(function* ({ store }, project) {
      const attempt = Effect.map(execute(store, [{ id: yield* Find.idOf(jobId), project, command }]), Db.only)
      let result = yield* attempt
      // `find` stores a job that has been accepted, but has no row yet.
      if (Result.isFailure(result) && result.failure === "not_found")
        result = yield* Effect.andThen(Find.find(store, project, jobId), attempt)
      if (Result.isFailure(result) && result.failure === "not_found") return yield* new JobNotFound({ jobId })
      return Result.isSuccess(result)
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

/** What `Jobs.update` can change. */
export type Changes = Optional<{
  /** The whole new payload. It is checked by the type's schema if this connection has enqueued or served the type. */
  payload: unknown
  /** As text, it is ISO 8601 with a zone. */
  runAt: Date | DateTime.DateTime | string
  /** From now. */
  delay: Duration.Input
  priority: number
  queue: string
}>

/**
 * Changes a job. `false` if it is running, has succeeded or is a batch, or if another unfinished job has the unique key
 * of the new payload. A finished job, and one whose handler sleeps or waits, also gives `false` for a new time.
 */
export const update = (id: string, changes: Changes): Lookup<boolean, InvalidInput | Rejection> =>
  withClient((client) => Update.update(client, id, changes))

const whyNoTags = ({ erasedAt }: JobInfo) =>
  new InvalidInput({
    message: erasedAt ? "tags: an erased job takes none" : `tags: a job can have at most ${MAX_TAGS}`
  })

/** Adds tags to a job, in any state, unless it has been erased. */
export const tag = (id: string, tags: ReadonlyArray<string>): Lookup<void, InvalidInput> =>
  Input.decode(Tags, "tags", tags).pipe(
    Effect.flatMap((read) => send(id, { _tag: "Tag", tags: read })),
    Effect.flatMap((isAdded) => (isAdded ? Effect.void : Effect.flatMap(get(id), whyNoTags)))
  )

const remove = (id: string): Lookup<boolean> => send(id, { _tag: "Delete" })

export {
  /**
   * Hides a job at once, cancelling it first if it is unfinished. `false` while it is running. Its data stays in the
   * database until retention removes it, and in its hooks' jobs after that. To have the data gone, use `erase`.
   */
  remove as delete
}

type Call<A> = Effect.Effect<A, InvalidInput | SqlError, Spoor>

/** A job has to match all that is given. */
export type Filter = Optional<{
  state: State | ReadonlyArray<State>
  /** Up to 1,000, each whole or as its last 8 digits. */
  id: string | ReadonlyArray<string>
  type: string
  queue: string
  tag: string
  /** The `key` of its `unique` option. */
  uniqueKey: string
  idempotencyKey: string
  /** Either of those two. */
  anyKey: string
  /** The members of this batch. */
  batch: string
  /** The id of the schedule that made it. */
  schedule: string
  /** The id of the worker that is running it. */
  worker: string
  /** A throttle at which the job holds a permit or waits, under any key or under `throttleKey`. */
  throttle: string
  throttleKey: string
  /** Only `holding` or only `waiting`, or `subject` for every job that the throttle applies to, finished or not. */
  throttleRole: ThrottleRole
  /** Something that has happened to it, whatever its state is now: `failed` finds a job that went on to succeed. */
  event: Occurrence | ReadonlyArray<Occurrence>
  /** The `event` happened at this time or later. */
  eventAfter: Date | DateTime.DateTime | string
  eventBefore: Date | DateTime.DateTime | string
  /** Whether it is a dead letter, or has a failure that no success has followed. */
  failing: boolean
  /** The name of its latest failure, or the `error` of a group from `deadLetters`. */
  error: string
  /** A field of its payload, such as `order.id`, that is not null. */
  payloadPath: string
  /** That field's value, as text. Without a path, any part of the payload's JSON. */
  payloadValue: string
  /** Free text to find in the payload: part of a value, a piece of JSON such as `"id": 42`, or `order.id = 42`. */
  payloadText: string
  createdAfter: Date | DateTime.DateTime | string
  createdBefore: Date | DateTime.DateTime | string
  finishedAfter: Date | DateTime.DateTime | string
  finishedBefore: Date | DateTime.DateTime | string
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
      yield* refuseAimed(store, { ...filters, project })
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

/** Only a key joins the caller's transaction. Another filter may match any number of jobs, whose locks workers need. */
const toAll = (action: Action, filter: Filter, options?: Bulk.Options): Call<number> =>
  withClient(
    Effect.fnUntraced(function* ({ store }, project) {
      const read = yield* Input.decode(Search.Filter, "filter", filter)
      if (Search.isByKey(read)) {
        yield* refuseAimed(store, { ...read, project })
        return yield* Bulk.runByKey(store, action, yield* asStored(store, { ...read, project }), options)
      }
      if (Transaction.isOpen(store, yield* Effect.context())) {
        yield* Effect.logWarning(
          `${action}All commits outside your transaction, since its filter has no uniqueKey or idempotencyKey`
        )
      }
      return yield* withSearch(filter, (_, search) => Bulk.run(store, action, search, options))
    })
  )

/**
 * Retries the jobs that match, and gives their number. With a unique or idempotency key in the filter, it joins the
 * caller's transaction. Otherwise it commits 200 at a time, outside that, and skips jobs that were enqueued or finished
 * after it began. With `restore`, continuations that were cancelled because of them wait again; those are not counted.
 * An index in place of the options, as `forEach` gives it, is ignored.
 */
export const retryAll = (filter: Filter, options: Optional<{ restore: boolean }> | number = {}): Call<number> =>
  Effect.flatMap(Input.decode(RetryOptions, "options", unlessIndex(options)), (read) => toAll("retry", filter, read))

/** Cancels the jobs that match. It commits as `retryAll` does. */
export const cancelAll = (filter: Filter): Call<number> => toAll("cancel", filter)

/** `delete` for the jobs that match and are not running, which hides them and does not `erase` them. It commits as `retryAll` does. */
export const deleteAll = (filter: Filter): Call<number> => toAll("delete", filter)

/**
 * Erases the data of the jobs that match, deleted ones too, and gives their number. When it returns, no table has their
 * payloads, results, errors, steps, signals, logs, tags or keys. Their hooks' jobs, their replays and the continuations
 * that take their results as payloads are erased with them. An unfinished job is cancelled first, and a run that has not
 * ended 5 seconds later is given up as lost. It commits in steps, and is refused inside a transaction. If it fails, call
 * it again. `by` names who asked, in each job's `Erased` event.
 */
export const erase = (filter: Filter, options: Optional<{ by: string }> = {}): Call<number> =>
  Erasing.all(filter, options)

const anyJson = Codec.make(Schema.Json)

const SignalOptions = Schema.Struct({ idempotencyKey: optional(Input.Key) })

/**
 * Leaves a signal for `job.receive`, and wakes the job if it waits for one of this name. `value` is JSON: the encoded
 * form of the receiver's schema. It gives `false`, and stores nothing, if the job has finished. A second signal with the
 * same `idempotencyKey` is dropped, and gives `true`. Inside `sql.withTransaction` it commits or rolls back with the rest.
 */
export const signal = (
  id: string,
  name: string,
  value: unknown = null,
  options: Optional<{ idempotencyKey: string }> = {}
): Effect.Effect<boolean, JobNotFound | MailboxFull | InvalidInput | SqlError, Spoor> =>
  withClient(
    Effect.fnUntraced(function* (client) {
      yield* Input.decode(Input.Key, "signal name", name)
      const { idempotencyKey } = yield* Input.decode(SignalOptions, "options", options)
      const text = yield* anyJson.write("signal", value, client.limits)
      return yield* sendSignal(client, id, {
        _tag: "SignalSent",
        name,
        value: text,
        ...(idempotencyKey && { idempotencyKey })
      })
    })
  )

/** The options of `Jobs.replay`. */
export type ReplayOptions = Optional<{
  /** JSON, in place of the original's. */
  payload: unknown
  /** The name of the first step, sleep, signal or set of children to run again. The results before it are kept. */
  from: string
  /** As for an enqueue. */
  idempotencyKey: string
}>

const ReplayOptions = Schema.Struct({
  ...SignalOptions.fields,
  payload: optional(Schema.Unknown),
  from: optional(Input.Key)
})

/** Runs a finished job again as a new job, with the same settings, and gives its id. Each links to the other. */
export const replay = (
  id: string,
  options: ReplayOptions = {}
): Effect.Effect<string, ReplayRefused | EnqueueError, Spoor> =>
  Effect.flatMap(Input.decode(ReplayOptions, "options", options), (read) =>
    withClient((client) => Replay.replay(client, id, read))
  )
