/** What a test can ask about the jobs that were enqueued. */
import * as Effect from "effect/Effect"
import * as Rec from "effect/Record"
import * as Schema from "effect/Schema"
import type { SqlError } from "effect/sql/SqlError"
import * as Struct from "effect/Struct"
import { AssertionError } from "node:assert"
import { inspect, isDeepStrictEqual } from "node:util"
import { JobSummary } from "../../../shared/engine/jobs/Info.ts"
import type { InvalidInput } from "../../../shared/Errors.ts"
import * as Input from "../../../shared/Input.ts"
import { decryptPayload } from "../../engine/jobs/Cipher.ts"
import { describe } from "../../engine/jobs/Describe.ts"
import { payloadsOf } from "../../engine/jobs/Find.ts"
import { list } from "../../engine/jobs/search/List.ts"
import { takeAll } from "../../features/sql/Capability.ts"
import type * as Job from "../api/Job.ts"
import { definitionOf } from "../api/JobType.ts"
import { type Spoor, withClient } from "../api/Spoor.ts"

/** A job with its payload decoded. */
export type Enqueued<Payload> = JobSummary & { readonly payload: Payload }

/** Every kept job of a type, in any state, oldest first. */
export const enqueued = <Payload extends Job.Codec>(
  job: Job.Job<Payload>
): Effect.Effect<ReadonlyArray<Enqueued<Payload["Type"]>>, InvalidInput | SqlError, Spoor> =>
  withClient(
    Effect.fnUntraced(function* (client, project) {
      const { store } = client
      yield* takeAll(client, project)
      const codec = definitionOf(job).payload
      const { jobs } = yield* list(store, project, { type: job.type, limit: 2 ** 30 })
      const stored = yield* payloadsOf(store, jobs)
      const sources = new Map(jobs.map(({ id, source }) => [id, source]))
      const read = (id: string) =>
        Effect.flatMap(
          Effect.fromResult(decryptPayload(store.keyring, { id, source: sources.get(id) }, stored.get(id) ?? "null")),
          (text) => codec.read("payload", text)
        )
      return yield* Effect.forEach(yield* describe(store, jobs.toReversed()), (summary) =>
        Effect.map(read(summary.id), (payload) => ({ ...summary, payload }))
      )
    })
  )

/** What a job has to have. A payload's fields that are left out may be anything. */
export type Match<Payload> = Partial<JobSummary> & { readonly payload?: Partial<Payload> }

const Match = Schema.Struct(Rec.map({ ...JobSummary.fields, payload: null }, () => Schema.optional(Schema.Unknown)))

/** Rejects unknown fields: a misspelt one would match no job, so `assertNotEnqueued` would always pass. */
const check = (match: unknown) => Input.decode(Match, "match", match)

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
export const assertEnqueued = <Payload extends Job.Codec>(
  job: Job.Job<Payload>,
  match: Match<Payload["Type"]> = {}
): Effect.Effect<Enqueued<Payload["Type"]>, InvalidInput | SqlError, Spoor> =>
  Effect.flatMap(Effect.andThen(check(match), enqueued(job)), (jobs) => {
    const found = jobs.find((candidate) => has(candidate, match))
    return found === undefined ? failure(`a ${job.type} job`, match, jobs) : Effect.succeed(found)
  })

/** Fails the test if any job of the type matches. */
export const assertNotEnqueued = <Payload extends Job.Codec>(
  job: Job.Job<Payload>,
  match: Match<Payload["Type"]> = {}
): Effect.Effect<void, InvalidInput | SqlError, Spoor> =>
  Effect.flatMap(Effect.andThen(check(match), enqueued(job)), (jobs) => {
    const found = jobs.filter((candidate) => has(candidate, match))
    return found.length > 0 ? failure(`no ${job.type} job`, match, found) : Effect.void
  })
