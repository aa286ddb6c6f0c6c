/** All that is known of a run once it is over, as plain JSON. The checker reads nothing else. */

/** A row of the table `events`. */
export interface Event {
  readonly job: string
  readonly version: number
  readonly tag: string
  /** By the database's clock, in milliseconds. */
  readonly at: number
  /** When its transaction began, and when it was written, by the machine's clock. Only a run with steps has these. */
  readonly began?: number
  readonly written?: number
  readonly data: {
    readonly type?: string
    readonly maxAttempts?: number
    readonly after?: ReadonlyArray<{ readonly id: string; readonly on: string }>
    readonly batches?: ReadonlyArray<string>
    readonly uniqueKey?: string
    readonly opened?: boolean
    readonly schedule?: { readonly id: string; readonly tickAt: number }
    readonly run?: number
    readonly reason?: string
    readonly parent?: string
    readonly call?: string
    readonly name?: string
    readonly gate?: { readonly name: string; readonly key?: string | null }
    readonly until?: number
  } & { readonly [End in "succeeded" | "failed" | "cancelled" | "skipped"]?: number }
  /** The payload or the result. */
  readonly body: unknown
}

/** The payload of every job that is ordered. It tells the handler what to do. */
export interface Payload {
  /** The order's name, a dot, and the job's number in it. Jobs that a handler makes add a slash and a word. */
  readonly ref: string
  /** Keys for throttles. */
  readonly a?: string
  readonly b?: string
  /** What it costs at a throttle that has costs. */
  readonly cost?: number
  /** How many of its attempts fail. */
  readonly fails?: number
  /** The throttle that its first run holds. */
  readonly holds?: string
  /** How long a run takes, in milliseconds. */
  readonly takes?: number
  /** What a message moves. It goes to the account `a`, and a transfer pays `b`. */
  readonly amount?: number
  /** A message's delay, and that of a transfer's deposit, in milliseconds. */
  readonly delay?: number
  readonly clearsIn?: number
  /** Whether a transfer gives its deposit an idempotency key, and whether it first asks the payee. */
  readonly isKeyed?: boolean
  readonly asks?: boolean
  /** A sensitive field, and one that is stored in clear. */
  readonly secret?: string
  readonly note?: string
}

/** An account's state. `last` is the `ref` of the message that made it. */
export interface Balance {
  readonly balance: number
  readonly last: string
}

/** One enqueue of some jobs, as its caller saw it. Here and in records, times are by the machine's monotonic clock. */
export interface Order {
  readonly name: string
  readonly kind: string
  readonly way: string
  readonly size: number
  readonly askedAt: number
  readonly answeredAt: number
  /** It is `unknown` after an error, when the jobs may or may not have been stored. */
  readonly answer: "stored" | "rolled back" | "unknown"
  readonly ids: ReadonlyArray<string>
}

/** A record that a handler wrote to a file itself, independently of Spoor. */
export interface HandlerRecord {
  readonly job: string
  readonly run: number
  readonly what: "began" | "returned" | "failed" | "interrupted" | "stepped" | "saw"
  readonly step?: string
  /** What it saw: an actor's key and state, or a secret, and on which worker. */
  readonly saw?: string
  readonly worker?: string
  readonly inThread?: boolean
  readonly at: number
}

/** An event that a follower was given. */
export type Sighting = readonly [job: string, version: number]

/** A throttle, with the field of the payload that is its key. */
export type Limit = { readonly name: string; readonly key?: "a" | "b"; readonly hasCosts?: boolean } & (
  | { readonly kind: "slots"; readonly limit: number; readonly strict?: boolean }
  | { readonly kind: "serial" }
  | { readonly kind: "fixed" | "sliding"; readonly limit: number; readonly per: number }
  | { readonly kind: "bucket"; readonly limit: number; readonly per: number; readonly burst: number }
  | { readonly kind: "dynamic"; readonly limit: number; readonly max: number; readonly per: number }
  | { readonly kind: "circuit"; readonly openFor: number }
)

