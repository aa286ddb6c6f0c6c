/** The options that users write. Each is checked again at run time, since not every caller is type-checked. */
import type * as DateTime from "effect/DateTime"
import type * as Duration from "effect/Duration"
import type * as Settings from "../../../shared/engine/jobs/Settings.ts"
import type { IsoText } from "../../../shared/Input.ts"
import type { RetryFunction } from "../../engine/jobs/Definition.ts"
import type { OneOrMore, Optional } from "./Optional.ts"
import type { Policy } from "./Retry.ts"
import type { Throttle } from "./Throttle.ts"

/** Fails to compile unless every option in Settings.ts has a type here that its schema accepts. */
type Complete<Types extends { [N in Settings.Name]: Settings.SchemaOf<N>["Encoded"] }> = Types

/** Each option as users write it, with the comment that their editor shows. */
type Written = Complete<{
  /** Default `"default"`. */
  queue: string
  /** Higher starts first, within a queue. Default 0. */
  priority: number
  /** Default 3. */
  maxAttempts: number
  /** The time allowed for one attempt. Default 30 minutes. */
  timeout: Duration.Input
  /** The wait between attempts. Default: 15 seconds, doubling to 6 hours, with 20% jitter. */
  retry: Policy | RetryFunction
  /** With `false`, a run that is cut off by a crash or a shutdown makes a dead letter instead of running again. */
  restart: boolean
  /** Labels to find jobs by. Those of a call are added to those of the definition. */
  tags: ReadonlyArray<string>
  /** How long after its enqueue the whole job must have finished. */
  deadline: Duration.Input
  /** While a job is unfinished, no second job with the same key is added. The default key is the payload. */
  unique: boolean | Unique
  /** With `after`, it counts from the end of the last parent. */
  delay: Duration.Input
  /** As text, it is ISO 8601 with a zone. */
  runAt: Date | DateTime.DateTime | string
  /** A second enqueue with this key fails with `IdempotencyConflict`, for as long as the first job is kept. */
  idempotencyKey: string
  /** With `skip`, a second enqueue with the `idempotencyKey` gives the first job's id instead of failing. */
  onDuplicate: "fail" | "skip"
  /** A W3C `traceparent`, whose trace the job joins. */
  traceparent: string
  /** The W3C `tracestate` that goes with `traceparent`. */
  tracestate: string
  /** A W3C `baggage` header, such as `"tenant=acme"`. Default: OpenTelemetry's active baggage, else the calling job's. */
  baggage: string
}>

/** The options that can be given in a place. */
export type OptionsIn<P extends Settings.Place> = Optional<Pick<Written, Settings.NameIn<P>>>

/** What an application, a job's definition and a single call can all set. The narrowest wins. */
export type Defaults = OptionsIn<"defaults">

/** At most one unfinished job of a type has a given key. */
type Unique = Optional<{
  /** Default: the payload, whatever the order of its fields. */
  key: string
  /**
   * `skip` (the default) gives the existing job's id. `replace` cancels that job, unless it is running, and adds the
   * new one.
   */
  onConflict: "skip" | "replace"
  /** With `waiting`, a running job does not keep the next one out, which starts after it. Default `unfinished`. */
  while: "unfinished" | "waiting"
  /** After this long, the job no longer blocks duplicates. */
  expiresAfter: Duration.Input
}>

/** Finished jobs go once they are older than `age`, or are not among the newest `count`. */
type RetentionRule = Optional<{ age: Duration.Input; count: number }>

/** A rule for each kind of finished job. */
export type RetentionRules<More extends string = never> = Optional<
  Record<"succeeded" | "cancelled" | "deadLetters" | More, RetentionRule>
>

/** A job or batch to wait for: its id, to wait for its success, or its id with the outcome to wait for. */
export type Parent = string | { readonly id: string; readonly on?: "success" | "failure" | "any" | undefined }

/** One parent, or several that all have to end as asked. If one cannot, the job is cancelled. */
export type After = Parent | ReadonlyArray<Parent>

/** The options of one enqueue. */
export type EnqueueOptions<Payload = unknown> = Optional<Omit<Written, "deadline" | "retry">> &
  Optional<{
    /** A UUID of version 4 or 7, for the job's id. Given again with the same type and payload, it stores nothing more. */
    id: string
    after: After
    /** When the whole job must have finished: a time, or a duration from now. */
    deadline: Duration.Input | Date | DateTime.DateTime | IsoText
    /** A function cannot be stored with a job, so a call takes only a policy. */
    retry: Policy
    /** Added to those of its type and its queue. */
    throttle: OneOrMore<Throttle<Payload>>
  }>

/** What a schedule does with missed and overlapping ticks. */
type Policies = Optional<{
  /** Which ticks fire after an outage: the latest (`once`, the default), `all`, or only one that is on time (`skip`). */
  missed: "skip" | "once" | "all"
  /** How many of the latest ticks `all` makes up for. Default 100, at most 1,000. */
  maxCatchUp: number
  /** How late a tick may be and still be on time for `skip`. Default 1 minute. */
  grace: Duration.Input
  /** With `skip`, a tick makes no job while an earlier one is unfinished. Default `allow`. */
  overlap: "allow" | "skip"
}>

/** The timings that are data, and so can be set at run time. */
export type Timing =
  | ({
      /** 5 fields, 6 with seconds first, or a macro such as `@daily`. */
      readonly cron: string
      /** An IANA name. Default `"UTC"`. */
      readonly timezone?: string | undefined
    } & Policies)
  | ({ readonly every: Duration.Input } & Optional<{
      /** The shortest wait that a handler may propose. Default 1 second. */
      min: Duration.Input
      /** The longest wait that a handler may propose. */
      max: Duration.Input
    }> &
      Policies)
  | ({ readonly continuous: true } & Optional<{
      /** The wait between one job's end and the next. Default 1 second. */
      rest: Duration.Input
      /** The wait while its jobs keep failing. Default: 1 second, doubling to 5 minutes. */
      backoff: Policy
    }>)

type Custom = {
  /** Gives the next tick from the last one, or the first from the time of registration. `null` ends the schedule. */
  readonly next: (last: Date) => Date | DateTime.DateTime | string | null
} & Policies

/** What each of a schedule's jobs is enqueued with. The payload can be left out if the job takes none. */
export type EachJob<Payload> = OptionsIn<"schedule"> &
  (undefined extends Payload ? { readonly payload?: Payload } : { readonly payload: Payload })

/** A schedule in a job's definition. Its id is the job's type, followed by `:` and its `name` if it has one. */
export type Declaration<Payload> = (Timing | Custom) & EachJob<Payload> & Optional<{ name: string }>
