/** The operator's routes that pause things and change limits. Names are in the body, since a path cannot hold `..`. */
import * as HttpApiEndpoint from "effect/http-api/HttpApiEndpoint"
import * as Schema from "effect/Schema"
import { errors } from "./ApiError.ts"
import { fields, maybe, seconds, timed, whole } from "./request.ts"

const name = Schema.String
const Subject = fields({ kind: Schema.Literals(["queue", "job_type", "worker", "group", "schedule"]), name })
const Gate = fields({ name, key: maybe(Schema.String) })

/** `changed` is `false` if things were so already. */
const success = Schema.Struct({ changed: Schema.Boolean })
const ofPause = { payload: Subject, success, error: errors("schedule_not_found") }
const ofThrottle = { success, error: errors("throttle_not_found") }

export const endpoints = [
  HttpApiEndpoint.post("pause", "/pause", ofPause),
  HttpApiEndpoint.post("resume", "/resume", ofPause),
  HttpApiEndpoint.post("setThrottle", "/throttles/set", {
    payload: timed({ name, limit: maybe(whole(0)) }, { per: maybe(seconds(0.001)) }),
    ...ofThrottle
  }),
  HttpApiEndpoint.post("restoreThrottle", "/throttles/restore", { payload: fields({ name }), ...ofThrottle }),
  HttpApiEndpoint.post("resetCircuit", "/throttles/reset", { payload: Gate, ...ofThrottle }),
  HttpApiEndpoint.post("unfreeze", "/throttles/unfreeze", { payload: Gate, ...ofThrottle })
] as const
