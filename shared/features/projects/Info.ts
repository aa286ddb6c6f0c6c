/** Projects, their keys and their usage, as the API and the command line show them. */
import * as Schema from "effect/Schema"
import * as Struct from "effect/Struct"
import * as Field from "../../Field.ts"
import { described } from "../../Field.ts"
import { Limits } from "./Plan.ts"
import { Environment } from "./Project.ts"

const nullable = Schema.NullOr

const plan = described(Schema.String, "The plan's name. One that is unknown has the limits of free.")
const limits = described(Limits, "The limits in force: the plan's, with the project's overrides. null is no limit.")
const keyId = described(Schema.String, "The id of the API key.")

/** A project, with its plan and the limits in force. */
export const ProjectInfo = Schema.Struct({
  name: Field.name,
  environment: described(Environment, "It shows in the project's keys."),
  /** As it was given. If no plan has this name, the limits are those of `free`. */
  plan,
  /** Those in force: the plan's, with the project's overrides. */
  limits,
  overrides: described(
    Limits.mapFields(Struct.map(Schema.optionalKey)),
    "The limits that are its own, whatever its plan."
  ),
  /** `null` for a project that is used without having been created. */
  createdAt: described(nullable(Schema.Date), "When it was created."),
  warning: described(Schema.optionalKey(Schema.String), "Present if no plan has the project's plan as its name.")
})
export type ProjectInfo = typeof ProjectInfo.Type

/** An API key, without the key. */
export const KeyInfo = Schema.Struct({
  id: keyId,
  project: Field.project,
  name: described(nullable(Schema.String), "It says what uses the key."),
  hint: described(Schema.String, "How the key begins and ends."),
  createdAt: described(Schema.Date, "When it was created."),
  revokedAt: described(nullable(Schema.Date), "When it was revoked.")
})
export type KeyInfo = typeof KeyInfo.Type

/** An API key as it is shown once. */
export const NewKey = Schema.Struct({
  key: described(Schema.String, "The key itself, which is not shown again."),
  ...KeyInfo.fields
})
export type NewKey = typeof NewKey.Type

const limit = described(nullable(Schema.Int), "What the plan allows, or null if it has no such limit.")
const level = { used: described(Schema.Int, "How much is used."), limit }

/** What is counted only where it is limited. */
const counted = {
  used: described(nullable(Schema.Int), "How much is used. It is null for what is counted only while it has a limit."),
  limit,
  resetAt: described(nullable(Schema.Date), "When there is room again.")
}

/** A month of a named meter. */
export const MeterInfo = Schema.Struct({
  name: Field.name,
  ...level,
  remaining: described(nullable(Schema.Int), "How much is left, or null without a limit."),
  resetAt: described(Schema.Date, "When there is room again.")
})
export type MeterInfo = typeof MeterInfo.Type

/** A project's use against each of its limits. */
export const ProjectUsage = Schema.Struct({
  project: Field.project,
  /** The plan in force. */
  plan,
  /** The month that `runsPerMonth` and `meters` are of, as in `2030-01`. */
  month: described(Schema.String, "The month that runs and meters are of, as in 2030-01."),
  requestsPerHour: Field.like(Limits.fields.requestsPerHour, Schema.Struct(counted)),
  /** For each active key. */
  requestsPerMinute: Field.like(Limits.fields.requestsPerMinute, Schema.Array(Schema.Struct({ keyId, ...counted }))),
  jobsPerDay: Field.like(Limits.fields.jobsPerDay, Schema.Struct(counted)),
  runsPerMonth: Field.like(
    Limits.fields.runsPerMonth,
    Schema.Struct({ ...counted, overage: described(Schema.Int, "How many of them started past the limit.") })
  ),
  concurrency: Field.like(Limits.fields.concurrency, Schema.Struct(level)),
  schedules: Field.like(Limits.fields.schedules, Schema.Struct(level)),
  keys: Field.like(Limits.fields.keys, Schema.Struct(level)),
  meters: Field.like(Limits.fields.meters, Schema.Array(MeterInfo)),
  /** Every limit, with those that nothing is counted against. */
  limits
})
export type ProjectUsage = typeof ProjectUsage.Type
