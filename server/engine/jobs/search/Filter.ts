/** Which jobs a search is for, and the same as conditions on a row aliased `job`. */
import { identity } from "effect/Function"
import * as Schema from "effect/Schema"
import type { Fragment } from "effect/sql/Statement"
import * as Batch from "../../../../shared/engine/jobs/Batch.ts"
import { State } from "../../../../shared/engine/jobs/State.ts"
import * as ThrottleKey from "../../../../shared/engine/throttles/ThrottleKey.ts"
import type { Hash } from "../../../../shared/features/privacy/Hashed.ts"
import * as Spec from "../../../../shared/features/schedules/Spec.ts"
import * as Id from "../../../../shared/Id.ts"
import * as Input from "../../../../shared/Input.ts"
import { DUE, UNFINISHED } from "../../../../shared/insight/views/Action.ts"
import { Occurrence, ThrottleRole } from "../../../../shared/insight/views/Occurrence.ts"
import { isShortId } from "../../../../shared/insight/views/Pasted.ts"
import * as Db from "../../../storage/database/Db.ts"
import * as Contents from "./Contents.ts"

const optional = Schema.optional

const idOf = (what: string) => Schema.String.check(Schema.isGUID({ message: `Expected the id of a ${what}` }))

const JobId = Schema.String.check(
  Schema.makeFilter((text) => Id.parse(text) !== undefined || isShortId(text), {
    message: "Expected the id of a job, or its last 8 digits"
  })
)

export const fields = {
  state: optional(Schema.ArrayEnsure(State)),
  id: optional(Schema.ArrayEnsure(JobId).check(Schema.isMaxLength(1000, { message: "Expected at most 1000" }))),
  type: optional(Input.JobType),
  queue: optional(Input.QueueName),
  tag: optional(Input.Key),
  uniqueKey: optional(Input.Key),
  idempotencyKey: optional(Input.Key),
  anyKey: optional(Input.Key),
  batch: optional(idOf("batch")),
  schedule: optional(Spec.Id),
  worker: optional(idOf("worker")),
  throttle: optional(Input.label(600)),
  // A mailbox's key has an actor's type too.
  throttleKey: optional(Schema.Union([Schema.Literal(""), Input.name(600)])),
  throttleRole: optional(ThrottleRole),
  event: optional(Schema.ArrayEnsure(Occurrence).check(Schema.isBetweenLength(1, 9, { message: "Expected 1 to 9" }))),
  eventAfter: optional(Input.Time),
  eventBefore: optional(Input.Time),
  failing: optional(Schema.Boolean),
  error: optional(Input.name(1000)),
  payloadPath: optional(Input.Key),
  payloadValue: optional(Input.name(1000)),
  payloadText: optional(Input.name(1000)),
  createdAfter: optional(Input.Time),
  createdBefore: optional(Input.Time),
  finishedAfter: optional(Input.Time),
  finishedBefore: optional(Input.Time)
}

export type Filter = Schema.Struct.Type<typeof fields>

const qualifiers = [
  ["throttle", "throttleKey"],
  ["throttle", "throttleRole"],
  ["event", "eventAfter"],
  ["event", "eventBefore"]
] as const

/** Refuses a qualifier without its filter. Ignoring it would apply a bulk action to more jobs than were meant. */
export const isWhole = Schema.makeFilter<Filter>((filter) => {
  const alone = qualifiers.find(([name, qualifier]) => filter[qualifier] !== undefined && filter[name] === undefined)
  return alone === undefined || `Give ${alone.join(" with ")}`
})

export const Filter: Schema.ConstraintCodec<Filter, unknown> = Schema.Struct(fields).check(isWhole)

/** A filter within a project. `candidates`, if an index has found them, are the only jobs that can match. */
export interface Search extends Filter {
  readonly project: string
  readonly maskedIn?: Contents.MaskedIn
  readonly candidates?: ReadonlyArray<string> | undefined
  /** Hashes a key, if some may be stored as hashes. */
  readonly hash?: Hash | undefined
}

/** The fields of the filter that a search sets. Its other fields say how to search, and not what for. */
export const criteriaOf = (search: Search): ReadonlyArray<string> =>
  Object.entries(search).flatMap(([name, value]) => (name in fields && value !== undefined ? [name] : []))

export const isFinal = (state: State): boolean => !UNFINISHED.includes(state)

/** A success is a job's last event, so its row tells whether and when it had one. */
export const isForSuccess = ({ event }: Filter): boolean => event?.every((one) => one === "succeeded") ?? false

