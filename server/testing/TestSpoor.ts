/** Spoor for tests: a database to throw away, a clock to advance, and a way to run what was enqueued. */
import type { PgClient } from "@effect/sql-pg/PgClient"
import type * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import type * as Redacted from "effect/Redacted"
import type * as Schema from "effect/Schema"
import type { SqlClient } from "effect/sql/SqlClient"
import type { SqlError } from "effect/sql/SqlError"
import * as Struct from "effect/Struct"
import { AssertionError } from "node:assert"
import { isDeepStrictEqual, inspect } from "node:util"
import type { InvalidInput } from "../../shared/Errors.ts"
import * as Input from "../../shared/Input.ts"
import type { JobSummary } from "../../shared/job/Info.ts"
import { definitionOf } from "../api/definitions.ts"
import type * as Job from "../api/Job.ts"
import { host, type Spoor, type SpoorOptions, withClient } from "../api/Spoor.ts"
import * as Database from "../database/Database.ts"
import * as Db from "../database/Db.ts"
import { describe } from "../jobs/describe.ts"
import { list } from "../jobs/list.ts"
import { payloadsOf } from "../jobs/find.ts"
import { declare } from "../schedules/declare.ts"
import * as Clock from "./clock.ts"
import { onOwnSchema } from "./ownSchema.ts"

export { drain } from "./drain.ts"

/** The options of `Spoor.layer`, and where to keep the data. */
export type Options = Omit<SpoorOptions, "schema" | "migrate"> & {
  /** A Postgres to use instead of starting one. That is quicker when there are many tests. */
  readonly url?: string | Redacted.Redacted | undefined
}

/** `Spoor` and its SQL client on a schema of their own, which is dropped afterwards. It never reads `DATABASE_URL`. */
export const layer = ({ url, ...options }: Options = {}): Layer.Layer<
  Spoor | PgClient | SqlClient,
  Layer.Error<ReturnType<typeof Spoor.layer>>
> =>
  onOwnSchema(options).pipe(
    Layer.provideMerge(url === undefined ? Database.layerEmbedded({ temporary: true }) : Database.layer({ url }))
  )

/** Moves the database's clock forward, which delays, backoffs, deadlines, windows, schedules and retention go by. A running attempt's timeout does not. */
export const advance = (duration: Duration.Input): Effect.Effect<void, InvalidInput | SqlError, Spoor> =>
  Effect.gen(function* () {
    const by = yield* Effect.fromResult(Input.read(Input.Delay, "duration", duration))
    const { client, handlers } = yield* host
    // No worker may have run yet, and declared schedules have to count this time too.
    yield* declare(client.store, client, [...handlers.byType.values()])
    yield* Clock.advance(client.store, by)
  })

/** The time on the database's clock. */
export const now: Effect.Effect<Date, SqlError, Spoor> = withClient(({ store }) =>
  Effect.map(Db.now(store), (time) => new Date(time))
)

type AnyCodec = Schema.ConstraintCodec<unknown, unknown>

/** A job with its payload decoded. */
export type Enqueued<Payload> = JobSummary & { readonly payload: Payload }

/** Every kept job of a type, in any state, oldest first. */
export const enqueued = <Payload extends AnyCodec>(
  job: Job.Job<Payload>
): Effect.Effect<ReadonlyArray<Enqueued<Payload["Type"]>>, InvalidInput | SqlError, Spoor> =>
  withClient(
    Effect.fnUntraced(function* ({ store }, project) {
      const codec = definitionOf(job).payload
      const { jobs } = yield* list(store, project, { type: job.type, limit: 2 ** 30 })
      const stored = yield* payloadsOf(store, jobs)
      return yield* Effect.forEach(yield* describe(store, jobs.toReversed()), (summary) =>
        Effect.map(codec.read("payload", stored.get(summary.id) ?? "null"), (payload) => {
          return { ...summary, payload }
        })
      )
    })
  )

/** What a job has to have. A payload's fields that are left out may be anything. */
export type Match<Payload> = Partial<JobSummary> & { readonly payload?: Partial<Payload> }

const has = (actual: unknown, expected: unknown): boolean =>
  typeof expected === "object" && expected !== null && Object.getPrototypeOf(expected) === Object.prototype
    ? Object.entries(expected).every(([field, value]) => has(Reflect.get(Object(actual) as object, field), value))
    : isDeepStrictEqual(actual, expected)

const failure = (expectation: string, match: Match<unknown>, jobs: ReadonlyArray<Enqueued<unknown>>) => {
  const found = jobs.map((job) => Struct.pick(job, ["queue", "state", "payload", ...Struct.keys(match)]))
  const show = (value: unknown) => inspect(value, { depth: 6 })
  return Effect.die(
    new AssertionError({ message: `Expected ${expectation} matching ${show(match)}. Found ${show(found)}` })
  )
}

/** Gives the first job of the type that matches, and fails the test, showing what there is, if none does. */
export const assertEnqueued = <Payload extends AnyCodec>(
  job: Job.Job<Payload>,
  match: Match<Payload["Type"]> = {}
): Effect.Effect<Enqueued<Payload["Type"]>, InvalidInput | SqlError, Spoor> =>
  Effect.flatMap(enqueued(job), (jobs) => {
    const found = jobs.find((candidate) => has(candidate, match))
    return found === undefined ? failure(`a ${job.type} job`, match, jobs) : Effect.succeed(found)
  })

/** Fails the test if any job of the type matches. */
export const assertNotEnqueued = <Payload extends AnyCodec>(
  job: Job.Job<Payload>,
  match: Match<Payload["Type"]> = {}
): Effect.Effect<void, InvalidInput | SqlError, Spoor> =>
  Effect.flatMap(enqueued(job), (jobs) => {
    const found = jobs.filter((candidate) => has(candidate, match))
    return found.length > 0 ? failure(`no ${job.type} job`, match, found) : Effect.void
  })
