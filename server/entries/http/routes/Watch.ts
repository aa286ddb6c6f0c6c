/** Watch tokens, and the stream that one opens to a page of any origin. */
import * as Effect from "effect/Effect"
import * as Sse from "effect/encoding/Sse"
import type { HttpServerRequest } from "effect/http/HttpServerRequest"
import * as Response from "effect/http/HttpServerResponse"
import * as Stream from "effect/Stream"
import { type byToken, type endpoints, LAST_EVENT } from "../../../../shared/entries/http/Watch.ts"
import { find } from "../../../engine/jobs/Find.ts"
import { policies, Viewer } from "../../../engine/jobs/Masking.ts"
import * as Token from "../../../features/progress/Token.ts"
import * as Watch from "../../../features/progress/Watch.ts"
import * as Jobs from "../../api/Jobs.ts"
import { revealing } from "../../api/Reveal.ts"
import { withClient } from "../../api/Spoor.ts"
import { requireRevealIfAsked } from "../access/Guards.ts"
import { catchErrors, refuse } from "../request/Errors.ts"
import { withRequestTimeout } from "../request/Timeout.ts"
import { eventStream, tryAgain } from "./Follow.ts"
import type { Handlers } from "./Handlers.ts"

/** A token shows the real detail, since the application hands it to the person whose job it is. */
const hasMaskedProgress = (jobId: string) =>
  withClient(
    Effect.fnUntraced(function* ({ store }, project) {
      if ((yield* Viewer) === undefined) return false
      const { id } = yield* find(store, project, jobId)
      return (yield* policies(store, project, [id])).get(id)?.sensitive === true
    })
  )

export const handlers: Handlers<typeof endpoints> = {
  createWatchToken: Effect.fnUntraced(function* ({ params, payload }) {
    const make = Effect.map(Jobs.watchToken(params.id, payload), (token) => ({ token }))
    if (!(yield* hasMaskedProgress(params.id))) return yield* make
    const config = yield* withClient(({ store }, project) => store.configs.current(store, project))
    yield* requireRevealIfAsked(config, "make a watch token for a job whose progress is sensitive")
    return yield* revealing(params.id, { what: "progress" }, make)
  })
}

const render = (reading: Watch.Reading) => {
  const id = reading.isFinished ? LAST_EVENT : String(reading.version)
  return Sse.encoder.write({ _tag: "Event", event: "message", id, data: JSON.stringify(Watch.progressOf(reading)) })
}

const unauthorized = refuse("unauthorized", "The watch token is not valid, or has expired")

/** One job may take this share of a server's streams, so that one token cannot shut out all others. */
const SHARE_OF_JOB = 1 / 5

/** Runs at most `most` streams at once. Any further one only asks its client to come back. */
const limiter = (most: number) => {
  const byJob = new Map<string, number>()
  let all = 0
  const count = (id: string, change: number) => {
    const own = (byJob.get(id) ?? 0) + change
    if (own === 0) byJob.delete(id)
    else byJob.set(id, own)
    all += change
  }
  return <E>(id: string, events: Stream.Stream<string, E>) =>
    Stream.suspend(() => {
      if (all >= most || (byJob.get(id) ?? 0) >= most * SHARE_OF_JOB) return tryAgain("too many watchers", 5)
      count(id, 1)
      return Stream.ensuring(
        events,
        Effect.sync(() => count(id, -1))
      )
    })
}

/** The handler of one server, which keeps up to `most` streams open. */
export const make = (most: number): Handlers<typeof byToken, never> => {
  const limited = limiter(most)
  return {
    watchJob: ({ params, request }) =>
      withClient(
        Effect.fnUntraced(function* ({ store }) {
          if (request.headers["last-event-id"] === LAST_EVENT) return Response.empty()
          const grant = (yield* Token.open(store, params.token)) ?? (yield* unauthorized)
          const first = yield* Watch.read(store, grant.id)
          if (first?.seq !== grant.seq) return yield* refuse("job_not_found", "The job no longer exists")
          if (first.now >= grant.expiresAt) return yield* unauthorized
          return eventStream(limited(grant.id, Stream.map(Watch.changes(store, first, grant.expiresAt), render)))
        })
      ).pipe(withRequestTimeout, catchErrors)
  }
}

const ROUTE = /^\/v1\/watch\/[^/?]*\/?(\?|$)/

const preflight = Response.empty({
  headers: { "access-control-allow-headers": "last-event-id, cache-control", "access-control-max-age": "7200" }
})

/** Lets any origin read the replies of this one route, errors included. With `*`, a browser sends no credentials. */
export const crossOrigin = (
  request: HttpServerRequest | undefined,
  reply: Response.HttpServerResponse
): Response.HttpServerResponse =>
  request !== undefined && ROUTE.test(request.url)
    ? Response.setHeader(request.method === "OPTIONS" ? preflight : reply, "access-control-allow-origin", "*")
    : reply
