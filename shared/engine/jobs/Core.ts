/**
 * The fields that every job has, and the building blocks of a feature's `JobPart.ts`. State.ts, Event.ts, Command.ts,
 * Decide.ts and Evolve.ts each combine the core's part with those of the features.
 */
import * as Result from "effect/Result"
import * as Schema from "effect/Schema"

/** How many tags one job can have. */
export const MAX_TAGS = 100

/** Where a job can be. The last three are final. */
export const State = Schema.Literals([
  "scheduled",
  "waiting",
  "throttled",
  "pending",
  "processing",
  "succeeded",
  "dead_letter",
  "cancelled"
])
export type State = typeof State.Type

/** Why a job is scheduled for later. */
export const Pause = Schema.Literals(["delay", "backoff", "snooze", "spread", "sleep", "postponed", "held"])
export type Pause = typeof Pause.Type

/** Why a job became a dead letter. */
export const DeathReason = Schema.Literals([
  "attempts_exhausted",
  "permanent_failure",
  "deadline",
  "crashed",
  "cut_off",
  "rejected",
  "members_failed"
])
export type DeathReason = typeof DeathReason.Type

/** Why a job was cancelled. */
export const CancelReason = Schema.Literals([
  "requested",
  "replaced",
  "throttled",
  "parent_failed",
  "not_needed",
  "duplicate"
])
export type CancelReason = typeof CancelReason.Type

/** The fields that belong to no feature. Times are milliseconds on the database's clock. */
export interface Fields {
  readonly id: string
  readonly project: string
  readonly type: string
  readonly queue: string
  readonly priority: number
  /** The log position of `Enqueued`, which breaks ties in every ordering. */
  readonly seq: number
  readonly version: number
  /** A deleted job is hidden at once, and its stream goes with the next pruning. */
  readonly state: State | "deleted"
  /** Why it is in its state. An open batch has `members`, and a job that awaits a signal or a child has `suspended`. */
  readonly reason: Pause | "members" | "suspended" | DeathReason | CancelReason | null
  readonly attempt: number
  readonly maxAttempts: number
  readonly run: number
  readonly worker: string | null
  readonly cancelRequested: boolean
  readonly restart: boolean
  /** Runs lost since the last one that reported back. */
  readonly crashes: number
  /** Lost runs that may yet report back. */
  readonly lostRuns: ReadonlyArray<number> | null
  readonly enqueuedAt: number
  readonly runAt: number
  readonly startedAt: number | null
  readonly finishedAt: number | null
  readonly deadline: number | null
  readonly tags: ReadonlyArray<string> | null
  readonly traceId: string | null
  readonly spawnedBy: string | null
  readonly idempotencyKey: string | null
  readonly uniqueKey: string | null
  readonly uniqueUntil: number | null
}

type Scalar = "text" | "uuid" | "integer" | "bigint" | "float8" | "boolean"

/**
 * How a field is stored. `insert` says where a new job's value comes from:
 * - `series`: its first event, and is sent once for neighbours that are alike;
 * - `job`: its first event, and is sent for each job;
 * - `statement`: the insert works it out, as it must for every time, since only the database has the clock;
 * - `default`: the column's default.
 */
export type Column = {
  /** It never changes after the first event. */
  readonly fixed?: true
} & (
  | { readonly type: Scalar | `${Scalar}[]`; readonly insert: "series" | "job" | "statement" | "default" }
  | { readonly type: "timestamptz"; readonly insert: "statement" | "default" }
)

/** A column for each field, named as the field is but in snake case. */
export type Columns<Of> = Readonly<Record<keyof Of, Column>>

export const columns = {
  id: { type: "uuid", insert: "statement", fixed: true },
  project: { type: "text", insert: "series", fixed: true },
  type: { type: "text", insert: "series", fixed: true },
  queue: { type: "text", insert: "series" },
  priority: { type: "integer", insert: "series" },
  seq: { type: "bigint", insert: "statement", fixed: true },
  version: { type: "integer", insert: "statement" },
  state: { type: "text", insert: "statement" },
  reason: { type: "text", insert: "statement" },
  attempt: { type: "integer", insert: "default" },
  maxAttempts: { type: "integer", insert: "series" },
  run: { type: "integer", insert: "default" },
  worker: { type: "uuid", insert: "default" },
  cancelRequested: { type: "boolean", insert: "default" },
  restart: { type: "boolean", insert: "series", fixed: true },
  crashes: { type: "integer", insert: "default" },
  lostRuns: { type: "integer[]", insert: "default" },
  enqueuedAt: { type: "timestamptz", insert: "statement", fixed: true },
  runAt: { type: "timestamptz", insert: "statement" },
  startedAt: { type: "timestamptz", insert: "default" },
  finishedAt: { type: "timestamptz", insert: "default" },
  deadline: { type: "timestamptz", insert: "statement" },
  tags: { type: "text[]", insert: "series" },
  traceId: { type: "text", insert: "series", fixed: true },
  spawnedBy: { type: "uuid", insert: "series", fixed: true },
  idempotencyKey: { type: "text", insert: "job" },
  uniqueKey: { type: "text", insert: "job" },
  uniqueUntil: { type: "timestamptz", insert: "statement", fixed: true }
} as const satisfies Columns<Fields>

export const isFinished = (job: Pick<Fields, "finishedAt">): boolean => job.finishedAt !== null

/** The state of a job that may run from `time` on. */
export const dueAt = (time: number, now: number, pause: Pause): Pick<Fields, "state" | "reason" | "runAt"> =>
  time > now ? { state: "scheduled", reason: pause, runAt: time } : { state: "pending", reason: null, runAt: now }

/** Why a command was not carried out. */
export type Refusal = "invalid_state" | "stale_run" | "too_many_tags" | "mailbox_full" | "erased"

/** The events that a command causes, which may be none. */
export type Decision<Event> = Result.Result<ReadonlyArray<Event>, Refusal>

export const emit = <const Events extends ReadonlyArray<unknown>>(...events: Events): Decision<Events[number]> =>
  Result.succeed(events)

export const refuse = (refusal: Refusal): Decision<never> => Result.fail(refusal)

/** A function for each of some commands or events, so that a missing one does not compile. */
export type ByTag<Job, Message extends { readonly _tag: string }, Out> = {
  readonly [Tag in Message["_tag"]]: (job: Job, message: Extract<Message, { readonly _tag: Tag }>, now: number) => Out
}

/** Looks up the function for a tag. Unlike `rules[tag]`, it type-checks for a union of tags and messages. */
export const ruleFor = <Job, Message extends { readonly _tag: string }, Out, Tag extends Message["_tag"]>(
  rules: ByTag<Job, Message, Out>,
  tag: Tag
): ((job: Job, message: Extract<Message, { readonly _tag: Tag }>, now: number) => Out) => rules[tag]

/** The events with these tags and fields, as the log holds them and the rules read them. */
export type EventOf<Cases extends Record<string, Schema.Struct.Fields>> = {
  [Tag in keyof Cases & string]: Schema.TaggedStruct<Tag, Cases[Tag]>["Encoded"]
}[keyof Cases & string]