const statesAtThrottle: Readonly<Record<ThrottleRole, ReadonlyArray<State>>> = {
  holding: [...UNFINISHED, "dead_letter"],
  waiting: DUE,
  subject: State.literals
}

/** The states that a job can be in and match. */
export const statesOf = (filter: Filter): ReadonlyArray<State> =>
  State.literals.filter(
    (state) =>
      (filter.state?.includes(state) ?? true) &&
      (filter.worker === undefined || state === "processing") &&
      ((filter.error === undefined && filter.failing !== true) || state !== "succeeded") &&
      (filter.throttle === undefined || statesAtThrottle[filter.throttleRole ?? "holding"].includes(state)) &&
      (!isForSuccess(filter) || state === "succeeded") &&
      ((filter.finishedAfter ?? filter.finishedBefore) === undefined || isFinal(state))
  )

type Conditions = ReadonlyArray<Fragment>

export const when = <A>(value: A | undefined, condition: (value: A) => Fragment): Conditions =>
  value === undefined ? [] : [condition(value)]

export const time = ({ sql }: Db.Db, at: number): Fragment => sql`${Db.timestamp(at)}::timestamptz`

/** Whether a filter names its jobs by one of the application's own keys. */
export const isByKey = ({ anyKey, idempotencyKey, uniqueKey }: Filter): boolean =>
  (uniqueKey ?? idempotencyKey ?? anyKey) !== undefined

/** Conditions on type and queue. Batches match only when asked for by type, id, key, outer batch or role at a throttle. */
export const onLane = ({ sql }: Db.Db, filter: Filter): Conditions => {
  const { batch, id, queue, throttleRole, type } = filter
  const hasBatches = (type ?? batch ?? id ?? throttleRole) !== undefined || isByKey(filter)
  return [
    ...(hasBatches ? [] : [sql`job.type <> ${Batch.TYPE}`]),
    ...when(type, (name) => sql`job.type = ${name}`),
    ...when(queue, (name) => sql`job.queue = ${name}`)
  ]
}

/** `run_at` can stand for `enqueued_at` among the jobs in which the two are equal. */
export type TimeColumn = "enqueued_at" | "run_at"

export const onEnqueue = (db: Db.Db, filter: Filter, column: TimeColumn = "enqueued_at"): Conditions => {
  const enqueuedAt = db.sql.literal(`job.${column}`)
  return [
    ...when(filter.createdAfter, (at) => db.sql`${enqueuedAt} > ${time(db, at)}`),
    // The last two are implied by the conditions on the finish and the event, and bound the index scan.
    ...[filter.createdBefore, filter.finishedBefore, filter.eventBefore].flatMap((before) =>
      when(before, (at) => db.sql`${enqueuedAt} < ${time(db, at)}`)
    )
  ]
}

const between = (db: Db.Db, column: string, after: number | undefined, before: number | undefined): Conditions => [
  ...when(after, (at) => db.sql`${db.sql.literal(column)} >= ${time(db, at)}`),
  ...when(before, (at) => db.sql`${db.sql.literal(column)} < ${time(db, at)}`)
]

export const onFinish = (db: Db.Db, filter: Filter): Conditions => [
  ...between(db, "job.finished_at", filter.finishedAfter, filter.finishedBefore),
  ...(isForSuccess(filter) ? between(db, "job.finished_at", filter.eventAfter, filter.eventBefore) : [])
]

/**
 * For each kind of event, a condition that the row of any job with such an event meets. This saves reading most jobs'
 * events. A job that succeeded after a manual retry has at least five events.
 */
const traces: Readonly<Record<Occurrence, string>> = {
  started: "job.run > 0",
  run_ended: "job.run > 0",
  succeeded: "job.state = 'succeeded'",
  failed: "job.run > (job.state in ('succeeded', 'processing'))::integer",
  handler_failed: "job.run > (job.state in ('succeeded', 'processing'))::integer",
  lost: "job.run > (job.state in ('succeeded', 'processing'))::integer",
  dead_lettered: "job.version > case job.state when 'succeeded' then 4 else 1 end",
  cancelled: "job.version > case job.state when 'succeeded' then 4 else 1 end",
  woken: "job.gates is not null and job.version > 1"
}

const mayHaveHad = (db: Db.Db, filter: Filter): Conditions =>
  isForSuccess(filter)
    ? []
    : [
        ...when(filter.event, (wanted) => db.sql`(${db.sql.literal(wanted.map((one) => traces[one]).join(" or "))})`),
        ...when(filter.eventAfter, (at) => db.sql`(job.finished_at is null or job.finished_at >= ${time(db, at)})`)
      ]

