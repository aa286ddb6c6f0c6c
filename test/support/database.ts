import * as PgClient from "@effect/sql-pg/PgClient"
import { Redacted } from "effect"
import { endpointOf } from "../../server/storage/database/Diagnose.ts"
import { databaseUrl, poolerUrl } from "./postgres.ts"
import { reusedSession } from "./sessions.ts"

const url = Redacted.make(poolerUrl ?? databaseUrl)
const endpoint = endpointOf({ url })
const transport = poolerUrl === undefined ? { stream: () => reusedSession(endpoint) } : { prepare: false }

/** A pool to the Postgres that the whole run shares, by way of the pooler where there is one. */
export const sharedDatabase = (pool: Pick<PgClient.PgPoolConfig, "maxConnections" | "prepare"> = {}) =>
  PgClient.layer({ ...pool, url, ...transport })
