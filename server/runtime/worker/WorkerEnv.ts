import type { Client } from "../../engine/jobs/Client.ts"
import type { Store } from "../../engine/jobs/Store.ts"
import type { Db } from "../../storage/database/Db.ts"
import type { Admission } from "./admission.ts"
import type { Handlers } from "./Handlers.ts"
import type { Isolation } from "./Isolation.ts"
import type { OutputWriter } from "./OutputWriter.ts"
import type { Recorder } from "./Recorder.ts"

/** What the worker groups of one worker share. */
export interface WorkerEnv {
  readonly name: string
  readonly project: string
  readonly client: Client
  readonly handlers: Handlers
  /** The job types that have a handler and have been registered, so that their throttles are in force. */
  readonly types: Set<string>
  readonly store: Store
  /** Apart, so that leases are renewed even while everything else waits for a lock on the job tables. */
  readonly heartbeats: Db
  readonly lease: number
  /** How long to wait for Postgres before trying again. */
  readonly queryTimeout: number
  readonly outputWriter: OutputWriter
  readonly recorder: Recorder
  readonly admission: Admission
  readonly isolation: Isolation
}
