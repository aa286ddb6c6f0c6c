/** The windows that count requests. A request is no change of state, so they are a table and not a stream. */
import * as Effect from "effect/Effect"
import { isSqlError, type SqlError } from "effect/sql/SqlError"
import type { ProjectConfig } from "../../../shared/engine/controls/ProjectConfig.ts"
import * as ThrottleKey from "../../../shared/engine/throttles/ThrottleKey.ts"
import * as Rate from "../../../shared/features/projects/Rate.ts"
import * as Usage from "../../../shared/features/throttles/Usage.ts"
import { revisionOf } from "../../engine/controls/ProjectConfigs.ts"
import * as Db from "../../storage/database/Db.ts"
import * as Transaction from "../../storage/database/Transaction.ts"
import { ofKeys } from "../throttles/Usage.ts"

/** A window with a limit. Its `holder` is a key's id, or empty for the whole project. */
interface Asked extends Pick<Rate.Window, "limit" | "per"> {
  readonly holder: string
}

/** The result of one count. The windows include the `granted` requests. */
export interface Reading {
  readonly now: number
  readonly revision: number
  readonly granted: number
  readonly windows: ReadonlyArray<Rate.Window & Asked>
  readonly runs: Usage.Usage
}

/** The windows that limit these keys of a project. */
const windowsOf = ({ limits }: ProjectConfig, keyIds: ReadonlyArray<string>): ReadonlyArray<Asked> => {
  const { requestsPerHour: hourly, requestsPerMinute: each } = limits
  return [
    ...(hourly === null ? [] : [{ per: "hour", holder: "", limit: hourly } as const]),
    ...(each === null ? [] : keyIds.map((holder) => ({ per: "minute", holder, limit: each }) as const))
  ]
}

const stepOf = (per: Asked["per"]) => Rate.LENGTHS[per] / Rate.BUCKETS

const bucketOf = ({ per }: Asked, time: number) => Math.floor(time / stepOf(per))

const isConflict = (error: unknown) => isSqlError(error) && error.reason._tag === "SerializationError"

/** One statement is enough, unless the server's default isolation is stricter than `read committed`. */
const readCommitted = <A>(db: Db.Db, statement: Effect.Effect<A, SqlError>) =>
  Effect.catchIf(statement, isConflict, () => Transaction.atomically(db, statement))

interface Row extends Pick<Reading, "granted" | "now" | "revision"> {
  readonly windows: string
  readonly runs: string | null
}

/**
 * Counts as many of `wanted` requests as fit every window, or none if the project config has changed. The commit is
 * asynchronous: a crash of Postgres only forgets the last moment's requests.
 */
export const count = (
  db: Db.Db,
  config: ProjectConfig,
  keyIds: ReadonlyArray<string>,
  wanted: number
): Effect.Effect<Reading, SqlError> => {
  const { schema } = db
  const { project } = config
  const asked = windowsOf(config, keyIds)
  const given = asked.map(({ holder, limit, per }) => {
    return { holder, most: limit, length: Rate.LENGTHS[per], step: stepOf(per) }
  })
  // oxlint-disable-next-line spoor/one-way-to-query -- Every HTTP request runs it, so it has to stay prepared.
  const statement = db.direct<Row>`
    select revision, counted.now::float8 as now, granted, windows::text as windows, (
        select state::text from ${schema}.entities
        where project = ${project} and kind = ${ofKeys.kind} and name = ${ThrottleKey.ofPlan(project)}
      ) as runs, set_config('synchronous_commit', 'off', true)
    from (select ${revisionOf(db, project)} as revision offset 0) config, ${schema}.count_requests(
      ${project}, ${JSON.stringify(given)}::json,
      case when revision = ${String(config.revision)}::float8 then ${asked.length > 0 ? wanted : 0}::integer else 0 end
    ) counted`
  return Effect.map(readCommitted(db, statement), (rows) => {
    const { granted, now, revision, runs, windows } = Db.only(rows)
    const found = JSON.parse(windows) as ReadonlyArray<readonly [used: number, opensAt: number | null]>
    return {
      now,
      revision,
      granted: asked.length > 0 ? granted : wanted,
      windows: asked.map((window, n) => {
        const [used = 0, opensAt = null] = found[n] ?? []
        const end = now + Rate.LENGTHS[window.per]
        // `opensAt` was read before the count. If the count went into that same bucket, the bucket lasts longer.
        const isProlonged = granted > 0 && bucketOf(window, opensAt ?? end) === bucketOf(window, end)
        return { ...window, used, opensAt: isProlonged ? end : opensAt }
      }),
      runs: runs === null ? Usage.initial : (JSON.parse(runs) as Usage.Usage)
    }
  })
}

/** Refunds one request that a reading granted. It updates one row at a time, so it needs no other lock. */
export const refund = (db: Db.Db, project: string, { now, windows }: Reading): Effect.Effect<void, SqlError> =>
  Effect.forEach(
    windows,
    (window) =>
      readCommitted(
        db,
        db.sql`
          update ${db.schema}.requests set count = count - 1 where project = ${project} and holder = ${window.holder}
            and bucket = ${String(bucketOf(window, now))}::bigint`
      ),
    { discard: true }
  )

/** Removes the window of a key that will make no more requests. */
export const forget = (db: Db.Db, project: string, keyId: string): Effect.Effect<void, SqlError> =>
  Effect.asVoid(db.sql`delete from ${db.schema}.requests where project = ${project} and holder = ${keyId}`)
