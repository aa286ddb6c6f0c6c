/** The options that users write for a schedule. */
import type * as DateTime from "effect/DateTime"
import type * as Duration from "effect/Duration"
import type { Optional } from "./Optional.ts"
import type { OptionsIn } from "./Options.ts"
import type { Policy } from "./Retry.ts"

/** What is done with ticks that cannot simply be fired. */
type Policies = Optional<{
  /** Of the ticks that are due after an outage, fires the latest (`once`, the default), `all`, or only one that is on time (`skip`). */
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
  /** From the last tick, or at first from the time of registration, to the next. `null` ends the schedule. */
  readonly next: (last: Date) => Date | DateTime.DateTime | string | null
} & Policies

/** What each of a schedule's jobs is enqueued with. The payload can be left out if the job takes none. */
export type EachJob<Payload> = OptionsIn<"schedule"> &
  (undefined extends Payload ? { readonly payload?: Payload } : { readonly payload: Payload })

/** A schedule in a job's definition. Its id is the job's type, followed by `:` and its `name` if it has one. */
export type Declaration<Payload> = (Timing | Custom) & EachJob<Payload> & Optional<{ name: string }>
