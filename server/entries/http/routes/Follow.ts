/** A job's events as server-sent events, until it has finished. */
import * as Effect from "effect/Effect"
import * as Sse from "effect/encoding/Sse"
import { memoize } from "effect/Function"
import type { HttpServerRequest } from "effect/http/HttpServerRequest"
import * as Response from "effect/http/HttpServerResponse"
import * as Option from "effect/Option"
import * as Request from "effect/Request"
import * as RequestResolver from "effect/RequestResolver"
import * as Schema from "effect/Schema"
import type { SqlError } from "effect/sql/SqlError"
import * as Stream from "effect/Stream"
import { HistoryEntry } from "../../../../shared/engine/jobs/History.ts"
import { isFinished } from "../../../../shared/engine/jobs/State.ts"
import type { ApiError } from "../../../../shared/entries/http/ApiError.ts"
import { afterEvent } from "../../../../shared/entries/http/Jobs.ts"
import { wire } from "../../../../shared/entries/http/Wire.ts"
import { find } from "../../../engine/jobs/Find.ts"
import { background } from "../../../storage/database/Background.ts"
import type { Db } from "../../../storage/database/Db.ts"
import * as Jobs from "../../api/Jobs.ts"
import { host, type Spoor } from "../../api/Spoor.ts"
import { Reauthorize } from "../access/Guards.ts"
import { withRequestTimeout } from "../request/Timeout.ts"

/** The version of an unfinished job, or `undefined` for any other. */
class VersionOf extends Request.Class<{ readonly id: string }, number | undefined, SqlError> {}

/** All the streams of a process share one query, five times a second. */
const versionsIn = memoize((db: Db) =>
  RequestResolver.make<VersionOf>((entries) =>
    db.sql<{ readonly id: string; readonly version: number }>`
        select id, version from ${db.schema}.jobs
        where id = any(${entries.map(({ request }) => request.id)}::uuid[])`.pipe(
      Effect.flatMap((rows) => {
        const versions = new Map(rows.map(({ id, version }) => [id, version]))
        return Effect.forEach(entries, (entry) => Request.succeed(entry, versions.get(entry.request.id)), {
          discard: true
        })
      })
    )
  ).pipe(RequestResolver.setDelay("200 millis"))
)

const PAGE_SIZE = 100

const encode = Schema.encodeSync(Schema.fromJsonString(Schema.toCodecJson(wire(HistoryEntry))))

const render = (entry: HistoryEntry) =>
  Sse.encoder.write({ _tag: "Event", event: "message", id: afterEvent(entry), data: encode(entry) })

/** SSE comments. The first flushes the headers, and the rest keep proxies from closing an idle stream. */
const comments = Stream.map(Stream.tick("15 seconds"), () => ": \n\n")

const streamOf = (text: Stream.Stream<string>) =>
  Response.stream(Stream.encodeText(text), { contentType: "text/event-stream", headers: { "x-accel-buffering": "no" } })

/** Whether the caller asks for server-sent events. */
export const acceptsStream = ({ headers }: HttpServerRequest): boolean =>
  headers.accept?.toLowerCase().includes("text/event-stream") === true

const EVENTS = /\/jobs\/[^/]+\/events\/?(\?|$)/

/**
 * An `EventSource` reconnects when a stream ends, but gives up for good at any status other than 200. So a temporary
 * error becomes an empty stream. This wraps the middleware too, since authentication can fail in an outage.
 */
export const resumable = (
  request: HttpServerRequest,
  reply: Response.HttpServerResponse
): Response.HttpServerResponse => {
  const { headers, status } = reply
  const isResuming = request.headers["last-event-id"] !== undefined
  const willPass = status === 503 || (isResuming && (status === 429 || status === 500))
  if (!willPass || request.method !== "GET" || !acceptsStream(request) || !EVENTS.test(request.url)) return reply
  const notice = `: ${status}, try again\nretry: ${Number(headers["retry-after"] ?? 1) * 1000}\n\n`
  // The pause keeps a client that ignores `retry` from spinning.
  return streamOf(Stream.concat(Stream.succeed(notice), Stream.fromEffectDrain(Effect.sleep("1 second"))))
}

/**
 * Streams the events after a version. With nothing left to send, the reply is 204, which stops an `EventSource`. On a
 * failure the stream ends, and the client reconnects with its last id.
 */
export const follow: (jobId: string, after: number) => Effect.Effect<Response.HttpServerResponse, ApiError, Spoor> =
  Effect.fnUntraced(function* (jobId, after) {
    const { project, store } = (yield* host).client
    const job = yield* withRequestTimeout(find(store, project, jobId))
    if (isFinished(job) && after >= job.version) return Response.empty()

    const reauthorize = yield* Reauthorize
    const version = Effect.andThen(
      reauthorize,
      withRequestTimeout(Effect.request(new VersionOf({ id: job.id }), versionsIn(store)))
    )
    const read = (cursor: number) => withRequestTimeout(Jobs.history(job.id, { after: cursor, limit: PAGE_SIZE }))

    /** The next events, once there are any. There are none when the job has finished and all have been sent. */
    const next = Effect.fnUntraced(function* (cursor: number) {
      const ready = yield* Effect.andThen(reauthorize, read(cursor))
      if (ready.length > 0) return ready
      yield* Effect.repeat(version, { while: (now) => now !== undefined && now <= cursor })
      return yield* read(cursor)
    })

    const events = Stream.paginate(after, (cursor) =>
      Effect.map(background(store, next(cursor)), (entries) => [
        entries,
        Option.fromUndefinedOr(entries.at(-1)?.version)
      ])
    ).pipe(
      Stream.map(render),
      Stream.catchCause(() => Stream.empty),
      Stream.merge(comments, { haltStrategy: "left" }),
      Stream.provideContext(yield* Effect.context<Spoor>())
    )
    return streamOf(events)
  })
