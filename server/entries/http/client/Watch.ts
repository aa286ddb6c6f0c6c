/** The client's `watch`. It reads the stream that a watch token opens, and reconnects as an `EventSource` does. */
import * as Effect from "effect/Effect"
import * as Sse from "effect/encoding/Sse"
import * as HttpClient from "effect/http/HttpClient"
import * as Schedule from "effect/Schedule"
import * as Schema from "effect/Schema"
import * as Stream from "effect/Stream"
import { LAST_EVENT } from "../../../../shared/entries/http/Watch.ts"
import type { InvalidInput } from "../../../../shared/Errors.ts"
import { JobProgress } from "../../../../shared/features/progress/Progress.ts"
import { type ClientError, isTransient, ofReply, unanswered } from "./Errors.ts"
import type { Routes } from "./Routes.ts"
import { askedWait } from "./Transport.ts"

export type Watch = (id: string) => Stream.Stream<JobProgress, ClientError | InvalidInput>

/** A server sends a comment every 15 seconds, so a stream that is silent for this long is dead. */
const SILENCE = 45_000

const PAUSE = 1000

/** A newer server may have more states. */
const read = Schema.decodeUnknownEffect(
  Schema.fromJsonString(Schema.Struct({ ...JobProgress.fields, state: Schema.String }))
) as (data: string) => Effect.Effect<JobProgress, Schema.SchemaError>

/** One connection's events, until it ends or breaks. It has no span, since the address holds the token. */
const listen = (http: HttpClient.HttpClient, url: string) =>
  Effect.gen(function* () {
    const reply = yield* http.get(url, { accept: "text/event-stream" })
    if (reply.status === 200) return reply.stream
    return yield* ofReply(reply.status, reply.headers, yield* reply.text, Date.now())
  }).pipe(
    Effect.provideService(HttpClient.TracerDisabledWhen, () => true),
    Stream.unwrap,
    Stream.timeout(SILENCE),
    Stream.decodeText(),
    Stream.pipeThroughChannel(Sse.decode()),
    Stream.catchTag("Retry", ({ duration }) => Stream.fromEffectDrain(Effect.sleep(duration))),
    Stream.catchTag(["HttpClientError", "SseError"], () => Stream.empty)
  )

export const make =
  (routes: Routes<"project">, http: HttpClient.HttpClient, baseUrl: string): Watch =>
  (id) =>
    Stream.suspend(() => {
      let hasBegun = false
      // Each connection has a token of its own, so a watch outlasts any of them.
      const connect = Effect.map(routes.createWatchToken({ params: { id } }), ({ token }) => {
        hasBegun = true
        return listen(http, `${baseUrl}/v1/watch/${token}`)
      })
      return Stream.unwrap(connect).pipe(
        Stream.catch((error) =>
          hasBegun && error._tag !== "InvalidInput" && isTransient(error)
            ? Stream.fromEffectDrain(Effect.sleep(askedWait(error)))
            : Stream.fail(error)
        ),
        Stream.repeat(Schedule.jittered(Schedule.spaced(PAUSE))),
        Stream.takeUntil((event) => event.id === LAST_EVENT),
        Stream.map((event) => event.data),
        Stream.changes,
        Stream.mapEffect((data) =>
          Effect.mapError(read(data), (cause) => unanswered("unexpected_reply", "An event is not Spoor's", cause))
        )
      )
    })
