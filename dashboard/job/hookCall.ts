/** A hook's job, made readable. */
import * as Predicate from "effect/Predicate"
import * as Record from "effect/Record"
import * as Result from "effect/Result"
import * as Schema from "effect/Schema"
import { Failure, summary } from "../../shared/engine/jobs/Failure.ts"
import type { JobInfo } from "../../shared/engine/jobs/Info.ts"
import { isHookType } from "../../shared/features/hooks/Call.ts"
import { MASK } from "../../shared/features/privacy/Sensitivity.ts"

const isFailure = Schema.is(Failure)

const unpack = (value: unknown, field: string): unknown => {
  if (value === MASK) return value
  if (["payload", "result", "error"].includes(field) && Predicate.isString(value)) return JSON.parse(value)
  // The stack is on the page of the job that failed.
  if (field === "failure" && isFailure(value)) return summary(value)
  return (field === "at" || field === "retryAt") && Predicate.isNumber(value) ? new Date(value).toISOString() : value
}

/** What a hook is called with. It is stored with its values as JSON text, and its times as numbers. */
export const callOf = ({ payload, type }: JobInfo): unknown =>
  isHookType(type) && Predicate.isObject(payload)
    ? Result.getOrUndefined(Result.try(() => Record.map(payload as Record<string, unknown>, unpack)))
    : undefined

const occasions: Readonly<Record<string, string>> = {
  Success: "has succeeded",
  Retry: "has failed and will run again",
  DeadLetter: "has become a dead letter"
}

/** When a hook is called, since hooks have no description of their own. */
export const describeHook = (type: string): string | undefined => {
  const [, subject, moment = ""] = /^@(?:(.*)\.)?on(Success|Retry|DeadLetter):/s.exec(type) ?? []
  return (
    occasions[moment] &&
    `Called when ${subject === undefined ? "any job" : `a job of type ${subject}`} ${occasions[moment]}.`
  )
}
