/** Which workers have the encryption keys that jobs need. Each registers the ids of its process's keys. */
import type * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import type { Fragment } from "effect/sql/Statement"
import { type ProjectConfig, servesQueue, usesKeys } from "../../../shared/engine/controls/ProjectConfig.ts"
import type { Job } from "../../../shared/engine/jobs/State.ts"
import * as Cipher from "../../engine/jobs/Cipher.ts"
import type { Db } from "../../storage/database/Db.ts"

/** True if this process can read the row `job`. The ids are hexadecimal, so they can be constants of a hot statement. */
export const hasKey = ({ keyring, sql }: Pick<Db, "sql"> & Cipher.Keys): Fragment =>
  sql.literal(keyring ? `(job.key_id is null or job.key_id in ('${keyring.ids.join("', '")}'))` : "job.key_id is null")

/** What a live worker group serves, and with which keys. */
export interface KeyHolder {
  readonly types: ReadonlyArray<string>
  readonly queues: ReadonlyArray<string> | null
  readonly keyIds: ReadonlyArray<string>
}

export const keyHolders = (
  { now, schema, sql }: Db,
  project: string
): Effect.Effect<ReadonlyArray<KeyHolder>, SqlError> =>
  sql<KeyHolder>`
    select types, queues, key_ids as "keyIds" from ${schema}.workers where project = ${project} and expires_at > ${now}`

/** Whether a job needs a key that none of its workers has. A sensitive job that is stored in clear can use any key. */
export const lacksKey = (
  config: ProjectConfig,
  holders: ReadonlyArray<KeyHolder>,
  job: Pick<Job, "type" | "queue" | "keyId">
): boolean =>
  (job.keyId !== null || Cipher.needsKeys(config, job)) &&
  !holders.some(
    (one) =>
      one.types.includes(job.type) && servesQueue(one, job.queue) && one.keyIds.some((id) => id === (job.keyId ?? id))
  )

/** The opposite of `lacksKey` in SQL, for the row `job`. Like the config, it counts a worker until that is declared dead. */
export const hasKeyHolder = ({ schema, sql }: Db, config: ProjectConfig): Fragment => {
  if (!usesKeys(config)) return sql`true`
  const sensitive = [...config.controls.job_type.keys()].filter((type) => Cipher.needsKeys(config, { type }))
  return sql`(job.key_id is null and job.type <> all(${sensitive}::text[]) or exists (
    select from ${schema}.workers holder
    where holder.project = ${config.project} and job.type = any(holder.types)
      and (holder.queues is null or job.queue = any(holder.queues))
      and coalesce(job.key_id, holder.key_ids[1]) = any(holder.key_ids)))`
}
