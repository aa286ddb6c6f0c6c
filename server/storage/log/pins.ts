/**
 * Locks on the first event of a job. Unlike the job's row, that never moves and no claim or outcome needs it, so an
 * application's transaction may hold it for long. The pruner passes over a job that is pinned in any way.
 */
import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import type { Statement } from "effect/sql/Statement"
import type { Db } from "../database/Db.ts"

type Pin = (db: Db, ids: ReadonlyArray<string>) => Effect.Effect<ReadonlySet<string>, SqlError>

const pin =
  (mode: string): Pin =>
  ({ schema, sql }, ids) =>
    ids.length === 0
      ? Effect.succeed(new Set())
      : Effect.map(
          sql<{ readonly stream: string }>`
            select stream from ${schema}.events where stream = any(${ids}::uuid[]) and version = 1
            order by stream for ${sql.literal(mode)}`,
          (rows) => new Set(rows.map(({ stream }) => stream))
        )

/** For attaching to jobs. */
export const lockToAttach: Pin = pin("key share")

/** For adding to batches, which then cannot close. */
export const lockToAdd: Pin = pin("share")

/** For closing batches. It gives those that nobody holds open. */
export const lockToClose: Pin = pin("no key update skip locked")

/** For removing jobs. It gives those that nobody has pinned, and can share a round trip with other statements. */
export const lockToRemove = ({ schema, sql }: Db, ids: ReadonlyArray<string>): Statement<{ readonly stream: string }> =>
  sql`select stream from ${schema}.events where stream = any(${ids}::uuid[]) and version = 1 for update skip locked`
