/** From the fields of a request to the options of an enqueue. */
import * as Effect from "effect/Effect"
import type { HttpServerRequest } from "effect/http/HttpServerRequest"
import * as Predicate from "effect/Predicate"
import * as Record from "effect/Record"
import * as Schema from "effect/Schema"
import { hasTracer } from "../../../../otel/hasTracer.ts"
import * as Settings from "../../../../shared/engine/jobs/Settings.ts"
import * as Trace from "../../../../shared/engine/jobs/Trace.ts"
import type { JobFields } from "../../../../shared/entries/http/enqueue.ts"
import type { EnqueueOptions } from "../../api/Options.ts"

const names = Settings.namesIn("http")

export const optionsOf = (job: JobFields): EnqueueOptions => Settings.pick(job, names)

/** Only the options that have a value, since each of the others would be checked all the same. */
export const withoutUndefined = (options: Readonly<Record<string, unknown>>): object =>
  Record.filter(options, Predicate.isNotUndefined)

const isTraceparent = Schema.is(Trace.Traceparent)

/**
 * The trace that a request's header names. W3C has a malformed one ignored. Where the server has a span in that trace
 * already, the job is left to follow the span.
 */
export const traceparentOf = ({ headers: { traceparent } }: HttpServerRequest): Effect.Effect<string | undefined> =>
  traceparent === undefined || !isTraceparent(traceparent)
    ? Effect.undefined
    : Effect.withFiberSucceed((fiber) =>
        hasTracer(fiber.context) && fiber.cache.span?.traceId === Trace.fromTraceparent(traceparent).traceId
          ? undefined
          : traceparent
      )
