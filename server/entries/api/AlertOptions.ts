/** The options of `Alerts.set`, and how they become a rule and its secrets. No error here quotes a value. */
import type * as Duration from "effect/Duration"
import * as Predicate from "effect/Predicate"
import type * as Redacted from "effect/Redacted"
import * as Result from "effect/Result"
import * as Schema from "effect/Schema"
import * as Struct from "effect/Struct"
import type { InvalidInput } from "../../../shared/Errors.ts"
import { type Condition, MAX_COUNTED, type Rule } from "../../../shared/features/alerts/Rule.ts"
import * as Spec from "../../../shared/features/schedules/Spec.ts"
import * as Input from "../../../shared/Input.ts"
import { Concern } from "../../../shared/insight/views/Concern.ts"
import * as Definition from "../../engine/jobs/Definition.ts"
import type { Secrets } from "../../features/alerts/Deliveries.ts"
import { definitionOf, TypeOrName } from "./JobType.ts"
import type { Optional } from "./Optional.ts"

/** The kinds of the overview's concerns that an alert can watch. */
export type ConcernKind =
  | "DeadLetters"
  | "Failing"
  | "Unserved"
  | "MissingKey"
  | "Backlog"
  | "Paused"
  | "ZeroLimit"
  | "LowLimit"
  | "OpenCircuit"
  | "FrozenGroup"
  | "FrozenActor"
  | "StoppedActor"
  | "HeldKey"
  | "PausedSchedule"
  | "StuckSchedule"
  | "LostWorker"
  | "Overdue"
  | "Lagging"
  | "FailingMaintenance"
  | "OldTransaction"
  | "PlanLimit"
  | "UnknownPlan"

/** When an alert fires. With `type` or `queue`, only those jobs count. */
export type When = Optional<{ type: string; queue: string }> &
  (
    | { readonly deadLetters: { readonly atLeast: number; readonly within: Duration.Input } }
    /** A job has been due for longer than this without starting. */
    | { readonly waitOver: Duration.Input }
    /** `over` is a share, such as 0.1. Fewer runs than `minRuns`, by default 5, make no rate. */
    | { readonly failureRate: { readonly over: number; readonly within: Duration.Input; readonly minRuns?: number } }
    /** The id of a schedule, or `true` for any. */
    | { readonly missedSchedule: string | true }
    | { readonly concern: ConcernKind | ReadonlyArray<ConcernKind> | true }
  )

/** Where an alert's messages go. */
export type Notify =
  /** `secret` is `whsec_` and 24 to 64 random bytes in base64, as in Standard Webhooks. */
  | { readonly webhook: string | Redacted.Redacted; readonly secret: string | Redacted.Redacted }
  /** The URL of an incoming webhook. */
  | { readonly slack: string | Redacted.Redacted }
  /** A job type or its name. Its payload is the message. */
  | { readonly job: string | { readonly type: string } }

/** The options of `set`. */
export interface Options {
  readonly when: When
  readonly notify: Notify
}

const optional = Schema.optional

const Window = Input.millis(1000, 7 * 86_400_000)

/** Text that may come as `Redacted`. */
const hidden = (isValid: (text: string) => boolean, expected: string) =>
  Schema.Unknown.check(
    Schema.makeFilter(
      (given) => {
        const text = Input.unredacted(given)
        return Predicate.isString(text) && text.length <= 2000 && isValid(text.trim())
      },
      { message: `Expected ${expected}` }
    )
  )

const Url = hidden(
  (text) => /^https?:\/\//i.test(text) && URL.canParse(text),
  "an http:// or https:// URL of at most 2000 characters"
)

const Secret = hidden((text) => {
  const [, base64 = ""] = /^(?:whsec_)?((?:[A-Za-z\d+/]{4})*(?:[A-Za-z\d+/]{2}==|[A-Za-z\d+/]{3}=)?)$/.exec(text) ?? []
  const bytes = Buffer.byteLength(base64, "base64")
  return bytes >= 24 && bytes <= 64
}, 'whsec_ and 24 to 64 bytes in base64, as from: echo "whsec_$(openssl rand -base64 32)"')

const concernKinds: ReadonlyArray<ConcernKind> = Struct.keys(Struct.omit(Concern.cases, ["FiringAlert", "BrokenAlert"]))

