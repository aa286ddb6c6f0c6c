import type { Client } from "pg"

/** What a job carries. Jobs with the same `key` are to run one at a time. */
export interface Payload {
  readonly n: number
  readonly key?: string
}

export interface Work {
  /** How many jobs may be claimed and not yet recorded as done. */
  readonly inFlight: number
  readonly handle: (payload: Payload) => void | Promise<void>
}

/** One client of a job system, driven through its public API. */
export interface System {
  enqueue(payload: Payload): Promise<unknown>
  enqueueAll(payloads: ReadonlyArray<Payload>): Promise<unknown>
  enqueueAt?(payloads: ReadonlyArray<Payload>, runAt: Date): Promise<unknown>
  /** In the transaction that is open on the client. */
  enqueueIn?(client: Client, payload: Payload): Promise<unknown>
  /** Stores nothing if a job has this key, in the sense of `Options.deduplication`. */
  enqueueOnce?(payload: Payload, key: string): Promise<unknown>
  enqueueBatch?(payloads: ReadonlyArray<Payload>): Promise<unknown>
  /** For tomorrow, at a higher priority. */
  enqueueLater?(payloads: ReadonlyArray<Payload>): Promise<unknown>
  work(work: Work): Promise<unknown>
  /** Once every handler has returned: whether any outcome has yet to be committed. */
  isRecording(): Promise<boolean>
  /** How many jobs are stored and have yet to finish. */
  unfinished(): Promise<number>
  close(): Promise<unknown>
}

/** The system, as one that has a call which some lack. */
export const supporting = <Call extends keyof System>(system: System, call: Call) => {
  if (system[call] === undefined) throw new Error(`This system has no ${call}`)
  return system as System & Required<Pick<System, Call>>
}

/** An idempotency key holds for as long as its job is kept, and a unique key until its job has finished. */
export type Deduplication = "idempotency" | "unique"

/** The message of an error that a handler throws on purpose. */
export const PLANNED_FAILURE = "a planned failure"

export interface Options {
  /** The Postgres database of this trial. */
  readonly url: string
  /** Asks that database, on a connection that is not the system's, whether a query gives a row. */
  readonly hasRows: (query: string) => Promise<boolean>
  /** Counts, on that connection, the rows of a `from` clause. */
  readonly count: (from: string) => Promise<number>
  readonly deduplication?: Deduplication
  /** Handlers may throw, and such a job is to run again at once. */
  readonly retries?: boolean
  /** Jobs of one key have to run one at a time. */
  readonly keyed?: boolean
  /** Payloads are sensitive, and are encrypted. */
  readonly encrypted?: boolean | undefined
  /** The handler takes this many jobs in one call. */
  readonly perCall?: number | undefined
}

export type Open = (options: Options) => Promise<System>
