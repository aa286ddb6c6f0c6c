/** The routes that let someone without a key watch one job. */
import * as HttpApiEndpoint from "effect/http-api/HttpApiEndpoint"
import * as HttpApiSchema from "effect/http-api/HttpApiSchema"
import * as Schema from "effect/Schema"
import { LONGEST_TOKEN } from "../../features/progress/Progress.ts"
import { described } from "../../Field.ts"
import { errors } from "./ApiError.ts"
import { about, fields, maybe, seconds } from "./Request.ts"
import { wire } from "./Wire.ts"

/** The id of a job's last event. An `EventSource` reconnects with it, and is told to stop. */
export const LAST_EVENT = "end"

const token = described(Schema.String, "A watch token, which opens one job's state and progress.")

/** Within a project. */
export const endpoints = [
  HttpApiEndpoint.post("createWatchToken", "/jobs/:id/watch-token", {
    params: { id: described(Schema.String, "The id of a job or a batch.") },
    payload: fields({ expiresIn: maybe(seconds(1, LONGEST_TOKEN / 1000), "How long it is valid. Default: an hour.") }),
    success: wire(Schema.Struct({ token }), "WatchToken"),
    error: errors("job_not_found", "payload_too_large")
  }).annotateMerge(about("Make a token with which a browser can watch a job"))
] as const

/** The token is all the authentication that these take. */
export const byToken = [
  HttpApiEndpoint.get("watchJob", "/watch/:token", {
    params: { token },
    success: Schema.String.pipe(HttpApiSchema.asText({ contentType: "text/event-stream" })),
    error: errors("unauthorized", "job_not_found")
  }).annotateMerge(
    about(
      "Watch a job's state and progress",
      "Server-sent events with state, progress and detail: the present ones, then each change until the job has finished. It takes no key, and a page of any origin may read it. The last event has the id end, and with that as Last-Event-ID the reply is 204."
    )
  )
] as const
