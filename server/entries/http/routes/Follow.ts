/** A job's events as server-sent events, until it has finished. */
import * as Effect from "effect/Effect"
import * as Sse from "effect/encoding/Sse"
import type { HttpServerRequest } from "effect/http/HttpServerRequest"
import * as Response from "effect/http/HttpServerResponse"
import * as Option from "effect/Option"
import * as Schema from "effect/Schema"
import * as Stream from "effect/Stream"
import { HistoryEntry } from "../../../../shared/engine/jobs/History.ts"
import { isFinished } from "../../../../shared/engine/jobs/State.ts"
import type { ApiError } from "../../../../shared/entries/http/ApiError.ts"
import { afterEvent } from "../../../../shared/entries/http/Jobs.ts"
import { wire } from "../../../../shared/entries/http/Wire.ts"
import { find } from "../../../engine/jobs/Find.ts"
import * as Watch from "../../../features/progress/Watch.ts"
import { background } from "../../../storage/database/Background.ts"
import * as Jobs from "../../api/Jobs.ts"
import { host, type Spoor } from "../../api/Spoor.ts"
import { Reauthorize } from "../access/Guards.ts"
import { withRequestTimeout } from "../request/Timeout.ts"

const PAGE_SIZE = 100

const encode = Schema.encodeSync(Schema.fromJsonString(Schema.toCodecJson(wire(HistoryEntry))))

const render = (entry: HistoryEntry) =>
  Sse.encoder.write({ _tag: "Event", event: "message", id: afterEvent(entry), data: encode(entry) })

/** SSE comments. The first flushes the headers, and the rest keep proxies from closing an idle stream. */
const comments = Stream.map(Stream.tick("15 seconds"), () => ": \n\n")

const streamOf = (text: Stream.Stream<string>) =>
  Response.stream(Stream.encodeText(text), { contentType: "text/event-stream", headers: { "x-accel-buffering": "no" } })

/** A reply with these events. A failure ends it, and the client reconnects. */
export const eventStream = (events: Stream.Stream<string, unknown>): Response.HttpServerResponse =>
  events.pipe(
    Stream.catchCause(() => Stream.empty),
    Stream.merge(comments, { haltStrategy: "left" }),
    streamOf
  )

/** A stream with no events, which asks its client to reconnect later. The pause keeps one that will not wait from spinning. */
export const tryAgain = (reason: string, seconds: number): Stream.Stream<string> =>
  Stream.concat(
    Stream.succeed(`: ${reason}, try again\nretry: ${seconds * 1000}\n\n`),
    Stream.fromEffectDrain(Effect.sleep("1 second"))
  )

/** Whether the caller asks for server-sent events. */
export const acceptsStream = ({ headers }: HttpServerRequest): boolean =>
  headers.accept?.toLowerCase().includes("text/event-stream") === true

const EVENTS = /\/(jobs\/[^/]+\/events|v1\/watch\/[^/]+)\/?(\?|$)/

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
  return streamOf(tryAgain(String(status), Number(headers["retry-after"] ?? 1)))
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
    const poll = Effect.andThen(reauthorize, withRequestTimeout(Watch.read(store, job.id, false)))
    const read = (cursor: number) => withRequestTimeout(Jobs.history(job.id, { after: cursor, limit: PAGE_SIZE }))

    /** The next events, once there are any. There are none when the job has finished and all have been sent. */
    const next = Effect.fnUntraced(function* (cursor: number) {
      const ready = yield* Effect.andThen(reauthorize, read(cursor))
      if (ready.length > 0) return ready
      yield* Effect.repeat(poll, { while: (now) => now?.isFinished === false && now.version <= cursor })
      return yield* read(cursor)
    })

    const events = Stream.paginate(after, (cursor) =>
      Effect.map(background(store, next(cursor)), (entries) => [
        entries,
        Option.fromUndefinedOr(entries.at(-1)?.version)
      ])
    )
    return eventStream(Stream.provideContext(Stream.map(events, render), yield* Effect.context<Spoor>()))
  })
