/** The operator's routes that pause things and change limits. Names are in the body, since a path cannot hold `..`. */
import * as HttpApiEndpoint from "effect/http-api/HttpApiEndpoint"
import * as Schema from "effect/Schema"
import { errors } from "./ApiError.ts"
import { about, fields, maybe, seconds, whole } from "./request.ts"
import { wire } from "./wire.ts"

const name = Schema.String
const Subject = fields({ kind: Schema.Literals(["queue", "job_type", "worker", "group", "schedule"]), name })
const Gate = fields({ name, key: maybe(Schema.String, "Left out for a throttle without keys.") })

/** `changed` is `false` if things were so already. */
const success = wire(Schema.Struct({ changed: Schema.Boolean }), "Change")
const ofPause = { payload: Subject, success, error: errors("schedule_not_found") }
const ofThrottle = { success, error: errors("throttle_not_found") }

export const endpoints = [
  HttpApiEndpoint.post("pause", "/pause", ofPause).annotateMerge(
    about("Pause a queue, a job type, a worker, a group of workers or a schedule", "Running jobs go on.")
  ),
  HttpApiEndpoint.post("resume", "/resume", ofPause).annotateMerge(about("End a pause")),
  HttpApiEndpoint.post("setThrottle", "/throttles/set", {
    payload: fields({
      name,
      limit: maybe(whole(0), "The rule's limit, capacity or failures, whichever it has."),
      per: maybe(seconds(0.001))
    }),
    ...ofThrottle
  }).annotateMerge(about("Change a throttle's limit", "The change outlasts deploys.")),
  HttpApiEndpoint.post("restoreThrottle", "/throttles/restore", {
    payload: fields({ name }),
    ...ofThrottle
  }).annotateMerge(about("Return a throttle to what the code declares")),
  HttpApiEndpoint.post("resetCircuit", "/throttles/reset", { payload: Gate, ...ofThrottle }).annotateMerge(
    about("Close a circuit")
  ),
  HttpApiEndpoint.post("unfreeze", "/throttles/unfreeze", { payload: Gate, ...ofThrottle }).annotateMerge(
    about("Let a serial group go on past its dead letter")
  )
] as const
