/** The operator's routes that pause things and change limits. Names are in the body, since a path cannot hold `..`. */
import * as HttpApiEndpoint from "effect/http-api/HttpApiEndpoint"
import * as Schema from "effect/Schema"
import { described, name } from "../../Field.ts"
import * as Input from "../../Input.ts"
import { errors } from "./ApiError.ts"
import { about, fields, maybe, seconds } from "./Request.ts"
import { wire } from "./Wire.ts"

const subject = {
  kind: described(Schema.Literals(["queue", "job_type", "worker", "group", "schedule"]), "What it is that is paused."),
  name
}
const throttleKey = { name, key: maybe(Schema.String, "Left out for a throttle without keys.") }

/** The field that makes an unfreeze safe to send again. */
export const deadLetter = maybe(
  Schema.String.check(Schema.isGUID({ message: "Expected the id of a job" })),
  "The dead letter to go on past. If another has taken its place, nothing changes."
)

/** A queue or a job type, either of which can have a concurrency limit. */
export const capped = { kind: described(Schema.Literals(["queue", "job_type"]), "What it is that is capped."), name }

const concurrent = {
  kind: described(Schema.Literals(["queue", "job_type", "worker", "group"]), "What it is that is capped."),
  name
}

/** The reply of a route that may have changed something. */
export const Change = wire(
  Schema.Struct({ changed: described(Schema.Boolean, "It is false if things were so already.") }),
  "Change"
)
const success = Change
const ofPause = { payload: fields(subject), success, error: errors("schedule_not_found") }
const ofThrottle = { success, error: errors("throttle_not_found") }

export const endpoints = [
  HttpApiEndpoint.post("pause", "/pause", {
    ...ofPause,
    payload: fields({
      ...subject,
      for: maybe(seconds(0.001), "How long until it resumes by itself. Not for a schedule. Default: until a resume.")
    })
  }).annotateMerge(
    about(
      "Pause a queue, a job type, a worker, a group of workers or a schedule",
      "Running jobs go on. It replaces any earlier pause."
    )
  ),
  HttpApiEndpoint.post("resume", "/resume", ofPause).annotateMerge(about("End a pause")),
  HttpApiEndpoint.post("setConcurrency", "/concurrency/set", {
    payload: fields({
      ...concurrent,
      concurrency: described(
        Schema.NullOr(Input.int(0)),
        "How many of its jobs may run at once, or null for any number. A worker or a group takes 1 to 100,000."
      )
    }),
    success,
    error: errors()
  }).annotateMerge(
    about(
      "Cap the running jobs of a queue, a job type, a worker or each worker of a group",
      "The change outlasts deploys, unless it names a worker by its id."
    )
  ),
  HttpApiEndpoint.post("restoreConcurrency", "/concurrency/restore", {
    payload: fields(concurrent),
    success,
    error: errors()
  }).annotateMerge(about("Return a cap to what the code declares")),
  HttpApiEndpoint.post("setThrottle", "/throttles/set", {
    payload: fields({
      name,
      limit: maybe(Input.int(0), "The rule's limit, capacity or failures, whichever it has."),
      per: maybe(seconds(0.001), "The length of the window."),
      burst: maybe(Input.int(1), "How many tokens a token bucket holds."),
      min: maybe(Input.int(1), "The least share of a dynamic window that a busy key gets."),
      max: maybe(Input.int(1), "The most of a dynamic window that one key gets.")
    }),
    ...ofThrottle
  }).annotateMerge(about("Change a throttle's limit", "The change outlasts deploys.")),
  HttpApiEndpoint.post("removeThrottle", "/throttles/remove", {
    payload: fields({ name }),
    ...ofThrottle
  }).annotateMerge(about("Lift a throttle", "Every job goes through, until it is set or restored.")),
  HttpApiEndpoint.post("restoreThrottle", "/throttles/restore", {
    payload: fields({ name }),
    ...ofThrottle
  }).annotateMerge(about("Return a throttle to what the code declares")),
  HttpApiEndpoint.post("resetCircuit", "/throttles/reset", {
    payload: fields({
      ...throttleKey,
      spread: maybe(seconds(), "The time over which the waiting jobs are released. Default: the rule's.")
    }),
    ...ofThrottle
  }).annotateMerge(about("Close a circuit")),
  HttpApiEndpoint.post("releaseHold", "/throttles/release", {
    payload: fields(throttleKey),
    ...ofThrottle
  }).annotateMerge(about("End the hold that a handler has put on a throttle's key")),
  HttpApiEndpoint.post("unfreeze", "/throttles/unfreeze", {
    payload: fields({ ...throttleKey, jobId: deadLetter }),
    ...ofThrottle
  }).annotateMerge(about("Let a serial group go on past its dead letter"))
] as const
