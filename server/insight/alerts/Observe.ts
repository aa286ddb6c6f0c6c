/** Finds what makes the conditions of a project's alerts hold. The statements do not grow in number with the rules. */
import * as Effect from "effect/Effect"
import * as Predicate from "effect/Predicate"
import type { SqlError } from "effect/sql/SqlError"
import type { Fragment } from "effect/sql/Statement"
import { controlOf } from "../../../shared/engine/controls/ProjectConfig.ts"
import { type Alert, type Finding, thresholdOf } from "../../../shared/features/alerts/Alert.ts"
import { pathTo } from "../../../shared/features/alerts/Message.ts"
import { type Condition, MAX_COUNTED, percent, scopeWords } from "../../../shared/features/alerts/Rule.ts"
import { QUEUE as HOOKS } from "../../../shared/features/hooks/Call.ts"
import type { Event as ScheduleEvent } from "../../../shared/features/schedules/Event.ts"
import { rangeAt } from "../../../shared/insight/metrics/Bucket.ts"
import { DUE } from "../../../shared/insight/views/Action.ts"
import { MINIMUM_AGE } from "../../../shared/Retention.ts"
import * as Text from "../../../shared/Text.ts"
import * as Scan from "../../engine/jobs/search/Scan.ts"
import type { Store } from "../../engine/jobs/Store.ts"
import type { Stream } from "../../features/alerts/Stream.ts"
import { kind as schedules } from "../../features/schedules/Stream.ts"
import * as Db from "../../storage/database/Db.ts"
import * as Streams from "../../storage/log/Streams.ts"
import { findConcerns } from "../views/Concerns.ts"
import { dueSince } from "../views/Queues.ts"
import { findingsIn } from "./Concerns.ts"

/** One check of a project. */
interface Round {
  readonly store: Store
  readonly project: string
  readonly now: number
  /** When it was due. After a time with no process, that is long before `now`. */
  readonly dueAt: number
  /** When the check before this one ran. */
  readonly checkedAt: number
  /** When each firing alert's condition was last seen to hold. */
  readonly heldAt: ReadonlyMap<string, number>
  /** The job types that deliver alerts. Those jobs are not counted, or a failing one would set off more alerts. */
  readonly notifiers: ReadonlyArray<string>
}

/** An alert whose condition is of one kind, with that field as `given`. */
interface Watch<Kind extends keyof Condition> {
  readonly name: string
  readonly alert: Alert
  readonly when: Condition
  readonly given: NonNullable<Condition[Kind]>
}

interface Observation {
  readonly findings: ReadonlyArray<Finding>
  /** When the condition will come to hold if nothing changes, where that is known. */
  readonly holdsAt?: number
}

type Observed = ReadonlyArray<readonly [alert: string, findings: ReadonlyArray<Finding>, holdsAt?: number]>

type Observer<Kind extends keyof Condition> = (
  round: Round,
  watches: ReadonlyArray<Watch<Kind>>
) => Effect.Effect<Observed, SqlError>

const isInScope = ({ queue, type }: Condition, lane: { readonly type: string; readonly queue: string }) =>
  (type ?? lane.type) === lane.type && (queue ?? lane.queue) === lane.queue

/** Runs `figures` for each of some windows, aliased `span`, and gives its one row for each. */
const measure = <Row extends object>(
  { notifiers, store: { sql } }: Round,
  spans: ReadonlyArray<Condition & { readonly from: number; readonly width?: number }>,
  figures: (isCounted: (type: Fragment, queue: Fragment) => Fragment) => Fragment
) => {
  const records = spans.map(({ from, queue, type, width }, n) => ({ n, type, queue, width, since: Db.timestamp(from) }))
  const isCounted = (type: Fragment, queue: Fragment) => sql`
    coalesce(${type} = span.type, true) and coalesce(${queue} = span.queue, true)
    and not (${queue} = ${HOOKS} and ${type} = any(${notifiers}::text[]))`
  return sql<Row>`
    select figures.* from json_to_recordset(${JSON.stringify(records)}::json)
      as span (n integer, type text, queue text, width integer, since timestamptz),
    lateral (${figures(isCounted)}) figures order by n`
}

const jobsPath = (project: string, { queue, type }: Condition, query: Readonly<Record<string, string>>) =>
  pathTo("jobs", { ...query, type, queue, project })

/** The value of the job list's filters for a period that has no end. */
const onwards = (time: number) => `${Db.timestamp(time)}/..`

/** A job that ended this long before the last check may have committed after it. */
const COMMIT_LAG = 5000

/**
 * Besides the window that ends now, it counts those that ended since the last check, so that no burst is missed. An erased
 * dead letter counts only while it is new, so that those which expire at once are still noticed.
 */
