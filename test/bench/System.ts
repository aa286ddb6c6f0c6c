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

/** A job system, driven through its public API, on a database of its own. */
export interface System {
  enqueueAll(payloads: ReadonlyArray<Payload>): Promise<unknown>
  enqueueBatch?(payloads: ReadonlyArray<Payload>): Promise<unknown>
  work(work: Work): Promise<unknown>
  /** A query that gives a row while any job's outcome is not committed. */
  readonly unfinished: string
  close(): Promise<unknown>
}

/** With `keyed`, the system has to run jobs of one key one at a time. */
export type Open = (url: string, options: { readonly keyed: boolean }) => Promise<System>
