/** What deploys, operators and handlers can ask of a schedule. A command that would change nothing records nothing. */
import * as Equal from "effect/Equal"
import * as Result from "effect/Result"
import * as Backoff from "../../engine/jobs/Backoff.ts"
import * as Json from "../../Json.ts"
import * as Backlog from "./Backlog.ts"
import * as Cron from "./Cron.ts"
import type { Event } from "./Event.ts"
import type { Spec, Timing } from "./Spec.ts"
import { askAt, dueAt, evolve, type Schedule } from "./State.ts"

export type Command =
  | { readonly _tag: "Set"; readonly spec: Spec }
  /** A deploy declares the schedule. `null` means that the deploy has the job type without this schedule. */
  | { readonly _tag: "Declare"; readonly spec: Spec | null; readonly deployedAt: number }
  | { readonly _tag: "Pause" | "Resume" | "Remove" }
  /** What made it fail has gone, so it is tried again at once. */
  | { readonly _tag: "Revive" }
  | { readonly _tag: "Propose"; readonly jobId: string; readonly at: number }
  /** One of its jobs has ended. `random`, from 0 to 1, is for the jitter of a restart. */
  | (Omit<Extract<Event, { _tag: "Ended" }>, "_tag"> & {
      readonly _tag: "End"
      readonly at: number
      readonly random: number
    })
  | { readonly _tag: "Fault"; readonly message: string }

type Events = ReadonlyArray<Event>

const planned = (nextAt: number | null): Event => ({ _tag: "Planned", nextAt })

/**
 * Plans the first tick. A cron expression that this process cannot parse is due at once, so that firing records the
 * fault.
 */
const start = (timing: Timing, now: number, lastTick: number = now): Event => {
  switch (timing._tag) {
    case "Cron":
      return planned(Result.getOrUndefined(Cron.stored(timing.expression, timing.timezone))?.(now) ?? now)
    case "Interval":
      return planned(now + timing.every)
    case "Custom":
      return { _tag: "RuleAwaited", after: lastTick, coveredUntil: now }
    case "Continuous":
      return planned(now)
  }
}

/** The part of a timing that determines when its ticks are. */
const rhythm = (timing: Timing | undefined) => {
  if (timing?._tag === "Interval") return timing.every
  return timing?._tag === "Continuous" ? timing._tag : timing
}

/** Restarts a stalled or failing schedule from where it was. */
const revive = ({ fault, nextAt, pendingRule, stalled }: Schedule): Events => {
  if (!stalled && fault === null) return []
  return [pendingRule === null ? planned(nextAt) : { _tag: "RuleAwaited", ...pendingRule }]
}

const define = (schedule: Schedule, spec: Spec, deployedAt: number | null, now: number): Events => {
  const isSame = Equal.equals(spec, schedule.spec) && (deployedAt === null) === (schedule.deployedAt === null)
  const confirmed: Events =
    deployedAt === null || deployedAt === schedule.deployedAt ? [] : [{ _tag: "Confirmed", deployedAt }]
  return [
    ...(isSame ? confirmed : [{ _tag: "Defined", spec, deployedAt } as const]),
    ...(Equal.equals(rhythm(spec.timing), rhythm(schedule.spec?.timing))
      ? revive(schedule)
      : [start(spec.timing, now, schedule.last?.tickAt)])
  ]
}

/** What was set at run time wins over code, and a newer deploy over an older. Only a newer one undoes a removal. */
const declare = (schedule: Schedule, spec: Spec | null, deployedAt: number, now: number): Events => {
  const newest = schedule.deployedAt ?? -Infinity
  if (schedule.spec === null) return spec !== null && deployedAt > newest ? define(schedule, spec, deployedAt, now) : []
  if (schedule.declaredBy === null) return []
  if (deployedAt < newest) return revive(schedule)
  return spec === null ? [{ _tag: "Removed", deployedAt }] : define(schedule, spec, deployedAt, now)
}

/** Ticks that fell within the pause are dropped. */
const resume = ({ nextAt, pendingRule }: Schedule, timing: Timing, now: number): Events => {
  if (nextAt === null) return pendingRule === null ? [] : [start(timing, now, pendingRule.after)]
  if (nextAt > now && timing._tag !== "Continuous") return []
  if (timing._tag !== "Interval") return [start(timing, now, nextAt)]
  return [planned(Backlog.ofInterval(timing.every, { first: nextAt, now, count: 0 }).next)]
}

/** Plans a continuous schedule's next job. `at` is when the last one ended or was refused. */
export const restart = (
  { backoff, rest }: Extract<Timing, { _tag: "Continuous" }>,
  failures: number,
  at: number,
  random: number
): Event => planned(at + Math.max(rest, failures === 0 ? 0 : Backoff.delay(backoff, failures, random)))

const FIRST_RETRY = 1000
const LONGEST_RETRY = 600_000

/** Suspends a failing schedule, with exponential backoff. */
export const faulted = ({ fault }: Schedule, message: string, now: number): Event => ({
  _tag: "Faulted",
  message,
  retryAt: now + Math.min(LONGEST_RETRY, FIRST_RETRY * 2 ** (fault?.count ?? 0))
})

export const decide = (schedule: Schedule, command: Command, now: number): Events => {
  if (command._tag === "Set") return define(schedule, Json.roundTrip(command.spec), null, now)
  if (command._tag === "Declare")
    return declare(schedule, command.spec && Json.roundTrip(command.spec), command.deployedAt, now)
  if (schedule.spec === null) return []
  const { timing } = schedule.spec
  switch (command._tag) {
    case "Pause":
      return schedule.paused ? [] : [{ _tag: "Paused" }]
    case "Resume":
      return schedule.paused ? [{ _tag: "Resumed" }, ...resume(schedule, timing, now)] : []
    case "Revive":
      return revive(schedule)
    case "Remove":
      return [{ _tag: "Removed" }]
    case "Propose": {
      const { at, jobId } = command
      if (timing._tag !== "Interval" || schedule.last?.jobId !== jobId) return []
      return [
        { _tag: "Proposed", jobId, nextAt: now + Math.min(timing.max ?? Infinity, Math.max(timing.min, at - now)) }
      ]
    }
    case "End": {
      const { at, jobId, outcome, random, ranFor } = command
      const ended: Event = { _tag: "Ended", jobId, outcome, ranFor }
      if (timing._tag !== "Continuous" || schedule.nextAt !== null) return [ended]
      return [ended, restart(timing, evolve(schedule, ended, now).failures, at, random)]
    }
    case "Fault":
      // Another process may have fired the tick meanwhile.
      return (dueAt(schedule) ?? askAt(schedule) ?? Infinity) <= now ? [faulted(schedule, command.message, now)] : []
  }
}
