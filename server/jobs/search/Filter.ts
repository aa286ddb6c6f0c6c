/** Which jobs a search is for, and the same as conditions on a row aliased `job`. */
import * as Schema from "effect/Schema"
import type { Fragment } from "effect/sql/Statement"
import * as Gate from "../../../shared/gate/Gate.ts"
import * as Input from "../../../shared/Input.ts"
import * as Batch from "../../../shared/job/Batch.ts"
import { State } from "../../../shared/job/State.ts"
import * as Spec from "../../../shared/schedule/Spec.ts"
import { UNFINISHED } from "../../../shared/view/states.ts"
import * as Db from "../../database/Db.ts"
import * as Contents from "./contents.ts"

const optional = Schema.optional

const idOf = (what: string) => Schema.String.check(Schema.isGUID({ message: `Expected the id of a ${what}` }))

export const fields = {
  state: optional(Schema.ArrayEnsure(State)),
  id: optional(Schema.ArrayEnsure(idOf("job")).check(Schema.isMaxLength(1000, { message: "Expected at most 1000" }))),
  type: optional(Input.JobType),
  queue: optional(Input.QueueName),
  tag: optional(Input.Key),
  batch: optional(idOf("batch")),
  schedule: optional(Spec.Id),
  worker: optional(idOf("worker")),
  throttle: optional(Input.label(600)),
  throttleKey: optional(Schema.Union([Schema.Literal(""), Input.Key])),
  failing: optional(Schema.Boolean),
  error: optional(Input.name(1000)),
  payloadPath: optional(Input.Key),
  payloadValue: optional(Input.name(1000)),
  createdAfter: optional(Input.Time),
  createdBefore: optional(Input.Time),
  finishedAfter: optional(Input.Time),
  finishedBefore: optional(Input.Time)
}

export type Filter = Schema.Struct.Type<typeof fields>

/** A key that was ignored would have an action apply to more jobs than were meant. */
export const isWhole = Schema.makeFilter<Filter>(
  ({ throttle, throttleKey }) => throttleKey === undefined || throttle !== undefined,
  { message: "Give throttle with throttleKey" }
)

export const Filter: Schema.ConstraintCodec<Filter, unknown> = Schema.Struct(fields).check(isWhole)

/** A filter within a project. `candidates` are the only jobs that can match, where an index has told. */
export interface Search extends Filter {
  readonly project: string
  readonly candidates?: ReadonlyArray<string> | undefined
}

export const isFinal = (state: State): boolean => !UNFINISHED.includes(state)

/** The states that a job can be in and match. */
export const statesOf = (filter: Filter): ReadonlyArray<State> =>
  State.literals.filter(
    (state) =>
      (filter.state?.includes(state) ?? true) &&
      (filter.worker === undefined || state === "processing") &&
      ((filter.error === undefined && filter.failing !== true) || state !== "succeeded") &&
      (filter.throttle === undefined || !isFinal(state) || state === "dead_letter") &&
      ((filter.finishedAfter ?? filter.finishedBefore) === undefined || isFinal(state))
  )

type Conditions = ReadonlyArray<Fragment>

export const when = <A>(value: A | undefined, condition: (value: A) => Fragment): Conditions =>
  value === undefined ? [] : [condition(value)]

export const time = ({ sql }: Db.Db, at: number): Fragment => sql`${Db.timestamp(at)}::timestamptz`

/** Batches are found only when they are asked for, or as members of another. */
export const onLane = ({ sql }: Db.Db, { batch, id, queue, type }: Filter): Conditions => [
  ...((type ?? batch ?? id) === undefined ? [sql`job.type <> ${Batch.TYPE}`] : []),
  ...when(type, (name) => sql`job.type = ${name}`),
  ...when(queue, (name) => sql`job.queue = ${name}`)
]

/** `run_at` can stand for `enqueued_at` among the jobs in which the two are equal. */
export type TimeColumn = "enqueued_at" | "run_at"

export const onEnqueue = (db: Db.Db, filter: Filter, column: TimeColumn = "enqueued_at"): Conditions => {
  const enqueuedAt = db.sql.literal(`job.${column}`)
  return [
    ...when(filter.createdAfter, (at) => db.sql`${enqueuedAt} > ${time(db, at)}`),
    ...when(filter.createdBefore, (at) => db.sql`${enqueuedAt} < ${time(db, at)}`),
    // It follows from the condition on the finish, and tells an index where to begin.
    ...when(filter.finishedBefore, (at) => db.sql`${enqueuedAt} < ${time(db, at)}`)
  ]
}

export const onFinish = (db: Db.Db, filter: Filter): Conditions => [
  ...when(filter.finishedAfter, (at) => db.sql`job.finished_at >= ${time(db, at)}`),
  ...when(filter.finishedBefore, (at) => db.sql`job.finished_at < ${time(db, at)}`)
]

/** Holds for the id of a gate that the search asks for. */
export const isGate = ({ sql }: Db.Db, gate: Fragment, { project, throttleKey: key }: Search, name: string): Fragment =>
  key === undefined
    ? sql`${gate} >= ${Gate.range(project, name).from} and ${gate} < ${Gate.range(project, name).to}`
    : sql`${gate} = ${Gate.id(project, { name, key })}`

/** The conditions that need the row, since the index of lanes does not have their columns. */
export const onRest = (db: Db.Db, search: Search): Conditions => {
  const { sql } = db
  const isAt = (name: string) => sql`exists (
    select from unnest(job.gates, job.holds) with ordinality as own (gate, hold, n)
    where ${isGate(db, sql`own.gate`, search, name)}
      and (hold not in ('none', 'place') or (n = job.line + 1 and job.state in ('pending', 'throttled'))))`
  return [
    ...onFinish(db, search),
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
export const onEvents = (db: Db.Db, { error, failing, payloadPath, payloadValue }: Filter): Conditions => [
  ...when(failing, (wanted) => db.sql`${Contents.isFailing(db)} = ${wanted}::boolean`),
  ...when(error, (text) => Contents.hasError(db, text)),
  ...when(payloadPath ?? payloadValue, () => Contents.hasInPayload(db, payloadPath, payloadValue))
]
