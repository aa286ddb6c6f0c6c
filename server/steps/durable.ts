import * as Predicate from "effect/Predicate"
import type { Durable, JobContext } from "../jobs/CurrentJob.ts"
import type { Direction } from "./call.ts"
import { step } from "./step.ts"
import { receive, sleep } from "./waits.ts"

const directionKey = Symbol("spoor/steps/direction")

/** The durable calls of a handler's second argument. */
export const durable = (direction: Direction): Durable & { readonly [key: symbol]: unknown } => ({
  [directionKey]: direction,
  step: (name, schema, effect, options) => step(direction, name, schema, effect, options),
  sleep: (name, duration) => sleep(direction, name, duration),
  receive: (name, schema, options) => receive(direction, name, schema, options)
})

/** For the calls that are made on a job type. */
export const directionOf = (job: JobContext): Direction =>
  Predicate.hasProperty(job, directionKey) ? (job[directionKey] as Direction) : () => "outside a worker's run"