/** What the application has asked of Spoor. */
export interface Setup {
  /** The throttles of each job type. */
  readonly limits: Readonly<Record<string, ReadonlyArray<Limit>>>
  /** The types that are handled in calls, with the most jobs in a call, its key, and the most calls at once. */
  readonly calls?: Readonly<Record<string, { readonly size: number; readonly key: "a" | "b"; readonly atOnce: number }>>
  /** The types that are handled in threads. */
  readonly threaded?: ReadonlyArray<string>
  /** The milliseconds between the ticks of each schedule. */
  readonly schedules: Readonly<Record<string, number>>
  /** The transactional types, which write a payment and enqueue a receipt. The first has a hook on its success. */
  readonly paying: ReadonlyArray<string>
  /** The types whose events the subscriber copies. */
  readonly copied: ReadonlyArray<string>
  /** Each worker has a job type named after it, which only it handles. Such jobs are enqueued throughout the run. */
  readonly workers: ReadonlyArray<string>
  /** The actor type of the accounts, how many there are, and the balance that each begins with. */
  readonly bank?: { readonly actor: string; readonly accounts: number; readonly opening: number }
  /** The encrypted type, and the worker that has no key. Its jobs' secrets and notes are these words and their `ref`. */
  readonly privacy?: { readonly type: string; readonly keyless: string; readonly secret: string; readonly note: string }
}

/** A fault, and when it began and healed by the machine's clock. One that found nothing to strike has not `landed`. */
export interface Blow {
  readonly kind: string
  readonly target: string
  readonly at: number
  readonly until: number
  readonly landed: boolean
}

/** A step of the database's clock, which all sessions took between `at` and `until` by the machine's. */
export interface ClockStep {
  readonly at: number
  readonly until: number
  /** In milliseconds, and negative for a step back. */
  readonly by: number
  /** The latest time that the database's clock can have shown before it. */
  readonly reached: number
}

/** What retention had done by the time `until`, when it was to keep finished jobs for `age`. */
export interface Pruning {
  readonly age: number
  readonly until: number
  readonly pruned: ReadonlyArray<{ readonly job: string; readonly at: number; readonly written: number }>
  /** How many events each job has left in the log, and how many of those are as they were written. */
  readonly left: ReadonlyArray<{ readonly job: string; readonly events: number; readonly intact: number }>
}

/** An actor's row of the table `entities`, with its events by version. A state is JSON text. */
export interface StoredActor {
  readonly key: string
  readonly text: string | null
  readonly changes: ReadonlyArray<{
    readonly job?: string
    readonly text?: string
    readonly patch?: string
    readonly state?: { readonly text: string; readonly cause: { readonly job: string } }
  }>
}

/** A table that has a job's secret or note, or a file that has the word that those begin with. */
export interface Trace {
  readonly place: string
  readonly text: string
}

export interface History {
  readonly setup: Setup
  /** The events of all jobs, by position, whether or not they have been pruned since. */
  readonly log: ReadonlyArray<Event>
  readonly orders: ReadonlyArray<Order>
  /** The jobs and batches that someone tried to cancel. */
  readonly cancels: ReadonlyArray<string>
  /** The jobs that were erased, as far as the caller was told. */
  readonly erased: ReadonlyArray<string>
  readonly records: ReadonlyArray<HandlerRecord>
  readonly actors: ReadonlyArray<StoredActor>
  readonly traces: { readonly secrets: ReadonlyArray<Trace>; readonly notes: ReadonlyArray<Trace> }
  /** The application's own tables. None has a key that could hide a second row. */
  readonly tables: {
    readonly orders: ReadonlyArray<string>
    readonly payments: ReadonlyArray<{ readonly job: string; readonly run: number }>
    readonly hooked: ReadonlyArray<string>
    readonly copies: ReadonlyArray<Sighting>
  }
  readonly streamed: ReadonlyArray<Sighting>
  /** The span in which every schedule was active, by the database's clock. */
  readonly ticking: { readonly from: number; readonly until: number }
  /** The throttle keys that still had a permit when the run was over. */
  readonly held: ReadonlyArray<string>
  /** What `spoor verify` found. */
  readonly differences: ReadonlyArray<string>
  /** Deadlocks, and processes that ended unasked or would not end. */
  readonly incidents: ReadonlyArray<string>
  readonly blows: ReadonlyArray<Blow>
  readonly clockSteps: ReadonlyArray<ClockStep>
  readonly pruning?: Pruning | undefined
}
