import * as PgClient from "@effect/sql-pg/PgClient"
import { Redacted } from "effect"
import { endpointOf } from "../../server/database/diagnose.ts"
import { databaseUrl } from "./postgres.ts"
import { reusedSession } from "./sessions.ts"

const url = Redacted.make(databaseUrl)
const endpoint = endpointOf({ url })

/** A pool to the Postgres that the whole run shares. */
export const sharedDatabase = (pool: Pick<PgClient.PgPoolConfig, "maxConnections" | "prepare"> = {}) =>
  PgClient.layer({ ...pool, url, stream: () => reusedSession(endpoint) })
