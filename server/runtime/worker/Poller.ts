/** Polls for pending jobs and cancels, so that a lost wake-up only costs time. */
import * as Effect from "effect/Effect"
import * as Latch from "effect/Latch"
import type { SqlError } from "effect/sql/SqlError"
import type { Statement } from "effect/sql/Statement"
import type { Job } from "../../../shared/engine/jobs/State.ts"
import { revisionOf } from "../../engine/controls/ProjectConfigs.ts"
import type { Store } from "../../engine/jobs/Store.ts"
import * as Db from "../../storage/database/Db.ts"
import { skipScan } from "../../storage/database/SkipScan.ts"
import { elapsed } from "../../storage/database/Supervise.ts"
import { withTimeout } from "../../storage/database/Timeout.ts"
import type { RunId } from "./Failures.ts"
import type * as Lanes from "./Lanes.ts"
import type { Group } from "./Options.ts"
import type { WorkerEnv } from "./WorkerEnv.ts"

/** A lane's first job, or, in one row without a type, the project's revision. */
type Head = Pick<Job, "queue" | "priority" | "runAt" | "seq"> & {
  readonly type: string | null
  readonly revision: number
}

/** The first pending job of each lane of these types, among those that this process does not leave to others. */
export const heads = (db: Store, project: string, types: ReadonlyArray<string>): Statement<Head> => {
  const isForUs = db.sql.and(db.capabilities.flatMap(({ claim }) => claim?.wherePolled?.(db) ?? []))
  const firstOfEachQueue = skipScan(db, {
    select: "queue, priority, run_at, seq",
    from: db.sql`${db.schema}.jobs job`,
    where: db.sql`state = 'pending' and project = ${project} and type = served.name and ${isForUs}`,
    key: ["queue"],
    thenBy: "-priority, run_at, seq"
  })
  return db.sql<Head>`
    select name as type, queue, priority, ${Db.millis(db, "run_at")} as "runAt", seq::float8 as seq,
      null as revision
    from unnest(${types}::text[]) as served (name), lateral ${firstOfEachQueue} head
    union all select null, null, null, null, null, ${revisionOf(db, project)}`
}

export interface Poller {
  /** Looks for pending jobs, then waits: briefly while there are some, and longer each time that there are none. */
  readonly step: Effect.Effect<void, SqlError>
  /** Ends the wait. */
  readonly hurry: () => void
  /** Looks for running jobs that were asked to stop. */
  readonly findStops: Effect.Effect<void, SqlError>
}

/** The share of the time that polling may take. Behind an old snapshot, each poll reads many dead rows. */
const DUTY = 1 / 20

interface Options {
  readonly worker: string
  readonly polling: Group["polling"]
  /** Loads the project config at this revision. */
  readonly follow: (revision: number) => Effect.Effect<void, SqlError>
  /** Takes the head of every lane, and gives whether the worker group serves any of them. */
  readonly found: (heads: ReadonlyArray<Lanes.Head>) => boolean
  readonly stop: (run: RunId) => void
}

export const make = (env: WorkerEnv, { follow, found, polling, stop, worker }: Options): Poller => {
  const { project, queryTimeout, store: db, types } = env
  const due = Latch.makeUnsafe()
  let pause = polling.min

  const step = Effect.gen(function* () {
    due.closeUnsafe()
    const began = elapsed()
    const rows = yield* withTimeout(db, queryTimeout, heads(db, project, [...types]))
    for (const { revision, type } of rows) if (type === null) yield* withTimeout(db, queryTimeout, follow(revision))
    const hasWork = found(rows.flatMap(({ type, ...head }) => (type === null ? [] : { type, ...head })))
    pause = hasWork ? Math.max(polling.min, (elapsed() - began) / DUTY) : pause * 2
    pause = Math.min(pause, polling.max)
    yield* Effect.timeoutOption(due.await, pause)
  })

  const stops = db.sql<RunId>`
    select id, run from ${db.schema}.jobs where cancel_requested and worker = ${worker}`

  return {
    step,
    hurry: () => void due.openUnsafe(),
    findStops: Effect.map(withTimeout(db, queryTimeout, stops), (rows) => rows.forEach(stop))
  }
}
