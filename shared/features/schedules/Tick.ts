/** The rules for firing a schedule: which ticks get a job, which are skipped, and when the next one is. */
import * as Result from "effect/Result"
import * as Backlog from "./Backlog.ts"
import * as Cron from "./Cron.ts"
import { faulted, restart } from "./Decide.ts"
import type { Event } from "./Event.ts"
import type { Rule, Spec } from "./Spec.ts"
import { askAt, dueAt, evolve, type Schedule } from "./State.ts"

/** What a process knows as it looks at a schedule. */
export interface Situation {
  readonly now: number
  /** One of its jobs that is unfinished. */
  readonly unfinished: string | null
  /** Whether any worker has a handler for its job type. */
  readonly isServed: boolean
  /** Its custom rule, if this process has the code. */
  readonly rule: Rule | undefined
  /** From 0 to 1, for jitter. */
  readonly random: number
}

/** What came of a tick. */
export type Attempt = Extract<Event, { readonly _tag: "Fired" | "Skipped" }>

/** The caller enqueues a job for each of `ticks`, then passes the results to `events` for the events to record. */
export interface Round {
  readonly ticks: ReadonlyArray<number>
  readonly events: (attempts: ReadonlyArray<Attempt>) => ReadonlyArray<Event>
}

const only = (...events: ReadonlyArray<Event>): Round => ({ ticks: [], events: () => events })

const missed = (tickAt: number, through: number): Event => ({ _tag: "Skipped", reason: "missed", tickAt, through })

const overlapping = (tickAt: number, jobId: string): Event => ({ _tag: "Skipped", reason: "overlap", tickAt, jobId })

/** Asks a custom rule for the next tick. */
const consult = (
  schedule: Schedule,
  { after, coveredUntil }: NonNullable<Schedule["pendingRule"]>,
  rule: Rule,
  now: number
) =>
  Result.gen(function* () {
    const first = yield* Backlog.ask(rule, after)
    if (first === null || first > coveredUntil) return only({ _tag: "Planned", nextAt: first })
    const { latest, next } = yield* Backlog.ofRule(rule, { first, now: coveredUntil, count: 1 })
    return only(missed(first, latest[0] ?? first), { _tag: "Planned", nextAt: next })
  }).pipe(Result.getOrElse((message) => only(faulted(schedule, message, now))))

/** The backlog is `undefined` if a custom rule is absent or fails. The tick that it gave earlier is still due. */
const backlogOf = ({ timing }: Spec, span: Backlog.Span, rule: Rule | undefined) => {
  if (timing._tag === "Interval") return Result.succeed(Backlog.ofInterval(timing.every, span))
  if (timing._tag !== "Cron") return Result.succeed(rule && Result.getOrUndefined(Backlog.ofRule(rule, span)))
  return Result.map(Cron.stored(timing.expression, timing.timezone), (cron) => Backlog.ofCron(cron, span))
}

const catchUp = (schedule: Schedule, spec: Spec, first: number, { now, rule, unfinished }: Situation): Round => {
  const most = spec.missed === "all" ? spec.maxCatchUp : 1
  // One extra tick, which is the last of the missed ones.
  const backlog = backlogOf(spec, { first, now, count: most + 1 }, rule)
  if (Result.isFailure(backlog)) return only(faulted(schedule, backlog.failure.message, now))
  const latest = backlog.success?.latest ?? [first]
  const ticks = latest.slice(-most).filter((tick) => spec.missed !== "skip" || now - tick <= spec.grace)
  const lastMissed = latest.at(-ticks.length - 1)
  const before = lastMissed === undefined ? [] : [missed(first, lastMissed)]
  const after: Event =
    backlog.success === undefined
      ? { _tag: "RuleAwaited", after: first, coveredUntil: spec.missed === "once" ? now : first }
      : { _tag: "Planned", nextAt: backlog.success.next }
  return spec.overlap === "skip" && unfinished !== null
    ? only(...before, ...ticks.map((tick) => overlapping(tick, unfinished)), after)
    : { ticks, events: (attempts) => [...before, ...attempts, after] }
}

/** What is to be done about a schedule now. */
export const round = (schedule: Schedule, situation: Situation): Round => {
  const { isServed, now, random, rule, unfinished } = situation
  const { nextAt, pendingRule, spec } = schedule
  if (pendingRule !== null && rule !== undefined && (askAt(schedule) ?? Infinity) <= now) {
    return consult(schedule, pendingRule, rule, now)
  }
  if (spec === null || nextAt === null || (dueAt(schedule) ?? Infinity) > now) return only()
  const { timing } = spec
  if (timing._tag !== "Continuous") {
    // No deploy reports a job type that was deleted from the code. So stall after one job that no worker serves.
    const isOrphan = schedule.declaredBy !== null && !isServed && unfinished !== null
    return isOrphan ? only({ _tag: "Stalled" }) : catchUp(schedule, spec, nextAt, situation)
  }
  const waiting: Event = { _tag: "Planned", nextAt: null }
  if (unfinished !== null) return only(overlapping(nextAt, unfinished), waiting)
  return {
    ticks: [nextAt],
    events: (attempts) =>
      attempts.flatMap((attempt) => [
        attempt,
        attempt._tag === "Fired" ? waiting : restart(timing, evolve(schedule, attempt, now).failures, now, random)
      ])
  }
}