const deadLetters: Observer<"deadLetters"> = Effect.fnUntraced(function* (round, watches) {
  const { checkedAt, heldAt, now, project, store } = round
  const { schema, sql } = store
  const spans = watches.map(({ alert, given: { within }, name, when }) => {
    const seenUntil = Math.max(checkedAt - COMMIT_LAG, alert.changedAt, heldAt.get(name) ?? 0)
    return { ...when, from: Math.min(seenUntil, now) - within, width: within }
  })
  const width = sql`span.width * interval '1 ms'`
  const rows = yield* measure<{ readonly current: number; readonly peak: number }>(
    round,
    spans,
    (isCounted) => sql`
      select count(*) filter (where finished_at >= ${Db.timestamp(now)}::timestamptz - ${width})::integer as current,
        coalesce(max(in_window) filter (where finished_at > span.since + ${width}), 0)::integer as peak
      from (
        select finished_at, count(*) over (order by finished_at range ${width} preceding) as in_window from (
          select finished_at from ${schema}.finished_jobs job
          where project = ${project} and state = 'dead_letter' and finished_at >= span.since
            and (erased_at is null or finished_at > ${Db.timestamp(now - MINIMUM_AGE)}::timestamptz)
            and ${isCounted(sql`job.type`, sql`job.queue`)}
          order by finished_at desc limit ${MAX_COUNTED}
        ) job
      ) job`
  )
  return watches.map(({ alert, given: { atLeast, within }, name, when }, n) => {
    const { current = 0, peak = 0 } = rows[n] ?? {}
    const least = thresholdOf(alert, atLeast)
    const [count, period, from] =
      current >= least ? [current, "in the last", now - within] : [peak, "within", spans[n]?.from ?? now]
    const counted = `${count === MAX_COUNTED ? "At least " : ""}${Text.plural(count, "dead letter")}`
    const text = `${counted}${scopeWords(when)} ${period} ${Text.span(within)}`
    const path = jobsPath(project, when, { state: "dead_letter", finished: onwards(from) })
    return [name, count >= least ? [{ subject: "deadLetters", text, path }] : []] as const
  })
})

/** A shorter window could fall between two checks, or end before the metrics have counted its runs. */
const LEAST_RATE_SPAN = 30_000

const failureRate: Observer<"failureRate"> = Effect.fnUntraced(function* (round, watches) {
  const { now, project, store } = round
  const { schema, sql } = store
  const spanOf = ({ within }: { readonly within: number }) => Math.max(within, LEAST_RATE_SPAN)
  const ranges = watches.map(({ given, when }) => {
    // A bucket more, since the last has only begun to fill.
    const { from, tier } = rangeAt(now, spanOf(given))
    return { ...when, from: from - tier.width, width: tier.width }
  })
  const total = (counter: string) => sql`coalesce(sum((tally ->> ${counter}::text)::float8), 0)`
  const rows = yield* measure<{ readonly failed: number; readonly succeeded: number }>(
    round,
    ranges,
    (isCounted) => sql`
      select ${total("failed")} + ${total("lost")} as failed, ${total("succeeded")} as succeeded
      from ${schema}.metric_buckets bucket
      where project = ${project} and kind = 'type' and bucket.width = span.width and at >= span.since
        and ${isCounted(sql`bucket.name`, sql`bucket.queue`)}`
  )
  return watches.map(({ alert, given, name, when }, n) => {
    const { minRuns, over } = given
    const { failed = 0, succeeded = 0 } = rows[n] ?? {}
    const runs = failed + succeeded
    if (runs < thresholdOf(alert, minRuns) || failed / runs <= thresholdOf(alert, over)) return [name, []] as const
    const text = `${percent(failed / runs)} of ${Text.plural(runs, "run")}${scopeWords(when)} failed in the last ${Text.span(spanOf(given))}`
    const path = jobsPath(project, when, { event: "failed,lost", during: onwards(ranges[n]?.from ?? now) })
    return [name, [{ subject: "failureRate", text, path }]] as const
  })
})

const waitOver: Observer<"waitOver"> = Effect.fnUntraced(function* ({ notifiers, now, project, store }, watches) {
  const { sql } = store
  const lanes = Scan.all(store, { project, state: DUE }).map(({ segments }) => sql`select * from (${segments}) segment`)
  const heads = yield* sql<{ readonly type: string; readonly queue: string; readonly at: number | null }>`
    select type, queue, ${Db.millis(store, dueSince(store, project))} as at from (${sql.join(" union ", false)(lanes)}) lane
    where not (queue = ${HOOKS} and type = any(${notifiers}::text[]))`
  return watches.map(({ alert, given, name, when }) => {
    const wait = heads.reduce((most, head) => Math.max(most, isInScope(when, head) ? now - (head.at ?? now) : 0), 0)
    const text = `A job${scopeWords(when)} has been due for ${Text.span(wait)} without starting`
    const path = jobsPath(project, when, { states: "due" })
    const findings = wait > thresholdOf(alert, given) ? [{ subject: "waitOver", text, path }] : []
    return [name, findings, wait > 0 ? now + given - wait + 1 : Infinity] as const
  })
})

/** How late a tick or its job's start may be, and how long a new rule waits for its schedule to be declared. */
const GRACE = 60_000

/** The most schedules that a rule on any schedule covers. */
const MAX_SCHEDULES = 10_000

interface Missed {
  readonly id: string
  readonly type: string
  readonly queue: string | null
  readonly reason: string | null
}