/** Counts the job's events of the kinds, and in the time range, that the filter asks for. */
export const occurrences = (db: Db.Db, filter: Filter): Fragment =>
  filter.event === undefined || isForSuccess(filter)
    ? db.sql`1`
    : Contents.countEvents(db, filter.event, filter, between(db, "at", filter.eventAfter, filter.eventBefore))

/** A condition that a column has a key, in clear or hashed. `stored` gives the column's value for either. */
const isKey = ({ sql }: Db.Db, { hash, project }: Search, column: Fragment, key: string, stored = identity<string>) =>
  hash === undefined
    ? sql`${column} = ${stored(key)}`
    : sql`${column} in (${stored(key)}, ${stored(hash(project, key))})`

/** A condition that the id of a throttle key is one that the search asks for. */
export const isThrottleKey = (db: Db.Db, id: Fragment, search: Search, name: string): Fragment => {
  const { project, throttleKey } = search
  const { from, to } = ThrottleKey.range(project, name)
  return throttleKey === undefined
    ? db.sql`${id} >= ${from} and ${id} < ${to}`
    : isKey(db, search, id, throttleKey, (key) => ThrottleKey.id(project, { name, key }))
}

/** The conditions on the application's own keys, each of which has an index in both tables. */
export const onKeys = (db: Db.Db, search: Search): Conditions => {
  const isUnique = (key: string) => isKey(db, search, db.sql`job.unique_key`, key)
  const isIdempotent = (key: string) => isKey(db, search, db.sql`job.idempotency_key`, key)
  return [
    ...when(search.uniqueKey, isUnique),
    ...when(search.idempotencyKey, isIdempotent),
    ...when(search.anyKey, (key) => db.sql`(${isUnique(key)} or ${isIdempotent(key)})`)
  ]
}

/** The conditions that need the row, since the index of lanes does not have their columns. */
export const onRest = (db: Db.Db, search: Search): Conditions => {
  const { sql } = db
  const holding = "permit not in ('none', 'place')"
  const waiting = "n = job.line + 1 and job.state in ('pending', 'throttled')"
  const roles = { holding, waiting, subject: "true", either: `${holding} or ${waiting}` }
  const isAt = (name: string) => sql`exists (
    select from unnest(job.gates, job.holds) with ordinality as own (key, permit, n)
    where ${isThrottleKey(db, sql`own.key`, search, name)} and (${sql.literal(roles[search.throttleRole ?? "either"])}))`
  return [
    ...onFinish(db, search),
    ...mayHaveHad(db, search),
    ...onKeys(db, search),
    ...when(search.id, (ids) => sql`job.id = any(${ids}::uuid[])`),
    ...when(search.batch, (id) => sql`job.batches[cardinality(job.batches)] = ${id}::uuid`),
    ...when(search.tag, (tag) => sql`job.tags @> array[${tag}::text]`),
    ...when(search.schedule, (id) => sql`job.schedule = ${id}`),
    ...when(search.worker, (id) => sql`job.worker = ${id}::uuid`),
    ...when(search.throttle, isAt)
  ]
}

/** Every condition but those of `onEvents`. */
export const onRow = (db: Db.Db, search: Search): Conditions => [
  db.sql`job.project = ${search.project}`,
  db.sql`job.state = any(${statesOf(search)}::text[])`,
  ...onLane(db, search),
  ...onEnqueue(db, search),
  ...onRest(db, search)
]

/** The conditions that need a job's events, at the price of a lookup for each job. */
export const onEvents = (db: Db.Db, filter: Filter): Conditions => [
  ...(filter.event === undefined || isForSuccess(filter) ? [] : [db.sql`${occurrences(db, filter)} > 0`]),
  ...onContents(db, filter)
]

/** The conditions of `onEvents` that have to parse payloads or failures. */
export const onContents = (
  db: Db.Db,
  { error, failing, maskedIn, payloadPath, payloadText, payloadValue }: Filter & Pick<Search, "maskedIn">
): Conditions => [
  ...when(payloadText, (text) => Contents.hasPasted(db, maskedIn, text)),
  ...when(failing, (wanted) => db.sql`${Contents.isFailing(db)} = ${wanted}::boolean`),
  ...when(error, (text) => Contents.hasError(db, maskedIn, text)),
  ...when(payloadPath ?? payloadValue, () => Contents.hasInPayload(db, maskedIn, payloadPath, payloadValue))
]
