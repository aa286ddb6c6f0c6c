/** What the groups of one local worker share. */
import type { Client } from "../../engine/jobs/Client.ts"
import type { Store } from "../../engine/jobs/Store.ts"
import type { Db } from "../../storage/database/Db.ts"
import type { Admission } from "./Admission.ts"
import type { Handlers } from "./Handlers.ts"
import type { OutputWriter } from "./OutputWriter.ts"
import type { Recorder } from "./Recorder.ts"

/** A suspect is a job that keeps crashing. A worker runs one at a time, so that a crash is blamed on the right one. */
export interface Isolation {
  readonly isFree: () => boolean
  /** Takes the one place for a job, if it is free. */
  readonly take: (job: string) => boolean
  /** Frees the place, if this job has it. */
  readonly release: (job: string) => void
}

/** `freed` is called when the place is free again: the suspects that were passed over need another look. */
export const makeIsolation = (freed: () => void): Isolation => {
  let holder: string | undefined
  return {
    isFree: () => holder === undefined,
    take: (job) => holder === undefined && (holder = job) === job,
    release: (job) => {
      if (holder !== job) return
      holder = undefined
      freed()
    }
  }
}

export interface WorkerEnv {
  readonly name: string
  readonly project: string
  readonly client: Client
  readonly handlers: Handlers
  /** The job types that have a handler and have been registered, so that their throttles are in force. */
  readonly types: Set<string>
  readonly store: Store
  /** A pool of its own, so that leases are renewed even while everything else waits for a lock on the job tables. */
  readonly heartbeats: Db
  readonly lease: number
  /** How long to wait for Postgres before trying again. */
  readonly queryTimeout: number
  readonly outputWriter: OutputWriter
  readonly recorder: Recorder
  readonly admission: Admission
  readonly isolation: Isolation
}
