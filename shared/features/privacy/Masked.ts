/** A job and its events as an operator sees them. */
import type * as Schema from "effect/Schema"
import type { Event } from "../../engine/jobs/Event.ts"
import type { Failure } from "../../engine/jobs/Failure.ts"
import type { JobInfo, JobSummary } from "../../engine/jobs/Info.ts"
import type { ThrottleKey } from "../../engine/throttles/ThrottleKey.ts"
import type { ScheduleInfo } from "../schedules/Info.ts"
import * as Hashed from "./Hashed.ts"
import * as Scrub from "./Scrub.ts"
import { MASK, mask, maskText, type Part, pathsOf, type Sensitivity } from "./Sensitivity.ts"

/** What is sensitive in one job. */
export interface Policy {
  readonly sensitive: Sensitivity
  /** Its type declared more after it was enqueued, so its failures and throttle keys were stored as they were. */
  readonly isLate: boolean
}

export const value = (json: Schema.Json, { sensitive }: Policy, part: Part): Schema.Json =>
  mask(json, pathsOf(sensitive, part)) as Schema.Json

/** An application makes its keys as it likes, and a digest of a payload would confirm a guess at it. */
const key = <Key extends string | null>(given: Key, { sensitive }: Policy) =>
  given === null || Hashed.is(given) || pathsOf(sensitive, "payload").length === 0 ? given : MASK

const failure = (given: Failure, { isLate }: Policy) => (isLate ? Scrub.withheld(given) : given)

const throttleKey = <Key extends Pick<ThrottleKey, "key">>(given: Key, { isLate }: Policy): Key =>
  isLate && given.key && !Hashed.is(given.key) ? { ...given, key: MASK } : given

export const summary = <Job extends JobSummary>(job: Job, policy: Policy): Job => ({
  ...job,
  ...(job.progressDetail !== undefined && { progressDetail: value(job.progressDetail, policy, "other") }),
  ...(job.waitingOn?._tag === "Throttle" && { waitingOn: throttleKey(job.waitingOn, policy) }),
  failure: job.failure && failure(job.failure, policy),
  idempotencyKey: key(job.idempotencyKey, policy),
  uniqueKey: key(job.uniqueKey, policy)
})

export const info = (job: JobInfo, policy: Policy): JobInfo => ({
  ...summary(job, policy),
  payload: value(job.payload, policy, "payload"),
  result: value(job.result, policy, "result")
})

export const schedule = (given: ScheduleInfo, sensitive: Sensitivity | undefined): ScheduleInfo => {
  const paths = pathsOf(sensitive, "payload")
  const problem = given.problem && Scrub.of(Scrub.partsAt(given.payload, paths))(given.problem)
  return { ...given, payload: mask(given.payload, paths) as Schema.Json, problem }
}

const text = (part: Part) => (json: string, policy: Policy) => maskText(json, pathsOf(policy.sensitive, part))

const inStep = (given: string, { sensitive }: Policy) => (sensitive === true ? MASK : given)

/** How each field of an event is masked, by its name or by its event's tag and its name. */
const rules: Readonly<Record<string, ((field: never, policy: Policy) => unknown) | undefined>> = {
  payload: text("payload"),
  "Succeeded.result": text("result"),
  result: text("other"),
  error: text("error"),
  value: text("other"),
  outcomes: text("other"),
  failure,
  "StepFailed.failure": (given: Failure, policy) =>
    policy.sensitive === true ? Scrub.withheld(given) : failure(given, policy),
  "SignalRejected.message": inStep,
  "SignalSent.idempotencyKey": inStep,
  idempotencyKey: key,
  uniqueKey: key,
  gate: throttleKey,
  throttles: (all: ReadonlyArray<ThrottleKey>, policy) => all.map((one) => throttleKey(one, policy))
}

/** A parent's copy of its children's outcomes is masked for their sake too, whatever its own policy. */
export const event = <E extends Event>(
  given: E,
  policy: Policy | undefined,
  isSensitiveType: (type: string) => boolean
): E => {
  const known: Event = given
  const ofChildren = known._tag === "ChildrenEnded" && (known.sensitive ?? isSensitiveType(known.type))
  const own = ofChildren ? { ...given, outcomes: JSON.stringify(MASK) } : given
  if (policy === undefined) return own
  const fields = Object.entries(own).map(([name, field]) => {
    const rule = rules[`${given._tag}.${name}`] ?? rules[name]
    return [name, rule === undefined || field === undefined ? field : rule(field as never, policy)] as const
  })
  return Object.fromEntries(fields) as E
}
