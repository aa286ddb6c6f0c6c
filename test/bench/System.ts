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
  enqueueBatch?(payloads: ReadonlyArray<Payload>): Promise<unknown>
  /** For tomorrow, at a higher priority. */
  enqueueLater?(payloads: ReadonlyArray<Payload>): Promise<unknown>
  work(work: Work): Promise<unknown>
  /** Once every handler has returned: whether any outcome has yet to be committed. */
  isRecording(): Promise<boolean>
  close(): Promise<unknown>
}

export interface Options {
  /** The Postgres database of this trial. */
  readonly url: string
  /** Asks that database, on a connection that is not the system's, whether a query gives a row. */
  readonly hasRows: (query: string) => Promise<boolean>
  /** Jobs of one key have to run one at a time. */
  readonly keyed?: boolean
  /** Finished jobs are removed as soon as the system allows. */
  readonly shortRetention?: boolean
}

export type Open = (options: Options) => Promise<System>
