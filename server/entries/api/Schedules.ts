/** Setting, reading and operating on schedules, from any process. Inside `sql.withTransaction` a change commits with the rest. */
import type * as DateTime from "effect/DateTime"
import * as Effect from "effect/Effect"
import * as Predicate from "effect/Predicate"
import * as Result from "effect/Result"
import * as Schema from "effect/Schema"
import type { SqlError } from "effect/sql/SqlError"
import { controlOf } from "../../../shared/engine/controls/ProjectConfig.ts"
import { sensitivityOf } from "../../../shared/engine/controls/ProjectConfig.ts"
import { InvalidInput } from "../../../shared/Errors.ts"
import * as Masked from "../../../shared/features/privacy/Masked.ts"
import type { PlanLimitExceeded } from "../../../shared/features/projects/Errors.ts"
import * as Cron from "../../../shared/features/schedules/Cron.ts"
import type { Command } from "../../../shared/features/schedules/Decide.ts"
import { type ScheduleBusy, ScheduleNotFound } from "../../../shared/features/schedules/Errors.ts"
import type { HistoryEntry } from "../../../shared/features/schedules/Event.ts"
import { describe, type ScheduleInfo } from "../../../shared/features/schedules/Info.ts"
import * as Spec from "../../../shared/features/schedules/Spec.ts"
import * as Input from "../../../shared/Input.ts"
import type { Client } from "../../engine/jobs/Client.ts"
import * as Definition from "../../engine/jobs/Definition.ts"
import type { EnqueueError } from "../../engine/jobs/Enqueue.ts"
import * as Masking from "../../engine/jobs/Masking.ts"
import { markSensitive } from "../../engine/jobs/Register.ts"
import { define, specOf, warnOfDialect } from "../../features/schedules/Declare.ts"
import * as Launch from "../../features/schedules/Launch.ts"
import { show } from "../../features/schedules/Payload.ts"
import * as Read from "../../features/schedules/Read.ts"
import { change, load } from "../../features/schedules/Stream.ts"
import * as Db from "../../storage/database/Db.ts"
import type * as Job from "./Job.ts"
import { type Codec, definitionOf, TypeOrName } from "./JobType.ts"
import type { Optional } from "./Optional.ts"
import type { EachJob, Timing } from "./Options.ts"
import { type Spoor, withClient } from "./Spoor.ts"

type Lookup<A, E = never> = Effect.Effect<A, ScheduleNotFound | InvalidInput | SqlError | E, Spoor>

const optional = Schema.optional

const withId = <A, E>(id: string, f: (client: Client) => Effect.Effect<A, E>) =>
  Effect.andThen(Input.decode(Spec.Id, "schedule id", id), withClient(f))

/** Gives the function that shows a schedule to whoever is reading. */
const masking = Effect.fnUntraced(function* ({ project, store }: Client) {
  const config = (yield* Masking.Viewer) && (yield* store.configs.current(store, project))
  return (schedule: ScheduleInfo) => Masked.schedule(schedule, config && sensitivityOf(config, schedule.type))
})

const existing = (scheduleId: string, info: ScheduleInfo | undefined) =>
  info === undefined ? Effect.fail(new ScheduleNotFound({ scheduleId })) : Effect.succeed(info)

/** The options of `set`. A job that is given by name has a JSON payload, which is checked when it runs. */
export type Options<Payload extends Codec = Codec> = Timing &
  (
    | ({ readonly job: Job.Job<Payload> } & EachJob<Job.Input<NoInfer<Payload>>>)
    | ({ readonly job: string } & EachJob<unknown>)
  ) &
  Optional<{
    /** Unless it is given, a new schedule is active and an existing one stays as it is. */
    paused: boolean
  }>

const SetOptions = Schema.Struct({
  ...Spec.Options.fields,
  job: TypeOrName,
  paused: optional(Schema.Boolean)
})

/**
 * The definition of a schedule's job. For a type given by name, its registered queue counts as chosen only if it is not
 * the application's default.
 */
const resolve = Effect.fnUntraced(function* ({ defaults, project, store }: Client, job: string | object) {
  if (!Predicate.isString(job)) return definitionOf(job)
  const type = yield* Input.decode(Definition.Name, "schedule.job", job)
  const queue = controlOf(yield* store.configs.current(store, project), "job_type", type).definition?.settings.queue
  return Definition.byName(type, { queue: queue === defaults.queue ? undefined : queue }, "open")
})