/** A tick that is skipped for an overlap or a duplicate is not missed, since another job is doing its work. */
const readSchedules = ({ dueAt, project, store }: Round, ids: ReadonlyArray<string>, limit: number) => {
  const { schema, sql } = store
  const own = sql`select stream, name, state::jsonb, due_at from ${schema}.entities
    where project = ${project} and kind = ${schedules.kind} and expires_at is null`
  const latest = (value: Fragment, where: Fragment) =>
    sql`(select ${value} from ${Streams.ofEntity(store, sql`schedule.stream`)} event where ${where} order by version desc limit 1)`
  const is = (...tags: ReadonlyArray<ScheduleEvent["_tag"]>) =>
    sql`type in ${Streams.tags<ScheduleEvent>(store, ...tags)}`
  const isTick = sql`${is("Fired", "Ended")} or (${is("Skipped")} and data ->> 'reason' not in ('overlap', 'duplicate'))`
  // Not from `now`: after a time with no process, the schedules get until the next check to catch up.
  const late = sql`${Db.timestamp(dueAt - GRACE)}::timestamptz`
  return sql<Missed>`
    select * from (
      select name as id, state #>> '{spec,type}' as type, state #>> '{spec,options,queue}' as queue, case
        when state ->> 'paused' = 'true' then null
        when state ->> 'stalled' = 'true' or state ->> 'fault' is not null or due_at < ${late} then 'cannot tick'
        when exists (
          select from ${schema}.jobs job where job.schedule = schedule.name and job.project = ${project}
            and job.run = 0 and job.run_at < ${late}
        ) then 'has a job that has not started'
        when ${latest(sql`data ->> 'outcome'`, is("Ended"))} <> 'succeeded' then 'did not succeed'
        when ${latest(is("Skipped"), isTick)} then 'skipped a run'
      end as reason
      from ((${own} order by name limit ${limit}) union ${own} and name = any(${ids}::text[])) schedule offset 0
    ) schedule where reason is not null or id = any(${ids}::text[]) order by id`
}

const missedSchedule: Observer<"missedSchedule"> = Effect.fnUntraced(function* (round, watches) {
  const { now, project, store } = round
  const ids = watches.flatMap(({ given }) => (given === true ? [] : [given]))
  const rows = yield* readSchedules(round, ids, ids.length < watches.length ? MAX_SCHEDULES : 0)
  const config = rows.some(({ reason }) => reason !== null) ? yield* store.configs.current(store, project) : undefined
  const queueOf = ({ queue, type }: Missed) =>
    queue ?? (config && controlOf(config, "job_type", type).definition?.settings.queue) ?? "default"
  const finding = (id: string, reason: string): Finding => ({
    subject: `missedSchedule:${id}`,
    text: `Schedule ${id} ${reason}`,
    path: pathTo("schedules", { name: id, project })
  })
  return watches.map(({ alert, given, name, when }) => {
    const own = rows.filter(({ id }) => given === true || id === given)
    if (given !== true && own.length === 0)
      return [name, now - alert.changedAt >= GRACE ? [finding(given, "does not exist")] : []] as const
    const inScope = own.filter((row) => isInScope(when, { type: row.type, queue: queueOf(row) }))
    return [name, inScope.flatMap(({ id, reason }) => (reason === null ? [] : [finding(id, reason)]))] as const
  })
})

const concern: Observer<"concern"> = Effect.fnUntraced(function* ({ notifiers, project, store }, watches) {
  const wanted = watches.flatMap<string | true>(({ given }) => given)
  const kinds = wanted.every(Predicate.isString) ? wanted : undefined
  const concerns = yield* findConcerns(store, yield* store.configs.current(store, project), kinds)
  return watches.map(({ name, when }) => [name, findingsIn(project, when, concerns, notifiers)] as const)
})

/** What is observed for each alert, by name. Without `withConcerns`, the alerts on concerns are left out. */
export const observe: (
  round: Omit<Round, "notifiers">,
  alerts: ReadonlyArray<Stream>,
  withConcerns: boolean
) => Effect.Effect<ReadonlyMap<string, Observation>, SqlError> = Effect.fnUntraced(
  function* (round, alerts, withConcerns) {
    const notifiers = alerts.flatMap(({ state: { rule } }) => (rule?.notify.kind === "job" ? rule.notify.target : []))
    const run = <Kind extends keyof Condition>(kind: Kind, observer: Observer<Kind>) => {
      const watches = alerts.flatMap(({ name, state: alert }): ReadonlyArray<Watch<Kind>> => {
        const when = alert.rule?.when
        const given = when?.[kind]
        return when === undefined || given === undefined ? [] : [{ name, alert, when, given }]
      })
      return watches.length === 0 ? Effect.succeed([]) : observer({ ...round, notifiers }, watches)
    }
    const observed: Observed = [
      ...(yield* run("deadLetters", deadLetters)),
      ...(yield* run("waitOver", waitOver)),
      ...(yield* run("failureRate", failureRate)),
      ...(yield* run("missedSchedule", missedSchedule)),
      ...(withConcerns ? yield* run("concern", concern) : [])
    ]
    return new Map(observed.map(([name, findings, holdsAt = Infinity]) => [name, { findings, holdsAt }]))
  }
)
