import * as Schema from "effect/Schema"
import { Millis } from "../../Millis.ts"
import * as Text from "../../Text.ts"

/** No project of this name has been created. */
export class ProjectNotFound extends Schema.TaggedError<ProjectNotFound>("spoor/ProjectNotFound")("ProjectNotFound", {
  project: Schema.String
}) {
  override get message(): string {
    return `No project is named ${JSON.stringify(this.project)}`
  }
}

/** A project of this name has been created already. */
export class ProjectExists extends Schema.TaggedError<ProjectExists>("spoor/ProjectExists")("ProjectExists", {
  project: Schema.String
}) {
  override get message(): string {
    return `There is already a project named ${JSON.stringify(this.project)}`
  }
}

/** The project has no such API key. The error omits what was asked for, since that may be a secret key. */
export class KeyNotFound extends Schema.TaggedError<KeyNotFound>("spoor/KeyNotFound")("KeyNotFound", {
  project: Schema.String
}) {
  override get message(): string {
    return `Project ${JSON.stringify(this.project)} has no such key`
  }
}

/** The project's plan does not allow this, and waiting will not help. `limit` is the name of the limit. */
export class PlanLimitExceeded extends Schema.TaggedError<PlanLimitExceeded>("spoor/PlanLimitExceeded")(
  "PlanLimitExceeded",
  { limit: Schema.String, message: Schema.String }
) {}

/** `retryAfter` is the time until `resetAt`, by the database's clock. */
const reset = { limit: Schema.Int, resetAt: Schema.Date, retryAfter: Millis }

/** The fields of an error that lasts until `at`. */
export const until = (at: number, now: number): { readonly resetAt: Date; readonly retryAfter: Millis } => ({
  resetAt: new Date(at),
  retryAfter: Math.max(1, Math.ceil(at - now))
})

/** A key, or its project, has made all the requests that a window allows. */
export class RateLimited extends Schema.TaggedError<RateLimited>("spoor/RateLimited")("RateLimited", {
  ...reset,
  per: Schema.Literals(["hour", "minute"])
}) {
  override get message(): string {
    const who = this.per === "hour" ? "an hour for the project" : "a minute for each key"
    return `The plan allows ${Text.plural(this.limit, "request")} ${who}. Try again in ${Math.ceil(this.retryAfter / 1000)} s`
  }
}

/** These jobs would take the project past its jobs for the day. None of them was stored. */
export class QuotaExceeded extends Schema.TaggedError<QuotaExceeded>("spoor/QuotaExceeded")("QuotaExceeded", {
  ...reset,
  used: Schema.Int,
  requested: Schema.Int
}) {
  override get message(): string {
    const { limit, requested, resetAt, used } = this
    const why = used + requested > limit ? "so there is no room for" : "and open transactions hold the room for"
    return `The project has created ${used} of its ${Text.plural(limit, "job")} a day, ${why} ${requested} more. Try again at ${resetAt.toISOString()}`
  }
}

/** A meter has less left this month than was asked for. */
export class MeterExhausted extends Schema.TaggedError<MeterExhausted>("spoor/MeterExhausted")("MeterExhausted", {
  ...reset,
  meter: Schema.String,
  used: Schema.Int,
  requested: Schema.Int
}) {
  override get message(): string {
    return `Meter ${this.meter} is at ${this.used} of ${this.limit}, so there is no room for ${this.requested} more until ${this.resetAt.toISOString()}`
  }
}