/** Adds a schedule, or replaces the one with this id. Its next run moves only if its timing has changed. */
export const set = <Payload extends Codec>(
  id: string,
  options: Options<Payload>
): Effect.Effect<ScheduleInfo, Spec.Refusal | PlanLimitExceeded | SqlError, Spoor> =>
  withId(
    id,
    Effect.fnUntraced(function* (client) {
      const { job, paused, ...given } = yield* Input.decode(SetOptions, "schedule", options)
      if (given.next !== undefined) {
        const message = "schedule.next: A function cannot be stored. Declare it in the schedule option of Job.make"
        return yield* new InvalidInput({ message })
      }
      const payload = Predicate.isString(job) ? (given.payload ?? null) : given.payload
      const draft = yield* Effect.fromResult(Spec.draft("schedule", { ...given, payload }))
      const definition = yield* resolve(client, job)
      const spec = yield* specOf(client, definition, draft, "schedule")
      yield* markSensitive(client, yield* client.store.configs.recent(client.store, client.project), definition)
      const more: ReadonlyArray<Command> = paused === undefined ? [] : [{ _tag: paused ? "Pause" : "Resume" }]
      const { state } = yield* define(client.store, client.project, id, spec, (fitted) => [
        { _tag: "Set", spec: fitted },
        ...more
      ])
      return (yield* masking(client))(yield* Effect.orDie(existing(id, show(client.store, client.project, id, state))))
    })
  )

/** A schedule, with its status and its next run. */
export const get = (id: string): Lookup<ScheduleInfo> =>
  withId(
    id,
    Effect.fnUntraced(function* (client) {
      const { project, store } = client
      const { state } = yield* load(store, project, id, false)
      return (yield* masking(client))(yield* existing(id, show(store, project, id, state)))
    })
  )

const ListPage = Schema.Struct({ after: optional(Spec.Id), limit: optional(Input.Count) })

/** Schedules in the order of their ids: all of them, or up to `limit` of those `after` an id. */
export const list = (
  page: Optional<{ after: string; limit: number }> = {}
): Effect.Effect<ReadonlyArray<ScheduleInfo>, InvalidInput | SqlError, Spoor> =>
  Effect.flatMap(Input.decode(ListPage, "page", page), ({ after = "", limit = 2 ** 30 }) =>
    withClient((client) =>
      Effect.zipWith(Read.list(client.store, client.project, after, limit), masking(client), (all, mask) =>
        all.map(mask)
      )
    )
  )

const HistoryPage = Schema.Struct({ before: optional(Input.Count), limit: optional(Input.int(1, 1000)) })

/** What has happened to a schedule lately, newest first: up to `limit` (100) events, from the end or `before` a version. */
export const history = (
  id: string,
  page: Optional<{ before: number; limit: number }> = {}
): Lookup<ReadonlyArray<HistoryEntry>> =>
  withId(
    id,
    Effect.fnUntraced(function* ({ project, store }) {
      const { before, limit = 100 } = yield* Input.decode(HistoryPage, "page", page)
      const entity = yield* load(store, project, id, false)
      if (entity.state.spec === null) return yield* new ScheduleNotFound({ scheduleId: id })
      return yield* Read.history(store, entity, before ?? entity.version + 1, limit)
    })
  )

const send = (id: string, command: Command) =>
  withId(id, ({ project, store }) => change(store, project, id, () => [command]))

const toggle = (id: string, command: Command): Lookup<boolean> =>
  Effect.flatMap(send(id, command), ({ events, state }) =>
    Effect.as(existing(id, describe(id, state)), events.length > 0)
  )

/** Stops a schedule's ticks. Jobs that it has made go on. `false` if it was paused already. */
export const pause = (id: string): Lookup<boolean> => toggle(id, { _tag: "Pause" })

/** Ends a pause, without making up for its ticks. `false` if there was none. */
export const resume = (id: string): Lookup<boolean> => toggle(id, { _tag: "Resume" })

/** Removes a schedule, and leaves its jobs alone. `false` if there was none. */
export const remove = (id: string): Effect.Effect<boolean, InvalidInput | SqlError, Spoor> =>
  Effect.map(send(id, { _tag: "Remove" }), ({ events }) => events.length > 0)

/** Enqueues a schedule's job now, also while it is paused, and gives the job's id. The next run stays where it is. */
export const trigger = (id: string): Lookup<string, ScheduleBusy | EnqueueError> =>
  withId(id, (client) => Launch.trigger(client, id))

const Preview = Schema.Struct({
  timezone: optional(Schema.String),
  from: optional(Input.Time),
  count: optional(Input.int(1, 1000))
})

/** The next `count` (5) times at which a cron expression fires, after `from` (now, on the database's clock). */
export const preview = (
  cron: string,
  options: Optional<{ timezone: string; from: Date | DateTime.DateTime | string; count: number }> = {}
): Effect.Effect<ReadonlyArray<Date>, Spec.Refusal | SqlError, Spoor> =>
  withClient(
    Effect.fnUntraced(function* ({ store }) {
      const { count = 5, from, timezone = "UTC" } = yield* Input.decode(Preview, "options", options)
      const next = yield* Effect.fromResult(
        Result.flatMap(Input.read(Schema.String, "cron", cron), (expression) => Cron.make(expression, timezone))
      )
      yield* warnOfDialect("cron", cron)
      return Cron.ticks(next, from ?? (yield* Db.now(store)), count).map((tick) => new Date(tick))
    })
  )