const isKinds = (given: unknown): given is ConcernKind | ReadonlyArray<ConcernKind> => {
  const kinds = [given].flat()
  return kinds.length > 0 && kinds.every((kind) => concernKinds.some((known) => known === kind))
}

const conditions = {
  deadLetters: optional(Schema.Struct({ atLeast: Input.int(1, MAX_COUNTED), within: Window })),
  waitOver: optional(Input.millis(1000)),
  failureRate: optional(
    Schema.Struct({
      over: Schema.Number.check(
        Schema.makeFilter((n) => n >= 0 && n < 1, { message: "Expected a share from 0 to below 1, such as 0.1" })
      ),
      within: Window,
      minRuns: optional(Input.Count)
    })
  ),
  missedSchedule: optional(Schema.Union([Schema.Literal(true), Spec.Id])),
  concern: optional(
    Schema.declare(
      (given): given is true | ConcernKind | ReadonlyArray<ConcernKind> => given === true || isKinds(given),
      {
        expected: `true, or some of ${concernKinds.join(", ")}`
      }
    )
  )
}

const destinations = {
  webhook: optional(Url),
  slack: optional(Url),
  job: optional(TypeOrName)
}

const oneOf = (fields: object) =>
  Schema.makeFilter(
    (given: Readonly<Record<string, unknown>>) =>
      Object.keys(fields).filter((field) => given[field] !== undefined).length === 1,
    { message: `Give exactly one of ${Object.keys(fields).join(", ")}` }
  )

const Given = Schema.Struct({
  when: Schema.Struct({ ...conditions, type: optional(Input.JobType), queue: optional(Input.QueueName) }).check(
    oneOf(conditions)
  ),
  notify: Schema.Struct({ ...destinations, secret: optional(Secret) }).check(oneOf(destinations))
})

/** The concerns that name a job type, and those that name a queue. */
const naming: Readonly<Record<"type" | "queue", ReadonlyArray<string>>> = {
  type: ["DeadLetters", "Failing", "Unserved", "MissingKey", "Paused", "ZeroLimit", "FrozenActor", "StoppedActor"],
  queue: ["Unserved", "MissingKey", "Backlog", "Paused", "ZeroLimit"]
}

const conditionOf = (given: (typeof Given.Type)["when"]): Result.Result<Condition, InvalidInput> => {
  const { concern, failureRate } = given
  const kinds = concern === undefined || concern === true ? [] : [...new Set([concern].flat())].toSorted()
  const scope = Struct.keys(naming).filter((field) => given[field] !== undefined)
  const stray = kinds.find((kind) => scope.length > 0 && !scope.some((field) => naming[field].includes(kind)))
  if (stray !== undefined)
    return Input.refuse(`alert.when.${scope[0]}: The concern ${stray} names no ${scope[0]}, so it would never match`)
  const whole = {
    ...given,
    concern: kinds.length > 0 ? kinds : concern,
    failureRate: failureRate && { ...failureRate, minRuns: failureRate.minRuns ?? 5 }
  }
  return Result.succeed(Object.fromEntries(Object.entries(whole).filter(([, value]) => value !== undefined)))
}

/** Validates the options, and splits them into what may be shown and what may not. */
export const read = (options: unknown): Result.Result<{ rule: Rule; secrets?: Secrets }, InvalidInput> =>
  Result.gen(function* () {
    const given = yield* Input.read(Given, "alert", options)
    const when = yield* conditionOf(given.when)
    const { job, secret, slack, webhook } = given.notify
    if ((secret === undefined) !== (webhook === undefined))
      return yield* Input.refuse("alert.notify.secret: Give it with webhook, and with nothing else")
    if (job !== undefined) {
      const type = Predicate.isString(job) ? job : definitionOf(job).type
      const target = yield* Input.read(Definition.Name, "alert.notify.job", type)
      return { rule: { when, notify: { kind: "job", target } } } as const
    }
    const textOf = (value: unknown) => String(Input.unredacted(value)).trim()
    const { href: url, origin: target } = new URL(textOf(webhook ?? slack))
    const kind = webhook === undefined ? "slack" : "webhook"
    return {
      rule: { when, notify: { kind, target } },
      secrets: { kind, url, secret: secret === undefined ? null : textOf(secret) }
    } as const
  })
